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

    public RemainingGraph(Graph<int> graph, CancellationToken cancellationToken)
    {
        IsSymmetric = Symmetry.HoldsForLightestArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);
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
        }
    }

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

    /// <summary>Replaces a node's links if they fit in its slice. Threads may do so for different nodes at once.</summary>
    public bool TryReplace(int node, ReadOnlySpan<NeighborLink> links)
    {
        ref var state = ref Nodes[node];
        if (links.Length > state.LinkCapacity)
        {
            return false;
        }

        state.LinkCount = links.Length;
        links.CopyTo(LinksOf(state));
        return true;
    }

    /// <summary>Stores a node's links in a new slice at the end of the array.</summary>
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
        state.LinkCount = links.Length;
        state.LinkCapacity = capacity;
        links.CopyTo(LinksOf(state));
        _linkEnd += capacity;
    }

    /// <summary>Removes the arc between two neighbours. Their links stay, perhaps empty, until they are next replaced.</summary>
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
        Nodes = Array.ConvertAll(oldIds, oldId => oldNodes[oldId]);
        _links = GC.AllocateUninitializedArray<NeighborLink>((int)Math.Min(2 * totalCapacity, Array.MaxLength));
        _linkEnd = 0;
        for (int node = 0; node < remainingCount; node++)
        {
            var links = oldLinks.AsSpan(Nodes[node].FirstLink, Nodes[node].LinkCount);
            Append(node, links, capacity: links.Length + SpareLinks);
            foreach (ref var link in LinksOf(node))
            {
                link.Neighbor = newIds[link.Neighbor];
            }
        }

        return oldIds;
    }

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
