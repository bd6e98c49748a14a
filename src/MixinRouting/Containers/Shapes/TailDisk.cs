using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>The smallest disk around the arc's tail. It takes 8 bytes.</summary>
public readonly struct TailDisk : IGeometricContainer<TailDisk>
{
    /// <summary>The square of the radius, or -1 for a disk that holds no point, not even its centre.</summary>
    private readonly long _squaredRadius;

    private TailDisk(long squaredRadius) => _squaredRadius = squaredRadius;

    static string IGeometricContainer<TailDisk>.Name => "disk";

    /// <inheritdoc/>
    public static TailDisk Enclose(ArcTargets targets) => Around(targets.Origin, targets.Outline);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => origin.SquaredDistanceTo(point) <= _squaredRadius;

    internal static TailDisk Around(GridPoint center, ReadOnlySpan<GridPoint> points)
    {
        long squaredRadius = -1;
        foreach (var point in points)
        {
            squaredRadius = Math.Max(squaredRadius, center.SquaredDistanceTo(point));
        }

        return new(squaredRadius);
    }
}
