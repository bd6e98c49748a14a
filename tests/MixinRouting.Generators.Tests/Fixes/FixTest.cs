using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using MixinRouting.CodeFixes;
using MixinRouting.Generators.Analysis;

namespace MixinRouting.Generators.Tests.Fixes;

/// <summary>Roslyn's code fix test on a <see cref="TestProject"/>, with the generator, the analyzer and all fixes.</summary>
internal sealed class FixTest : CSharpCodeFixTest<SearchAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    private static readonly TestProject Settings = new();

    public FixTest()
    {
        // Without a package name nothing is downloaded, and the project sees the framework that the tests run on.
        ReferenceAssemblies = new("net10.0");
        TestState.AdditionalReferences.AddRange(TestProject.Libraries);
        CompilerDiagnostics = CompilerDiagnostics.Warnings;
        TestState.DocumentationMode = Settings.ParseOptions.DocumentationMode;

        // The snapshots cover the generated code.
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck;
    }

    /// <summary>The titles of the fixes that were offered for the source as it was written.</summary>
    public string[] OfferedTitles { get; private set; }

    protected override IEnumerable<Type> GetSourceGenerators() => [typeof(SearchGenerator)];

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => [new AllFixes()];

    protected override ParseOptions CreateParseOptions() => Settings.ParseOptions;

    protected override CompilationOptions CreateCompilationOptions() => Settings.Options;

    protected override ImmutableArray<CodeAction> FilterCodeActions(ImmutableArray<CodeAction> actions)
    {
        OfferedTitles ??= [.. actions.Select(action => action.Title)];
        return base.FilterCodeActions(actions);
    }

    /// <summary>An editor asks every provider that knows an id, whereas Roslyn's test would ask only the first.</summary>
    private sealed class AllFixes : CodeFixProvider
    {
        private readonly CodeFixProvider[] _providers =
        [
            .. from type in typeof(AddPartialFix).Assembly.ExportedTypes
               where type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false)
               select (CodeFixProvider)Activator.CreateInstance(type),
        ];

        public override ImmutableArray<string> FixableDiagnosticIds =>
            [.. _providers.SelectMany(provider => provider.FixableDiagnosticIds).Distinct()];

        public override FixAllProvider GetFixAllProvider() =>
            _providers.Select(provider => provider.GetFixAllProvider()).Distinct().Single();

        public override async Task RegisterCodeFixesAsync(CodeFixContext context)
        {
            foreach (var provider in _providers.Where(each => each.FixableDiagnosticIds.Contains(context.Diagnostics[0].Id)))
            {
                await provider.RegisterCodeFixesAsync(context);
            }
        }
    }
}
