using System.Buffers;

namespace MixinRouting.Containers.Geometry;

/// <summary>
/// Computes exact convex hulls. Akl and Toussaint's filter discards most inner points, and Andrew's monotone chain does the rest.
/// </summary>
internal static class ConvexHull
{
    private const int DirectionCount = 8;

    // The directions in which the filter looks for extreme points, counterclockwise from the east.
    private static ReadOnlySpan<int> DirectionsX => [1, 1, 0, -1, -1, -1, 0, 1];

    private static ReadOnlySpan<int> DirectionsY => [0, 1, 1, 1, 0, -1, -1, -1];

    /// <summary>The corners, counterclockwise, without repeated or collinear ones.</summary>
    public static GridPoint[] Of(ReadOnlySpan<GridPoint> points)
    {
        if (points.IsEmpty)
        {
            return [];
        }

        long[] buffer = ArrayPool<long>.Shared.Rent(points.Length);
        int candidateCount = KeepCandidates(points, buffer);
        var keys = buffer.AsSpan(0, candidateCount);
        keys.Sort();

        // The lower chain runs from left to right, and the upper chain from its last point back again.
        var hull = new List<GridPoint>();
        foreach (long key in keys)
        {
            Extend(hull, chainStart: 0, PointOf(key));
        }

        int upperStart = hull.Count - 1;
        for (int i = keys.Length - 2; i >= 0; i--)
        {
            Extend(hull, upperStart, PointOf(keys[i]));
        }

        ArrayPool<long>.Shared.Return(buffer);

        // The upper chain ends by repeating the first corner, unless that is the only one.
        int cornerCount = Math.Max(1, hull.Count - 1);
        return [.. hull[..cornerCount]];
    }

    /// <summary>
    /// Packs a point into a number that sorts by X and then by Y. Flipping the sign bit of Y sorts negative values first. Nodes
    /// have none, but someone who tries out a shape on points of their own may give one.
    /// </summary>
    private static long KeyOf(GridPoint point) => ((long)point.X << 32) | (uint)(point.Y ^ int.MinValue);

    private static GridPoint PointOf(long key) => new((int)(key >> 32), (int)key ^ int.MinValue);

    /// <summary>Appends a point to a chain, after removing the corners at which the chain would then not turn left.</summary>
    private static void Extend(List<GridPoint> hull, int chainStart, GridPoint point)
    {
        if (hull.Count > 0 && hull[^1] == point)
        {
            return;
        }

        while (hull.Count >= chainStart + 2 && hull[^2].Cross(hull[^1], point) <= 0)
        {
            hull.RemoveAt(hull.Count - 1);
        }

        hull.Add(point);
    }

    /// <summary>
    /// Writes the keys of the points that may be corners of the hull, and returns their number. A point that lies strictly inside
    /// the polygon of the extreme points cannot be one.
    /// </summary>
    private static int KeepCandidates(ReadOnlySpan<GridPoint> points, Span<long> keys)
    {
        Span<GridPoint> corners = stackalloc GridPoint[DirectionCount + 1];
        int cornerCount = ListExtremes(points, corners);
        int count = 0;
        foreach (var point in points)
        {
            // A point is strictly inside if it lies to the left of every side. A polygon of one point has no inside.
            long leastCross = cornerCount > 1 ? long.MaxValue : 0;
            for (int corner = 1; corner < cornerCount; corner++)
            {
                leastCross = Math.Min(leastCross, corners[corner - 1].Cross(corners[corner], point));
            }

            // Every key is written, and the next overwrites one that is not counted. That avoids a branch that is hard to
            // predict.
            keys[count] = KeyOf(point);
            count += leastCross <= 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// Writes the extreme point of each direction and then the first again, which closes the polygon. It leaves out a point that
    /// equals the one before, and returns the number written.
    /// </summary>
    private static int ListExtremes(ReadOnlySpan<GridPoint> points, Span<GridPoint> corners)
    {
        int count = 0;
        for (int direction = 0; direction <= DirectionCount; direction++)
        {
            bool closesPolygon = direction == DirectionCount;
            var extreme = closesPolygon ? corners[0] : Extreme(points, DirectionsX[direction], DirectionsY[direction]);
            if (count == 0 || corners[count - 1] != extreme)
            {
                corners[count] = extreme;
                count++;
            }
        }

        return count;
    }

    /// <summary>The point that lies farthest in a direction.</summary>
    private static GridPoint Extreme(ReadOnlySpan<GridPoint> points, int directionX, int directionY)
    {
        var extreme = points[0];
        int farthestReach = int.MinValue;
        foreach (var point in points)
        {
            int reach = (directionX * point.X) + (directionY * point.Y);
            if (reach > farthestReach)
            {
                extreme = point;
                farthestReach = reach;
            }
        }

        return extreme;
    }
}
