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

    /// <summary>The great-circle distance by the haversine formula, on a sphere of the Earth's mean radius.</summary>
    public double MetersTo(GeoPoint other)
    {
        double northSine = Math.Sin(double.DegreesToRadians(other.LatitudeDegrees - LatitudeDegrees) / 2);
        double eastSine = Math.Sin(double.DegreesToRadians(other.LongitudeDegrees - LongitudeDegrees) / 2);
        double ownCosine = Math.Cos(double.DegreesToRadians(LatitudeDegrees));
        double otherCosine = Math.Cos(double.DegreesToRadians(other.LatitudeDegrees));
        double haversine = (northSine * northSine) + (ownCosine * otherCosine * eastSine * eastSine);

        // Rounding can push the root just above 1 for opposite points, where the arc sine is not defined.
        return 2 * EarthRadiusMeters * Math.Asin(Math.Min(1, Math.Sqrt(haversine)));
    }
}
