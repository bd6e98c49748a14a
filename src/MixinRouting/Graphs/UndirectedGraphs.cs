using System.Numerics;

namespace MixinRouting;

/// <summary>Makes graphs undirected.</summary>
public static class UndirectedGraphs
{
    /// <summary>
    /// The graph with each arc as an edge in both directions. Arcs keep their ids, and the reverse of arc <c>a</c> is
    /// <c>a + graph.ArcCount</c>.
    /// </summary>
    public static Graph<TWeight> ToUndirected<TWeight>(this Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        int[] tails = [.. graph.Tails, .. graph.Heads];
        int[] heads = [.. graph.Heads, .. graph.Tails];
        var undirected = Graph.FromOwnedArcs<TWeight>(graph.NodeCount, tails, heads, [.. graph.Weights, .. graph.Weights]);
        undirected.RoundingWarning = graph.RoundingWarning;
        return undirected.WithOwnedCoordinates(graph.CoordinateSystem, [.. graph.Coordinates]);
    }
}
