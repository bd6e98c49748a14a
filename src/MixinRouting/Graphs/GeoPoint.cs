namespace MixinRouting;

/// <summary>A position on the Earth.</summary>
/// <param name="LatitudeDegrees">From -90 (south) to 90 (north).</param>
/// <param name="LongitudeDegrees">From -180 (west) to 180 (east).</param>
public readonly record struct GeoPoint(double LatitudeDegrees, double LongitudeDegrees)
{
    /// <summary>The Earth's mean radius, on which <see cref="MetersTo"/> measures.</summary>
    public const double EarthRadiusMeters = 6_371_008.8;

    /// <summary>Whether both angles are numbers within their ranges.</summary>
    public bool IsValid => Math.Abs(LatitudeDegrees) <= 90 && Math.Abs(LongitudeDegrees) <= 180;

    /// <summary>The great-circle distance on a sphere of the Earth's mean radius.</summary>
    public double MetersTo(GeoPoint other)
    {
        double north = Math.Sin(double.DegreesToRadians(other.LatitudeDegrees - LatitudeDegrees) / 2);
        double east = Math.Sin(double.DegreesToRadians(other.LongitudeDegrees - LongitudeDegrees) / 2);
        double shrink = Math.Cos(double.DegreesToRadians(LatitudeDegrees)) * Math.Cos(double.DegreesToRadians(other.LatitudeDegrees));
        return 2 * EarthRadiusMeters * Math.Asin(Math.Min(1, Math.Sqrt((north * north) + (shrink * east * east))));
    }
}
