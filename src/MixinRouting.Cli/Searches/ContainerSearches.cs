using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that prune by geometric containers. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class ContainerSearches
{
    public static SearchDefinition[] All =>
    [
        new("box", "bounding boxes on the arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                Box.Timed.Prepare, prepared => new(prepared),
                Box.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("sector", "angular sectors on the arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                Sector.Timed.Prepare, prepared => new(prepared),
                Sector.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("disk", "disks around the arcs' tails", Effort.Quadratic,
            () => Recipe<int>.Of(
                Disk.Timed.Prepare, prepared => new(prepared),
                Disk.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("sector-disk", "sectors cut off by disks", Effort.Quadratic,
            () => Recipe<int>.Of(
                Slice.Timed.Prepare, prepared => new(prepared),
                Slice.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("min-disk", "smallest enclosing disks", Effort.Quadratic,
            () => Recipe<int>.Of(
                MinDisk.Timed.Prepare, prepared => new(prepared),
                MinDisk.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("goal+box", "A* with bounding boxes", Effort.Quadratic,
            () => Recipe<int>.Of(
                GoalBox.Timed.Prepare, prepared => new(prepared),
                GoalBox.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("box+bidirectional", "bounding boxes from both ends", Effort.Quadratic,
            () => Recipe<int>.Of(
                BoxBothWays.Timed.Prepare, prepared => new(prepared),
                BoxBothWays.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("box+ch", "bounding boxes on a hierarchy's arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                BoxCh.Timed.Prepare, prepared => new(prepared),
                BoxCh.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
    ];

    [Aspect, Mixin<ContainerPruning<BoundingBox>>]
    private readonly partial struct Box
    {
        [Search, Mixin<Box>]
        public partial struct Timed;

        [Search, Mixin<Box>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<AngularSector>>]
    private readonly partial struct Sector
    {
        [Search, Mixin<Sector>]
        public partial struct Timed;

        [Search, Mixin<Sector>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<TailDisk>>]
    private readonly partial struct Disk
    {
        [Search, Mixin<Disk>]
        public partial struct Timed;

        [Search, Mixin<Disk>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<SectorDisk>>]
    private readonly partial struct Slice
    {
        [Search, Mixin<Slice>]
        public partial struct Timed;

        [Search, Mixin<Slice>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<SmallestDisk>>]
    private readonly partial struct MinDisk
    {
        [Search, Mixin<MinDisk>]
        public partial struct Timed;

        [Search, Mixin<MinDisk>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<GoalDirected<StraightLine>>, Mixin<ContainerPruning<BoundingBox>>]
    private readonly partial struct GoalBox
    {
        [Search, Mixin<GoalBox>]
        public partial struct Timed;

        [Search, Mixin<GoalBox>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<BoundingBox>>, Mixin<Bidirectional>]
    private readonly partial struct BoxBothWays
    {
        [Search, Mixin<BoxBothWays>]
        public partial struct Timed;

        [Search, Mixin<BoxBothWays>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private readonly partial struct BoxCh
    {
        [Search, Mixin<BoxCh>]
        public partial struct Timed;

        [Search, Mixin<BoxCh>, Mixin<Tracing>]
        public partial struct Traced;
    }
}
