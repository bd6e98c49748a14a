namespace MixinRouting.NestedDissection.Policies;

/// <summary>An axis is an order of a region's nodes in which the first and the last nodes lie far apart.</summary>
internal static class NodeAxes
{
    /// <summary>Three axes, or six if many are wanted. If there are coordinates, two in three come from them.</summary>
    public static IEnumerable<int[]> Of(RegionGraph region, bool wantsMany)
    {
        int axisCount = wantsMany ? 6 : 3;
        if (region.CoordinateSystem == CoordinateSystem.None)
        {
            return ByHops(region).Take(axisCount);
        }

        int hopAxisCount = axisCount / 3;
        return ByHops(region).Take(hopAxisCount).Concat(ByDirection(region, axisCount - hopAxisCount));
    }

    /// <summary>Sorts the nodes along compass directions that are spread evenly over a half turn.</summary>
    private static IEnumerable<int[]> ByDirection(RegionGraph region, int directions)
    {
        // A degree of longitude is shorter than one of latitude by this factor.
        double xScale = region.CoordinateSystem == CoordinateSystem.Geographic
            ? Math.Cos(double.DegreesToRadians(region.PointOf(0).Y))
            : 1;
        var keys = new double[region.NodeCount];
        for (int direction = 0; direction < directions; direction++)
        {
            var (north, east) = double.SinCosPi((double)direction / directions);
            for (int node = 0; node < keys.Length; node++)
            {
                var point = region.PointOf(node);
                keys[node] = (east * xScale * point.X) + (north * point.Y);
            }

            int[] order = [.. Enumerable.Range(0, keys.Length)];
            Array.Sort(keys, order);
            yield return order;
        }
    }

    /// <summary>
    /// An endless sequence of axes that need no coordinates. Each starts at the node that is the most edges (hops) away from the
    /// ends of all earlier axes, and ends at the node farthest from that one. A node's place is given by how much nearer it is to
    /// the start than to the end.
    /// </summary>
    private static IEnumerable<int[]> ByHops(RegionGraph region)
    {
        var hopsToEarlierEnds = new int[region.NodeCount];
        Array.Fill(hopsToEarlierEnds, int.MaxValue);

        // Regions are numbered breadth first, so the last node lies on the rim.
        int start = region.NodeCount - 1;
        while (true)
        {
            var (order, fromStart) = region.LevelsFrom(start);
            int end = order[^1];
            int[] fromEnd = region.LevelsFrom(end).Levels;
            int axisLength = fromStart[end];

            // The keys overwrite the hops from the start, to save an array. Adding the length keeps them from being negative.
            int[] keys = fromStart;
            for (int node = 0; node < order.Length; node++)
            {
                int hopsToNearerEnd = Math.Min(fromStart[node], fromEnd[node]);
                hopsToEarlierEnds[node] = Math.Min(hopsToEarlierEnds[node], hopsToNearerEnd);
                keys[node] = fromStart[node] - fromEnd[node] + axisLength;
            }

            yield return CountingSort(order, keys, maxKey: 2 * axisLength);
            start = Array.IndexOf(hopsToEarlierEnds, hopsToEarlierEnds.Max());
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
            ref int slot = ref nextSlots[keys[node]];
            sorted[slot] = node;
            slot++;
        }

        return sorted;
    }
}
