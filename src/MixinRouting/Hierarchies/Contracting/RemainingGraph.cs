using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// The nodes that are not yet contracted, with the arcs and shortcuts between them. It has no loops and no parallel arcs. Each
/// node has one <see cref="NeighborLink"/> for each neighbour, which holds the arcs in both directions.
/// </summary>
/// <remarks>
/// All links lie in one array, of which each node has a slice. A node that outgrows its slice gets a new one at the end, and
/// <see cref="Compact"/> closes the gaps.
/// </remarks>
internal sealed class RemainingGraph
{
    // After compacting, each node's slice has room for this many more links.
    private const int SpareLinks = 1;

    private NeighborLink[] _links;

    // Where the unused part of the array begins.
    private int _linkEnd;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RemainingGraph(Graph<int> graph, CancellationToken cancellationToken)
    {
        IsSymmetric = true;
        var (firstSlots, incidentArcs) = IncidentArcs(graph);
        Nodes = new RemainingNode[graph.NodeCount];
        _links = GC.AllocateUninitializedArray<NeighborLink>(incidentArcs.Length);
        var links = new LinkSet(graph.NodeCount);
        for (int node = 0; node < Nodes.Length; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CollectLinks(graph, node, incidentArcs.AsSpan(firstSlots[node]..firstSlots[node + 1]), links);
            Nodes[node] = new() { InputNode = node, BatchPosition = RemainingNode.NotInBatch };
            Append(node, links.Links, capacity: links.Links.Length);
            foreach (ref readonly var link in links.Links)
            {
                IsSymmetric &= link.OutWeight == link.InWeight;
            }
        }

        InputLinkCount = _linkEnd;
    }

    /// <summary>The number of links that all nodes had at the start.</summary>
    public int InputLinkCount { get; }

    /// <summary>The nodes, among them those contracted since the last <see cref="Compact"/>.</summary>
    public RemainingNode[] Nodes { get; private set; }

