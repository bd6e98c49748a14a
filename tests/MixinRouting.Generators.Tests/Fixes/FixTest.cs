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

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() =>
        from type in typeof(AddPartialFix).Assembly.ExportedTypes
        where type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false)
        select (CodeFixProvider)Activator.CreateInstance(type);

    protected override ParseOptions CreateParseOptions() => Settings.ParseOptions;

    protected override CompilationOptions CreateCompilationOptions() => Settings.Options;

    protected override ImmutableArray<CodeAction> FilterCodeActions(ImmutableArray<CodeAction> actions)
    {
        OfferedTitles ??= [.. actions.Select(action => action.Title)];
        return base.FilterCodeActions(actions);
    }
}
