using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>The smallest rectangle whose sides run along and across the arc. It takes 20 bytes.</summary>
public readonly struct ParallelRectangle : IGeometricContainer<ParallelRectangle>
{
    private const int AxisBits = 14;

    private readonly Axis _axis;
    private readonly int _minAlong;
    private readonly int _maxAlong;
    private readonly int _minAcross;
    private readonly int _maxAcross;

    private ParallelRectangle(Axis axis, ReadOnlySpan<GridPoint> points)
    {
        (_axis, _minAlong, _maxAlong, _minAcross, _maxAcross) = (axis, int.MaxValue, int.MinValue, int.MaxValue, int.MinValue);
        foreach (var point in points)
        {
            int along = axis.Along(point), across = axis.Across(point);
            (_minAlong, _maxAlong) = (Math.Min(_minAlong, along), Math.Max(_maxAlong, along));
            (_minAcross, _maxAcross) = (Math.Min(_minAcross, across), Math.Max(_maxAcross, across));
        }
    }

    static string IGeometricContainer<ParallelRectangle>.Name => "rectangle";

    static bool IGeometricContainer<ParallelRectangle>.UsesOrigin => false;

    /// <inheritdoc/>
    public static ParallelRectangle Enclose(ArcTargets targets)
    {
        // An arc of no length has no direction, and gets the first axis.
        long x = targets.Neighbor.X - targets.Origin.X, y = targets.Neighbor.Y - targets.Origin.Y;
        long longer = Math.Max(Math.Abs(x), Math.Abs(y));
        Axis axis = longer == 0 ? new(1 << AxisBits, 0) : new((short)((x << AxisBits) / longer), (short)((y << AxisBits) / longer));
        return new(axis, targets.Outline);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point)
    {
        int along = _axis.Along(point), across = _axis.Across(point);
        return (along >= _minAlong) & (along <= _maxAlong) & (across >= _minAcross) & (across <= _maxAcross);
    }

    /// <summary>The shift makes a projection fit in an <c>int</c>. It keeps their order, so the rectangle stays convex.</summary>
    private readonly record struct Axis(short X, short Y)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Along(GridPoint point) => (int)((((long)X * point.X) + ((long)Y * point.Y)) >> AxisBits);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Across(GridPoint point) => (int)((((long)X * point.Y) - ((long)Y * point.X)) >> AxisBits);
    }
}
