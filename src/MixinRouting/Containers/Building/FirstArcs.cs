using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>
/// The aspect that turns Dijkstra's algorithm into Möller's container builder. For each settled node it records which of the
/// origin's arcs begin a shortest path to that node, as one bit for each arc.
/// </summary>
/// <remarks>
/// A search remembers one parent for each node, but a container must keep all tied paths. So the aspect passes the bits along
/// every arc that is tight, not only along those that improve a label.
/// </remarks>
[Aspect]
internal readonly struct FirstArcs(Adjacency<int> outgoing) : ISettleObserver
{
    public const int MaxArcs = 64;

    private static readonly Label Unreached = new(Saturating.Infinity, IsSettled: false, Arcs: 0);

    private readonly Label[] _labels = [.. Enumerable.Repeat(Unreached, outgoing.NodeCount)];
    private readonly List<int> _settled = [];
    private readonly Stack<int> _pending = [];

    /// <summary>The nodes that the last search reached.</summary>
    public ReadOnlySpan<int> SettledNodes => CollectionsMarshal.AsSpan(_settled);

    /// <summary>The bits of the arcs that begin a shortest path to a node.</summary>
    public ulong To(int node) => _labels[node].Arcs;

    /// <summary>Forgets the last search, and gives each of up to <see cref="MaxArcs"/> arcs of the next origin its bit.</summary>
    public void Begin(int origin, ReadOnlySpan<AdjacentArc<int>> arcs)
    {
        foreach (int node in _settled)
        {
            _labels[node] = Unreached;
        }

        _settled.Clear();
        Offer(origin, distance: 0, arcs: 0);
        for (int bit = 0; bit < arcs.Length; bit++)
        {
            Offer(arcs[bit].Neighbor, Saturating.Add(0, arcs[bit].Weight), 1UL << bit);
        }
    }

    public void OnSettle(int node, Side side)
    {
        _labels[node].IsSettled = true;
        _settled.Add(node);
        PassOn(node);

        // Over an arc of weight zero, a node can gain bits after it was settled. It then has to pass them on again.
        while (_pending.TryPop(out int gainer))
        {
            PassOn(gainer);
        }
    }

    private void PassOn(int node)
    {
        var label = _labels[node];
        foreach (ref readonly var arc in outgoing[node])
        {
            Offer(arc.Neighbor, Saturating.Add(label.Distance, arc.Weight), label.Arcs);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int node, int distance, ulong arcs)
    {
        ref var label = ref _labels[node];
        if (distance < label.Distance)
        {
            // A saturated distance cannot tell which arc is best. A query must find the route to report that it is too long.
            label.Distance = distance;
            label.Arcs = distance == Saturating.Overflow ? ulong.MaxValue : arcs;
        }
        else if (distance == label.Distance && (arcs & ~label.Arcs) != 0)
        {
            label.Arcs |= arcs;
            if (label.IsSettled)
            {
                _pending.Push(node);
            }
        }
    }

    private record struct Label(int Distance, bool IsSettled, ulong Arcs);
}
