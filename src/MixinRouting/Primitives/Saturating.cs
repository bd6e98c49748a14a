using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MixinRouting.Primitives;

/// <summary>
/// Sums of integer distances that stop at <see cref="Overflow"/> instead of wrapping round. No operand may be negative. The sum
/// of two non-negative numbers always fits in the unsigned type of the same size, so an unsigned minimum is enough to cap it.
/// </summary>
internal static class Saturating
{
    /// <summary>The distance where there is no route.</summary>
    public const int Infinity = int.MaxValue;

    /// <summary>The distance of a route that exists but is too long for an <c>int</c>.</summary>
    public const int Overflow = Infinity - 1;

    /// <summary>The length of two existing routes in a row. The result is never infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Add(int left, int right) => (int)Math.Min((uint)(left + right), Overflow);

    /// <inheritdoc cref="Add(int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Add(long left, long right) => (long)Math.Min((ulong)(left + right), long.MaxValue - 1);

    /// <summary>The length of two routes in a row. It is infinite if either of them does not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Join(int first, int second) => Math.Max(Add(first, second), Math.Max(first, second));

    /// <summary>Adds a finite weight to the distance in each lane. An infinite distance stays infinite.</summary>
    /// <remarks>The formula is written three times because the vector types have no public interface in common.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Extend(Vector<uint> distances, Vector<uint> weights) =>
        Vector.Min(distances + weights, Vector.Max(distances, Vector.Create((uint)Overflow)));

    /// <inheritdoc cref="Extend(Vector{uint}, Vector{uint})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<uint> Extend(Vector128<uint> distances, Vector128<uint> weights) =>
        Vector128.Min(distances + weights, Vector128.Max(distances, Vector128.Create((uint)Overflow)));

    /// <inheritdoc cref="Extend(Vector{uint}, Vector{uint})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Extend(Vector256<uint> distances, Vector256<uint> weights) =>
        Vector256.Min(distances + weights, Vector256.Max(distances, Vector256.Create((uint)Overflow)));
}
