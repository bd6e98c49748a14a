using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>Finds the shortcuts that must replace a node. It serves one thread, and only reads the graph.</summary>
/// <remarks>
/// A path over the node comes in by one of its links, the entry, and goes out by another, the exit. For each entry, one witness
/// search decides which of the exits need a shortcut.
/// </remarks>
internal sealed class NodeContractor(RemainingGraph graph, CancellationToken cancellationToken)
{
    private readonly WitnessFinder _witnesses = new(graph);

    // For each link of the node at hand, a lower bound on the last arc of a witness that ends at the link's neighbour.
    private int[] _lightestLastArcs = [];

    /// <summary>The shortcuts of this round. In a symmetric graph each stands for its reverse as well.</summary>
    public List<Shortcut> Shortcuts { get; } = [];

    /// <summary>
    /// The arcs between remaining nodes that edge reduction found needless in this round, because another path is no longer.
    /// </summary>
    public List<(int Tail, int Head)> NeedlessArcs { get; } = [];

    /// <summary>The nodes that all its witness searches have settled so far.</summary>
    public long SettledNodes => _witnesses.SettledNodes;

    /// <summary>Counts what contracting a node would do, and leaves <see cref="Shortcuts"/> as it was.</summary>
    public ContractionEstimate Simulate(int node, in WitnessLimits limits)
    {
        var links = graph.LinksOf(node);
        int firstShortcut = Shortcuts.Count;
        long settledBefore = _witnesses.SettledNodes;
        AddShortcuts(node, links, limits, reducesEdges: false);

        int arcsPerShortcut = graph.IsSymmetric ? 2 : 1;
        var estimate = new ContractionEstimate { SettledNodes = _witnesses.SettledNodes - settledBefore };
        for (int shortcut = firstShortcut; shortcut < Shortcuts.Count; shortcut++)
        {
            estimate.AddedArcs += arcsPerShortcut;
            estimate.AddedHops += arcsPerShortcut * Shortcuts[shortcut].Hops;
        }

        foreach (ref readonly var link in links)
        {
            estimate.RemovedArcs += (link.HasOut ? 1 : 0) + (link.HasIn ? 1 : 0);
            estimate.RemovedHops += (link.HasOut ? link.OutHops : 0) + (link.HasIn ? link.InHops : 0);
        }

        Shortcuts.RemoveRange(firstShortcut, Shortcuts.Count - firstShortcut);
        return estimate;
    }

    /// <summary>Adds a node's shortcuts to <see cref="Shortcuts"/>.</summary>
    /// <param name="node">The node.</param>
    /// <param name="links">
    /// The node's links. Edge reduction removes from them the arcs that lie on no shortest path, so with it they must be a copy.
    /// </param>
    /// <param name="limits">The limits of the witness searches.</param>
    /// <param name="reducesEdges">Whether to look for needless arcs.</param>
    public void AddShortcuts(int node, Span<NeighborLink> links, in WitnessLimits limits, bool reducesEdges)
    {
        if (links.Length < 2)
        {
            return;
        }

        int firstShortcut = Shortcuts.Count;
        FindLightestLastArcs(node, links, limits.MaxDegree);
        for (int entryIndex = 0; entryIndex < links.Length; entryIndex++)
        {
            // In a symmetric graph one shortcut serves both directions, so each pair of links is tried only once.
            ref var entry = ref links[entryIndex];
            int firstExit = graph.IsSymmetric ? entryIndex + 1 : 0;
            if (!entry.HasIn || firstExit == links.Length)
            {
                continue;
            }

            cancellationToken.ThrowIfCancellationRequested();
            _witnesses.Reset();
            for (int exitIndex = firstExit; exitIndex < links.Length; exitIndex++)
            {
                ref readonly var exit = ref links[exitIndex];
                if (exitIndex != entryIndex && exit.HasOut)
                {
                    int weight = Distances.Add(entry.InWeight, exit.OutWeight);
                    _witnesses.AddTarget(exit.Neighbor, weight, _lightestLastArcs[exitIndex]);
                }
            }

            _witnesses.Search(entry.Neighbor, node, limits);
            if (reducesEdges)
            {
                DropLongerArcs(ref entry, links);
            }

            // Edge reduction may have dropped the entry's own arc, and then no path over it needs a shortcut.
            if (entry.HasIn)
            {
                AddUnwitnessedShortcuts(links, entryIndex, firstExit);
            }

            if (reducesEdges && graph.Nodes[entry.Neighbor].LinkCount <= limits.MaxDegree)
            {
                _witnesses.ListNeedlessArcs(entry.Neighbor, NeedlessArcs);
            }
        }

        ResolveEnds(firstShortcut, links);
    }

