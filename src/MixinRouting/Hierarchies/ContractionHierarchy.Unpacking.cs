using System.Runtime.InteropServices;
using MixinRouting.Hierarchies;

namespace MixinRouting;

public sealed partial class ContractionHierarchy
{
    // Shortcuts of road networks nest a few dozen deep. Deeper ones take the slower way, whose stack can grow.
    private const int PlainUnpackingDepth = 128;

    /// <summary>Appends the input arcs that a shortest route over the hierarchy's arcs stands for. They visit no node twice.</summary>
    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        ArgumentNullException.ThrowIfNull(lowerArcs);
        int start = lowerArcs.Count;
        if (!TryUnpackPlainly(arcs, lowerArcs))
        {
            CollectionsMarshal.SetCount(lowerArcs, start);
            UnpackWithoutCycles(arcs, lowerArcs);
        }
    }

    /// <summary>Gives up at the first sign of a cycle, which on a shortest route takes two zero-weight arcs in a row.</summary>
    private bool TryUnpackPlainly(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        Span<ArcOrigin> pending = stackalloc ArcOrigin[PlainUnpackingDepth];
        var origins = _origins;
        int room = NodeCount;
        bool followsZeroWeight = false;
        foreach (int arc in arcs)
        {
            pending[0] = origins[arc];
            for (int depth = 1; depth > 0;)
            {
                var origin = pending[--depth];
                for (; origin.IsShortcut && depth < pending.Length; origin = origins[origin.First])
                {
                    // Reading the second half now lets its cache miss overlap with those of the first.
                    pending[depth++] = origins[origin.Second];
                }

                bool hasZeroWeight = origin.Second == ArcOrigin.ZeroWeightMark;
                if (origin.IsShortcut || --room == 0 || (hasZeroWeight && followsZeroWeight))
                {
                    return false;
                }

                followsZeroWeight = hasZeroWeight;
                lowerArcs.Add(origin.First);
            }
        }

        return true;
    }

    /// <summary>
    /// Keeps the arc by which the walk first enters each node, and reads the route backward from those. An arc whose head has been
    /// entered is skipped whole, so no shortcut is opened twice, however long the walk with all its cycles would be.
    /// </summary>
    private void UnpackWithoutCycles(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        int source = TailOf(arcs[0]);
        int node = source;
        var entries = new Dictionary<int, (int LowerArc, int Tail)> { [source] = default };
        var pending = new Stack<int>();
        int openedShortcuts = 0;
        foreach (int routeArc in arcs)
        {
            for (pending.Push(routeArc); pending.TryPop(out int arc);)
            {
                int head = HeadOf(arc);
                var origin = _origins[arc];
                if (!origin.IsShortcut || entries.ContainsKey(head))
                {
                    entries.TryAdd(head, (origin.First, node));
                    node = head;
                    continue;
                }

                if (++openedShortcuts > ArcCount)
                {
                    throw new InvalidDataException("The hierarchy is damaged: its shortcuts do not join up. Build it again.");
                }

                pending.Push(origin.Second);
                pending.Push(origin.First);
            }
        }

        int start = lowerArcs.Count;
        for (; node != source; node = entries[node].Tail)
        {
            lowerArcs.Add(entries[node].LowerArc);
        }

        lowerArcs.Reverse(start, lowerArcs.Count - start);
    }

    private int TailOf(int arc) => DownwardSlot(arc) is >= 0 and var slot ? Downward.Arcs[slot].Neighbor : OwnerOf(Upward, arc);

    private int HeadOf(int arc) => DownwardSlot(arc) is >= 0 and var slot ? OwnerOf(Downward, slot) : Upward.Arcs[arc].Neighbor;

    private int DownwardSlot(int arc) => arc - Upward.Arcs.Length;

    /// <summary>The last rank whose arcs begin at or before a slot.</summary>
    private static int OwnerOf(Adjacency<int> adjacency, int slot)
    {
        var firstSlots = adjacency.Offsets;
        int low = 0;
        for (int high = adjacency.NodeCount; high - low > 1;)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = firstSlots[middle] <= slot ? (middle, high) : (low, middle);
        }

        return low;
    }
}
