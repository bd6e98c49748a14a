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

    private RegionGraph(Graph graph, int[] originalNodes, int[] firstSlots, int[] neighbors)
    {
        _graph = graph;
        _originalNodes = originalNodes;
        _firstSlots = firstSlots;
        _neighbors = neighbors;
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => _originalNodes.Length;

    /// <summary>Each node's id in the whole graph.</summary>
    public ReadOnlySpan<int> OriginalNodes => _originalNodes;

    /// <summary>What the coordinates mean, if there are any.</summary>
    public CoordinateSystem CoordinateSystem => _graph.CoordinateSystem;

    /// <summary>By node, where its neighbours start in <see cref="AllNeighbors"/>. One more entry marks the end.</summary>
    internal ReadOnlySpan<int> FirstSlots => _firstSlots;

    internal ReadOnlySpan<int> AllNeighbors => _neighbors.AsSpan(0, _firstSlots[^1]);

    /// <summary>The nodes of the region that an arc in either direction joins to a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> NeighborsOf(int node) =>
        _neighbors.AsSpan(_firstSlots[node], _firstSlots[node + 1] - _firstSlots[node]);

    /// <summary>A node's coordinates.</summary>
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

        // By node, the last node that listed it as a neighbour. This keeps out parallel edges and loops.
        var listedAt = new int[graph.NodeCount];
        Array.Fill(listedAt, -1);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            listedAt[node] = node;
            AddNeighbors(node, graph.Outgoing[node]);
            AddNeighbors(node, graph.Incoming[node]);
            firstSlots[node + 1] = neighbors.Count;
        }

        return new(graph, [.. Enumerable.Range(0, graph.NodeCount)], firstSlots, [.. neighbors]);

        void AddNeighbors(int node, ReadOnlySpan<AdjacentArc<int>> arcs)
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

    /// <summary>The connected components that remain without some nodes. Each numbers its nodes in breadth-first order.</summary>
    internal List<RegionGraph> ComponentsWithout(ReadOnlySpan<int> removed)
    {
        const int Removed = -1;
        const int Unseen = -2;
        var newIds = new int[NodeCount];
        Array.Fill(newIds, Unseen);
        foreach (int node in removed)
        {
            newIds[node] = Removed;
        }

        // Each component is built in these arrays and then copied out. A node's new id is its index in the queue.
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

            queue[0] = root;
            newIds[root] = 0;
            int count = 1;
            int slot = 0;
            for (int next = 0; next < count; next++)
            {
                foreach (int neighbor in NeighborsOf(queue[next]))
                {
                    if (newIds[neighbor] == Unseen)
                    {
                        newIds[neighbor] = count;
                        queue[count] = neighbor;
                        count++;
                    }

                    if (newIds[neighbor] != Removed)
                    {
                        neighbors[slot] = newIds[neighbor];
                        slot++;
                    }
                }

                firstSlots[next + 1] = slot;

                // The search is done with this entry, so the queue turns into the component's list of original nodes.
                queue[next] = _originalNodes[queue[next]];
            }

            components.Add(new(_graph, queue[..count], firstSlots[..(count + 1)], neighbors[..slot]));
        }

        return components;
    }

    /// <summary>Searches a connected region breadth first.</summary>
    /// <returns>The nodes in the order of their visits, and each node's level: its number of edges from the root.</returns>
    internal (int[] Order, int[] Levels) LevelsFrom(int root)
    {
        var order = new int[NodeCount];
        var levels = new int[NodeCount];
        Array.Fill(levels, -1);
        order[0] = root;
        levels[root] = 0;
        int count = 1;
        for (int next = 0; next < count; next++)
        {
            int level = levels[order[next]] + 1;
            foreach (int neighbor in NeighborsOf(order[next]))
            {
                if (levels[neighbor] < 0)
                {
                    levels[neighbor] = level;
                    order[count] = neighbor;
                    count++;
                }
            }
        }

        return (order, levels);
    }
}
