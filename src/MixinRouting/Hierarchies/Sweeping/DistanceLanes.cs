using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>Sixteen distances of one node, which fill one cache line.</summary>
internal readonly struct DistanceLanes(Vector256<uint> low, Vector256<uint> high)
{
    public const int Count = 16;

    private readonly Vector256<uint> _low = low;
    private readonly Vector256<uint> _high = high;

    public static DistanceLanes Infinity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Vector256.Create((uint)int.MaxValue), Vector256.Create((uint)int.MaxValue));
    }

    /// <summary>In each lane the lesser of this distance and the other one plus a weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DistanceLanes Relaxed(in DistanceLanes other, int weight)
    {
        var weights = Vector256.Create((uint)weight);
        return new(Vector256.Min(_low, Add(other._low, weights)), Vector256.Min(_high, Add(other._high, weights)));
    }

    /// <summary>Saturates at <see cref="Distances.Overflow"/>, except that infinity stays infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Add(Vector256<uint> distances, Vector256<uint> weights) =>
        Vector256.Min(distances + weights, Vector256.Max(distances, Vector256.Create((uint)int.MaxValue - 1)));
}
