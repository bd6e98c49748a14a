namespace MixinRouting.Tests;

/// <summary>The compositions that the container tests run.</summary>
internal static partial class ContainerSearches
{
    public static IEnumerable<ISearch<int>> EveryShape(Graph<int> graph, PrepareOptions options = null)
    {
        options = (options ?? new()) with { Indexes = [ContractionHierarchy.Build(graph)] };
        yield return new Box(Box.Prepare(graph, options));
        yield return new Sector(Sector.Prepare(graph, options));
        yield return new Disk(Disk.Prepare(graph, options));
        yield return new SectorAndDisk(SectorAndDisk.Prepare(graph, options));
        yield return new MinDisk(MinDisk.Prepare(graph, options));
        yield return new RectangleAndEllipse(RectangleAndEllipse.Prepare(graph, options));
    }

    public static IEnumerable<ISearch<int>> EveryComposition(Graph<int> graph, PrepareOptions options = null)
    {
        options = (options ?? new()) with { Indexes = [ContractionHierarchy.Build(graph)] };
        yield return new Box(Box.Prepare(graph, options));
        yield return new GoalBox(GoalBox.Prepare(graph, options));
        yield return new BothWays(BothWays.Prepare(graph, options));
        yield return new OnHierarchy(OnHierarchy.Prepare(graph, options));
        yield return new GoalSectorOnHierarchy(GoalSectorOnHierarchy.Prepare(graph, options));
    }

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Counting>]
    internal partial struct Box;

    [Search, Mixin<ContainerPruning<AngularSector>>]
    internal partial struct Sector;

    [Search, Mixin<ContainerPruning<TailDisk>>]
    internal partial struct Disk;

    [Search, Mixin<ContainerPruning<SectorDisk>>]
    internal partial struct SectorAndDisk;

    [Search, Mixin<ContainerPruning<SmallestDisk>>]
    internal partial struct MinDisk;

    [Search, Mixin<ContainerPruning<ContainerIntersection<ParallelRectangle, EnclosingEllipse>>>]
    internal partial struct RectangleAndEllipse;

    [Search, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<BoundingBox>>]
    internal partial struct GoalBox;

    [Search, Mixin<Bidirectional>, Mixin<ContainerPruning<BoundingBox>>, Mixin<ContainerPruning<SectorDisk>>]
    internal partial struct BothWays;

    [Search, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>, Mixin<Counting>]
    internal partial struct OnHierarchy;

    [Search, Mixin<BidirectionalCH>, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<AngularSector>>]
    internal partial struct GoalSectorOnHierarchy;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<ContainerPruning<SectorDisk>>]
    internal partial struct WithTurns;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Bidirectional>, Mixin<ContainerPruning<BoundingBox>>]
    internal partial struct BothWaysWithTurns;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>]
    [Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>, Mixin<Counting>]
    internal partial struct Everything;
}
