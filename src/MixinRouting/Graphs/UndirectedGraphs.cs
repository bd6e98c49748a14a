using System.Numerics;
using System.Runtime.InteropServices;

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
        int[] tails = [.. graph.Tails, .. graph.Heads], heads = [.. graph.Heads, .. graph.Tails];
        var undirected = Graph.FromOwnedArcs<TWeight>(graph.NodeCount, tails, heads, [.. graph.Weights, .. graph.Weights]);
        undirected.RoundingWarning = graph.RoundingWarning;
        return undirected.WithCoordinates(graph.CoordinateSystem, [.. graph.Coordinates]);
    }

    /// <summary>An arc that has no reverse arc of the same weight, or null.</summary>
    internal static int? FindOneWayArc(Graph<int> graph)
    {
        var (outgoing, incoming) = (graph.Outgoing, graph.Incoming);
        var entering = new List<long>();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            entering.Clear();
            foreach (var arc in incoming[node])
            {
                entering.Add(KeyOf(arc));
            }

            var keys = CollectionsMarshal.AsSpan(entering);
            keys.Sort();
            foreach (var arc in outgoing[node])
            {
                if (keys.BinarySearch(KeyOf(arc)) < 0)
                {
                    return arc.Id;
                }
            }
        }

        return null;

        static long KeyOf(AdjacentArc<int> arc) => ((long)arc.Neighbor << 32) | (uint)arc.Weight;
    }
}
