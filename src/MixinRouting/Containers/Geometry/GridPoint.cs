using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// A node's position on the integer grid that containers live on. Both coordinates are from 0 to <see cref="MaxCoordinate"/>,
/// so their sums and differences fit in an <c>int</c>, and the products below are exact.
/// </summary>
/// <param name="X">The first coordinate; east on a geographic graph.</param>
/// <param name="Y">The second coordinate; north on a geographic graph.</param>
public readonly record struct GridPoint(int X, int Y)
{
    /// <summary>The largest coordinate, 2^30 − 1.</summary>
    public const int MaxCoordinate = (1 << 30) - 1;

    /// <summary>The square of the distance to another point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SquaredDistanceTo(GridPoint other)
    {
        long x = other.X - X;
        long y = other.Y - Y;
        return (x * x) + (y * y);
    }

    /// <summary>
    /// The cross product of the vectors from this point to two others. It is positive if the second lies to the left of the line
    /// from this point to the first, and 0 if all three are collinear.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cross(GridPoint first, GridPoint second) =>
        ((long)(first.X - X) * (second.Y - Y)) - ((long)(first.Y - Y) * (second.X - X));
}
