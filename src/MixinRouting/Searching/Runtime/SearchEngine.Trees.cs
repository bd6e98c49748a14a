using System.Diagnostics.CodeAnalysis;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Runtime;

// This part serves the members of SearchTree. A tree holds the number of the query that grew it, and is refused once another
// query has begun.
public abstract partial class SearchEngine<TWeight>
{
    internal int InputNodeCount => NodeCount;

    internal void RequireLatestQuery(long queryNumber)
    {
        if (queryNumber != QueryNumber)
        {
            ThrowOutdatedTree();
        }
    }

    /// <summary>The label of a node of the last tree, or -1.</summary>
    internal int SettledLabelOf(int node)
    {
        NodeChecks.RequireNode(node, NodeCount);
        return Settled.LabelOf(node);
    }

    internal ReadOnlySpan<int> NodesOfTree(long queryNumber)
    {
        var nodes = Settled.LastingNodes(queryNumber);
        Volatile.ReadBarrier();
        RequireLatestQuery(queryNumber);
        return nodes;
    }

    /// <summary>The route to a node that is in the tree.</summary>
    internal Route<TWeight> RouteInTree(long queryNumber, int node)
    {
        using var reading = Lock();
        RequireLatestQuery(queryNumber);
        int label = SettledLabelOf(node);
        _route.Trace(ForwardLabels, null, label);
        return _route.ToRoute(ForwardLabels[label]);
    }

    internal int ParentArcInTree(long queryNumber, int node)
    {
        using var reading = Lock();
        RequireLatestQuery(queryNumber);
        int label = SettledLabelOf(node);
        if (label < 0)
        {
            return -1;
        }

        var (arc, parent, continuesParent) = _route.LastStep(ForwardLabels, label, Settled);
        if (continuesParent)
        {
            return arc;
        }

        throw new InvalidOperationException(
            Invariant($"The route to node {node} reaches node {parent} by another way than the route to node {parent} does, ")
            + "as turn rules and walk states may demand. Following parents would give a wrong route. "
            + Invariant($"Use RouteTo({node}).Arcs instead."));
    }

    [DoesNotReturn]
    private static void ThrowOutdatedTree() =>
        throw new InvalidOperationException(
            "This tree ended with its search's next query. Copy what you need before that query.");
}
