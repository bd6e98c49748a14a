using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// The number by which a <see cref="WitnessFinder"/> compares paths: twice the path's length, plus one if the path passes a node
/// of the batch that is being contracted.
/// </summary>
/// <remarks>
/// Two nodes of one batch must not rely on each other for a witness of equal length, or both would leave out the shortcut and the
/// route would be lost. A strictly shorter path is a witness whatever it passes. With the extra bit, one comparison covers both
/// cases: a path is a witness if its key is at most <see cref="Of"/> the shortcut's weight.
/// </remarks>
internal static class WitnessKey
{
    public const uint Unreached = uint.MaxValue;

    /// <summary>The key of a path that is too long for an <c>int</c> and passes no node of the batch.</summary>
    public const uint Overflow = 2u * Saturating.Overflow;

    private const uint BatchBit = 1;

    /// <summary>The key of a path that passes no node of the batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(int length) => 2u * (uint)length;

    /// <summary>The length of a path. It is <see cref="Saturating.Infinity"/> for <see cref="Unreached"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOf(uint key) => (int)(key / 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool PassesBatch(uint key) => (key & BatchBit) != 0;

    /// <summary>The key with which a path continues from a node, given the key with which it arrived there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Through(uint key, in RemainingNode node) => key | (node.IsContracted ? BatchBit : 0);

    /// <summary>
    /// Adds an arc to a path. <see cref="Saturating"/> cannot do this, because a key uses all 32 bits, and its lowest bit must
    /// survive saturation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Extend(uint key, int weight)
    {
        ulong sum = key + (2UL * (uint)weight);
        uint saturated = Overflow | (key & BatchBit);
        return (uint)Math.Min(sum, saturated);
    }
}
