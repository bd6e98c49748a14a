using MixinRouting.Containers.Building;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// All that the threads share while they build one side's containers. A node has a position in the <see cref="CellLayout"/>, and
/// a slot in the <see cref="SweepOrder"/>.
/// </summary>
internal sealed class SweepNetwork
{
    public SweepNetwork(
        ContainerScope scope, ContractionHierarchy hierarchy, CellLayout layout, GridPoint[] points, Side side,
        CancellationToken cancellationToken)
    {
        var network = scope.NetworkOf(side);
        UpwardByRank = side == Side.Forward ? hierarchy.Upward : hierarchy.Downward;
        var downwardByRank = side == Side.Forward ? hierarchy.Downward : hierarchy.Upward;

        Order = new(layout, network.Outgoing, downwardByRank, nodeOfRank: [.. hierarchy.Order]);
        Upward = UpwardByRank.Renumbered(Order.RankAt, Order.SlotOfRank);
        Downward = downwardByRank.Renumbered(Order.RankAt, Order.SlotOfRank);
        FirstArcs = scope.FirstArcsOf(side).Renumbered(layout.NodeAt, layout.PositionOf);
        Points = Array.ConvertAll(layout.NodeAt, node => points[node]);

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
