using CsCheck;

namespace MixinRouting.Tests;

internal static class TestGraphs
{
    /// <summary>Graphs with loops, parallel arcs, zero weights, ties, equal coordinates and unreachable nodes.</summary>
    public static Gen<Graph<int>> Awkward(int maxNodes = 12) =>
        from nodeCount in Gen.Int[1, maxNodes]
        from maxWeight in Gen.Int[0, 2].Select(kind => kind == 0 ? 2 : kind == 1 ? 9 : 100_000)
        let anyNode = Gen.Int[0, nodeCount - 1]
        from arcs in Gen.Select(anyNode, anyNode, Gen.Int[0, maxWeight]).Array[0, 4 * nodeCount]
        from points in Gen.Select(Gen.Int[-3, 3], Gen.Int[-3, 3], (x, y) => new Point(x, y)).Array[nodeCount]
        select Of(nodeCount, arcs).WithCoordinates(points);

    public static Graph<int> Of(int nodeCount, params (int Tail, int Head, int Weight)[] arcs) =>
        Graph.FromArcs<int>(
            nodeCount, [.. arcs.Select(a => a.Tail)], [.. arcs.Select(a => a.Head)], [.. arcs.Select(a => a.Weight)]);

    public static string Print(Graph graph) =>
        $"{graph.NodeCount} nodes; arcs "
        + string.Join(", ", Enumerable.Range(0, graph.ArcCount)
            .Select(a => $"({graph.Tails[a]}, {graph.Heads[a]}, {graph.WeightAsDouble(a)})"))
        + "; points " + string.Join(", ", graph.Coordinates.ToArray().Select(p => $"({p.X}, {p.Y})"));
}
