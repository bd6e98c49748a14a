using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>A subgraph with its own node and arc ids, and the maps back to the ids of the whole graph.</summary>
public sealed class Subgraph<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly int[] _originalNodes;
    private readonly int[] _originalArcs;

    internal Subgraph(Graph<TWeight> graph, int[] originalNodes, int[] originalArcs)
    {
        Graph = graph;
        _originalNodes = originalNodes;
        _originalArcs = originalArcs;
    }

    /// <summary>The part as a graph of its own, with its coordinates.</summary>
    public Graph<TWeight> Graph { get; }

    /// <summary>Each node's id in the whole graph, ascending.</summary>
    public ReadOnlySpan<int> OriginalNodes => _originalNodes;

    /// <summary>Each arc's id in the whole graph, ascending.</summary>
    public ReadOnlySpan<int> OriginalArcs => _originalArcs;
}

/// <summary>Extracts subgraphs, such as the largest strongly connected component.</summary>
public static class Subgraphs
{
    /// <summary>The largest strongly connected component, in which every node reaches every other.</summary>
    public static Subgraph<TWeight> LargestComponent<TWeight>(this Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var components = StrongComponents.Of(graph);
        return graph.InducedSubgraph(node => components.ComponentOf(node) == components.Largest);
    }

    /// <summary>The subgraph of the chosen nodes and all arcs between them.</summary>
    public static Subgraph<TWeight> InducedSubgraph<TWeight>(this Graph<TWeight> graph, Func<int, bool> keepsNode)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Where(keepsNode)];
        int[] newIds = Permutations.PositionsOf(nodes, graph.NodeCount);
        int[] arcs = [.. Enumerable.Range(0, graph.ArcCount).Where(KeepsArc)];
        var part = Graph.FromOwnedArcs(
            nodes.Length,
            Array.ConvertAll(arcs, arc => newIds[graph.Tails[arc]]),
            Array.ConvertAll(arcs, arc => newIds[graph.Heads[arc]]),
            Array.ConvertAll(arcs, arc => graph.Weights[arc]));
        part.RoundingWarning = graph.RoundingWarning;
        Point[] points = graph.Coordinates.IsEmpty ? [] : Array.ConvertAll(nodes, node => graph.Coordinates[node]);
        return new(part.WithOwnedCoordinates(graph.CoordinateSystem, points), nodes, arcs);

        bool KeepsArc(int arc) =>
            newIds[graph.Tails[arc]] != Permutations.Absent && newIds[graph.Heads[arc]] != Permutations.Absent;
    }
}
