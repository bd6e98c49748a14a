namespace MixinRouting.Tests;

/// <summary>Variants of a graph, and a check of all pairs that expects long routes to overflow.</summary>
internal static class WideGraphs
{
    /// <summary>Every arc with its reverse.</summary>
    public static Graph<int> Symmetric(Graph<int> graph) =>
        Graph.FromArcs<int>(
            graph.NodeCount,
            [.. graph.Tails, .. graph.Heads],
            [.. graph.Heads, .. graph.Tails],
            [.. graph.Weights, .. graph.Weights])
            .WithCoordinates(graph.Coordinates);

    /// <summary>Turns about half of the weights into ones of which a few add up to more than an <c>int</c> holds.</summary>
    public static Graph<int> WithHugeWeights(Graph<int> graph) =>
        graph.WithWeights<int>([.. graph.Weights.ToArray().Select(weight => (weight % 8) switch
        {
            1 or 3 => 700_000_000 + weight,
            2 => 2_000_000_000,
            7 => int.MaxValue,
            _ => weight,
        })]);

    public static void AssertAllPairs(Graph graph, ISearch<int> search)
    {
        for (int source = 0; source < graph.NodeCount; source++)
        {
            var expected = BellmanFord.From(graph, source);
            for (int target = 0; target < graph.NodeCount; target++)
            {
                if (expected[target] >= Distances.Overflow<int>())
                {
                    Assert.Throws<OverflowException>(() => search.FindDistance(source, target));
                }
                else
                {
                    BellmanFord.AssertRoute(graph, source, target, expected[target], search.FindRoute(source, target));
                }
            }
        }
    }
}
