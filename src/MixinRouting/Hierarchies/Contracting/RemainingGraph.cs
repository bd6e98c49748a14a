using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// The nodes that are not yet contracted, with the arcs and shortcuts between them. It has no loops and no parallel arcs. All links
/// lie in one array; a list that outgrows its place moves to the end, and <see cref="Compact"/> closes the gaps.
/// </summary>
internal sealed class RemainingGraph
{
    private NeighborLink[] _links;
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
            Nodes[node] = new() { InputNode = node, BatchPosition = -1 };
            Append(node, links.Links, links.Links.Length);
        }
    }

    /// <summary>The nodes, among them those contracted since the last <see cref="Compact"/>.</summary>
    public RemainingNode[] Nodes { get; private set; }

    /// <summary>Whether every arc has a reverse of the same weight. Contraction keeps it so, and one witness serves both.</summary>
    public bool IsSymmetric { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeighborLink> LinksOf(int node) => LinksOf(in Nodes[node]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeighborLink> LinksOf(in RemainingNode node) => _links.AsSpan(node.FirstLink, node.LinkCount);

    /// <summary>Replaces a node's links if they fit in its place. Threads may do so for different nodes at once.</summary>
    public bool TryReplace(int node, ReadOnlySpan<NeighborLink> links)
    {
        ref var entry = ref Nodes[node];
        if (links.Length > entry.LinkCapacity)
        {
            return false;
        }

        entry.LinkCount = links.Length;
        links.CopyTo(LinksOf(entry));
        return true;
    }

    /// <summary>Gives a node's links a new place at the end.</summary>
    public void Append(int node, ReadOnlySpan<NeighborLink> links, int capacity)
    {
        if (capacity > _links.Length - _linkEnd)
        {
            var larger = GC.AllocateUninitializedArray<NeighborLink>(checked(_linkEnd + (_linkEnd / 2) + capacity));
            _links.AsSpan(0, _linkEnd).CopyTo(larger);
            _links = larger;
        }

        ref var entry = ref Nodes[node];
        (entry.FirstLink, entry.LinkCount, entry.LinkCapacity) = (_linkEnd, links.Length, capacity);
        links.CopyTo(LinksOf(entry));
        _linkEnd += capacity;
    }

    /// <summary>Removes the arc between two neighbours. Their links stay, perhaps empty, until they are next replaced.</summary>
    public void RemoveArc(int tail, int head)
    {
        ref var forward = ref LinkBetween(tail, head);
        ref var backward = ref LinkBetween(head, tail);
        forward.OutWeight = backward.InWeight = NeighborLink.Absent;
        if (IsSymmetric)
        {
            forward.InWeight = backward.OutWeight = NeighborLink.Absent;
        }
    }

    /// <summary>Drops the contracted nodes and numbers the others anew, in the same order. Returns their old ids.</summary>
    public int[] Compact(int remainingCount)
    {
        var (oldNodes, oldLinks) = (Nodes, _links);
        var (oldIds, newIds) = (new int[remainingCount], new int[oldNodes.Length]);
        long linkCount = 0;
        for (int oldId = 0, newId = 0; oldId < oldNodes.Length; oldId++)
        {
            if (!oldNodes[oldId].IsContracted)
            {
                (oldIds[newId], newIds[oldId]) = (oldId, newId++);
                linkCount += oldNodes[oldId].LinkCount + 1;
            }
        }

        Nodes = Array.ConvertAll(oldIds, oldId => oldNodes[oldId]);
        (_links, _linkEnd) = (GC.AllocateUninitializedArray<NeighborLink>((int)Math.Min(2 * linkCount, Array.MaxLength)), 0);
        for (int node = 0; node < remainingCount; node++)
        {
            Append(node, oldLinks.AsSpan(Nodes[node].FirstLink, Nodes[node].LinkCount), Nodes[node].LinkCount + 1);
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
        int position = 0;
        while (links[position].Neighbor != neighbor)
        {
            position++;
        }

        return ref links[position];
    }

    private static void CollectLinks(Graph<int> graph, int node, ReadOnlySpan<int> incidentArcs, LinkSet links)
    {
        links.Clear();
        foreach (int arc in incidentArcs)
        {
            var (tail, head, weight) = (graph.Tails[arc], graph.Heads[arc], Distances.Add(graph.Weights[arc], 0));
            if (head != node)
            {
                links.To(head).OfferOut(weight, ~arc, 1);
            }
            else if (tail != node)
            {
                links.To(tail).OfferIn(weight, ~arc, 1);
            }
        }
    }

    /// <summary>The arcs at both ends of each node. The graph's own lists would do, but it would keep them for good.</summary>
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

        var arcs = GC.AllocateUninitializedArray<int>(firstSlots[^1]);
        for (int arc = tails.Length - 1; arc >= 0; arc--)
        {
            arcs[--firstSlots[tails[arc]]] = arc;
            arcs[--firstSlots[heads[arc]]] = arc;
        }

        return (firstSlots, arcs);
    }
}
