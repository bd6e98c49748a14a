using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Emitting;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators;

/// <summary>Reads each <c>[Search]</c> struct into a model, checks the model, and emits the struct's members and loop.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SearchGenerator : IIncrementalGenerator
{
    /// <summary>The name by which tests find the pipeline step that yields the models.</summary>
    internal const string ModelStep = "Models";

    // The generated code uses collection expressions.
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp12;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var language = context.ParseOptionsProvider.Select(static (options, _) => ((CSharpParseOptions)options).LanguageVersion);
        var plain = FindSearches(context, "MixinRouting.SearchAttribute");
        var generic = FindSearches(context, "MixinRouting.SearchAttribute`2");
        foreach (var searches in new[] { plain, generic })
        {
            var withLanguage = searches.Combine(language);
            context.RegisterSourceOutput(withLanguage, static (output, pair) => Emit(output, pair.Left, pair.Right));
        }

        // The generator reports an old language version itself, so that the error appears once, and also with analyzers off.
        var allSearches = plain.Collect().Combine(generic.Collect());
        var hasSearch = allSearches.Select(static (all, _) => !all.Left.IsEmpty || !all.Right.IsEmpty);
        var project = hasSearch.Combine(language);
        context.RegisterSourceOutput(project, static (output, pair) => CheckLanguage(output, pair.Left, pair.Right));
    }

    private static void CheckLanguage(SourceProductionContext output, bool hasSearch, LanguageVersion language)
    {
        if (hasSearch && language < OldestLanguage)
        {
            output.ReportDiagnostic(Diagnostic.Create(Descriptors.LanguageTooOld, Location.None, language.ToDisplayString()));
        }
    }

    private static IncrementalValuesProvider<SearchModel> FindSearches(
        IncrementalGeneratorInitializationContext context, string attribute) =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                attribute,
                static (node, _) => node.Kind() is SyntaxKind.StructDeclaration or SyntaxKind.RecordStructDeclaration,
                Read)
            .Where(static search => search is { Declaration.CanBeExtended: true })
            .WithTrackingName(ModelStep)!;

    private static SearchModel? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        // A struct with several [Search] attributes is found once for each, and must be emitted only for the first.
        var first = context.TargetSymbol.SearchAttributes().FirstOrDefault();
        bool isFirst = first is not null && context.Attributes.Contains(first);
        return isFirst && context.TargetSymbol is INamedTypeSymbol search
            ? SearchReader.Read(search, context.SemanticModel.Compilation, cancellationToken)
            : null;
    }

    private static void Emit(SourceProductionContext output, SearchModel search, LanguageVersion language)
    {
        var problem = language < OldestLanguage
            ? new(Descriptors.LanguageTooOld, null, [language.ToDisplayString()])
            : SearchRules.Check(search).FirstOrDefault(problem => problem.RefusesSearch);
        string? refusal = problem is null ? null : Describe(problem);
        output.AddSource(search.Declaration.FileName, SearchEmitter.Emit(new SearchPlan(search, refusal, language)));
    }

    /// <summary>The message of the exception that the members of a refused search throw.</summary>
    private static string Describe(Problem problem)
    {
        if (problem.Descriptor is not { } descriptor)
        {
            return "This search was refused. Build with analyzers on to see the MXR error that says why.";
        }

        string format = descriptor.MessageFormat.ToString(CultureInfo.InvariantCulture);
        string reason = string.Format(CultureInfo.InvariantCulture, format, [.. problem.Arguments]);
        return $"This search was refused with {descriptor.Id}: {reason}.";
    }
}
