using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>Finds the shortcuts that must replace a node. It serves one thread, and only reads the graph.</summary>
/// <remarks>
/// A path over the node comes in by one of its links, the entry, and goes out by another, the exit. Each witness search decides
/// for several entries which of the exits need a shortcut.
/// </remarks>
internal sealed class NodeContractor(RemainingGraph graph, CancellationToken cancellationToken)
{
    private readonly WitnessFinder _witnesses = new(graph);

    /// <summary>The shortcuts of this round. In a symmetric graph each stands for its reverse as well.</summary>
    public List<Shortcut> Shortcuts { get; } = [];

    /// <summary>
    /// The arcs between remaining nodes that edge reduction found needless in this round, because another path is no longer.
    /// </summary>
    public List<(int Tail, int Head)> NeedlessArcs { get; } = [];

    /// <summary>The nodes that all its witness searches have scanned so far.</summary>
    public long ScannedNodes => _witnesses.ScannedNodes;

    /// <summary>Counts what contracting a node would do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ContractionEstimate Simulate(int node, in WitnessLimits limits)
    {
        var links = graph.LinksOf(node);
        long scannedBefore = _witnesses.ScannedNodes;
        var estimate = default(ContractionEstimate);
        int nextEntry = 0;
        while (HasPairs(links, nextEntry))
        {
            nextEntry = _witnesses.Search(node, links, nextEntry, limits, findsTies: false);
            CountShortcuts(links, ref estimate);
        }

        foreach (ref readonly var link in links)
        {
            int outCount = link.HasOut ? 1 : 0;
            int inCount = link.HasIn ? 1 : 0;
            estimate.RemovedArcs += outCount + inCount;
            estimate.RemovedHops += (outCount * link.OutHops) + (inCount * link.InHops);
        }

        estimate.ScannedNodes = _witnesses.ScannedNodes - scannedBefore;
        return estimate;
    }

    /// <summary>Adds a node's shortcuts to <see cref="Shortcuts"/>.</summary>
    /// <param name="node">The node.</param>
    /// <param name="links">
    /// The node's links. Edge reduction removes from them the arcs that lie on no shortest path, so with it they must be a copy.
    /// </param>
    /// <param name="limits">The limits of the witness searches.</param>
    /// <param name="reducesEdges">Whether to look for needless arcs.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddShortcuts(int node, Span<NeighborLink> links, in WitnessLimits limits, bool reducesEdges)
    {
        int firstShortcut = Shortcuts.Count;
        int nextEntry = 0;
        while (HasPairs(links, nextEntry))
        {
            cancellationToken.ThrowIfCancellationRequested();
            nextEntry = _witnesses.Search(node, links, nextEntry, limits, findsTies: reducesEdges);
            AddUnwitnessedShortcuts(links);
            for (int lane = 0; reducesEdges && lane < _witnesses.EntryCount; lane++)
            {
                ref var entry = ref links[_witnesses.EntryOf(lane)];
                DropLongerArcs(lane, ref entry, links);
                ListNeedlessArcs(lane, entry.Neighbor, limits.MaxDegree);
            }
        }

        ResolveEnds(firstShortcut, links);
    }

    /// <summary>Whether the links from an index on may hold the entry of a path over the node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasPairs(ReadOnlySpan<NeighborLink> links, int firstEntry)
    {
        // In a symmetric graph an entry is paired only with the links after it.
        int entryEnd = graph.IsSymmetric ? links.Length - 1 : links.Length;
        return links.Length >= 2 && firstEntry < entryEnd;
    }

