using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

// This part reads arcs from a user's own graph. Nothing validated that graph beforehand, so each arc is checked as it comes.
public abstract partial class SearchEngine<TWeight>
{
    private readonly ArcList<TWeight> _arcList = new();

    // The nodes below this number have labels, and the graph has said in this query that they exist.
    private int _knownNodeCount;

    /// <summary>The number of nodes of a user's own graph.</summary>
    protected static int NodeCountOf<TGraph>(ref TGraph graph)
        where TGraph : IGraph<TWeight> =>
        graph.NodeCount;

    /// <summary>The arcs that leave a node, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<AdjacentArc<TWeight>> OutgoingArcs<TGraph>(ref TGraph graph, int node)
        where TGraph : IGraph<TWeight> =>
        ListOutgoing(ref graph, node, TWeight.Zero).Arcs;

    /// <summary>The same, without most of those whose weights improve no label from a distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PromisingArcs<TWeight> PromisingOutgoingArcs<TGraph>(ref TGraph graph, int node, TWeight distance)
        where TGraph : IGraph<TWeight> =>
        PromisingArcs<TWeight>.Of(ListOutgoing(ref graph, node, distance));

    /// <summary>The arcs that enter a node, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<AdjacentArc<TWeight>> IncomingArcs<TGraph>(ref TGraph graph, int node)
        where TGraph : IReversibleGraph<TWeight> =>
        ListIncoming(ref graph, node, TWeight.Zero).Arcs;

    /// <summary>The same, without most of those whose weights improve no label from a distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PromisingArcs<TWeight> PromisingIncomingArcs<TGraph>(ref TGraph graph, int node, TWeight distance)
        where TGraph : IReversibleGraph<TWeight> =>
        PromisingArcs<TWeight>.Of(ListIncoming(ref graph, node, distance));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArcList<TWeight> ListOutgoing<TGraph>(ref TGraph graph, int node, TWeight distance)
        where TGraph : IGraph<TWeight>
    {
        var list = _arcList;
        list.Restart(distance, ForwardLabels.DistanceArray, _knownNodeCount);
        if (typeof(TGraph).IsValueType && DefaultHooks<TGraph, IGraph<TWeight>>.RunOnCopy)
        {
            IGraph<TWeight> box = graph;
            box.AddOutgoingArcs(node, list);
            graph = (TGraph)box;
        }
        else
        {
            graph.AddOutgoingArcs(node, list);
        }

        if (list.HasUnknownNeighbor)
        {
            AdmitNeighbors(node, graph.NodeCount);
        }

        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArcList<TWeight> ListIncoming<TGraph>(ref TGraph graph, int node, TWeight distance)
        where TGraph : IReversibleGraph<TWeight>
    {
        var list = _arcList;
        list.Restart(distance, BackwardLabels.DistanceArray, _knownNodeCount);
        if (typeof(TGraph).IsValueType && DefaultHooks<TGraph, IReversibleGraph<TWeight>>.RunOnCopy)
        {
            IReversibleGraph<TWeight> box = graph;
            box.AddIncomingArcs(node, list);
            graph = (TGraph)box;
        }
        else
        {
            graph.AddIncomingArcs(node, list);
        }

        if (list.HasUnknownNeighbor)
        {
            AdmitNeighbors(node, graph.NodeCount);
        }

        return list;
    }

    /// <summary>Checks the neighbours in the arc list, and makes sure that each of them has a label.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AdmitNeighbors(int node, int nodeCount)
    {
        foreach (ref readonly var arc in _arcList.Arcs)
        {
            if ((uint)arc.Neighbor >= (uint)nodeCount)
            {
                throw NoSuchNeighbor(arc, node, nodeCount);
            }

            if (arc.Neighbor >= _knownNodeCount)
            {
                MakeRoomFor(arc.Neighbor);
            }
        }
    }

    private static InvalidOperationException NoSuchNeighbor(AdjacentArc<TWeight> arc, int node, int nodeCount) =>
        new(FormattableString.Invariant(
            $"Arc {arc.Id} joins node {node} and node {arc.Neighbor}, but {NodeChecks.DescribeNodes(nodeCount)}."));

    private void MakeRoomFor(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, Graph.MaxCount);
        ForwardLabels.EnsureCapacity(node + 1);
        _backwardLabels?.EnsureCapacity(node + 1);
        if (_hasExplored || Has(SearchTraits.Trees | SearchTraits.RecordsSettledNodes))
        {
            Settled.EnsureCapacity(node + 1);
        }

        _knownNodeCount = Math.Max(_knownNodeCount, node + 1);
    }
}
