using System.Globalization;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>
/// A cost for a graph of any weight type. Neither <c>long</c> nor <c>double</c> holds all values of the other, so it is kept as
/// both. Sums saturate.
/// </summary>
/// <param name="AsLong">The cost on integer weights. It means nothing if the cost has a fraction.</param>
/// <param name="AsDouble">The cost on floating-point weights.</param>
/// <param name="HasFraction">Whether the cost, or one of those that it is the sum of, is no whole number.</param>
internal readonly record struct TurnCost(long AsLong, double AsDouble, bool HasFraction)
{
    /// <summary>
    /// What <see cref="Brief"/> is for a cost that is too large or has a fraction. It is also the right value on <c>int</c>
    /// weights, where a large cost saturates and a fraction is refused beforehand.
    /// </summary>
    public const int NotBrief = int.MaxValue - 1;

    public bool IsValid => AsDouble >= 0 && double.IsFinite(AsDouble);

    /// <summary>What a cost that is not valid fails to do, to follow "costs must" in a message.</summary>
    public string Demand => AsDouble < 0 ? "not be negative" : "be finite";

    /// <summary>The cost as the automaton's tables hold it: as an <c>int</c>, or else as <see cref="NotBrief"/>.</summary>
    public int Brief => HasFraction ? NotBrief : (int)Math.Min(AsLong, NotBrief);

    public static TurnCost Of(long cost) => new(cost, cost, HasFraction: false);

    // Adding zero turns -0.0 into 0.0.
    public static TurnCost Of(double cost) => new(long.CreateSaturating(cost), cost + 0.0, !double.IsInteger(cost));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TurnCost Plus(TurnCost other) =>
        new(Distances.Add(AsLong, other.AsLong), Distances.Add(AsDouble, other.AsDouble), HasFraction || other.HasFraction);

    /// <summary>The cost in a weight type, capped at the type's largest finite number.</summary>
    /// <exception cref="InvalidOperationException">The type is an integer, and the cost has a fraction.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight As<TWeight>()
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (typeof(TWeight) == typeof(float) || typeof(TWeight) == typeof(double))
        {
            return TWeight.MinNative(TWeight.CreateSaturating(AsDouble), Distances.Overflow<TWeight>());
        }

        return HasFraction ? throw NotWhole() : TWeight.CreateSaturating(AsLong);
    }

    /// <summary>Adds the cost to a hash of the automaton's tables, unless those hold it in full already.</summary>
    public void AppendUnlessBrief(XxHash3 hash)
    {
        if (Brief == NotBrief)
        {
            hash.Append(MemoryMarshal.AsBytes([AsLong, BitConverter.DoubleToInt64Bits(AsDouble)]));
        }
    }

    public override string ToString()
    {
        bool isLong = !HasFraction && AsLong == AsDouble;
        return isLong ? AsLong.ToString(CultureInfo.InvariantCulture) : AsDouble.ToString(CultureInfo.InvariantCulture);
    }

    private InvalidOperationException NotWhole() =>
        new($"The cost {this} has fractions in it, which an integer cannot hold. Ask for it as a double.");
}
