using System.Runtime.CompilerServices;

namespace MixinRouting.Potentials;

/// <summary>
/// A node's place, rounded to a lattice of 2^30 steps across the graph. It takes half the memory of three doubles, which counts
/// because a search reads one at a random address for each label. Rounding cannot make a bound too high, since the factor that
/// turns steps into weights is derived from the rounded places.
/// </summary>
internal readonly record struct LatticePoint(int X, int Y, int Z)
{
    public const int StepCountLog2 = 30;

    /// <summary>
    /// A smaller extent, such as 0 where all places are the same, counts as this one, so that the step is not 0.
    /// </summary>
    private const double SmallestExtent = 1e-290;

    /// <summary>
    /// Rounds places to a lattice around the first of them. The step is a power of two, so that whole coordinates stay exact.
    /// </summary>
    public static (LatticePoint[] Points, double Step) Round(MetricPoint[] places)
    {
        var origin = places.FirstOrDefault();
        double extent = places.Select(OffsetFromOrigin).DefaultIfEmpty().Max();
        if (!double.IsFinite(extent))
        {
            throw new ArgumentException("The coordinates are too far apart to measure with double precision. Scale them down.");
        }

        // Places lie on both sides of the origin, so the next power of two above the extent gets half of the steps.
        int extentLog2 = Math.ILogB(Math.Max(extent, SmallestExtent)) + 1;
        int halfStepCountLog2 = StepCountLog2 - 1;
        double step = Math.ScaleB(1, extentLog2 - halfStepCountLog2);
        return (Array.ConvertAll(places, ToLattice), step);

        // How far a place lies from the origin along the axis on which that is farthest.
        double OffsetFromOrigin(MetricPoint place)
        {
            double x = Math.Abs(place.X - origin.X);
            double y = Math.Abs(place.Y - origin.Y);
            double z = Math.Abs(place.Z - origin.Z);
            return Math.Max(x, Math.Max(y, z));
        }

        LatticePoint ToLattice(MetricPoint place) =>
            new(Steps(place.X - origin.X), Steps(place.Y - origin.Y), Steps(place.Z - origin.Z));

        int Steps(double offset) => (int)Math.Round(offset / step);
    }

    /// <summary>The distance to another point, in steps of the lattice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StepsTo<TMetric>(in LatticePoint other)
        where TMetric : struct, IMetric =>
        TMetric.Length(X - other.X, Y - other.Y, Z - other.Z);
}
