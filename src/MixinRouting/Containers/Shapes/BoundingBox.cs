using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MixinRouting;

/// <summary>The smallest rectangle parallel to the axes. It takes 16 bytes and one vector comparison.</summary>
public readonly struct BoundingBox : IGeometricContainer<BoundingBox>
{
    // Upper bounds on x, y, ~x and ~y. The complement reverses the order, so that all four tests point the same way.
    private readonly Vector128<int> _limits;

    private BoundingBox(Vector128<int> limits) => _limits = limits;

    static string IGeometricContainer<BoundingBox>.Name => "box";

    static bool IGeometricContainer<BoundingBox>.UsesOrigin => false;

    /// <inheritdoc/>
    public static BoundingBox Enclose(ArcTargets targets)
    {
        var limits = Vector128.Create(int.MinValue);
        foreach (var point in targets.Outline)
        {
            limits = Vector128.Max(limits, Spread(point));
        }

        return new(limits);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => !Vector128.GreaterThanAny(Spread(point), _limits);

    /// <summary>
    /// The vector (x, y, ~x, ~y). Both coordinates are broadcast as one 64-bit value, which is one instruction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Spread(GridPoint point)
    {
        var twice = Vector128.Create(Unsafe.BitCast<GridPoint, long>(point)).AsInt32();
        return twice ^ Vector128.Create(0, 0, ~0, ~0);
    }
}
