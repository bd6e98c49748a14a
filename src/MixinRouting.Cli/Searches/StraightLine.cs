using System.Runtime.CompilerServices;

namespace MixinRouting.Cli.Searches;

/// <summary>
/// <see cref="GreatCircle"/> on a map and <see cref="Euclidean"/> in the plane, since only the file tells which it is.
/// </summary>
internal readonly struct StraightLine : IMetric
{
    public static MetricPoint Place(Point point, CoordinateSystem system) =>
        system == CoordinateSystem.Geographic ? GreatCircle.Place(point, system) : Euclidean.Place(point, system);

    // Both measure a straight line between positions, and planar positions lie at Z = 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Length(double x, double y, double z) => GreatCircle.Length(x, y, z);
}
