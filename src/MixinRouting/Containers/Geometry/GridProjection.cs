using System.Runtime.CompilerServices;

namespace MixinRouting.Containers.Geometry;

/// <summary>
/// Moves and scales coordinates onto the grid of <see cref="GridPoint"/>. It halves them first, because the difference of two
/// halves cannot overflow. Saved files hold this struct as it lies in memory.
/// </summary>
internal readonly record struct GridProjection(double HalfMinX, double HalfMinY, double ScaleX, double ScaleY)
{
    /// <summary>The scaled extent lies between this power of two and the next, which is the size of the grid.</summary>
    private const int ScaledExtentLog2 = 29;

    /// <summary>A smaller extent, such as 0 where all nodes lie at one point, counts as this, so the scale is finite.</summary>
    private const int SmallestExtentLog2 = -900;

    /// <summary>The extent is enlarged by this factor, so that rounding cannot push a node off the grid.</summary>
    private const double RoundingMargin = 1.000001;

    /// <summary>The projection that spreads a graph's nodes over the grid.</summary>
    public static GridProjection Covering(Graph graph)
    {
        if (graph.NodeCount == 0)
        {
            return default;
        }

        var min = graph.Coordinates[0];
        var max = min;
        foreach (var (x, y) in graph.Coordinates)
        {
            min = new(Math.Min(min.X, x), Math.Min(min.Y, y));
            max = new(Math.Max(max.X, x), Math.Max(max.Y, y));
        }

        // Degrees of longitude are shrunk as at the middle latitude, so that a disk is round on the ground.
        double shrink = graph.CoordinateSystem == CoordinateSystem.Geographic
            ? Math.Cos(double.DegreesToRadians((min.Y + max.Y) / 2))
            : 1;
        double halfWidth = ((0.5 * max.X) - (0.5 * min.X)) * shrink;
        double halfHeight = (0.5 * max.Y) - (0.5 * min.Y);
        double extent = Math.Max(halfWidth, halfHeight) * RoundingMargin;

        // The scale is a power of two, so that collinear points with integer coordinates stay collinear.
        int extentLog2 = Math.Max(SmallestExtentLog2, Math.ILogB(extent));
        double scale = Math.ScaleB(1, ScaledExtentLog2 - extentLog2);
        return new(0.5 * min.X, 0.5 * min.Y, scale * shrink, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridPoint Project(Point point) => new(
        double.ConvertToIntegerNative<int>(((0.5 * point.X) - HalfMinX) * ScaleX),
        double.ConvertToIntegerNative<int>(((0.5 * point.Y) - HalfMinY) * ScaleY));
}
