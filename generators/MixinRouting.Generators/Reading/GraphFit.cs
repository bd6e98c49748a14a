using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Checks whether an aspect's hooks and indexes suit a search's graph type and weight type.</summary>
internal sealed class GraphFit(Compilation compilation, INamedTypeSymbol search, ITypeSymbol graph, ITypeSymbol weight)
{
    private ITypeSymbol Int32 => compilation.GetSpecialType(SpecialType.System_Int32);

    /// <summary>What <c>Prepare</c> can put in the graph's place for an index. A user's own graph has no stand-in.</summary>
    private ITypeSymbol IntStandIn => graph.IsLibraryGraph() ? graph.ContainingAssembly.LibraryGraphOf(Int32) ?? graph : graph;

    public Problem? MisfitOf(ITypeSymbol aspect, int position)
    {
        if (StateFit.MisfitOf(aspect, StateFit.SpacesOf(graph, weight).FirstOrDefault()) is var (need, remedy))
        {
            return new(
                Descriptors.GraphDoesNotFit, position, [aspect.Display(), need, search.Display(), graph.Display(), remedy]);
        }

        // Another weight type is a way out only between two of the library's graphs. Otherwise the graph is the cause.
        var unmet = UnmetGraphs(aspect).FirstOrDefault();
        bool needsOtherKind = unmet is not null && (!graph.IsLibraryGraph() || unmet.OwnWeight() is not null);
        if (!needsOtherKind && AspectReader.HookForOtherWeight(aspect, weight) is { } hook)
        {
            return new(
                Descriptors.WeightDoesNotFit,
                position,
                [aspect.Display(), hook.Display(), search.Display(), weight.Display(), RemedyFor(hook.TypeArguments[0])]);
        }

        if (unmet is not null)
        {
            return new(
                Descriptors.GraphDoesNotFit,
                position,
                [aspect.Display(), $"a {unmet.Display()}", search.Display(), graph.Display(), RemedyFor(unmet)]);
        }

        return null;
    }

    /// <summary>The graph types that the aspect's indexes, layers and early answers need, but would not get.</summary>
    private IEnumerable<ITypeSymbol> UnmetGraphs(ITypeSymbol aspect)
    {
        var rewriting = aspect.InterfacesNamed("IRewritingLayer`1").ToList();
        var layers = rewriting.Concat(aspect.InterfacesNamed("IShortcutLayer`1")).ToList();
        bool areReweighted = layers.TrueForAll(
            layer => rewriting.Contains(layer) && layer.TypeArguments[0].InterfacesNamed("IReweightableLayer").Any());
        var forLayers = areReweighted ? IntStandIn : graph;
        var forIndexes = AspectReader.DeclaredIndexWeights(aspect) == IndexWeights.Exact ? graph : IntStandIn;
        var unmet = UnmetBy(forLayers, layers.SelectMany(GraphsOfIndex))
            .Concat(UnmetBy(forIndexes, aspect.InterfacesNamed("IUsesIndex`1").SelectMany(GraphsOfIndex)));

        // Layers and early answers return a route as arcs, and only the library's graph can look up the nodes of an arc.
        var routeGiver = layers.Concat(aspect.InterfacesNamed("IEarlyAnswer`1")).FirstOrDefault();
        var forRoutes = routeGiver?.ContainingAssembly?.LibraryGraphOf(layers.Count > 0 ? Int32 : weight);
        return forRoutes is null ? unmet : unmet.Concat(UnmetBy(layers.Count > 0 ? forLayers : graph, [forRoutes]));
    }

    private static IEnumerable<ITypeSymbol> GraphsOfIndex(INamedTypeSymbol user) =>
        user.TypeArguments[0].InterfacesNamed("IIndex`2").Select(index => index.TypeArguments[1]);

    private IEnumerable<ITypeSymbol> UnmetBy(ITypeSymbol given, IEnumerable<ITypeSymbol> needed) =>
        needed.Where(type => compilation.ClassifyConversion(given, type) is not { IsImplicit: true, IsUserDefined: false });

    private string RemedyByCopy()
    {
        var copier = graph.GetMembers().OfType<IMethodSymbol>().FirstOrDefault(method =>
            method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: true }
            && method.ReturnType.IsLibraryGraph());
        return copier is null
            ? "copy the graph with Graph.FromArcs and search the copy"
            : $"use an aspect that is made for a {graph.Display()}, or search the copy that its {copier.Name}() makes";
    }

    /// <summary>Tells the user how to get the graph type or weight type that an aspect needs.</summary>
    private string RemedyFor(ITypeSymbol needed)
    {
        if (needed.OwnWeight() is { } neededWeight)
        {
            return $"declare the search as [Search<{needed.Display()}, {neededWeight.Display()}>]";
        }

        if (!graph.IsLibraryGraph())
        {
            bool needsGraphType = needed.SpecialType == SpecialType.None;
            return needsGraphType ? RemedyByCopy() : $"implement the hook for {weight.Display()} too";
        }

        bool needsIntegers = needed.Parts().Any(part => part.SpecialType == SpecialType.System_Int32);
        return needsIntegers
            ? "convert the graph with ScaleToIntegers() and declare a plain [Search]"
            : "declare the search with the aspect's weight type, and convert the graph with WithWeights";
    }
}
