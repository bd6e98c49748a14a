using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// The straight line in the plane. It also finds shortest routes on a geographic graph, but <see cref="GreatCircle"/> gives
/// tighter bounds there.
/// </summary>
public readonly struct Euclidean : IMetric
{
    /// <inheritdoc/>
    public static MetricPoint Place(Point point, CoordinateSystem system) => new(point.X, point.Y);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Length(double x, double y, double z) => Math.Sqrt((x * x) + (y * y));
}

/// <summary>The sum of the horizontal and the vertical distance: the tightest bound on a grid without diagonals.</summary>
public readonly struct Manhattan : IMetric
{
    /// <inheritdoc/>
    public static MetricPoint Place(Point point, CoordinateSystem system) => new(point.X, point.Y);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Length(double x, double y, double z) => Math.Abs(x) + Math.Abs(y);
}

/// <summary>
/// The distance on the Earth in meters, for geographic graphs. It measures the chord of the great circle, which needs no
/// trigonometry in the loop and is 0.1% shorter than the arc at 1,000 km.
/// </summary>
public readonly struct GreatCircle : IMetric
{
    /// <inheritdoc/>
    public static MetricPoint Place(Point point, CoordinateSystem system)
    {
        if (system != CoordinateSystem.Geographic)
        {
            throw new ArgumentException(
                "GreatCircle needs latitudes and longitudes, but the graph's coordinates are planar. "
                + "Use Euclidean, or WithGeographicCoordinates.");
        }

        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(point.X));
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(point.Y));
        const double Radius = GeoPoint.EarthRadiusMeters;
        return new(Radius * cosLatitude * cosLongitude, Radius * cosLatitude * sinLongitude, Radius * sinLatitude);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Length(double x, double y, double z) => Math.Sqrt((x * x) + (y * y) + (z * z));
}
