using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

// This part serves a search with a successor rule. The rule writes into the same list as a user's own graph does, and what it
// writes is checked in the same way.
public abstract partial class SearchEngine<TWeight>
{
    private readonly List<int> _successorHeads = [];

    /// <summary>An empty list for the successors of a node at some distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ArcList<TWeight> NewSuccessors(TWeight distance)
    {
        var list = _arcList;
        list.Restart(distance, ForwardLabels.DistanceArray, _knownNodeCount);
        return list;
    }

    /// <summary>The successors that a rule has added for a node, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<AdjacentArc<TWeight>> Successors(int node) => AdmittedSuccessors(node).Arcs;

    /// <summary>The same, without most of those whose weights improve no label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PromisingArcs<TWeight> PromisingSuccessors(int node) => PromisingArcs<TWeight>.Of(AdmittedSuccessors(node));

    /// <summary>Calls <see cref="ISuccessorRule{TWeight}.Unpack"/>.</summary>
    protected virtual void UnpackSuccessor(int node, int successor, int head, ArcList<TWeight> arcs)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArcList<TWeight> AdmittedSuccessors(int node)
    {
        var list = _arcList;
        if (list.HasUnknownNeighbor)
        {
            AdmitNeighbors(node, NodeCount);
        }

        return list;
    }

    /// <summary>Takes the route to a node, with the graph's own arcs in place of each successor.</summary>
    private void TraceSuccessors(int target)
    {
        _successorHeads.Clear();
        int node = target;
        while (ForwardLabels.TryGetParent(node, out int parent, out _))
        {
            _successorHeads.Add(node);
            node = parent;
        }

        _route.StayAt(node);
        for (int position = _successorHeads.Count - 1; position >= 0; position--)
        {
            int head = _successorHeads[position];
            _arcList.Restart(TWeight.Zero, ForwardLabels.DistanceArray, knownNodeCount: 0);
            UnpackSuccessor(node, ForwardLabels.ArrivalOf(head), head, _arcList);
            if (_arcList.Arcs is not [.., var last] || last.Neighbor != head)
            {
                throw BadlyUnpacked(node, head);
            }

            _route.Append(_arcList.Arcs);
            node = head;
        }
    }

    private static InvalidOperationException BadlyUnpacked(int node, int head) =>
        new(FormattableString.Invariant($"A successor rule unpacked the step from node {node} to node {head} into arcs that ")
            + "do not end there. Unpack must add each arc of the walk, in the order of travel.");
}
