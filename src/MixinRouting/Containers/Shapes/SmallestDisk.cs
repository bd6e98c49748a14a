using System.Runtime.CompilerServices;
using MixinRouting.Containers.Geometry;

namespace MixinRouting;

/// <summary>The smallest enclosing disk, by Welzl's algorithm. It takes 16 bytes.</summary>
public readonly struct SmallestDisk : IGeometricContainer<SmallestDisk>
{
    private readonly GridPoint _center;
    private readonly TailDisk _disk;

    private SmallestDisk(GridPoint center, TailDisk disk)
    {
        _center = center;
        _disk = disk;
    }

    static string IGeometricContainer<SmallestDisk>.Name => "min-disk";

    static bool IGeometricContainer<SmallestDisk>.UsesOrigin => false;

    /// <inheritdoc/>
    public static SmallestDisk Enclose(ArcTargets targets)
    {
        // Only the centre comes from floating point. The radius is then measured exactly, so rounding cannot lose a point.
        var corners = ConvexHull.Of(targets.Outline);
        var circle = Circle.SmallestAround(corners);
        var center = new GridPoint(OnGrid(circle.X), OnGrid(circle.Y));
        return new(center, TailDisk.Around(center, corners));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _disk.Contains(_center, point);

    private static int OnGrid(double coordinate) => Math.Clamp((int)Math.Round(coordinate), 0, GridPoint.MaxCoordinate);
}
