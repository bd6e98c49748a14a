using MixinRouting.Containers.Sweeping;

namespace MixinRouting;

/// <summary>
/// The positions that one arc's container must hold: those of the nodes to which a shortest path begins with the arc. For a
/// backward container, they are the nodes from which a shortest path ends with it.
/// </summary>
public readonly ref struct ArcTargets
{
    private readonly TargetCollector? _collector;

    /// <summary>Describes an arc and its targets, to try out a shape.</summary>
    public ArcTargets(GridPoint origin, GridPoint neighbor, ReadOnlySpan<GridPoint> points)
    {
        Origin = origin;
        Neighbor = neighbor;
        Outline = points;
    }

    internal ArcTargets(GridPoint origin, GridPoint neighbor, ReadOnlySpan<GridPoint> outline, TargetCollector collector)
        : this(origin, neighbor, outline) => _collector = collector;

    /// <summary>Where the search enters the arc: its tail, or its head for a backward container.</summary>
    public GridPoint Origin { get; }

    /// <summary>The arc's other end.</summary>
    public GridPoint Neighbor { get; }

    /// <summary>
    /// Some of the targets, including all corners of their convex hull. A convex shape that holds these points holds all targets.
    /// </summary>
    public ReadOnlySpan<GridPoint> Outline { get; }

    /// <summary>
    /// All targets, for shapes that are not convex. There can be a hundred times as many as in <see cref="Outline"/>.
    /// </summary>
    public ReadOnlySpan<GridPoint> All => _collector is null ? Outline : _collector.AllTargets();
}
