using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Checks whether an aspect's hooks and indexes suit a search's graph type and weight type.</summary>
internal sealed class GraphFit(Compilation compilation, INamedTypeSymbol search, ITypeSymbol graph, ITypeSymbol weight)
{
    public Problem? MisfitOf(ITypeSymbol aspect, int position)
    {
        if (AspectReader.HookForOtherWeight(aspect, weight) is { } hook)
        {
            return new(
                Descriptors.WeightDoesNotFit,
                position,
                [aspect.Display(), hook.Display(), search.Display(), weight.Display(), RemedyFor(hook.TypeArguments[0])]);
        }

        if (NeededGraphs(aspect).FirstOrDefault(needed => !Fits(needed)) is { } unmet)
        {
            return new(
                Descriptors.GraphDoesNotFit,
                position,
                [aspect.Display(), $"a {unmet.Display()}", search.Display(), graph.Display(), RemedyFor(unmet)]);
        }

        return null;
    }

    /// <summary>The types that the search's graph must have for the aspect's indexes, layers and early answers.</summary>
    private IEnumerable<ITypeSymbol> NeededGraphs(ITypeSymbol aspect)
    {
        var layers = aspect.InterfacesNamed("IRewritingLayer`1").Concat(aspect.InterfacesNamed("IShortcutLayer`1")).ToList();
        var forIndexes = layers.Concat(aspect.InterfacesNamed("IUsesIndex`1"))
            .SelectMany(user => user.TypeArguments[0].InterfacesNamed("IIndex`2"))
            .Select(index => index.TypeArguments[1]);

        // Layers and early answers return a route as arcs, and only the library's graph can look up the nodes of an arc.
        var routeGiver = layers.Concat(aspect.InterfacesNamed("IEarlyAnswer`1")).FirstOrDefault();
        var neededWeight = layers.Count > 0 ? compilation.GetSpecialType(SpecialType.System_Int32) : weight;
        var forRoutes = routeGiver?.ContainingAssembly?.LibraryGraphOf(neededWeight);
        return forRoutes is null ? forIndexes : forIndexes.Append(forRoutes);
    }

    private bool Fits(ITypeSymbol needed) =>
        compilation.ClassifyConversion(graph, needed) is { IsImplicit: true, IsUserDefined: false };

    /// <summary>Tells the user how to get the graph type or weight type that an aspect needs.</summary>
    private string RemedyFor(ITypeSymbol needed)
    {
        if (!graph.IsLibraryGraph())
        {
            bool needsGraphType = needed.SpecialType == SpecialType.None;
            return needsGraphType
                ? "copy the graph with Graph.FromArcs and search the copy"
                : $"implement the hook for {weight.Display()} too";
        }

        bool needsIntegers = needed.Parts().Any(part => part.SpecialType == SpecialType.System_Int32);
        return needsIntegers
            ? "convert the graph with ScaleToIntegers() and declare a plain [Search]"
            : "declare the search with the aspect's weight type, and convert the graph with WithWeights";
    }
}