    /// <summary>
    /// Adds a shortcut from an entry to each exit for which the last search found no witness. Until <see cref="ResolveEnds"/>,
    /// the tail and head of these shortcuts are indexes of links.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUnwitnessedShortcuts(ReadOnlySpan<NeighborLink> links, int entryIndex, int firstExit)
    {
        ref readonly var entry = ref links[entryIndex];
        for (int exitIndex = firstExit; exitIndex < links.Length; exitIndex++)
        {
            ref readonly var exit = ref links[exitIndex];
            if (exitIndex == entryIndex || !exit.HasOut)
            {
                continue;
            }

            int weight = Distances.Add(entry.InWeight, exit.OutWeight);
            if (!_witnesses.HasWitness(exit.Neighbor, weight))
            {
                ushort hops = (ushort)Math.Min(entry.InHops + exit.OutHops, ushort.MaxValue);
                Shortcuts.Add(new(entryIndex, exitIndex, weight, hops));
            }
        }
    }

    /// <summary>Drops those of the node's own arcs that the search from an entry shows to be longer than another path.</summary>
    private void DropLongerArcs(ref NeighborLink entry, Span<NeighborLink> links)
    {
        foreach (ref var other in links)
        {
            long entryToOther = _witnesses.DistanceTo(other.Neighbor);

            // From the entry's neighbour, the way into the node is shorter over the other neighbour.
            if (entry.HasIn && entryToOther + other.InWeight < entry.InWeight)
            {
                entry.InWeight = NeighborLink.Absent;
                if (graph.IsSymmetric)
                {
                    entry.OutWeight = NeighborLink.Absent;
                }
            }

            // From the node, the way out to the other neighbour is shorter over the entry's neighbour.
            if (other.HasOut && entry.OutWeight + entryToOther < other.OutWeight)
            {
                other.OutWeight = NeighborLink.Absent;
                if (graph.IsSymmetric)
                {
                    other.InWeight = NeighborLink.Absent;
                }
            }
        }
    }

    /// <summary>
    /// Turns the ends of the node's shortcuts from indexes of links into nodes. A shortcut is left out if a later search dropped
    /// one of the two arcs that it replaces.
    /// </summary>
    private void ResolveEnds(int firstShortcut, ReadOnlySpan<NeighborLink> links)
    {
        int keptEnd = firstShortcut;
        for (int index = firstShortcut; index < Shortcuts.Count; index++)
        {
            var shortcut = Shortcuts[index];
            ref readonly var entry = ref links[shortcut.Tail];
            ref readonly var exit = ref links[shortcut.Head];
            if (entry.HasIn && exit.HasOut)
            {
                Shortcuts[keptEnd] = shortcut with { Tail = entry.Neighbor, Head = exit.Neighbor };
                keptEnd++;
            }
        }

        Shortcuts.RemoveRange(keptEnd, Shortcuts.Count - keptEnd);
    }

    /// <summary>
    /// A witness enters its target by an arc that does not come from the node. The search can stop sooner by the weight of the
    /// lightest such arc.
    /// </summary>
    private void FindLightestLastArcs(int node, ReadOnlySpan<NeighborLink> links, int maxDegree)
    {
        if (_lightestLastArcs.Length < links.Length)
        {
            _lightestLastArcs = new int[2 * links.Length];
        }

        // In a symmetric graph the first link is never an exit.
        int firstExit = graph.IsSymmetric ? 1 : 0;
        for (int exitIndex = firstExit; exitIndex < links.Length; exitIndex++)
        {
            var targetLinks = graph.LinksOf(links[exitIndex].Neighbor);
            if (targetLinks.Length > maxDegree)
            {
                // A hub has too many arcs to look through, and zero is always a lower bound.
                _lightestLastArcs[exitIndex] = 0;
                continue;
            }

            int lightest = NeighborLink.Absent;
            foreach (ref readonly var link in targetLinks)
            {
                int weight = link.Neighbor == node ? NeighborLink.Absent : link.InWeight;
                lightest = Math.Min(lightest, weight);
            }

            _lightestLastArcs[exitIndex] = lightest;
        }
    }
}
