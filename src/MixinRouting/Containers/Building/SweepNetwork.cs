namespace MixinRouting;

/// <summary>All that the threads share while they build one side's containers. Nodes are numbered by their position among the cells.</summary>
internal sealed class SweepNetwork
{
    public SweepNetwork(ContainerScope scope, IGraphLayer hierarchy, CellLayout layout, GridPoint[] points, Side side, CancellationToken cancellationToken)
    {
        var network = side == Side.Forward ? scope.Network : scope.Network.Reversed();
        var (upward, downward) = side == Side.Forward ? (hierarchy.Forward, hierarchy.Backward) : (hierarchy.Backward, hierarchy.Forward);
        int[] rankAt = [.. layout.NodeAt.Select(hierarchy.SourceNode)];
        int[] positionOfRank = [.. Enumerable.Range(0, points.Length).Select(rank => layout.PositionOf[hierarchy.LowerNode(rank)])];

        Upward = Renumber(upward, rankAt, positionOfRank);
        Downward = Renumber(downward, rankAt, positionOfRank);
        FirstArcs = scope.Hierarchy is null ? Renumber(network.Outgoing, layout.NodeAt, layout.PositionOf) : Upward;
        Points = [.. layout.NodeAt.Select(node => points[node])];
        Tree = new(layout, Renumber(network.Incoming, layout.NodeAt, layout.PositionOf), points, scope.IsSoughtBy(side), cancellationToken);
    }

    /// <summary>The hierarchy's arcs from each node to higher ones.</summary>
    public Adjacency<int> Upward { get; }

    /// <summary>The hierarchy's arcs into each node from higher ones.</summary>
    public Adjacency<int> Downward { get; }

    /// <summary>The arcs that get containers, under the ids that the search uses.</summary>
    public Adjacency<int> FirstArcs { get; }

    public GridPoint[] Points { get; }

    public CellTree Tree { get; }

    private static Adjacency<int> Renumber(Adjacency<int> adjacency, int[] nodeAt, int[] positionOf)
    {
        var firstSlots = new int[nodeAt.Length + 1];
        var arcs = new AdjacentArc<int>[adjacency.AllArcs.Length];
        int slot = 0;
        for (int position = 0; position < nodeAt.Length; position++)
        {
            foreach (var arc in adjacency[nodeAt[position]])
            {
                arcs[slot++] = arc with { Neighbor = positionOf[arc.Neighbor] };
            }

            firstSlots[position + 1] = slot;
        }

        return new(firstSlots, arcs);
    }
}
