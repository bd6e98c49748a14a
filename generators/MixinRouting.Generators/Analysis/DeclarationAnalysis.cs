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

                // The code fixes read the aspect to add from the properties, and the mixins to remove from the extra locations.
                var properties = ImmutableDictionary<string, string?>.Empty.Add(nameof(Problem.Suggestion), problem.Suggestion);
                var removable = problem.Removable.Select(position => At(position));
                context.ReportDiagnostic(
                    Diagnostic.Create(descriptor, At(problem.MixinPosition), removable, properties, [.. problem.Arguments]));
            }
        }
    }

    /// <summary>Reports <c>[Mixin]</c> on a type parameter that belongs to neither a search nor a bundle.</summary>
    public static void AnalyzeTypeParameter(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not TypeParameterSyntax { AttributeLists.Count: > 0 } syntax)
        {
            return;
        }

        var symbol = context.SemanticModel.GetDeclaredSymbol(syntax, context.CancellationToken);
        if (symbol is not ITypeParameterSymbol parameter || !parameter.IsOpenMixin())
        {
            return;
        }

        var owner = parameter.ContainingSymbol;
        if (TakesNoMixins(owner))
        {
            const string Remedy = "put the type parameter on the search or bundle itself";
            var location = syntax.Identifier.GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.StrayMixin, location, owner.Name, Remedy));
        }
    }

    private static IEnumerable<Problem> ProblemsOf(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellationToken)
    {
        if (type.IsSearch())
        {
            var search = SearchReader.Read(type, compilation, cancellationToken);
            return SearchRules.Check(search).Concat(ProblemsAsAspect(type, compilation));
        }

        if (type.MixinAttributes().Any() && TakesNoMixins(type))
        {
            return [new(Descriptors.StrayMixin, MixinPosition: 0, [type.Display(), "add [Search], or [Aspect] for a bundle"])];
        }

        return ProblemsAsAspect(type, compilation);
    }

    private static IEnumerable<Problem> ProblemsAsAspect(INamedTypeSymbol type, Compilation compilation)
    {
        if (!type.IsAspect())
        {
            return [];
        }

        var flaw = AspectShape.WrongKind(type, position: null)
            ?? AspectShape.FlawOf(type, position: null)
            ?? AspectShape.HiddenData(type);
        return flaw is null ? MixinReader.ProblemsOfBundle(type, compilation) : [flaw];
    }

    private static bool TakesNoMixins(ISymbol owner)
    {
        // An attribute that does not resolve may be a half-typed [Search], and the compiler already reports it.
        bool mayBeHalfTyped = owner.GetAttributes().Any(attribute => attribute.AttributeClass?.IsUnresolved() ?? true);
        return !owner.IsSearch() && !owner.IsAspect() && !mayBeHalfTyped;
    }

    /// <summary>The location of the mixin at a position, or else that of the type's name.</summary>
    private static Location LocationOf(INamedTypeSymbol type, int? mixinPosition, CancellationToken cancellationToken)
    {
        if (mixinPosition is not { } position)
        {
            return type.Locations[0];
        }

        var ofAttributes = type.MixinAttributes()
            .Select(attribute => attribute.ApplicationSyntaxReference?.GetSyntax(cancellationToken).GetLocation());
        var ofOpenMixins = type.TypeParameters.Where(Symbols.IsOpenMixin).Select(parameter => parameter.Locations[0]);
        return ofAttributes.Concat(ofOpenMixins).ElementAt(position) ?? type.Locations[0];
    }
}
