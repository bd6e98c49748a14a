using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// The narrowest angle at the arc's tail, which may exceed 180 degrees. It always holds the tail itself, and takes 8 bytes.
/// </summary>
public readonly struct AngularSector : IGeometricContainer<AngularSector>
{
    // Directions and widths divide a full turn into 2^32 units, so unsigned arithmetic wraps round as angles do.
    private const uint HalfTurn = 1u << 31;
    private const uint FullWidth = uint.MaxValue;

    /// <summary>Directions are rounded, so only a sector that is narrower than this is surely less than a half turn.</summary>
    private const uint ConvexWidthLimit = HalfTurn - 16;

    // In place of sorting the directions, the turn is cut into equal slices, and only the ends of each slice are kept.
    private const int SliceBits = 8;
    private const int SliceCount = 1 << SliceBits;

    /// <summary>The first direction of a slice that holds none. Real directions are even.</summary>
    private const uint EmptySlice = uint.MaxValue;

    // More points than this are visited in several passes, each of which takes every 61st point.
    private const int MaxPointsInOnePass = 16 * SliceCount;
    private const int SamplingStride = 61;

    private readonly uint _start;
    private readonly uint _width;

    private AngularSector(uint start, uint width)
    {
        _start = start;
        _width = width;
    }

    static string IGeometricContainer<AngularSector>.Name => "sector";

    /// <inheritdoc/>
    public static AngularSector Enclose(ArcTargets targets)
    {
        // A sector of less than a half turn is convex, so if it holds the outline, it holds all targets. So does the full turn.
        var sector = Narrowest(targets.Origin, targets.Outline);
        bool holdsAllTargets = sector._width is < ConvexWidthLimit or FullWidth;
        return holdsAllTargets ? sector : Narrowest(targets.Origin, targets.All);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => point == origin || Direction(origin, point) - _start <= _width;

    /// <summary>
    /// A pseudo-angle: the position at which the ray to a point crosses a diamond around the origin. It is an even number that
    /// never falls as the angle grows, and wraps round once a turn. Unlike an arc tangent, its one division rounds alike on every
    /// processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Direction(GridPoint origin, GridPoint point)
    {
        double x = point.X - origin.X;
        double y = point.Y - origin.Y;

        // This runs from 0 in the east to 1 in the west, and is negative south of the origin.
        double halfTurns = double.CopySign(0.5 - (0.5 * x / (Math.Abs(x) + Math.Abs(y))), y);
        return (uint)double.ConvertToIntegerNative<long>(halfTurns * (HalfTurn / 2)) * 2;
    }

    /// <summary>
    /// The sector that leaves out the widest gap between the directions of the points. Only gaps between slices are looked for,
    /// so it is enough to know the first and the last direction in each slice.
    /// </summary>
    private static AngularSector Narrowest(GridPoint origin, ReadOnlySpan<GridPoint> points)
    {
        Span<uint> firsts = stackalloc uint[SliceCount];
        Span<uint> lasts = stackalloc uint[SliceCount];
        firsts.Fill(EmptySlice);

        // If there are points on all sides of the origin, a small sample of them fills every slice, and the rest can be skipped.
        int stride = points.Length > MaxPointsInOnePass ? SamplingStride : 1;
        for (int pass = 0; pass < stride; pass++)
        {
            for (int i = pass; i < points.Length; i += stride)
            {
                if (points[i] != origin)
                {
                    uint direction = Direction(origin, points[i]);
                    int slice = (int)(direction >> (32 - SliceBits));
                    firsts[slice] = Math.Min(firsts[slice], direction);
                    lasts[slice] = Math.Max(lasts[slice], direction);
                }
            }

            if (!firsts.Contains(EmptySlice))
            {
                return new(start: 0, FullWidth);
            }
        }

        return WithoutWidestGap(firsts, lasts);
    }

    private static AngularSector WithoutWidestGap(ReadOnlySpan<uint> firsts, ReadOnlySpan<uint> lasts)
    {
        const uint OddDirection = 1;
        int previousSlice = firsts.LastIndexOfAnyExcept(EmptySlice);
        if (previousSlice < 0)
        {
            // No point has an odd direction, so this sector holds only the origin.
            return new(OddDirection, width: 0);
        }

        // Try each sector that begins with one slice and runs all the way round to the end of the occupied slice before it.
        var narrowest = new AngularSector(OddDirection, FullWidth);
        for (int slice = 0; slice < SliceCount; slice++)
        {
            if (firsts[slice] == EmptySlice)
            {
                continue;
            }

            uint width = lasts[previousSlice] - firsts[slice];
            if (width < narrowest._width)
            {
                narrowest = new(firsts[slice], width);
            }

            previousSlice = slice;
        }

        return narrowest;
    }
}
