using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Runs one thread's witness searches. Contracting a node v replaces each path u → v → w by a shortcut, unless there is a
/// witness: a path from u to w that avoids v and is no longer. The link from u is the path's entry, and the link to w its exit.
/// </summary>
/// <remarks>
/// The searches from the neighbours of a node cover much the same ground. So one search serves up to eight entries, each in one
/// lane of a vector of <see cref="WitnessKeys"/>. A pair of an entry and an exit is open as long as it has no witness.
/// <para>
/// The lanes would not agree on an order by distance, so there is no priority queue. As in the Bellman-Ford algorithm, the search
/// goes in layers, and each layer scans the nodes whose keys fell in the one before. It is not composed from aspects, because the
/// <see cref="RemainingGraph"/> keeps changing and most searches scan few nodes.
/// </para>
/// </remarks>
internal sealed class WitnessFinder(RemainingGraph graph)
{
    // This does not follow the processor's vector width, because the hierarchy must be the same on every machine.
    private const int LaneCount = 8;

    private const int InitialCapacity = 256;

    // Each node that a search meets gets the next free slot for its label, so the labels stay within the cache. The avoided node
    // has the first slot, and its neighbours follow in the order of its links.
    private const int AvoidedSlot = 0;
    private const int FirstNeighborSlot = 1;

    // By node, its slot plus the first stamp of the search that gave it the slot. Each search has higher stamps than all before
    // it, so this array need not be cleared in between.
    private readonly int[] _stamps = new int[graph.Nodes.Length];
    private int _firstStamp = 1;

    // By slot. The labels of free slots are unreached.
    private WitnessLabel[] _labels = [];
    private int _slotCount;

    // The slots of the layer that is being scanned, and those that are queued for the next. Both arrays have room for all slots.
    private int[] _layer = [];
    private int[] _queue = [];
    private int _queueLength;

    // By position in the layer, the labels as they were when it began. Only a search that limits hops needs them.
    private WitnessLabel[] _frozenLabels = [];

    // By link of the avoided node.
    private Exit[] _exits = [];
    private int _exitCount;

    // For each lane, the index of its entry among the avoided node's links.
    private readonly int[] _entries = new int[LaneCount];

    /// <summary>The number of lanes that the last search used.</summary>
    public int EntryCount { get; private set; }

    /// <summary>The number of times that all searches so far have scanned a node's arcs.</summary>
    public long ScannedNodes { get; private set; }

    /// <summary>Searches from some entries of a node until each pair has a witness or gets none within the limits.</summary>
    /// <param name="node">The node that is being contracted, which no witness may pass.</param>
    /// <param name="links">Its links.</param>
    /// <param name="firstEntry">The index of the first link to search from.</param>
    /// <param name="limits">When to give up.</param>
    /// <param name="findsTies">Whether <see cref="CanReplaceArc"/> will be asked.</param>
    /// <returns>The index of the first link that is left for another search.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public int Search(int node, ReadOnlySpan<NeighborLink> links, int firstEntry, in WitnessLimits limits, bool findsTies)
    {
        Reset();
        MakeRoom(FirstNeighborSlot + links.Length);
        LabelNeighbors(node, links);
        int nextEntry = AddEntries(links, firstEntry, out var entryKeys);
        AddExits(links, entryKeys);
        ScanLayers(limits, findsTies);
        return nextEntry;
    }

    /// <summary>The index of the link from whose neighbour a lane has searched.</summary>
    public int EntryOf(int lane) => _entries[lane];

    /// <summary>Has all bits set in the lanes whose entry needs a shortcut to the exit with this index among the links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<uint> OpenLanes(int exit) =>
        Vector256.GreaterThan(_labels[FirstNeighborSlot + exit].Keys, _exits[exit].ShortcutKeys);

    /// <summary>The length of a lane's best path to the neighbour of a link, or <see cref="Distances.Infinity"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DistanceTo(int lane, int link) => WitnessKeys.LengthOf(KeyAt(FirstNeighborSlot + link, lane));

