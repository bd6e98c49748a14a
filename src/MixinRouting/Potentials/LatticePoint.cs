using System.Runtime.CompilerServices;

namespace MixinRouting.Potentials;

/// <summary>
/// A place rounded to a lattice of 2^30 steps across the graph. It takes half the memory of three doubles, which counts because
/// a search reads one at random for each label. Bounds stay exact, since their factor is derived from the rounded places.
/// </summary>
internal readonly record struct LatticePoint(int X, int Y, int Z)
{
    public const int StepCountLog2 = 30;

    /// <summary>Rounds places. The step is a power of two, so that whole coordinates stay as they are.</summary>
    public static (LatticePoint[] Points, double Step) Round(MetricPoint[] places)
    {
        var origin = places.FirstOrDefault();
        double extent = places.Select(place => Math.Max(
            Math.Abs(place.X - origin.X), Math.Max(Math.Abs(place.Y - origin.Y), Math.Abs(place.Z - origin.Z))))
                .DefaultIfEmpty().Max();
        if (!double.IsFinite(extent))
        {
            throw new ArgumentException("The coordinates are too far apart to measure with double precision. Scale them down.");
        }

        // Places lie on both sides of the origin, each less than 2^29 steps from it.
        double step = Math.ScaleB(1, Math.ILogB(Math.Max(extent, 1e-290)) + 2 - StepCountLog2);
        int Steps(double offset) => (int)Math.Round(offset / step);
        var points = Array.ConvertAll(
            places, place => new LatticePoint(Steps(place.X - origin.X), Steps(place.Y - origin.Y), Steps(place.Z - origin.Z)));
        return (points, step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StepsTo<TMetric>(in LatticePoint other)
        where TMetric : struct, IMetric =>
        TMetric.Length(X - other.X, Y - other.Y, Z - other.Z);
}
