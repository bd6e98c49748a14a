using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// The narrowest angle at the arc's tail, which may exceed 180 degrees. It always holds the tail itself, and takes 8 bytes.
/// </summary>
public readonly struct AngularSector : IGeometricContainer<AngularSector>
{
    private const uint HalfTurn = 1u << 31;
    private const int SliceBits = 8;
    private const int SliceCount = 1 << SliceBits;
    private const int SamplingStride = 61;

    private readonly uint _start;
    private readonly uint _width;

    private AngularSector(uint start, uint width) => (_start, _width) = (start, width);

    static string IGeometricContainer<AngularSector>.Name => "sector";

    /// <inheritdoc/>
    public static AngularSector Enclose(ArcTargets targets)
    {
        // Below a half turn a sector is convex, and so holds everything inside the outline.
        var sector = Narrowest(targets.Origin, targets.Outline);
        return sector._width < HalfTurn - 16 || sector._width == uint.MaxValue ? sector : Narrowest(targets.Origin, targets.All);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => point == origin || Direction(origin, point) - _start <= _width;

    /// <summary>
    /// An even number that never falls as the angle grows, and wraps round once a turn: the position along a diamond around the
    /// origin. Unlike an arc tangent, its one division rounds alike on every processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Direction(GridPoint origin, GridPoint point)
    {
        double x = point.X - origin.X, y = point.Y - origin.Y;
        double halfTurns = double.CopySign(0.5 - (0.5 * x / (Math.Abs(x) + Math.Abs(y))), y);
        return (uint)double.ConvertToIntegerNative<long>(halfTurns * (HalfTurn / 2)) * 2;
    }

    /// <summary>
    /// Leaves out the widest gap between directions. Only the first and last in each slice of a turn can border on it.
    /// </summary>
    private static AngularSector Narrowest(GridPoint origin, ReadOnlySpan<GridPoint> points)
    {
        Span<uint> firsts = stackalloc uint[SliceCount], lasts = stackalloc uint[SliceCount];
        firsts.Fill(uint.MaxValue);

        // In strides, so that targets on all sides of the tail show after a small sample.
        int stride = points.Length > 16 * SliceCount ? SamplingStride : 1;
        for (int phase = 0; phase < stride; phase++)
        {
            for (int i = phase; i < points.Length; i += stride)
            {
                if (points[i] != origin)
                {
                    uint direction = Direction(origin, points[i]);
                    int slice = (int)(direction >> (32 - SliceBits));
                    (firsts[slice], lasts[slice]) = (Math.Min(firsts[slice], direction), Math.Max(lasts[slice], direction));
                }
            }

            if (!firsts.Contains(uint.MaxValue))
            {
                return new(0, uint.MaxValue);
            }
        }

        return WithoutWidestGap(firsts, lasts);
    }

    private static AngularSector WithoutWidestGap(ReadOnlySpan<uint> firsts, ReadOnlySpan<uint> lasts)
    {
        int previous = firsts.LastIndexOfAnyExcept(uint.MaxValue);

        // No direction is odd, so this sector holds none.
        var narrowest = new AngularSector(1, previous < 0 ? 0 : uint.MaxValue);
        for (int slice = 0; slice < SliceCount; slice++)
        {
            if (firsts[slice] != uint.MaxValue)
            {
                uint width = lasts[previous] - firsts[slice];
                narrowest = width < narrowest._width ? new(firsts[slice], width) : narrowest;
                previous = slice;
            }
        }

        return narrowest;
    }
}
