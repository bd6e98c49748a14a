using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Runtime;

namespace MixinRouting.Searching.Runtime;

/// <summary>
/// Builds a route in the input graph's ids by following parents and unpacking layers. It holds one route at a time, and reuses
/// its lists.
/// </summary>
/// <param name="storedGraph">The input graph, or null if it is a user's own, which cannot tell an arc's head.</param>
/// <param name="layers">The layers, if any.</param>
/// <param name="nodeOfLabel">The node of a label, as an id of the top layer or else of the input graph.</param>
internal sealed class RouteTracer<TWeight>(Graph? storedGraph, LayerStack? layers, Func<int, int> nodeOfLabel)
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly List<int> _ownGraphNodes = [];
    private List<int> _arcs = [];
    private List<int> _spare = [];

    public List<int> Arcs => _arcs;

    /// <summary>The route's nodes, if the graph is a user's own.</summary>
    public ReadOnlySpan<int> OwnGraphNodes => CollectionsMarshal.AsSpan(_ownGraphNodes);

    public int Source { get; private set; }

    public int Target
    {
        get
        {
            if (_arcs.Count == 0)
            {
                return Source;
            }

            return storedGraph is null ? _ownGraphNodes[^1] : storedGraph.Heads[_arcs[^1]];
        }
    }

    /// <summary>Takes the route that leads to a label and, if there are backward labels, on from there.</summary>
    public void Trace(Labels<TWeight> forward, Labels<TWeight>? backward, int label)
    {
        _arcs.Clear();
        _ownGraphNodes.Clear();
        NoteNode(label);
        int root = nodeOfLabel(AppendPathToRoot(forward, label));
        _arcs.Reverse();
        _ownGraphNodes.Reverse();
        if (backward is not null)
        {
            AppendPathToRoot(backward, label);
        }

        Source = layers?.NodeOn(GraphLevel.Input, root) ?? root;
        layers?.Unpack(GraphLevel.Top, ref _arcs, ref _spare);
    }

    /// <summary>Takes the empty route from a node to itself.</summary>
    public void StayAt(int node)
    {
        _arcs.Clear();
        _ownGraphNodes.Clear();
        _ownGraphNodes.Add(node);
        Source = node;
    }

    /// <summary>Continues the route along some arcs of the input graph.</summary>
    public void Append(ReadOnlySpan<AdjacentArc<TWeight>> arcs)
    {
        var ids = Extend(_arcs, arcs.Length);
        var heads = Extend(_ownGraphNodes, arcs.Length);
        for (int position = 0; position < arcs.Length; position++)
        {
            ids[position] = arcs[position].Id;
            heads[position] = arcs[position].Neighbor;
        }

        // Growing a list once is much cheaper than adding to it for each cell of a long jump.
        static Span<int> Extend(List<int> list, int count)
        {
            CollectionsMarshal.SetCount(list, list.Count + count);
            return CollectionsMarshal.AsSpan(list)[^count..];
        }
    }

    /// <summary>An empty list for an early answer's arcs. The route held so far stays until <see cref="AcceptDraft"/>.</summary>
    public List<int> NewDraft()
    {
        _spare.Clear();
        return _spare;
    }

    public void AcceptDraft(GraphLevel level, int source)
    {
        (_arcs, _spare) = (_spare, _arcs);
        Source = source;
        layers?.Unpack(level, ref _arcs, ref _spare);
    }

    /// <summary>
    /// Refuses an early answer whose arcs do not lead from the source to the target, as when it forgot to add them.
    /// </summary>
    public void RequireEnds(int target, TWeight distance)
    {
        // An answer that overflows has no route to give.
        if (distance == Distances.Overflow<TWeight>())
        {
            return;
        }

        bool leavesSource = _arcs.Count == 0 || storedGraph!.Tails[_arcs[0]] == Source;
        if (!leavesSource || Target != target)
        {
            throw new InvalidDataException(
                FormattableString.Invariant($"An early answer gave arcs that do not lead from node {Source} to node {target}. ")
                + "TryAnswer must add the route's arcs to the list in the order of travel, or return false. "
                + "If its index came from a file, that file is damaged.");
        }
    }

    /// <summary>
    /// Finds the last input arc of the route to a label, or -1 if the route is empty. Also returns the arc's tail, and whether
    /// the route up to that arc is the one that the tree gives for the tail.
    /// </summary>
    public (int Arc, int Tail, bool ContinuesTail) LastStep(Labels<TWeight> labels, int label, SettledNodes<TWeight> settled)
    {
        if (!labels.TryGetParent(EndOfLastArc(labels, label), out int parent, out _))
        {
            return (-1, -1, true);
        }

        int arc = _arcs[^1];
        bool standsForOneArc = _arcs.Count == 1;
        int tail = layers is null ? nodeOfLabel(parent) : storedGraph!.Tails[arc];
        int tailLabel = settled.LabelOf(tail);
        if (tailLabel < 0)
        {
            // Under a layer, the query may have ended before the label at which routes to the tail end.
            return (arc, tail, false);
        }

        if (standsForOneArc && EndAtSameArc(labels, parent, tailLabel))
        {
            return (arc, tail, true);
        }

        bool continuesTail = layers is not null && ExtendsByOneArc(labels, label, tailLabel);
        return (arc, tail, continuesTail);
    }

    public Route<TWeight> ToRoute(TWeight distance) =>
        storedGraph is null
            ? new(distance, [.. _ownGraphNodes], [.. _arcs])
            : Route<TWeight>.AlongJoinedArcs(storedGraph, Source, CollectionsMarshal.AsSpan(_arcs), distance);

    /// <summary>
    /// Goes back from a label over a layer's arcs that stand for no input arc, and returns the label at which it stops. It leaves
    /// the input arcs of the arc before that label in <see cref="Arcs"/>.
    /// </summary>
    private int EndOfLastArc(Labels<TWeight> labels, int label)
    {
        _arcs.Clear();
        while (labels.TryGetParent(label, out int parent, out int arc))
        {
            _arcs.Add(arc);
            layers?.Unpack(GraphLevel.Top, ref _arcs, ref _spare);
            if (_arcs.Count > 0)
            {
                break;
            }

            label = parent;
        }

        return label;
    }

    /// <summary>Whether the routes to two labels differ at most by arcs at their ends that stand for no input arc.</summary>
    private bool EndAtSameArc(Labels<TWeight> labels, int first, int second) =>
        first == second || EndOfLastArc(labels, first) == EndOfLastArc(labels, second);

    /// <summary>Compares whole routes, because a layer can lead along the same input arcs by different labels.</summary>
    private bool ExtendsByOneArc(Labels<TWeight> labels, int label, int shorterLabel)
    {
        Trace(labels, null, shorterLabel);
        int[] shorter = [.. _arcs];
        Trace(labels, null, label);
        return CollectionsMarshal.AsSpan(_arcs)[..^1].SequenceEqual(shorter);
    }

    private int AppendPathToRoot(Labels<TWeight> labels, int label)
    {
        while (labels.TryGetParent(label, out int parent, out int arc))
        {
            _arcs.Add(arc);
            NoteNode(parent);
            label = parent;
        }

        return label;
    }

    private void NoteNode(int label)
    {
        if (storedGraph is null)
        {
            _ownGraphNodes.Add(nodeOfLabel(label));
        }
    }
}
