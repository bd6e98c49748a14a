using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// The label of a sweep for plain distances: one node's distance in each of sixteen lanes, which together fill one cache line.
/// </summary>
internal readonly struct DistanceLanes(Vector256<uint> low, Vector256<uint> high) : ISweepLabel<DistanceLanes>
{
    public const int Count = 16;

    private readonly Vector256<uint> _low = low;
    private readonly Vector256<uint> _high = high;

    public static DistanceLanes Unreached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Vector256.Create((uint)Saturating.Infinity), Vector256.Create((uint)Saturating.Infinity));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DistanceLanes Relaxed(in DistanceLanes other, int weight)
    {
        var weights = Vector256.Create((uint)weight);
        var low = Vector256.Min(_low, Saturating.Extend(other._low, weights));
        var high = Vector256.Min(_high, Saturating.Extend(other._high, weights));
        return new(low, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DistanceLanes Finished() => this;
}
