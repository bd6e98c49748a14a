namespace MixinRouting.Searching.Runtime;

/// <summary>Measures how close nodes come to a target that cannot be reached.</summary>
internal static class StraightLines
{
    /// <summary>A function that grows with the length of the straight line from a node to the target.</summary>
    public static Func<int, double> To(int target, object graph) => graph switch
    {
        Graph { CoordinateSystem: CoordinateSystem.Geographic } earth when earth.GeoPointOf(target) is var end =>
            node => earth.GeoPointOf(node).MetersTo(end),
        Graph { CoordinateSystem: CoordinateSystem.Planar } plane when plane.Coordinates[target] is var end =>
            node => SquaredDistance(plane.Coordinates[node], end),
        ISpatialGraph own when own.PositionOf(target) is var end => node => SquaredDistance(own.PositionOf(node), end),
        _ => throw new InvalidOperationException(
            "The graph has no coordinates, so FindClosest cannot tell which node is closest to the target. "
            + "Pass it a function that gives each node's gap to the target."),
    };

    /// <summary>The first of the nodes with the smallest gap, or null if there are no nodes.</summary>
    public static int? Closest(ReadOnlySpan<int> nodes, Func<int, double> gap)
    {
        int? closest = null;
        double smallest = double.PositiveInfinity;
        foreach (int node in nodes)
        {
            double value = RequireNumber(gap(node));
            if (closest is null || value < smallest)
            {
                closest = node;
                smallest = value;
            }
        }

        return closest;
    }

    public static double RequireNumber(double gap) =>
        double.IsNaN(gap) ? throw new ArgumentException("The gap function returned NaN, not a number.", nameof(gap)) : gap;

    private static double SquaredDistance(Point first, Point second)
    {
        double across = first.X - second.X;
        double along = first.Y - second.Y;
        return (across * across) + (along * along);
    }
}
