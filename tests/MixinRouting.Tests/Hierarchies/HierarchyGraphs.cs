using CsCheck;

namespace MixinRouting.Tests;

internal static class HierarchyGraphs
{
    /// <summary>Awkward graphs. Some also have the reverse of every arc, and some have weights near overflow.</summary>
    public static Gen<Graph<int>> Awkward(int maxNodes = 16) =>
        Gen.Select(TestGraphs.Awkward(maxNodes), Gen.Bool, Gen.Int[0, 3], (graph, isSymmetric, kind) =>
        {
            var arcs = ArcsOf(graph).Select(arc => kind == 0 ? arc with { Weight = Huge(arc.Weight) } : arc);
            return TestGraphs.Of(graph.NodeCount, [.. isSymmetric ? BothWays(arcs) : arcs]).WithCoordinates(graph.Coordinates);
        });

    /// <summary>A square grid with random weights, the same both ways unless some streets are to be one-way.</summary>
    public static Graph<int> Grid(int side, int maxWeight = 100, double oneWayShare = 0)
    {
        var random = new Random(side);
        var edges = Enumerable.Range(0, side * side)
            .SelectMany(node =>
                new[] { (Tail: node, Head: node % side == side - 1 ? int.MaxValue : node + 1), (Tail: node, Head: node + side) })
            .Where(edge => edge.Head < side * side)
            .Select(edge => (edge.Tail, edge.Head, random.Next(1, maxWeight + 1)));
        return TestGraphs.Of(side * side, [.. BothWays(edges).Where(_ => random.NextDouble() >= oneWayShare / 2)]);
    }

    public static IEnumerable<(int Tail, int Head, int Weight)> BothWays(IEnumerable<(int Tail, int Head, int Weight)> edges) =>
        edges.SelectMany(edge => new[] { edge, (edge.Head, edge.Tail, edge.Weight) });

    public static IEnumerable<(int Tail, int Head, int Weight)> ArcsOf(Graph<int> graph) =>
        Enumerable.Range(0, graph.ArcCount).Select(arc => (graph.Tails[arc], graph.Heads[arc], graph.Weights[arc]));

    private static int Huge(int weight) => new[] { 0, 1_100_000_000, int.MaxValue, 1, int.MaxValue - 2, 700_000_000 }[weight % 6];
}
