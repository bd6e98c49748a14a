using System.Runtime.CompilerServices;

namespace MixinRouting.Containers.Geometry;

/// <summary>
/// The grid position of each node. Builder and query round a node in the same way, and all geometry after that is exact, which
/// is why no container can lose a point. Positions are computed on demand and take no memory.
/// </summary>
internal readonly struct NodeGrid(Graph graph, GridProjection projection)
{
    public GridProjection Projection => projection;

    public GridPoint this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => projection.Project(graph.Coordinates[node]);
    }
}

/// <summary>Moves and scales coordinates onto the grid. It works on their halves, whose differences cannot overflow.</summary>
internal readonly record struct GridProjection(double HalfMinX, double HalfMinY, double ScaleX, double ScaleY)
{
    public static GridProjection Covering(Graph graph)
    {
        if (graph.NodeCount == 0)
        {
            return default;
        }

        var (minX, minY) = graph.Coordinates[0];
        var (maxX, maxY) = (minX, minY);
        foreach (var (x, y) in graph.Coordinates)
        {
            (minX, minY, maxX, maxY) = (Math.Min(minX, x), Math.Min(minY, y), Math.Max(maxX, x), Math.Max(maxY, y));
        }

        // Degrees of longitude are shrunk as at the middle latitude, so that a disk is round on the ground.
        double shrink = graph.CoordinateSystem == CoordinateSystem.Geographic
            ? Math.Cos(double.DegreesToRadians((minY + maxY) / 2))
            : 1;
        double extent = Math.Max(((0.5 * maxX) - (0.5 * minX)) * shrink, (0.5 * maxY) - (0.5 * minY));

        // A power of two, so that collinear points with integer coordinates stay collinear.
        double scale = Math.ScaleB(1, 29 - Math.Max(-900, Math.ILogB(extent * 1.000001)));
        return new(0.5 * minX, 0.5 * minY, scale * shrink, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridPoint Project(Point point) => new(
        double.ConvertToIntegerNative<int>(((0.5 * point.X) - HalfMinX) * ScaleX),
        double.ConvertToIntegerNative<int>(((0.5 * point.Y) - HalfMinY) * ScaleY));
}
