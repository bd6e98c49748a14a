using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that prune by geometric containers. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class ContainerSearches
{
    public static SearchDefinition[] All =>
    [
        new("box", "bounding boxes on the arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                Box<NoTracing>.Prepare, prepared => new(prepared, default),
                Box<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("sector", "angular sectors on the arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                Sector<NoTracing>.Prepare, prepared => new(prepared, default),
                Sector<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("disk", "disks around the arcs' tails", Effort.Quadratic,
            () => Recipe<int>.Of(
                Disk<NoTracing>.Prepare, prepared => new(prepared, default),
                Disk<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("sector-disk", "sectors cut off by disks", Effort.Quadratic,
            () => Recipe<int>.Of(
                Slice<NoTracing>.Prepare, prepared => new(prepared, default),
                Slice<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("min-disk", "smallest enclosing disks", Effort.Quadratic,
            () => Recipe<int>.Of(
                MinDisk<NoTracing>.Prepare, prepared => new(prepared, default),
                MinDisk<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("goal+box", "A* with bounding boxes", Effort.Quadratic,
            () => Recipe<int>.Of(
                GoalBox<NoTracing>.Prepare, prepared => new(prepared, default),
                GoalBox<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("box+bidirectional", "bounding boxes from both ends", Effort.Quadratic,
            () => Recipe<int>.Of(
                BoxBothWays<NoTracing>.Prepare, prepared => new(prepared, default),
                BoxBothWays<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
        new("box+ch", "bounding boxes on a hierarchy's arcs", Effort.Quadratic,
            () => Recipe<int>.Of(
                BoxCh<NoTracing>.Prepare, prepared => new(prepared, default),
                BoxCh<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
        },
    ];

    [Search, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct Box<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<AngularSector>>]
    private partial struct Sector<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<TailDisk>>]
    private partial struct Disk<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<SectorDisk>>]
    private partial struct Slice<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<SmallestDisk>>]
    private partial struct MinDisk<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct GoalBox<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Bidirectional>]
    private partial struct BoxBothWays<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private partial struct BoxCh<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;
}
