using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>
/// Checks open searches where they are closed. Type inference cannot close a search that no code spells with type arguments,
/// so checking each such name, and refusing type parameters there, covers every closed search.
/// </summary>
internal static class ClosingAnalysis
{
    private static readonly SymbolEqualityComparer Symbol = SymbolEqualityComparer.Default;

    public static void AnalyzeName(SyntaxNodeAnalysisContext context)
    {
        var name = (GenericNameSyntax)context.Node;
        if (ClosedSearchAt(name, context) is not { } search)
        {
            return;
        }

        var problems = ProblemsOf(search, context.Compilation, context.CancellationToken);
        if (problems.Count == 0 || !IsFirstInFile(name, search, context))
        {
            return;
        }

        var arguments = name.TypeArgumentList.Arguments.Where((_, index) => search.TypeParameters[index].IsOpenMixin()).ToList();
        foreach (var problem in problems.Where(problem => problem.Descriptor is not null))
        {
            var location = arguments[problem.MixinPosition!.Value - ListedCount(search)].GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(problem.Descriptor!, location, [.. problem.Arguments]));
        }
    }

    public static void AnalyzeConstruction(OperationAnalysisContext context)
    {
        var called = (context.Operation as IObjectCreationOperation)?.Constructor
            ?? (context.Operation as IInvocationOperation)?.TargetMethod;
        if (called is not { MethodKind: MethodKind.Constructor, ContainingType: { Arity: > 0 } search } || !search.IsSearch())
        {
            return;
        }

        foreach (var aspect in OmittedBy(called.OriginalDefinition).Select(parameter => search.TypeArguments[parameter.Ordinal]))
        {
            // Any other type parameter than the search's own is refused where it is named.
            bool isOwnParameter = aspect is ITypeParameterSymbol && Symbol.Equals(aspect.ContainingSymbol, search.OriginalDefinition);
            if (isOwnParameter || AspectReader.CarriesData(aspect))
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    Descriptors.DataOmitted, context.Operation.Syntax.GetLocation(), aspect.Display(),
                    isOwnParameter ? "may carry" : "carries", search.Display()));
            }
        }
    }

    /// <summary>The open aspects that a constructor lacks, compared with the overload that takes the same and those too.</summary>
    private static IEnumerable<ITypeParameterSymbol> OmittedBy(IMethodSymbol constructor)
    {
        var open = constructor.ContainingType.OpenMixinArguments().ToList();
        var given = constructor.Parameters.Select(parameter => parameter.Type).ToList();
        return
            from overload in constructor.ContainingType.InstanceConstructors
            let all = overload.Parameters.Select(parameter => parameter.Type)
            where given is [var first, ..] && first.IsLibraryType("PreparedSearch`1")
            where all.Where(type => !open.Contains(type, Symbol)).SequenceEqual(given, Symbol)
            from omitted in all.OfType<ITypeParameterSymbol>()
            where open.Contains(omitted, Symbol)
            select omitted;
    }

    private static INamedTypeSymbol? ClosedSearchAt(GenericNameSyntax name, SyntaxNodeAnalysisContext context) =>
        !name.IsPartOfStructuredTrivia()
        && context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol
            is INamedTypeSymbol { TypeKind: TypeKind.Struct } search
        && search.IsSearch()
        && !search.IsUnresolved()
        && !search.OpenMixinArguments().SequenceEqual(search.OriginalDefinition.OpenMixinArguments(), Symbol)
            ? search
            : null;

    private static IReadOnlyList<Problem> ProblemsOf(
        INamedTypeSymbol search, Compilation compilation, CancellationToken cancellationToken)
    {
        var open = SearchReader.Read(search.OriginalDefinition, compilation, cancellationToken);
        var closed = SearchReader.Read(search, compilation, cancellationToken);

        // GoalDirected<TMetric> has the same hooks for every metric, but a declared conflict may single one out.
        bool hasConflicts = closed.Compose().Members.Any(member => member.Conflicts.Count > 0);
        var unknown = search.OpenMixinArguments()
            .Select((argument, index) => (
                Parameter: (hasConflicts ? argument.Parts() : [argument]).OfType<ITypeParameterSymbol>().FirstOrDefault(),
                Position: ListedCount(search) + index))
            .Where(entry => entry.Parameter is not null)
            .Select(entry => new Problem(
                Descriptors.ArgumentUnknown, entry.Position,
                [entry.Parameter!.Display(), open.Declaration.Type.Display, open.Graph.Weight]))
            .ToList();
        return unknown.Count > 0 ? unknown : ClosingRules.Check(open, closed);
    }

    /// <summary>A search is named several times wherever it is used. One error in each file says all.</summary>
    private static bool IsFirstInFile(GenericNameSyntax name, INamedTypeSymbol search, SyntaxNodeAnalysisContext context) =>
        !name.SyntaxTree.GetRoot(context.CancellationToken).DescendantNodes().OfType<GenericNameSyntax>()
            .TakeWhile(earlier => earlier != name)
            .Any(
                earlier => earlier.Identifier.ValueText == name.Identifier.ValueText
                    && Symbol.Equals(ClosedSearchAt(earlier, context), search));

    private static int ListedCount(INamedTypeSymbol search) => search.AttributesNamed("MixinAttribute`1").Count();
}
