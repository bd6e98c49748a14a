namespace MixinRouting.NestedDissection.Policies;

/// <summary>Orders of a region's nodes whose two ends lie far apart.</summary>
internal static class NodeAxes
{
    public static IEnumerable<int[]> Of(RegionGraph region, bool wantsMany)
    {
        bool hasCoordinates = region.CoordinateSystem != CoordinateSystem.None;
        int hopAxes = hasCoordinates ? (wantsMany ? 2 : 1) : (wantsMany ? 6 : 3);
        return ByHops(region).Take(hopAxes).Concat(hasCoordinates ? ByDirection(region, wantsMany ? 4 : 2) : []);
    }

    private static IEnumerable<int[]> ByDirection(RegionGraph region, int directions)
    {
        double shrink = region.CoordinateSystem == CoordinateSystem.Geographic
            ? Math.Cos(double.DegreesToRadians(region.PointOf(0).Y))
            : 1;
        var keys = new double[region.NodeCount];
        for (int direction = 0; direction < directions; direction++)
        {
            var (north, east) = double.SinCosPi((double)direction / directions);
            for (int node = 0; node < keys.Length; node++)
            {
                var point = region.PointOf(node);
                keys[node] = (east * shrink * point.X) + (north * point.Y);
            }

            int[] order = [.. Enumerable.Range(0, keys.Length)];
            Array.Sort(keys, order);
            yield return order;
        }
    }

    /// <summary>Each axis runs from the node farthest from all earlier ends to the node farthest from that one.</summary>
    private static IEnumerable<int[]> ByHops(RegionGraph region)
    {
        var hopsToEnds = new int[region.NodeCount];
        Array.Fill(hopsToEnds, int.MaxValue);

        // Regions are numbered breadth first, so the last node lies on the rim.
        for (int start = region.NodeCount - 1; ;)
        {
            var (order, fromStart) = region.LevelsFrom(start);
            int[] fromEnd = region.LevelsFrom(order[^1]).Levels;
            int span = fromStart[order[^1]];
            for (int node = 0; node < order.Length; node++)
            {
                hopsToEnds[node] = Math.Min(hopsToEnds[node], Math.Min(fromStart[node], fromEnd[node]));
                fromStart[node] += span - fromEnd[node];
            }

            yield return CountingSort(order, fromStart, maxKey: 2 * span);
            start = Array.IndexOf(hopsToEnds, hopsToEnds.Max());
        }
    }

    private static int[] CountingSort(int[] nodes, int[] keys, int maxKey)
    {
        var nextSlots = new int[maxKey + 2];
        foreach (int key in keys)
        {
            nextSlots[key + 1]++;
        }

        for (int key = 1; key <= maxKey; key++)
        {
            nextSlots[key] += nextSlots[key - 1];
        }

        var sorted = new int[nodes.Length];
        foreach (int node in nodes)
        {
            sorted[nextSlots[keys[node]]++] = node;
        }

        return sorted;
    }
}