    /// <summary>Adds to an estimate the shortcuts for which the last search found no witness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountShortcuts(ReadOnlySpan<NeighborLink> links, ref ContractionEstimate estimate)
    {
        // By lane, the number of shortcuts and the hops of their exits. An open lane has all bits set, which is minus one.
        var counts = Vector256<uint>.Zero;
        var exitHops = Vector256<uint>.Zero;
        for (int exit = 0; exit < links.Length; exit++)
        {
            var isOpen = _witnesses.OpenLanes(exit);
            counts -= isOpen;
            exitHops += isOpen & Vector256.Create((uint)links[exit].OutHops);
        }

        long arcsPerShortcut = graph.IsSymmetric ? 2 : 1;
        for (int lane = 0; lane < _witnesses.EntryCount; lane++)
        {
            long count = counts[lane];
            long entryHops = count * links[_witnesses.EntryOf(lane)].InHops;
            estimate.AddedArcs += arcsPerShortcut * count;
            estimate.AddedHops += arcsPerShortcut * (entryHops + exitHops[lane]);
        }
    }

    /// <summary>
    /// Adds a shortcut for each pair for which the last search found no witness. Until <see cref="ResolveEnds"/>, the tail and
    /// head of these shortcuts are indexes of links.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUnwitnessedShortcuts(ReadOnlySpan<NeighborLink> links)
    {
        for (int exitIndex = 0; exitIndex < links.Length; exitIndex++)
        {
            ref readonly var exit = ref links[exitIndex];
            for (uint lanes = _witnesses.OpenLanes(exitIndex).ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                int entryIndex = _witnesses.EntryOf(BitOperations.TrailingZeroCount(lanes));
                ref readonly var entry = ref links[entryIndex];
                int weight = Saturating.Add(entry.InWeight, exit.OutWeight);
                ushort hops = (ushort)Math.Min(entry.InHops + exit.OutHops, ushort.MaxValue);
                Shortcuts.Add(new(entryIndex, exitIndex, weight, hops));
            }
        }
    }

    /// <summary>Drops those of the node's own arcs that the search from an entry shows to be longer than another path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropLongerArcs(int lane, ref NeighborLink entry, Span<NeighborLink> links)
    {
        for (int index = 0; index < links.Length; index++)
        {
            ref var other = ref links[index];
            long entryToOther = _witnesses.DistanceTo(lane, index);

            // From the entry's neighbour, the way into the node is shorter over the other neighbour.
            if (entryToOther + other.InWeight < entry.InWeight)
            {
                entry.InWeight = NeighborLink.Absent;
                if (graph.IsSymmetric)
                {
                    entry.OutWeight = NeighborLink.Absent;
                }
            }

            // From the node, the way out to the other neighbour is shorter over the entry's neighbour.
            if (entry.OutWeight + entryToOther < other.OutWeight)
            {
                other.OutWeight = NeighborLink.Absent;
                if (graph.IsSymmetric)
                {
                    other.InWeight = NeighborLink.Absent;
                }
            }
        }
    }

    /// <summary>Lists the arcs of a lane's source for which the last search found another path that is no longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListNeedlessArcs(int lane, int source, int maxDegree)
    {
        ref readonly var state = ref graph.Nodes[source];
        if (state.LinkCount > maxDegree)
        {
            return;
        }

        foreach (ref readonly var link in graph.OutLinksOf(state))
        {
            if (_witnesses.CanReplaceArc(lane, link.Neighbor, link.OutWeight) && !graph.Nodes[link.Neighbor].IsContracted)
            {
                NeedlessArcs.Add((source, link.Neighbor));
            }
        }
    }

    /// <summary>
    /// Turns the ends of the node's shortcuts from indexes of links into nodes. A shortcut is left out if edge reduction dropped
    /// one of the two arcs that it replaces.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ResolveEnds(int firstShortcut, ReadOnlySpan<NeighborLink> links)
    {
        var shortcuts = CollectionsMarshal.AsSpan(Shortcuts);
        int keptEnd = firstShortcut;
        foreach (var shortcut in shortcuts[firstShortcut..])
        {
            ref readonly var entry = ref links[shortcut.Tail];
            ref readonly var exit = ref links[shortcut.Head];
            if (entry.HasIn && exit.HasOut)
            {
                shortcuts[keptEnd] = shortcut with { Tail = entry.Neighbor, Head = exit.Neighbor };
                keptEnd++;
            }
        }

        if (keptEnd < shortcuts.Length)
        {
            Shortcuts.RemoveRange(keptEnd, shortcuts.Length - keptEnd);
        }
    }
}
