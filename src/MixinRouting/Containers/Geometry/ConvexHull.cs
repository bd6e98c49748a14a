using System.Buffers;

namespace MixinRouting.Containers.Geometry;

/// <summary>Exact convex hulls, by Andrew's monotone chain after Akl and Toussaint's filter.</summary>
internal static class ConvexHull
{
    /// <summary>The corners, counterclockwise, without repeated or collinear ones.</summary>
    public static GridPoint[] Of(ReadOnlySpan<GridPoint> points)
    {
        if (points.IsEmpty)
        {
            return [];
        }

        long[] buffer = ArrayPool<long>.Shared.Rent(points.Length);
        var keys = buffer.AsSpan(0, KeepCandidates(points, buffer));
        keys.Sort();

        var hull = new List<GridPoint>();
        foreach (long key in keys)
        {
            Extend(hull, 0, key);
        }

        int lowerCount = hull.Count;
        for (int i = keys.Length - 2; i >= 0; i--)
        {
            Extend(hull, lowerCount - 1, keys[i]);
        }

        ArrayPool<long>.Shared.Return(buffer);
        return [.. hull[..Math.Max(1, hull.Count - 1)]];
    }

    private static void Extend(List<GridPoint> hull, int chainStart, long key)
    {
        var point = new GridPoint((int)(key >> 32), (int)key ^ int.MinValue);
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
    /// Writes, as sort keys, the points that are not strictly inside the polygon of the extremes in eight directions.
    /// </summary>
    private static int KeepCandidates(ReadOnlySpan<GridPoint> points, Span<long> keys)
    {
        ReadOnlySpan<int> stepX = [1, 1, 0, -1, -1, -1, 0, 1];
        ReadOnlySpan<int> stepY = [0, 1, 1, 1, 0, -1, -1, -1];
        Span<GridPoint> corners = stackalloc GridPoint[stepX.Length + 1];
        int cornerCount = 0;
        for (int direction = 0; direction <= stepX.Length; direction++)
        {
            var extreme = direction < stepX.Length ? Extreme(points, stepX[direction], stepY[direction]) : corners[0];
            if (cornerCount == 0 || corners[cornerCount - 1] != extreme)
            {
                corners[cornerCount++] = extreme;
            }
        }

        int count = 0;
        foreach (var point in points)
        {
            long least = cornerCount > 1 ? long.MaxValue : 0;
            for (int corner = 1; corner < cornerCount; corner++)
            {
                least = Math.Min(least, corners[corner - 1].Cross(corners[corner], point));
            }

            // Flipping the sign bit sorts a negative Y first. Whoever tries out a shape may well give one.
            keys[count] = ((long)point.X << 32) | (uint)(point.Y ^ int.MinValue);
            count += least <= 0 ? 1 : 0;
        }

        return count;
    }

    private static GridPoint Extreme(ReadOnlySpan<GridPoint> points, int stepX, int stepY)
    {
        var (extreme, farthest) = (points[0], int.MinValue);
        foreach (var point in points)
        {
            int reach = (stepX * point.X) + (stepY * point.Y);
            if (reach > farthest)
            {
                (extreme, farthest) = (point, reach);
            }
        }

        return extreme;
    }
}
