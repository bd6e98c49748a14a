using System.Numerics;
using System.Runtime.InteropServices;

namespace MixinRouting.Runtime;

/// <summary>Follows parents and unpacks layers, to hold one route in the user's ids. Its lists are reused.</summary>
/// <param name="storedGraph">The input graph, or null if it is a user's own, which cannot tell an arc's head.</param>
/// <param name="layers">The layers, if any.</param>
/// <param name="nodeOfLabel">The node of a label, on the graph that the loop runs on.</param>
internal sealed class RouteTracer<TWeight>(Graph? storedGraph, LayerStack? layers, Func<int, int> nodeOfLabel)
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly List<int> _ownGraphNodes = [];
    private List<int> _arcs = [];
    private List<int> _spare = [];

    public List<int> Arcs => _arcs;

    public int Source { get; private set; }

    public int Target => _arcs.Count == 0 ? Source : storedGraph?.Heads[_arcs[^1]] ?? _ownGraphNodes[^1];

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

    public void StayAt(int node)
    {
        _arcs.Clear();
        _ownGraphNodes.Clear();
        _ownGraphNodes.Add(node);
        Source = node;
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

    /// <summary>The last input arc on the way to a label, or -1.</summary>
    public int LastArc(Labels<TWeight> labels, int label)
    {
        _arcs.Clear();
        while (_arcs.Count == 0 && labels.TryGetParent(label, out label, out int arc))
        {
            _arcs.Add(arc);
            layers?.Unpack(GraphLevel.Top, ref _arcs, ref _spare);
        }

        return _arcs.Count == 0 ? -1 : _arcs[^1];
    }

    public Route<TWeight> ToRoute(TWeight distance) =>
        storedGraph is null
            ? new(distance, [.. _ownGraphNodes], [.. _arcs])
            : Route<TWeight>.Along(storedGraph, Source, CollectionsMarshal.AsSpan(_arcs), distance);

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