    /// <summary>Whether an arc from a lane's source can be dropped, because another path to its head is no longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanReplaceArc(int lane, int head, int weight)
    {
        int slot = _stamps[head] - _firstStamp;
        if (slot <= AvoidedSlot)
        {
            return false;
        }

        bool isTied = (_labels[slot].TiedLanes & (1u << lane)) != 0;
        return isTied || KeyAt(slot, lane) < WitnessKeys.Of(weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint KeyAt(int slot, int lane) => Unsafe.Add(ref Unsafe.As<Vector256<uint>, uint>(ref _labels[slot].Keys), lane);

    /// <summary>Forgets the last search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reset()
    {
        var labels = _labels;
        for (int slot = _slotCount - 1; slot >= 0; slot--)
        {
            ref var label = ref labels[slot];
            label.Keys = Vector256<uint>.AllBitsSet;
            label.IsQueued = 0;
            label.TiedLanes = 0;
        }

        // A search gives out at most one stamp for each node.
        _firstStamp += _slotCount;
        if (_firstStamp > int.MaxValue - _stamps.Length)
        {
            Array.Clear(_stamps);
            _firstStamp = 1;
        }

        _slotCount = 0;
        _queueLength = 0;
    }

    /// <summary>Makes sure that so many more slots can be given out and queued.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom(int count)
    {
        if (_slotCount + count > _labels.Length)
        {
            Grow(InitialCapacity + (2 * (_slotCount + count)));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int capacity)
    {
        var labels = new WitnessLabel[capacity];
        Array.Copy(_labels, labels, _slotCount);
        for (int slot = _slotCount; slot < capacity; slot++)
        {
            labels[slot].Keys = Vector256<uint>.AllBitsSet;
        }

        _labels = labels;
        Array.Resize(ref _layer, capacity);
        Array.Resize(ref _queue, capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LabelNeighbors(int node, ReadOnlySpan<NeighborLink> links)
    {
        // No path improves on a key of zero, so this keeps the search out of the avoided node without a test in the loop.
        _stamps[node] = _firstStamp + AvoidedSlot;
        _labels[AvoidedSlot].Keys = Vector256<uint>.Zero;
        for (int index = 0; index < links.Length; index++)
        {
            int slot = FirstNeighborSlot + index;
            _stamps[links[index].Neighbor] = _firstStamp + slot;
            _labels[slot].Node = links[index].Neighbor;
        }

        _slotCount = FirstNeighborSlot + links.Length;
    }

    /// <summary>Gives the next entries a lane each, queues their neighbours, and returns the index after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddEntries(ReadOnlySpan<NeighborLink> links, int firstEntry, out Vector256<uint> entryKeys)
    {
        var keys = Vector256<uint>.AllBitsSet;
        int lane = 0;
        int index = firstEntry;
        for (; index < links.Length && lane < LaneCount; index++)
        {
            if (!links[index].HasIn)
            {
                continue;
            }

            var isLane = Vector256.Equals(Vector256<uint>.Indices, Vector256.Create((uint)lane));
            keys = Vector256.ConditionalSelect(isLane, Vector256.Create(WitnessKeys.Of(links[index].InWeight)), keys);
            ref var label = ref _labels[FirstNeighborSlot + index];
            label.Keys = ~isLane;
            label.IsQueued = 1;
            _queue[lane] = FirstNeighborSlot + index;
            _entries[lane] = index;
            lane++;
        }

        entryKeys = keys;
        EntryCount = lane;
        _queueLength = lane;
        return index;
    }

    /// <summary>Finds, for all pairs, the key that a witness must not exceed and how far to search for one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddExits(ReadOnlySpan<NeighborLink> links, Vector256<uint> entryKeys)
    {
        if (_exits.Length < links.Length)
        {
            _exits = new Exit[2 * links.Length];
        }

        var headroom = WitnessKeys.Headroom(entryKeys);
        var entries = Vector256.LoadUnsafe(ref _entries[0]);
        for (int index = 0; index < links.Length; index++)
        {
            ref readonly var link = ref links[index];
            var shortcutKeys = WitnessKeys.Extend(entryKeys, headroom, link.OutWeight);
            var needsNone = Vector256.Equals(Vector256.Create(link.OutWeight), Vector256.Create(NeighborLink.Absent));
            if (graph.IsSymmetric)
            {
                // One shortcut serves both directions, so each pair of links is tried only once.
                needsNone |= Vector256.GreaterThan(entries, Vector256.Create(index));
            }

            // A witness ends with an arc that does not come from the avoided node, so the search can stop short by the weight of
            // the lightest such arc. That does not hold for a saturated key, which stays the same when an arc is added.
            int lightestLastArc = graph.Nodes[link.Neighbor].LightestInWeightBesides(link.OutWeight);
            var lastArcKeys = Vector256.Create(WitnessKeys.Of(lightestLastArc));
            var isSaturated = Vector256.Equals(shortcutKeys, Vector256.Create(WitnessKeys.Overflow));

            // The key of an unused lane has all bits set, so its bound wraps round to zero and it has nothing to scan.
            var bounds = shortcutKeys + Vector256<uint>.One;
            ref var exit = ref _exits[index];
            exit.ShortcutKeys = shortcutKeys | needsNone.AsUInt32();
            exit.Radii = bounds - Vector256.Min(bounds, Vector256.AndNot(lastArcKeys, isSaturated));
        }

        _exitCount = links.Length;
    }

    /// <summary>For each lane, the key from which on a node is not worth scanning: the largest radius of an open pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<uint> Radii()
    {
        var radii = Vector256<uint>.Zero;
        for (int exit = 0; exit < _exitCount; exit++)
        {
            radii = Vector256.Max(radii, _exits[exit].Radii & OpenLanes(exit));
        }

        return radii;
    }

    /// <summary>Scans layer after layer, until no open pair can get a witness or a limit is reached.</summary>
    /// <remarks>
    /// With 128-bit vectors, each vector operation is two that the JIT must inline. It would run out of its budget for that if
    /// this method were itself inlined.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ScanLayers(in WitnessLimits limits, bool findsTies)
    {
        bool limitsHops = limits.MaxHops != WitnessSearch.Unlimited;
        long maxScans = (long)limits.MaxScannedNodes * EntryCount;
        long scans = 0;
        for (int hops = 0; hops < limits.MaxHops && _queueLength > 0 && scans < maxScans; hops++)
        {
            var radii = Radii();
            var layer = _queue;
            int layerLength = _queueLength;
            _queue = _layer;
            _layer = layer;
            _queueLength = 0;
            if (limitsHops)
            {
                FreezeLayer(layerLength);
            }

            for (int position = 0; position < layerLength && scans < maxScans; position++)
            {
                ref var label = ref limitsHops ? ref _frozenLabels[position] : ref _labels[layer[position]];
                label.IsQueued = 0;
                if (Vector256.LessThanAny(label.Keys, radii))
                {
                    Scan(label.Node, label.Keys, radii, limits.MaxDegree, findsTies);
                    scans++;
                }
            }
        }

        ScannedNodes += scans;
    }

    /// <summary>
    /// Copies the labels of a layer. A key that falls while the layer is scanned then waits for the next one, and so no path
    /// gains more than one arc in a layer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FreezeLayer(int layerLength)
    {
        if (_frozenLabels.Length < layerLength)
        {
            _frozenLabels = new WitnessLabel[_labels.Length];
        }

        for (int position = 0; position < layerLength; position++)
        {
            ref var label = ref _labels[_layer[position]];
            label.IsQueued = 0;
            _frozenLabels[position] = label;
        }
    }

    /// <summary>
    /// Relaxes a node's arcs in all lanes, and queues each head whose key falls below the radius in some lane. The processor
    /// cannot predict which heads are new or get a lower key, so the loop does arithmetic in place of branches.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scan(int node, Vector256<uint> keys, Vector256<uint> radii, int maxDegree, bool findsTies)
    {
        ref readonly var state = ref graph.Nodes[node];
        if (state.LinkCount > maxDegree)
        {
            return;
        }

        MakeRoom(state.LinkCount);
        var leavingKeys = keys | Vector256.Create(state.IsContracted ? WitnessKeys.BatchBit : 0);
        var headroom = WitnessKeys.Headroom(leavingKeys);
        var stamps = _stamps;
        var labels = _labels;
        var queue = _queue;
        int firstStamp = _firstStamp;
        int slotCount = _slotCount;
        int queueLength = _queueLength;

        // Links lead to nodes of the graph, and MakeRoom has left a slot for each. No slot is queued twice and the avoided node's
        // is never queued, so the queue has a free place.
        foreach (ref readonly var link in graph.OutLinksOf(state))
        {
            int head = link.Neighbor;
            ref int stamp = ref Unchecked.At(stamps, (uint)head);
            int slot = stamp - firstStamp;
            int isNewMask = slot >> 31;
            slot ^= (slot ^ slotCount) & isNewMask;
            slotCount -= isNewMask;
            stamp = firstStamp + slot;

            ref var label = ref Unchecked.At(labels, (uint)slot);
            var oldKeys = label.Keys;
            var newKeys = WitnessKeys.Extend(leavingKeys, headroom, link.OutWeight);
            label.Keys = Vector256.Min(oldKeys, newKeys);
            label.Node = head;
            if (findsTies)
            {
                label.TiedLanes |= TiedLanes(leavingKeys, newKeys, oldKeys);
            }

            int needsScan = Vector256.LessThanAny(newKeys, Vector256.Min(oldKeys, radii)) ? 1 : 0;
            Unchecked.At(queue, (uint)queueLength) = slot;
            queueLength += needsScan & ~label.IsQueued;
            label.IsQueued |= needsScan;
        }

        _slotCount = slotCount;
        _queueLength = queueLength;
    }

    /// <summary>
    /// The lanes in which a new path is as long as the old one, and may replace an arc of that length. Each of the path's arcs
    /// must be lighter than that arc, or arcs that are dropped in the same round could rely on each other in a circle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint TiedLanes(Vector256<uint> keysBeforeLastArc, Vector256<uint> newKeys, Vector256<uint> oldKeys)
    {
        var isFreeBefore = Vector256.Equals(keysBeforeLastArc, Vector256<uint>.Zero);
        var isLastArcFree = Vector256.Equals(keysBeforeLastArc, newKeys);
        var isSaturated = Vector256.Equals(newKeys, Vector256.Create(WitnessKeys.Overflow));

        // Only the highest bit of each lane is extracted, so the shift stands for a test of the batch bit.
        var passesBatch = newKeys << 31;
        var isUnfit = isFreeBefore | isLastArcFree | isSaturated | passesBatch;
        var isTied = Vector256.AndNot(Vector256.Equals(newKeys, oldKeys), isUnfit);
        return isTied.ExtractMostSignificantBits();
    }

    private struct Exit
    {
        /// <summary>For each lane, the key of the shortcut from its entry. It is unreached where none can be needed.</summary>
        public Vector256<uint> ShortcutKeys;

        /// <summary>For each lane, a key that is above that of the last but one node of any witness.</summary>
        public Vector256<uint> Radii;
    }
}
