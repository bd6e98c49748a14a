using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>The same as <see cref="WideDistanceLanes"/>, for processors on which one vector is a whole cache line.</summary>
/// <remarks>It is written twice because the vector types have no public interface in common.</remarks>
internal readonly struct WideDistanceLanes512(
    Vector512<uint> first, Vector512<uint> second, Vector512<uint> third, Vector512<uint> fourth)
    : ISweepLabel<WideDistanceLanes512>
{
    private readonly Vector512<uint> _first = first;
    private readonly Vector512<uint> _second = second;
    private readonly Vector512<uint> _third = third;
    private readonly Vector512<uint> _fourth = fourth;

    public static WideDistanceLanes512 Unreached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var infinite = Vector512.Create((uint)Saturating.Infinity);
            return new(infinite, infinite, infinite, infinite);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideDistanceLanes512 Relaxed(in WideDistanceLanes512 other, int weight)
    {
        var weights = Vector512.Create((uint)weight);
        return new(
            Vector512.Min(_first, other._first + weights),
            Vector512.Min(_second, other._second + weights),
            Vector512.Min(_third, other._third + weights),
            Vector512.Min(_fourth, other._fourth + weights));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideDistanceLanes512 Finished() => this;
}
