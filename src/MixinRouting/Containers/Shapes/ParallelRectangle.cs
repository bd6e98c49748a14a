using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>The smallest rectangle whose sides run along and across the arc. It takes 20 bytes.</summary>
public readonly struct ParallelRectangle : IGeometricContainer<ParallelRectangle>
{
    /// <summary>The axis is a vector in fixed point, with this many bits after the point.</summary>
    private const int AxisBits = 14;

    private readonly Axis _axis;
    private readonly int _minAlong;
    private readonly int _maxAlong;
    private readonly int _minAcross;
    private readonly int _maxAcross;

    private ParallelRectangle(Axis axis, ReadOnlySpan<GridPoint> points)
    {
        _axis = axis;
        _minAlong = int.MaxValue;
        _maxAlong = int.MinValue;
        _minAcross = int.MaxValue;
        _maxAcross = int.MinValue;
        foreach (var point in points)
        {
            int along = axis.Along(point);
            int across = axis.Across(point);
            _minAlong = Math.Min(_minAlong, along);
            _maxAlong = Math.Max(_maxAlong, along);
            _minAcross = Math.Min(_minAcross, across);
            _maxAcross = Math.Max(_maxAcross, across);
        }
    }

    static string IGeometricContainer<ParallelRectangle>.Name => "rectangle";

    static bool IGeometricContainer<ParallelRectangle>.UsesOrigin => false;

    /// <inheritdoc/>
    public static ParallelRectangle Enclose(ArcTargets targets) =>
        new(Axis.Between(targets.Origin, targets.Neighbor), targets.Outline);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point)
    {
        int along = _axis.Along(point);
        int across = _axis.Across(point);

        // Unlike &&, the operator & makes all four tests without branches, which would be hard to predict.
        return (along >= _minAlong) & (along <= _maxAlong) & (across >= _minAcross) & (across <= _maxAcross);
    }

    /// <summary>
    /// The direction of the arc, scaled so that its longer component is 1. A point's projections along and across it are rounded
    /// down to fit in an <c>int</c>. Rounding keeps their order, so the rectangle stays convex.
    /// </summary>
    private readonly record struct Axis(short X, short Y)
    {
        public static Axis Between(GridPoint from, GridPoint to)
        {
            long x = to.X - from.X;
            long y = to.Y - from.Y;
            long longer = Math.Max(Math.Abs(x), Math.Abs(y));
            if (longer == 0)
            {
                // An arc of no length has no direction, and gets that of the X axis.
                return new(1 << AxisBits, 0);
            }

            return new((short)((x << AxisBits) / longer), (short)((y << AxisBits) / longer));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Along(GridPoint point) => (int)((((long)X * point.X) + ((long)Y * point.Y)) >> AxisBits);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Across(GridPoint point) => (int)((((long)X * point.Y) - ((long)Y * point.X)) >> AxisBits);
    }
}
