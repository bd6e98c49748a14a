using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// A faster label than <see cref="DistanceLanes"/>, for many starts and distances that cannot overflow. It is four vectors wide,
/// so that more lanes share the work of reading an arc, and its sums do not saturate.
/// </summary>
/// <remarks>
/// An infinite distance plus a weight still fits in an unsigned lane, and so never replaces a distance. A route too long for an
/// <c>int</c> would look like no route.
/// </remarks>
internal readonly struct WideDistanceLanes(Vector<uint> first, Vector<uint> second, Vector<uint> third, Vector<uint> fourth)
    : ISweepLabel<WideDistanceLanes>
{
    private readonly Vector<uint> _first = first;
    private readonly Vector<uint> _second = second;
    private readonly Vector<uint> _third = third;
    private readonly Vector<uint> _fourth = fourth;

    public static WideDistanceLanes Unreached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var infinite = Vector.Create((uint)Saturating.Infinity);
            return new(infinite, infinite, infinite, infinite);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideDistanceLanes Relaxed(in WideDistanceLanes other, int weight)
    {
        var weights = Vector.Create((uint)weight);
        return new(
            Vector.Min(_first, other._first + weights),
            Vector.Min(_second, other._second + weights),
            Vector.Min(_third, other._third + weights),
            Vector.Min(_fourth, other._fourth + weights));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideDistanceLanes Finished() => this;
}
