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
        where TWeight : unmanaged, INumber<TWeight>
    {
        // Here and below, the JIT resolves the type tests and removes the casts through object, so nothing is boxed.
        if (typeof(TWeight) == typeof(int))
        {
            return (TWeight)(object)int.MaxValue;
        }

        if (typeof(TWeight) == typeof(long))
        {
            return (TWeight)(object)long.MaxValue;
        }

        if (typeof(TWeight) == typeof(float))
        {
            return (TWeight)(object)float.PositiveInfinity;
        }

        return (TWeight)(object)double.PositiveInfinity;
    }

    /// <summary>
    /// The value just below <see cref="Infinity"/>. It stands for a route that exists but is too long for the weight type.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Overflow<TWeight>()
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (typeof(TWeight) == typeof(int))
        {
            return (TWeight)(object)(int.MaxValue - 1);
        }

        if (typeof(TWeight) == typeof(long))
        {
            return (TWeight)(object)(long.MaxValue - 1);
        }

        if (typeof(TWeight) == typeof(float))
        {
            return (TWeight)(object)float.MaxValue;
        }

        return (TWeight)(object)double.MaxValue;
    }

    /// <summary>Adds two non-negative values, and caps the sum at <see cref="Overflow"/>. The result is never infinite.</summary>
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

    /// <summary>
    /// Converts a distance to what a query returns: null for <see cref="Infinity"/>, and otherwise the distance. The source and
    /// the target only go into the exception's message.
    /// </summary>
    /// <exception cref="OverflowException">The distance is <see cref="Overflow"/>.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight? ToAnswer<TWeight>(TWeight distance, int source, int target)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (distance < Overflow<TWeight>())
        {
            return distance;
        }

        return distance == Infinity<TWeight>() ? null : throw OverflowBetween<TWeight>(source, target);
    }

    /// <summary>Returns 1 if an arc may improve a label, and 0 if it cannot. It has no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static uint MarkImprovement<TWeight>(TWeight distance, TWeight weight, TWeight label)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (typeof(TWeight) == typeof(int) || typeof(TWeight) == typeof(long))
        {
            // This saves the saturating sum. With the 1 added, every sum that would saturate wraps round, and so is marked.
            return distance + TWeight.One + weight <= label ? 1u : 0u;
        }

        return Add(distance, weight) < label ? 1u : 0u;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsValidWeight<TWeight>(TWeight weight)
        where TWeight : unmanaged, INumber<TWeight> =>
        weight >= TWeight.Zero && TWeight.IsFinite(weight);

    internal static OverflowException OverflowBetween<TWeight>(int source, int target)
        where TWeight : unmanaged, INumber<TWeight> =>
        OverflowBetween<TWeight>(FormattableString.Invariant($"node {source}"), FormattableString.Invariant($"node {target}"));

    internal static OverflowException OverflowBetween<TWeight>(string source, string target)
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
            $"Overflow: the distance from {source} to {target} is {Overflow<TWeight>()} or more, "
            + $"too large for {type} weights. {remedy}"));
    }
}
