using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// A part of a graph as a separator policy sees it: undirected, without weights, loops or parallel edges, and with nodes
/// numbered from zero.
/// </summary>
public sealed class RegionGraph
{
    private readonly Graph _graph;
    private readonly int[] _originalNodes;
    private readonly int[] _firstSlots;
    private readonly int[] _neighbors;

    private RegionGraph(Graph graph, int[] originalNodes, int[] firstSlots, int[] neighbors) =>
        (_graph, _originalNodes, _firstSlots, _neighbors) = (graph, originalNodes, firstSlots, neighbors);

    /// <summary>The number of nodes.</summary>
    public int NodeCount => _originalNodes.Length;

    /// <summary>Each node's id in the whole graph.</summary>
    public ReadOnlySpan<int> OriginalNodes => _originalNodes;

    /// <summary>What the coordinates mean, if there are any.</summary>
    public CoordinateSystem CoordinateSystem => _graph.CoordinateSystem;

    internal ReadOnlySpan<int> FirstSlots => _firstSlots;

    internal ReadOnlySpan<int> AllNeighbors => _neighbors.AsSpan(0, _firstSlots[^1]);

    /// <summary>The nodes of the region that an arc in either direction joins to a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> NeighborsOf(int node) =>
        _neighbors.AsSpan(_firstSlots[node], _firstSlots[node + 1] - _firstSlots[node]);

    /// <summary>A node's position.</summary>
    /// <exception cref="InvalidOperationException">The graph has no coordinates.</exception>
    public Point PointOf(int node) =>
        CoordinateSystem != CoordinateSystem.None
            ? _graph.Coordinates[_originalNodes[node]]
            : throw new InvalidOperationException("The separator policy needs coordinates, but the graph has none.");

    /// <summary>The whole graph, under its own node ids.</summary>
    internal static RegionGraph Of(Graph<int> graph)
    {
        var firstSlots = new int[graph.NodeCount + 1];
        var neighbors = new List<int>(graph.ArcCount);
        var listedAt = new int[graph.NodeCount];
        Array.Fill(listedAt, -1);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            listedAt[node] = node;
            List(node, graph.Outgoing[node]);
            List(node, graph.Incoming[node]);
            firstSlots[node + 1] = neighbors.Count;
        }

        return new(graph, [.. Enumerable.Range(0, graph.NodeCount)], firstSlots, [.. neighbors]);

        void List(int node, ReadOnlySpan<AdjacentArc<int>> arcs)
        {
            foreach (var arc in arcs)
            {
                if (listedAt[arc.Neighbor] != node)
                {
                    listedAt[arc.Neighbor] = node;
                    neighbors.Add(arc.Neighbor);
                }
            }
        }
    }

    /// <summary>The connected components without some nodes, each numbered in breadth-first order.</summary>
    internal List<RegionGraph> ComponentsWithout(ReadOnlySpan<int> removed)
    {
        const int Removed = -1, Unseen = -2;
        var newIds = new int[NodeCount];
        Array.Fill(newIds, Unseen);
        foreach (int node in removed)
        {
            newIds[node] = Removed;
        }

        var components = new List<RegionGraph>();
        var queue = new int[NodeCount];
        var firstSlots = new int[NodeCount + 1];
        var neighbors = new int[_neighbors.Length];
        for (int root = 0; root < NodeCount; root++)
        {
            if (newIds[root] != Unseen)
            {
                continue;
            }

            (queue[0], newIds[root]) = (root, 0);
            int count = 1, slot = 0;
            for (int next = 0; next < count; next++)
            {
                foreach (int neighbor in NeighborsOf(queue[next]))
                {
                    if (newIds[neighbor] == Unseen)
                    {
                        newIds[neighbor] = count;
                        queue[count++] = neighbor;
                    }

                    if (newIds[neighbor] != Removed)
                    {
                        neighbors[slot++] = newIds[neighbor];
                    }
                }

                firstSlots[next + 1] = slot;
                queue[next] = _originalNodes[queue[next]];
            }

            components.Add(new(_graph, queue[..count], firstSlots[..(count + 1)], neighbors[..slot]));
        }

        return components;
    }

    /// <summary>Searches a connected region breadth first.</summary>
    /// <returns>The nodes in the order of their visits, and each node's number of edges from the root.</returns>
    internal (int[] Order, int[] Levels) LevelsFrom(int root)
    {
        var (order, levels) = (new int[NodeCount], new int[NodeCount]);
        Array.Fill(levels, -1);
        (order[0], levels[root]) = (root, 0);
        for (int next = 0, count = 1; next < count; next++)
        {
            int level = levels[order[next]] + 1;
            foreach (int neighbor in NeighborsOf(order[next]))
            {
                if (levels[neighbor] < 0)
                {
                    levels[neighbor] = level;
                    order[count++] = neighbor;
                }
            }
        }

        return (order, levels);
    }
}
