using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>
/// Checks open searches where code gives them type arguments (see <see cref="ClosingRules"/>). Type inference cannot produce a
/// search type that no code writes out. So it is enough to check each written name, and to refuse type parameters as arguments.
/// </summary>
internal static class ClosingAnalysis
{
    private static readonly SymbolEqualityComparer Comparer = SymbolEqualityComparer.Default;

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

        var allArguments = name.TypeArgumentList.Arguments;
        var openArguments = allArguments.Where((_, index) => search.TypeParameters[index].IsOpenMixin()).ToList();
        foreach (var problem in problems.Where(problem => problem.Descriptor is not null))
        {
            int openIndex = problem.MixinPosition!.Value - FirstOpenPosition(search);
            var location = openArguments[openIndex].GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(problem.Descriptor!, location, [.. problem.Arguments]));
        }
    }

    /// <summary>Reports a call to the constructor that creates the open aspects with <c>new()</c>, if one needs data.</summary>
    public static void AnalyzeConstruction(OperationAnalysisContext context)
    {
        // A constructor initializer, as in ": this(...)", is an invocation.
        var called = context.Operation switch
        {
            IObjectCreationOperation creation => creation.Constructor,
            IInvocationOperation invocation => invocation.TargetMethod,
            _ => null,
        };
        if (called is not { MethodKind: MethodKind.Constructor, ContainingType: { Arity: > 0 } search } || !search.IsSearch())
        {
            return;
        }

        foreach (var parameter in OmittedBy(called.OriginalDefinition))
        {
            // A type parameter that is not the search's own is already refused where it is written.
            var aspect = search.TypeArguments[parameter.Ordinal];
            bool isOwnParameter = aspect is ITypeParameterSymbol && aspect.ContainingSymbol.IsSameAs(search.OriginalDefinition);
            if (isOwnParameter || AspectReader.CarriesData(aspect))
            {
                var location = context.Operation.Syntax.GetLocation();
                string verb = isOwnParameter ? "may carry" : "carries";
                context.ReportDiagnostic(
                    Diagnostic.Create(Descriptors.DataOmitted, location, aspect.Display(), verb, search.Display()));
            }
        }
    }

    /// <summary>The open aspects that a constructor leaves out, compared with the overload that takes them as well.</summary>
    private static IEnumerable<ITypeParameterSymbol> OmittedBy(IMethodSymbol constructor)
    {
        var given = constructor.Parameters.Select(parameter => parameter.Type).ToList();
        if (!given.FirstOrDefault().IsLibraryType("PreparedSearch`1"))
        {
            return [];
        }

        var open = constructor.ContainingType.OpenMixinArguments().ToList();
        bool IsOpen(ITypeSymbol type) => open.Contains(type, Comparer);

        return
            from overload in constructor.ContainingType.InstanceConstructors
            let taken = overload.Parameters.Select(parameter => parameter.Type)
            where taken.Where(type => !IsOpen(type)).SequenceEqual(given, Comparer)
            from omitted in taken.OfType<ITypeParameterSymbol>()
            where IsOpen(omitted)
            select omitted;
    }

    /// <summary>The search that a name refers to, if the name gives type arguments to the search's open mixins.</summary>
    private static INamedTypeSymbol? ClosedSearchAt(GenericNameSyntax name, SyntaxNodeAnalysisContext context)
    {
        // A name in a documentation comment creates no search.
        if (name.IsPartOfStructuredTrivia())
        {
            return null;
        }

        var symbol = context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol;
        if (symbol is not INamedTypeSymbol { TypeKind: TypeKind.Struct } search || !search.IsSearch())
        {
            return null;
        }

        var ownParameters = search.OriginalDefinition.OpenMixinArguments();
        bool isStillOpen = search.OpenMixinArguments().SequenceEqual(ownParameters, Comparer);
        return isStillOpen || search.IsUnresolved() ? null : search;
    }

    private static IReadOnlyList<Problem> ProblemsOf(
        INamedTypeSymbol search, Compilation compilation, CancellationToken cancellationToken)
    {
        var open = SearchReader.Read(search.OriginalDefinition, compilation, cancellationToken);
        var closed = SearchReader.Read(search, compilation, cancellationToken);
        var unknown = UnknownArguments(search, open, closed).ToList();
        return unknown.Count > 0 ? unknown : ClosingRules.Check(open, closed);
    }

    /// <summary>Refuses the type arguments that cannot be checked, because they depend on a type parameter.</summary>
    private static IEnumerable<Problem> UnknownArguments(INamedTypeSymbol search, SearchModel open, SearchModel closed)
    {
        // An argument such as GoalDirected<TMetric> has the same hooks for every metric. Its own type arguments matter only if
        // some aspect declares a conflict, which may name one particular metric.
        bool hasConflicts = closed.Compose().Members.Any(member => member.Conflicts.Count > 0);
        int position = FirstOpenPosition(search);
        foreach (var argument in search.OpenMixinArguments())
        {
            var mustBeKnown = hasConflicts ? argument.Parts() : [argument];
            if (mustBeKnown.OfType<ITypeParameterSymbol>().FirstOrDefault() is { } unknown)
            {
                string searchName = open.Declaration.Type.Display;
                yield return new(Descriptors.ArgumentUnknown, position, [unknown.Display(), searchName, open.Graph.Weight]);
            }

            position++;
        }
    }

    /// <summary>Code that uses a search names it several times, so only its first name in a file gets the error.</summary>
    private static bool IsFirstInFile(GenericNameSyntax name, INamedTypeSymbol search, SyntaxNodeAnalysisContext context)
    {
        var allNames = name.SyntaxTree.GetRoot(context.CancellationToken).DescendantNodes().OfType<GenericNameSyntax>();
        var earlierNamesakes = allNames
            .TakeWhile(earlier => earlier != name)
            .Where(earlier => earlier.Identifier.ValueText == name.Identifier.ValueText);
        return !earlierNamesakes.Any(earlier => search.IsSameAs(ClosedSearchAt(earlier, context)));
    }

    /// <summary>The open mixins follow those that are listed in attributes.</summary>
    private static int FirstOpenPosition(INamedTypeSymbol search) => search.MixinAttributes().Count();
}
