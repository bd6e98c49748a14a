using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>Checks searches and aspects where they are declared.</summary>
internal static class DeclarationAnalysis
{
    public static void AnalyzeType(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.TypeKind != TypeKind.Struct)
        {
            return;
        }

        foreach (var problem in ProblemsOf(type, context.Compilation, context.CancellationToken))
        {
            if (problem.Descriptor is { } descriptor)
            {
                Location At(int? position) => LocationOf(type, position, context.CancellationToken);

                // The code fixes read both: the aspect to add or swap in, and the mixins that may go.
                var properties = ImmutableDictionary<string, string?>.Empty.Add(nameof(Problem.Suggestion), problem.Suggestion);
                var removable = problem.Removable.Select(position => At(position));
                context.ReportDiagnostic(
                    Diagnostic.Create(descriptor, At(problem.MixinPosition), removable, properties, [.. problem.Arguments]));
            }
        }
    }

    public static void AnalyzeTypeParameter(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is TypeParameterSyntax { AttributeLists.Count: > 0 } syntax
            && context.SemanticModel.GetDeclaredSymbol(syntax, context.CancellationToken) is ITypeParameterSymbol parameter
            && parameter.IsOpenMixin()
            && TakesNoMixins(parameter.ContainingSymbol))
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Descriptors.StrayMixin, syntax.Identifier.GetLocation(), parameter.ContainingSymbol.Name,
                "put the type parameter on the search or bundle itself"));
        }
    }

    private static IEnumerable<Problem> ProblemsOf(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellationToken)
    {
        if (type.IsSearch())
        {
            return SearchRules.Check(SearchReader.Read(type, compilation, cancellationToken))
                .Concat(ProblemsAsAspect(type, compilation));
        }

        return type.AttributesNamed("MixinAttribute`1").Any() && TakesNoMixins(type)
            ? [new(Descriptors.StrayMixin, 0, [type.Display(), "add [Search], or [Aspect] for a bundle"])]
            : ProblemsAsAspect(type, compilation);
    }

    private static IEnumerable<Problem> ProblemsAsAspect(INamedTypeSymbol type, Compilation compilation) =>
        !type.IsAspect() ? []
        : (AspectShape.WrongKind(type, null) ?? AspectShape.FlawOf(type, null) ?? AspectShape.HiddenData(type)) is { } flaw ? [flaw]
        : MixinReader.ProblemsOfBundle(type, compilation);

    /// <summary>An attribute that does not resolve may be a half-typed <c>[Search]</c>, which the compiler reports.</summary>
    private static bool TakesNoMixins(ISymbol owner) =>
        !owner.IsSearch() && !owner.IsAspect()
            && !owner.GetAttributes().Any(attribute => attribute.AttributeClass?.IsUnresolved() != false);

    private static Location LocationOf(INamedTypeSymbol type, int? mixinPosition, CancellationToken cancellationToken)
    {
        var mixins = type.AttributesNamed("MixinAttribute`1")
            .Select(attribute => attribute.ApplicationSyntaxReference?.GetSyntax(cancellationToken).GetLocation())
            .Concat(type.TypeParameters.Where(Symbols.IsOpenMixin).Select(parameter => parameter.Locations[0]));
        return (mixinPosition is { } position ? mixins.ElementAt(position) : null) ?? type.Locations[0];
    }
}
