using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>Reports why a search is refused, at the mixin that causes it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SearchAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Descriptors.All];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A search may be declared by a template or another tool, and is no less wrong there.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        var search = (INamedTypeSymbol)context.Symbol;
        if (search.TypeKind != TypeKind.Struct || !search.SearchAttributes().Any())
        {
            return;
        }

        foreach (var problem in SearchRules.Check(SearchReader.Read(search, context.Compilation, context.CancellationToken)))
        {
            if (problem.Descriptor is { } descriptor)
            {
                var properties = ImmutableDictionary<string, string?>.Empty.Add(nameof(Problem.Suggestion), problem.Suggestion);
                var location = LocationOf(search, problem.MixinPosition, context.CancellationToken);
                context.ReportDiagnostic(Diagnostic.Create(descriptor, location, properties, [.. problem.Arguments]));
            }
        }
    }

    private static Location LocationOf(INamedTypeSymbol search, int? mixinPosition, CancellationToken cancellationToken)
    {
        var mixins = search.AttributesNamed("MixinAttribute`1")
            .Select(attribute => attribute.ApplicationSyntaxReference?.GetSyntax(cancellationToken).GetLocation())
            .Concat(search.TypeParameters.Where(Symbols.IsOpenMixin).Select(parameter => parameter.Locations[0]));
        return (mixinPosition is { } position ? mixins.ElementAt(position) : null) ?? search.Locations[0];
    }
}
