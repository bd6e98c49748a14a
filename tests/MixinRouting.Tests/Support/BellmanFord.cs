using System.Numerics;

namespace MixinRouting.Tests;

/// <summary>The reference for small graphs. It shares no code and no idea with the searches.</summary>
internal static class BellmanFord
{
    /// <param name="costOf">An arc's cost given the distance at its tail, or null if it is closed. By default its weight.</param>
    public static long?[] From(Graph graph, int source, Func<int, long, long?> costOf = null, long offset = 0)
    {
        costOf ??= (arc, _) => (long)graph.WeightAsDouble(arc);
        var distances = new long?[graph.NodeCount];
        distances[source] = offset;
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                if (distances[graph.Tails[arc]] is { } start
                    && start + costOf(arc, start) is { } end
                    && !(distances[graph.Heads[arc]] <= end))
                {
                    distances[graph.Heads[arc]] = end;
                    changed = true;
                }
            }
        }

        return distances;
    }

    /// <summary>Asserts the distance and the route of every pair of nodes.</summary>
    public static void AssertAllPairs<TWeight>(Graph graph, ISearch<TWeight> search, Func<int, long, long?> costOf = null)
        where TWeight : unmanaged, INumber<TWeight>
    {
        for (int source = 0; source < graph.NodeCount; source++)
        {
            var expected = From(graph, source, costOf);
            for (int target = 0; target < graph.NodeCount; target++)
            {
                var distance = search.FindDistance(source, target);
                Assert.Equal(expected[target], distance is { } found ? long.CreateChecked(found) : null);
                AssertRoute(graph, source, target, expected[target], search.FindRoute(source, target), costOf);
            }
        }
    }

    /// <summary>
    /// Asserts that a route is a walk of open arcs between the two nodes whose costs add up to the expected distance.
    /// </summary>
    public static void AssertRoute<TWeight>(
        Graph graph, int source, int target, long? expected, Route<TWeight> route, Func<int, long, long?> costOf = null)
        where TWeight : unmanaged, INumber<TWeight>
    {
        Assert.Equal(expected is not null, route.Found);
        if (!route.Found)
        {
            Assert.Empty(route.Nodes);
            return;
        }

        Assert.Equal(expected, long.CreateChecked(route.Distance));
        Assert.Equal((source, target), (route.Nodes[0], route.Nodes[^1]));
        long? length = 0;
        for (int step = 0; step < route.Arcs.Length; step++)
        {
            int arc = route.Arcs[step];
            Assert.Equal((graph.Tails[arc], graph.Heads[arc]), (route.Nodes[step], route.Nodes[step + 1]));
            length += costOf is null ? (long)graph.WeightAsDouble(arc) : costOf(arc, length.Value);
            Assert.NotNull(length);
        }

        Assert.Equal(expected, length);
    }
}
