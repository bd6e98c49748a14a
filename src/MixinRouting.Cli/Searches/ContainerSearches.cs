using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that prune by geometric containers, each with a twin that is traced.</summary>
internal static partial class ContainerSearches
{
    public static SearchDefinition[] All =>
    [
        new("box", "bounding boxes on the arcs; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(Box.Prepare, p => new(p), TracedBox.Prepare, (p, t) => new(p, t))),
        new("sector", "angular sectors on the arcs; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(Sector.Prepare, p => new(p), TracedSector.Prepare, (p, t) => new(p, t))),
        new("disk", "disks around the arcs' tails; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(Disk.Prepare, p => new(p), TracedDisk.Prepare, (p, t) => new(p, t))),
        new("sector-disk", "sectors cut off by disks; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(Slice.Prepare, p => new(p), TracedSlice.Prepare, (p, t) => new(p, t))),
        new("min-disk", "smallest enclosing disks; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(MinDisk.Prepare, p => new(p), TracedMinDisk.Prepare, (p, t) => new(p, t))),
        new("goal+box", "A* with bounding boxes; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(GoalBox.Prepare, p => new(p), TracedGoalBox.Prepare, (p, t) => new(p, t))),
        new("box+bidirectional", "bounding boxes from both ends; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(BoxBothWays.Prepare, p => new(p), TracedBoxBothWays.Prepare, (p, t) => new(p, t))),
        new("box+ch", "bounding boxes on a hierarchy's arcs; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.Of(BoxCh.Prepare, p => new(p), TracedBoxCh.Prepare, (p, t) => new(p, t))),
    ];

    [Search, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct Box;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Tracing>]
    private partial struct TracedBox;

    [Search, Mixin<ContainerPruning<AngularSector>>]
    private partial struct Sector;

    [Search, Mixin<ContainerPruning<AngularSector>>, Mixin<Tracing>]
    private partial struct TracedSector;

    [Search, Mixin<ContainerPruning<TailDisk>>]
    private partial struct Disk;

    [Search, Mixin<ContainerPruning<TailDisk>>, Mixin<Tracing>]
    private partial struct TracedDisk;

    [Search, Mixin<ContainerPruning<SectorDisk>>]
    private partial struct Slice;

    [Search, Mixin<ContainerPruning<SectorDisk>>, Mixin<Tracing>]
    private partial struct TracedSlice;

    [Search, Mixin<ContainerPruning<SmallestDisk>>]
    private partial struct MinDisk;

    [Search, Mixin<ContainerPruning<SmallestDisk>>, Mixin<Tracing>]
    private partial struct TracedMinDisk;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct GoalBox;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<ContainerPruning<BoundingBox>>, Mixin<Tracing>]
    private partial struct TracedGoalBox;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Bidirectional>]
    private partial struct BoxBothWays;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Bidirectional>, Mixin<Tracing>]
    private partial struct TracedBoxBothWays;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private partial struct BoxCh;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>, Mixin<Tracing>]
    private partial struct TracedBoxCh;
}
