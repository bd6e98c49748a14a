using System.Runtime.InteropServices;
using MixinRouting.Hierarchies;

namespace MixinRouting;

public sealed partial class ContractionHierarchy
{
    // Shortcuts of road networks nest a few dozen deep. Deeper ones are left to UnpackWithoutCycles, whose stack can grow.
    private const int PlainUnpackingDepth = 128;

    private UnpackedArcs? _unpackedArcs;

    // How many input arcs have been unpacked by splitting shortcuts, counted until there are as many as the hierarchy has arcs.
    private long _splitArcCount;

    // A hierarchy serves many threads, so each keeps its own memory for UnpackWithoutCycles, and warm queries allocate nothing.
    [field: ThreadStatic]
    private static Dictionary<int, (int LowerArc, int Tail)> FirstEntriesOfThread => field ??= [];

    [field: ThreadStatic]
    private static Stack<int> PendingArcsOfThread => field ??= [];

    /// <summary>
    /// Appends the input arcs that a shortest route over the hierarchy's arcs stands for. They visit no node twice.
    /// </summary>
    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        ArgumentNullException.ThrowIfNull(lowerArcs);
        if (_unpackedArcs is { } unpacked && unpacked.TryUnpack(arcs, NodeCount, lowerArcs))
        {
            return;
        }

        int start = lowerArcs.Count;
        if (!TryUnpackPlainly(arcs, lowerArcs))
        {
            CollectionsMarshal.SetCount(lowerArcs, start);
            UnpackWithoutCycles(arcs, lowerArcs);
        }

        CountSplitArcs(lowerArcs.Count - start);
    }

    /// <summary>
    /// Unpacks all arcs once the routes so far have cost about as much as that does. So loading stays fast, and a program that
    /// asks for few routes, or only for distances, pays neither the time nor the memory.
    /// </summary>
    private void CountSplitArcs(int count)
    {
        if (Volatile.Read(ref _splitArcCount) >= ArcCount)
        {
            return;
        }

        // Only one thread crosses the limit. The others go on splitting shortcuts until it is done.
        long total = Interlocked.Add(ref _splitArcCount, count);
        if (total < ArcCount || total - count >= ArcCount)
        {
            return;
        }

        try
        {
            Volatile.Write(ref _unpackedArcs, UnpackedArcs.Of(_origins, Upward, Downward));
        }
        catch (OutOfMemoryException)
        {
            // Unpacked arcs only save time, so routes go on without them.
            _unpackedArcs = null;
        }
    }

    /// <summary>
    /// The usual way to unpack, which replaces each shortcut by its two halves. It gives up if shortcuts nest too deeply, and at
    /// the first sign of a cycle: two zero-weight arcs in a row, or as many arcs as there are nodes.
    /// </summary>
    private bool TryUnpackPlainly(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        Span<ArcOrigin> pending = stackalloc ArcOrigin[PlainUnpackingDepth];
        var origins = _origins;
        int arcsUntilCycle = NodeCount;
        bool followsZeroWeight = false;
        foreach (int arc in arcs)
        {
            pending[0] = origins[arc];
            int depth = 1;
            while (depth > 0)
            {
                depth--;
                var origin = pending[depth];
                while (origin.IsShortcut && depth < pending.Length)
                {
                    // The stack holds the second half's origin, not its id, so that the cache misses of both halves overlap.
                    pending[depth] = origins[origin.Second];
                    depth++;
                    origin = origins[origin.First];
                }

                if (origin.IsShortcut)
                {
                    return false;
                }

                arcsUntilCycle--;
                if (arcsUntilCycle == 0 || (origin.HasZeroWeight && followsZeroWeight))
                {
                    return false;
                }

                followsZeroWeight = origin.HasZeroWeight;
                lowerArcs.Add(origin.First);
            }
        }

        return true;
    }

    /// <summary>
    /// The general way to unpack. It notes the input arc by which the walk first enters each node, and reads the route backward
    /// from those arcs. A shortcut whose head has been entered before is skipped whole, so none is opened twice, however long the
    /// walk with all its cycles would be.
    /// </summary>
    private void UnpackWithoutCycles(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        int source = TailOf(arcs[0]);
        int node = source;
        var firstEntries = FirstEntriesOfThread;
        var pending = PendingArcsOfThread;
        firstEntries.Clear();
        pending.Clear();
        firstEntries[source] = default;
        int openedShortcuts = 0;
        foreach (int routeArc in arcs)
        {
            pending.Push(routeArc);
            while (pending.TryPop(out int arc))
            {
                int head = HeadOf(arc);
                var origin = _origins[arc];
                if (!origin.IsShortcut || firstEntries.ContainsKey(head))
                {
                    firstEntries.TryAdd(head, (origin.First, node));
                    node = head;
                    continue;
                }

                openedShortcuts++;
                if (openedShortcuts > ArcCount)
                {
                    throw new InvalidDataException("The hierarchy is damaged: its shortcuts do not join up. Build it again.");
                }

                pending.Push(origin.Second);
                pending.Push(origin.First);
            }
        }

        int start = lowerArcs.Count;
        while (node != source)
        {
            var (lowerArc, tail) = firstEntries[node];
            lowerArcs.Add(lowerArc);
            node = tail;
        }

        lowerArcs.Reverse(start, lowerArcs.Count - start);
    }

    private int TailOf(int arc) => IsUpward(arc) ? OwnerOf(Upward, arc) : Downward.Arcs[DownwardSlot(arc)].Neighbor;

    private int HeadOf(int arc) => IsUpward(arc) ? Upward.Arcs[arc].Neighbor : OwnerOf(Downward, DownwardSlot(arc));

    private bool IsUpward(int arc) => arc < Upward.Arcs.Length;

    private int DownwardSlot(int arc) => arc - Upward.Arcs.Length;

    /// <summary>The rank whose list of arcs holds a slot: the last one whose list starts at or before the slot.</summary>
    private static int OwnerOf(Adjacency<int> adjacency, int slot)
    {
        var firstSlots = adjacency.Offsets;
        int low = 0;
        int high = adjacency.NodeCount;
        while (high - low > 1)
        {
            int middle = low + ((high - low) / 2);
            if (firstSlots[middle] <= slot)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
