using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// A key is the number by which a <see cref="WitnessFinder"/> compares paths: twice the path's length, plus one if the path
/// passes a node of the batch that is being contracted. A vector holds one key for each source of a search.
/// </summary>
/// <remarks>
/// Two nodes of one batch must not rely on each other for a witness of equal length, or both would leave out the shortcut and the
/// route would be lost. A strictly shorter path is a witness whatever it passes. With the extra bit, one comparison covers both
/// cases: a path is a witness if its key is at most <see cref="Of"/> the shortcut's weight.
/// </remarks>
internal static class WitnessKeys
{
    public const uint Unreached = uint.MaxValue;

    /// <summary>The key of a path that is too long for an <c>int</c> and passes no node of the batch.</summary>
    public const uint Overflow = 2u * Saturating.Overflow;

    public const uint BatchBit = 1;

    /// <summary>The key of a path that passes no node of the batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(int length) => 2u * (uint)length;

    /// <summary>The length of a path. It is <see cref="Saturating.Infinity"/> for <see cref="Unreached"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOf(uint key) => (int)(key / 2);

    /// <summary>
    /// How much each key can grow before it saturates. <see cref="Saturating"/> cannot add keys, because a key uses all 32 bits,
    /// and its lowest bit must survive saturation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Headroom(Vector256<uint> keys)
    {
        var saturated = Vector256.Create(Overflow) | (keys & Vector256.Create(BatchBit));
        return Vector256.Max(keys, saturated) - keys;
    }

    /// <summary>Adds an arc to each path. An unreached key has no headroom, and so stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Extend(Vector256<uint> keys, Vector256<uint> headroom, int weight)
    {
        var weights = Vector256.Create((uint)weight);
        return keys + Vector256.Min(weights + weights, headroom);
    }
}
