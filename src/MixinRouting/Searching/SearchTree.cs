using System.Numerics;
using MixinRouting.Runtime;

namespace MixinRouting;

/// <summary>
/// A shortest-path tree: the nodes that a query settled, with their distances and routes. It is a view of the search's own
/// memory, so after the search's next query every member throws <see cref="InvalidOperationException"/>. Values that a member has
/// already returned stay valid.
/// </summary>
public readonly struct SearchTree<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly SearchEngine<TWeight>? _engine;
    private readonly long _queryNumber;

    internal SearchTree(SearchEngine<TWeight> engine)
    {
        _engine = engine;
        _queryNumber = engine.QueryNumber;
    }

    /// <summary>
    /// The nodes in the tree, nearest first. The first use copies them, so that later queries cannot change the span.
    /// <see cref="NodeCount"/> and <see cref="NodeAt"/> allocate nothing.
    /// </summary>
    public ReadOnlySpan<int> Nodes => Engine.NodesOfTree(_queryNumber);

    /// <summary>The number of nodes in the tree.</summary>
    public int NodeCount => IfCurrent(Engine.Settled.Nodes.Length);

    private SearchEngine<TWeight> Engine
    {
        get
        {
            var engine = _engine ?? throw new InvalidOperationException(
                "This tree is a default value. Get one from a search's FindAll or FindWithin.");
            engine.RequireLatestQuery(_queryNumber);
            return engine;
        }
    }

    /// <summary>The node at a position in <see cref="Nodes"/>. Position 0 holds the nearest.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is not below <see cref="NodeCount"/>.</exception>
    public int NodeAt(int position)
    {
        var nodes = Engine.Settled.Nodes;
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, nodes.Length);
        return IfCurrent(nodes[position]);
    }

    /// <summary>A node's distance, or null if it is not in the tree.</summary>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    public TWeight? DistanceTo(int node)
    {
        var engine = Engine;
        int label = engine.SettledLabelOf(node);
        var distance = IfCurrent(label < 0 ? Distances.Infinity<TWeight>() : engine.ForwardLabels[label]);
        if (distance == Distances.Overflow<TWeight>())
        {
            int source = engine.RouteInTree(_queryNumber, node).Nodes[0];
            throw Distances.OverflowBetween<TWeight>(source, node);
        }

        return label < 0 ? null : distance;
    }

    /// <summary>The route to a node. Its <see cref="Route{TWeight}.Found"/> is false if the node is not in the tree.</summary>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    public Route<TWeight> RouteTo(int node) => DistanceTo(node) is null ? default : Engine.RouteInTree(_queryNumber, node);

    /// <summary>
    /// The last arc of the route to a node, or -1 if the route is empty or the node is not in the tree. The rest of the route is
    /// the route to that arc's tail. Under turn rules and walk states that is not so for every node: use <see cref="RouteTo"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The route to the node does not begin with the route to its parent.</exception>
    public int ParentArcOf(int node) => Engine.ParentArcInTree(_queryNumber, node);

    /// <summary>Writes each node's distance, and <see cref="Distances.Infinity"/> for nodes that are not in the tree.</summary>
    /// <exception cref="ArgumentException">The span does not have a place for each node of the graph.</exception>
    /// <exception cref="OverflowException">A distance is too large for the weight type.</exception>
    public void CopyDistancesTo(Span<TWeight> distances)
    {
        var engine = Engine;
        ArgumentOutOfRangeException.ThrowIfLessThan(distances.Length, engine.InputNodeCount);
        if (engine.Settled.Nodes is [.., var farthest])
        {
            // If any distance has overflowed, the largest one has, and DistanceTo throws for it.
            _ = DistanceTo(farthest);
        }

        int nodeCount = engine.InputNodeCount;
        for (int node = 0; node < nodeCount; node++)
        {
            int label = engine.Settled.LabelOf(node);
            distances[node] = label < 0 ? Distances.Infinity<TWeight>() : engine.ForwardLabels[label];
        }

        engine.RequireLatestQuery(_queryNumber);
    }

    /// <summary>
    /// Returns a value that was just read from the search, unless the tree is outdated by now. A search that went back to its
    /// pool may have begun a query on another thread during the read.
    /// </summary>
    private T IfCurrent<T>(T value)
    {
        Volatile.ReadBarrier();
        _engine!.RequireLatestQuery(_queryNumber);
        return value;
    }
}
