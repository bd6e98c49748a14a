using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Emitting;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators;

/// <summary>Emits the members and the loop of each <c>[Search]</c> struct: read, check, emit.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SearchGenerator : IIncrementalGenerator
{
    internal const string ModelStep = "Models";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in (string[])["MixinRouting.SearchAttribute", "MixinRouting.SearchAttribute`2"])
        {
            var searches = context.SyntaxProvider
                .ForAttributeWithMetadataName(
                    attribute,
                    static (node, _) => node.Kind() is SyntaxKind.StructDeclaration or SyntaxKind.RecordStructDeclaration,
                    Read)
                .Where(static search => search is { Declaration.CanBeExtended: true })
                .WithTrackingName(ModelStep);
            context.RegisterSourceOutput(searches, static (output, search) => Emit(output, search!));
        }
    }

    private static SearchModel? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        // A struct with several [Search] attributes comes by once for each, and must be emitted only once.
        var first = context.TargetSymbol.SearchAttributes().FirstOrDefault();
        return context.TargetSymbol is INamedTypeSymbol search && first is not null && context.Attributes.Contains(first)
            ? SearchReader.Read(search, context.SemanticModel.Compilation, cancellationToken)
            : null;
    }

    private static void Emit(SourceProductionContext output, SearchModel search)
    {
        bool isRefused = SearchRules.Check(search).Any(problem => problem.RefusesSearch);
        output.AddSource(search.Declaration.FileName, SearchEmitter.Emit(new SearchPlan(search, isRefused)));
    }
}