    /// <summary>
    /// Whether every arc has a reverse of the same weight. Contraction keeps it so, and one witness then serves both directions.
    /// </summary>
    public bool IsSymmetric { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeighborLink> LinksOf(int node) => LinksOf(in Nodes[node]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeighborLink> LinksOf(in RemainingNode node) => _links.AsSpan(node.FirstLink, node.LinkCount);

    /// <summary>The links that have an arc out of the node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<NeighborLink> OutLinksOf(in RemainingNode node) => new(_links, node.FirstLink, node.OutLinkCount);

    /// <summary>Replaces a node's links if they fit in its slice. Threads may do so for different nodes at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReplace(int node, ReadOnlySpan<NeighborLink> links)
    {
        ref var state = ref Nodes[node];
        if (links.Length > state.LinkCapacity)
        {
            return false;
        }

        Store(ref state, links);
        return true;
    }

    /// <summary>Stores a node's links in a new slice at the end of the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(int node, ReadOnlySpan<NeighborLink> links, int capacity)
    {
        if (capacity > _links.Length - _linkEnd)
        {
            int newLength = checked(_linkEnd + (_linkEnd / 2) + capacity);
            var larger = GC.AllocateUninitializedArray<NeighborLink>(newLength);
            _links.AsSpan(0, _linkEnd).CopyTo(larger);
            _links = larger;
        }

        ref var state = ref Nodes[node];
        state.FirstLink = _linkEnd;
        state.LinkCapacity = capacity;
        Store(ref state, links);
        _linkEnd += capacity;
    }

    /// <summary>
    /// Removes the arc between two neighbours. Their links stay, perhaps empty, and must be replaced before the next witness
    /// search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveArc(int tail, int head)
    {
        ref var forward = ref LinkBetween(tail, head);
        ref var backward = ref LinkBetween(head, tail);
        forward.OutWeight = NeighborLink.Absent;
        backward.InWeight = NeighborLink.Absent;
        if (IsSymmetric)
        {
            forward.InWeight = NeighborLink.Absent;
            backward.OutWeight = NeighborLink.Absent;
        }
    }

    /// <summary>Drops the contracted nodes and numbers the others anew, in the same order.</summary>
    /// <returns>The old id of each node that remains.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Compact(int remainingCount)
    {
        var oldNodes = Nodes;
        var oldLinks = _links;
        var oldIds = new int[remainingCount];
        var newIds = new int[oldNodes.Length];
        int newId = 0;
        long totalCapacity = 0;
        for (int oldId = 0; oldId < oldNodes.Length; oldId++)
        {
            if (!oldNodes[oldId].IsContracted)
            {
                oldIds[newId] = oldId;
                newIds[oldId] = newId;
                newId++;
                totalCapacity += oldNodes[oldId].LinkCount + SpareLinks;
            }
        }

        // The second half of the new array is for the nodes that will outgrow their slices.
        Nodes = new RemainingNode[remainingCount];
        _links = GC.AllocateUninitializedArray<NeighborLink>((int)Math.Min(2 * totalCapacity, Array.MaxLength));
        _linkEnd = 0;
        for (int node = 0; node < remainingCount; node++)
        {
            Nodes[node] = oldNodes[oldIds[node]];
            var links = oldLinks.AsSpan(Nodes[node].FirstLink, Nodes[node].LinkCount);
            Append(node, links, capacity: links.Length + SpareLinks);
            foreach (ref var link in LinksOf(node))
            {
                link.Neighbor = newIds[link.Neighbor];
            }
        }

        return oldIds;
    }

    /// <summary>Writes links to a node's slice, and sums them up for the witness searches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(ref RemainingNode node, ReadOnlySpan<NeighborLink> links)
    {
        node.LinkCount = links.Length;
        var slice = LinksOf(node);
        int outCount = 0;
        int lightest = NeighborLink.Absent;
        int secondLightest = NeighborLink.Absent;
        for (int index = 0; index < links.Length; index++)
        {
            // Links with an arc out of the node fill the slice from the front, and the others from the back.
            ref readonly var link = ref links[index];
            int lastFreePlace = outCount + (links.Length - 1 - index);
            slice[link.HasOut ? outCount : lastFreePlace] = link;
            outCount += link.HasOut ? 1 : 0;

            secondLightest = Math.Min(secondLightest, Math.Max(lightest, link.InWeight));
            lightest = Math.Min(lightest, link.InWeight);
        }

        node.OutLinkCount = outCount;
        node.LightestInWeight = lightest;
        node.SecondLightestInWeight = secondLightest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref NeighborLink LinkBetween(int node, int neighbor)
    {
        var links = LinksOf(node);
        int index = 0;
        while (links[index].Neighbor != neighbor)
        {
            index++;
        }

        return ref links[index];
    }

    /// <summary>Makes a node's links from its input arcs. Loops are left out, and of parallel arcs the lightest stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CollectLinks(Graph<int> graph, int node, ReadOnlySpan<int> incidentArcs, LinkSet links)
    {
        links.Clear();
        foreach (int arc in incidentArcs)
        {
            int tail = graph.Tails[arc];
            int head = graph.Heads[arc];

            // Without the cap, the largest possible weight would read as an absent arc.
            int weight = Math.Min(graph.Weights[arc], Saturating.Overflow);
            if (head != node)
            {
                links.To(head).OfferOut(weight, via: ~arc, hops: 1);
            }
            else if (tail != node)
            {
                links.To(tail).OfferIn(weight, via: ~arc, hops: 1);
            }
        }
    }

    /// <summary>
    /// Groups the arcs by node, listing each under its tail and under its head. The graph's own adjacency lists would serve too,
    /// but the graph would keep them in memory after the hierarchy is built.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] FirstSlots, int[] Arcs) IncidentArcs(Graph graph)
    {
        var tails = graph.Tails;
        var heads = graph.Heads;
        var firstSlots = new int[graph.NodeCount + 1];
        for (int arc = 0; arc < tails.Length; arc++)
        {
            firstSlots[tails[arc]]++;
            firstSlots[heads[arc]]++;
        }

        for (int node = 1; node < firstSlots.Length; node++)
        {
            firstSlots[node] = checked(firstSlots[node] + firstSlots[node - 1]);
        }

        // Each entry marks the end of its node's group. Filling the groups from the back moves it to the start.
        var arcs = GC.AllocateUninitializedArray<int>(firstSlots[^1]);
        for (int arc = tails.Length - 1; arc >= 0; arc--)
        {
            ref int tailSlot = ref firstSlots[tails[arc]];
            tailSlot--;
            arcs[tailSlot] = arc;

            ref int headSlot = ref firstSlots[heads[arc]];
            headSlot--;
            arcs[headSlot] = arc;
        }

        return (firstSlots, arcs);
    }
}
