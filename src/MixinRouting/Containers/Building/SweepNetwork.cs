using MixinRouting.Hierarchies;

namespace MixinRouting.Containers.Building;

/// <summary>
/// All that the threads share while they build one side's containers. A node has a position in the <see cref="CellLayout"/>, and
/// a slot in the <see cref="SweepOrder"/>.
/// </summary>
internal sealed class SweepNetwork
{
    public SweepNetwork(
        ContainerScope scope, IGraphLayer hierarchy, CellLayout layout, GridPoint[] points, Side side,
        CancellationToken cancellationToken)
    {
        var network = side == Side.Forward ? scope.Network : scope.Network.Reversed();
        var (upward, downward) = side == Side.Forward
            ? (hierarchy.Forward, hierarchy.Backward)
            : (hierarchy.Backward, hierarchy.Forward);
        int[] nodeOfRank = [.. Enumerable.Range(0, points.Length).Select(hierarchy.LowerNode)];
        Order = new(layout, network.Outgoing, downward, nodeOfRank);
        UpwardByRank = upward;
        Upward = upward.Renumbered(Order.RankAt, Order.SlotOfRank);
        Downward = downward.Renumbered(Order.RankAt, Order.SlotOfRank);
        FirstArcs = scope.Hierarchy is null
            ? network.Outgoing.Renumbered(layout.NodeAt, layout.PositionOf)
            : upward.Renumbered([.. layout.NodeAt.Select(hierarchy.SourceNode)], [.. nodeOfRank.Select(node => layout.PositionOf[node])]);
        Points = [.. layout.NodeAt.Select(node => points[node])];
        var incoming = network.Incoming.Renumbered(layout.NodeAt, layout.PositionOf);
        Tree = new(layout, Order.SlotOfPosition, incoming, points, scope.IsSoughtBy(side), cancellationToken);
    }

    public SweepOrder Order { get; }

    /// <summary>By rank, the hierarchy's arcs to higher nodes.</summary>
    public Adjacency<int> UpwardByRank { get; }

    /// <summary>By slot, the hierarchy's arcs to higher nodes.</summary>
    public Adjacency<int> Upward { get; }

    /// <summary>By slot, the hierarchy's arcs from higher nodes.</summary>
    public Adjacency<int> Downward { get; }

    /// <summary>By position, the arcs that get containers, under the ids that the search uses.</summary>
    public Adjacency<int> FirstArcs { get; }

    /// <summary>By position, the node's place on the grid.</summary>
    public GridPoint[] Points { get; }

    public CellTree Tree { get; }
}
