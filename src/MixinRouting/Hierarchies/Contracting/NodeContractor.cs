using MixinRouting.Runtime;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>Finds, on one thread, the shortcuts that must replace a node. It only reads the graph.</summary>
internal sealed class NodeContractor(RemainingGraph graph, CancellationToken cancellationToken)
{
    private readonly WitnessFinder _witnesses = new(graph);
    private int[] _lightestEntries = [];

    /// <summary>The shortcuts of this round. In a symmetric graph each stands for its reverse as well.</summary>
    public List<Shortcut> Shortcuts { get; } = [];

    /// <summary>The arcs between remaining nodes that edge reduction found in this round.</summary>
    public List<(int Tail, int Head)> NeedlessArcs { get; } = [];

    /// <summary>The nodes that all its witness searches have settled so far.</summary>
    public long SettledNodes => _witnesses.SettledNodes;

    /// <summary>Counts what contracting a node would do.</summary>
    public ContractionEstimate Simulate(int node, in WitnessLimits limits)
    {
        var links = graph.LinksOf(node);
        var (first, settledBefore) = (Shortcuts.Count, _witnesses.SettledNodes);
        AddShortcuts(node, links, limits, reducesEdges: false);

        int directions = graph.IsSymmetric ? 2 : 1;
        var estimate = new ContractionEstimate { SettledNodes = _witnesses.SettledNodes - settledBefore };
        for (int shortcut = first; shortcut < Shortcuts.Count; shortcut++)
        {
            estimate.AddedArcs += directions;
            estimate.AddedHops += directions * Shortcuts[shortcut].Hops;
        }

        foreach (ref readonly var link in links)
        {
            estimate.RemovedArcs += (link.HasOut ? 1 : 0) + (link.HasIn ? 1 : 0);
            estimate.RemovedHops += (link.HasOut ? link.OutHops : 0) + (link.HasIn ? link.InHops : 0);
        }

        Shortcuts.RemoveRange(first, Shortcuts.Count - first);
        return estimate;
    }

    /// <summary>Adds a node's shortcuts to <see cref="Shortcuts"/>.</summary>
    /// <param name="node">The node.</param>
    /// <param name="links">A copy of its links. Edge reduction takes out the arcs that lie on no shortest path.</param>
    /// <param name="limits">The limits of the witness searches.</param>
    /// <param name="reducesEdges">Whether to look for needless arcs.</param>
    public void AddShortcuts(int node, Span<NeighborLink> links, in WitnessLimits limits, bool reducesEdges)
    {
        if (links.Length < 2)
        {
            return;
        }

        int firstShortcut = Shortcuts.Count;
        FindLightestEntries(node, links, limits.MaxDegree);
        for (int from = 0; from < links.Length; from++)
        {
            ref var entry = ref links[from];
            int firstExit = graph.IsSymmetric ? from + 1 : 0;
            if (!entry.HasIn || firstExit == links.Length)
            {
                continue;
            }

            cancellationToken.ThrowIfCancellationRequested();
            _witnesses.Reset();
            for (int to = firstExit; to < links.Length; to++)
            {
                if (to != from && links[to].HasOut)
                {
                    _witnesses.AddTarget(links[to].Neighbor, Distances.Add(entry.InWeight, links[to].OutWeight), _lightestEntries[to]);
                }
            }

            _witnesses.Search(entry.Neighbor, node, limits);
            if (reducesEdges)
            {
                DropLongerArcs(ref entry, links);
            }

            for (int to = firstExit; to < links.Length && entry.HasIn; to++)
            {
                ref readonly var exit = ref links[to];
                int weight = Distances.Add(entry.InWeight, exit.OutWeight);
                if (to != from && exit.HasOut && !_witnesses.HasWitness(exit.Neighbor, weight))
                {
                    Shortcuts.Add(new(from, to, weight, (ushort)Math.Min(entry.InHops + exit.OutHops, ushort.MaxValue)));
                }
            }

            if (reducesEdges && graph.Nodes[entry.Neighbor].LinkCount <= limits.MaxDegree)
            {
                _witnesses.ListNeedlessArcs(entry.Neighbor, NeedlessArcs);
            }
        }

        ResolveEnds(firstShortcut, links);
    }

    /// <summary>Drops those of the node's own arcs that the last search shows to be longer than some other path.</summary>
    private void DropLongerArcs(ref NeighborLink source, Span<NeighborLink> links)
    {
        foreach (ref var link in links)
        {
            long distance = _witnesses.DistanceTo(link.Neighbor);
            if (source.HasIn && distance + link.InWeight < source.InWeight)
            {
                source.InWeight = NeighborLink.Absent;
                source.OutWeight = graph.IsSymmetric ? NeighborLink.Absent : source.OutWeight;
            }

            if (link.HasOut && source.OutWeight + distance < link.OutWeight)
            {
                link.OutWeight = NeighborLink.Absent;
                link.InWeight = graph.IsSymmetric ? NeighborLink.Absent : link.InWeight;
            }
        }
    }

    /// <summary>Turns the positions of links into nodes, and drops the shortcuts over arcs that a later search dropped.</summary>
    private void ResolveEnds(int firstShortcut, ReadOnlySpan<NeighborLink> links)
    {
        int kept = firstShortcut;
        for (int position = firstShortcut; position < Shortcuts.Count; position++)
        {
            var shortcut = Shortcuts[position];
            if (links[shortcut.Tail].HasIn && links[shortcut.Head].HasOut)
            {
                Shortcuts[kept++] = shortcut with { Tail = links[shortcut.Tail].Neighbor, Head = links[shortcut.Head].Neighbor };
            }
        }

        Shortcuts.RemoveRange(kept, Shortcuts.Count - kept);
    }

    /// <summary>A witness must enter its target by another arc than the node's, so the search can end that much sooner.</summary>
    private void FindLightestEntries(int node, ReadOnlySpan<NeighborLink> links, int maxDegree)
    {
        if (_lightestEntries.Length < links.Length)
        {
            _lightestEntries = new int[2 * links.Length];
        }

        for (int to = graph.IsSymmetric ? 1 : 0; to < links.Length; to++)
        {
            var entries = graph.LinksOf(links[to].Neighbor);
            int lightest = entries.Length > maxDegree ? 0 : NeighborLink.Absent;
            foreach (ref readonly var entry in lightest == 0 ? [] : entries)
            {
                lightest = Math.Min(lightest, entry.Neighbor == node ? NeighborLink.Absent : entry.InWeight);
            }

            _lightestEntries[to] = lightest;
        }
    }
}

internal readonly record struct Shortcut(int Tail, int Head, int Weight, ushort Hops);

/// <summary>What contracting a node would add, remove and cost.</summary>
internal record struct ContractionEstimate(long AddedArcs, long AddedHops, long RemovedArcs, long RemovedHops, long SettledNodes);
