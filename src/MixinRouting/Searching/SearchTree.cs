using System.Numerics;
using MixinRouting.Runtime;

namespace MixinRouting;

/// <summary>
/// The nodes that a query settled, with their distances and routes. It is a view of the search's own memory: after the
/// search's next query, every member throws <see cref="InvalidOperationException"/>.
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

    /// <summary>The nodes in the tree, nearest first.</summary>
    public ReadOnlySpan<int> Nodes => Engine.Settled.Nodes;

    private SearchEngine<TWeight> Engine =>
        _engine?.QueryNumber == _queryNumber
            ? _engine
            : throw new InvalidOperationException(
                "This tree ended with its search's next query. Copy what you need before that query.");

    /// <summary>A node's distance, or null if it is not in the tree.</summary>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    public TWeight? DistanceTo(int node)
    {
        var engine = Engine;
        int label = engine.SettledLabelOf(node);
        if (label < 0)
        {
            return null;
        }

        var distance = engine.ForwardLabels[label];
        return distance < Distances.Overflow<TWeight>()
            ? distance
            : throw Distances.OverflowBetween<TWeight>(engine.ReadRoute(label, (route, _) => route.Source), node);
    }

    /// <summary>The route to a node, which is not found if the node is not in the tree.</summary>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    public Route<TWeight> RouteTo(int node) =>
        DistanceTo(node) is null
            ? default
            : Engine.ReadRoute(Engine.SettledLabelOf(node), (route, distance) => route.ToRoute(distance));

    /// <summary>The last arc of the route to a node, or -1 if the route is empty or the node is not in the tree.</summary>
    public int ParentArcOf(int node) => Engine.SettledLabelOf(node) is >= 0 and var label ? Engine.LastArcTo(label) : -1;

    /// <summary>Writes each node's distance, and <see cref="Distances.Infinity"/> for nodes that are not in the tree.</summary>
    /// <exception cref="ArgumentException">The span does not have a place for each node of the graph.</exception>
    /// <exception cref="OverflowException">A distance is too large for the weight type.</exception>
    public void CopyDistancesTo(Span<TWeight> distances)
    {
        var engine = Engine;
        ArgumentOutOfRangeException.ThrowIfLessThan(distances.Length, engine.InputNodeCount);
        if (Nodes is [.., var farthest])
        {
            // If any distance overflowed, this one did.
            _ = DistanceTo(farthest);
        }

        for (int node = 0, count = engine.InputNodeCount; node < count; node++)
        {
            int label = engine.Settled.LabelOf(node);
            distances[node] = label < 0 ? Distances.Infinity<TWeight>() : engine.ForwardLabels[label];
        }
    }
}
