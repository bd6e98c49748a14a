using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// Arithmetic on distances. Sums saturate at <see cref="Overflow"/>, just below <see cref="Infinity"/>. Saturation keeps the
/// order of all smaller sums and keeps reachable apart from unreachable, so a query fails only if its own answer is too large.
/// </summary>
public static class Distances
{
    /// <summary>The distance where there is no route: the largest integer, or positive infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Infinity<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        typeof(TWeight) == typeof(int) ? (TWeight)(object)int.MaxValue
        : typeof(TWeight) == typeof(long) ? (TWeight)(object)long.MaxValue
        : typeof(TWeight) == typeof(float) ? (TWeight)(object)float.PositiveInfinity
        : (TWeight)(object)double.PositiveInfinity;

    /// <summary>The value just below <see cref="Infinity"/>. It stands for a route that exists but is too long for the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Overflow<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        typeof(TWeight) == typeof(int) ? (TWeight)(object)(int.MaxValue - 1)
        : typeof(TWeight) == typeof(long) ? (TWeight)(object)(long.MaxValue - 1)
        : typeof(TWeight) == typeof(float) ? (TWeight)(object)float.MaxValue
        : (TWeight)(object)double.MaxValue;

    /// <summary>The sum of two non-negative values, or <see cref="Overflow"/> if that is less. The result is never infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Add<TWeight>(TWeight left, TWeight right)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (typeof(TWeight) == typeof(int))
        {
            return (TWeight)(object)Saturating.Add((int)(object)left, (int)(object)right);
        }

        if (typeof(TWeight) == typeof(long))
        {
            return (TWeight)(object)Saturating.Add((long)(object)left, (long)(object)right);
        }

        return TWeight.MinNative(left + right, Overflow<TWeight>());
    }

    /// <summary>Turns a distance in the form above into an answer: null for <see cref="Infinity"/>.</summary>
    /// <exception cref="OverflowException">The distance is <see cref="Overflow"/>.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight? ToAnswer<TWeight>(TWeight distance, int source, int target)
        where TWeight : unmanaged, INumber<TWeight> =>
        distance < Overflow<TWeight>() ? distance
        : distance == Infinity<TWeight>() ? null
        : throw OverflowBetween<TWeight>(source, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsValidWeight<TWeight>(TWeight weight)
        where TWeight : unmanaged, INumber<TWeight> =>
        weight >= TWeight.Zero && TWeight.IsFinite(weight);

    internal static OverflowException OverflowBetween<TWeight>(int source, int target)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var (type, remedy) = TWeight.Zero switch
        {
            int => ("int", "Use long weights or a coarser unit."),
            long => ("long", "Use a coarser unit."),
            float => ("float", "Use double weights or a coarser unit."),
            _ => ("double", "Use a coarser unit."),
        };
        return new(string.Create(
            CultureInfo.InvariantCulture,
            $"Overflow: the distance from node {source} to node {target} is {Overflow<TWeight>()} or more, "
            + $"too large for {type} weights. {remedy}"));
    }
}
