using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

// This part reads arcs from a user's own graph. Nothing validated that graph beforehand, so each arc is checked as it comes.
public abstract partial class SearchEngine<TWeight>
{
    private readonly ArcList<TWeight> _arcList = new();
    private int _highestNode = -1;

    /// <summary>The number of nodes of a user's own graph.</summary>
    protected static int NodeCountOf<TGraph>(ref TGraph graph)
        where TGraph : IGraph<TWeight> =>
        graph.NodeCount;

    /// <summary>The arcs that leave a node, valid until the next call.</summary>
    protected ReadOnlySpan<AdjacentArc<TWeight>> OutgoingArcs<TGraph>(ref TGraph graph, int node)
        where TGraph : IGraph<TWeight>
    {
        _arcList.Clear();
        if (typeof(TGraph).IsValueType && DefaultHooks<TGraph, IGraph<TWeight>>.RunOnCopy)
        {
            IGraph<TWeight> box = graph;
            box.AddOutgoingArcs(node, _arcList);
            graph = (TGraph)box;
        }
        else
        {
            graph.AddOutgoingArcs(node, _arcList);
        }

        return AdmitArcs(node, graph.NodeCount);
    }

    /// <summary>The arcs that enter a node, valid until the next call.</summary>
    protected ReadOnlySpan<AdjacentArc<TWeight>> IncomingArcs<TGraph>(ref TGraph graph, int node)
        where TGraph : IReversibleGraph<TWeight>
    {
        _arcList.Clear();
        if (typeof(TGraph).IsValueType && DefaultHooks<TGraph, IReversibleGraph<TWeight>>.RunOnCopy)
        {
            IReversibleGraph<TWeight> box = graph;
            box.AddIncomingArcs(node, _arcList);
            graph = (TGraph)box;
        }
        else
        {
            graph.AddIncomingArcs(node, _arcList);
        }

        return AdmitArcs(node, graph.NodeCount);
    }

    /// <summary>Checks the neighbours in the arc list, and makes sure that each of them has a label.</summary>
    private ReadOnlySpan<AdjacentArc<TWeight>> AdmitArcs(int node, int nodeCount)
    {
        var arcs = _arcList.Arcs;
        foreach (ref readonly var arc in arcs)
        {
            if ((uint)arc.Neighbor >= (uint)nodeCount)
            {
                throw NoSuchNeighbor(arc, node, nodeCount);
            }

            if (arc.Neighbor > _highestNode)
            {
                MakeRoomFor(arc.Neighbor);
            }
        }

        return arcs;
    }

    private static InvalidOperationException NoSuchNeighbor(AdjacentArc<TWeight> arc, int node, int nodeCount) =>
        new(FormattableString.Invariant(
            $"Arc {arc.Id} joins node {node} and node {arc.Neighbor}, but {NodeChecks.DescribeNodes(nodeCount)}."));

    private void MakeRoomFor(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, Graph.MaxCount);
        ForwardLabels.EnsureCapacity(node + 1);
        _backwardLabels?.EnsureCapacity(node + 1);
        if (Has(SearchTraits.Trees | SearchTraits.RecordsSettledNodes))
        {
            Settled.EnsureCapacity(node + 1);
        }

        _highestNode = Math.Max(_highestNode, node);
    }
}
