namespace MixinRouting;

/// <summary>A way to measure the straight line between two nodes, for <see cref="GoalDirected{TMetric}"/>.</summary>
public interface IMetric
{
    /// <summary>Places a node in the space that the metric measures. Called once for each node.</summary>
    /// <exception cref="ArgumentException">The metric does not apply to this kind of coordinates.</exception>
    static abstract MetricPoint Place(Point point, CoordinateSystem system);

    /// <summary>
    /// The length of the difference between two places. It must be a norm, and so obey the triangle inequality.
    /// </summary>
    static abstract double Length(double x, double y, double z);
}

/// <summary>A place in space. A planar metric leaves Z at 0.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct MetricPoint(double X, double Y, double Z = 0);
