using System.Numerics;
using static System.FormattableString;

namespace MixinRouting.OwnObjects.Units;

/// <summary>Converts between the user's weights and those that a search runs on.</summary>
/// <typeparam name="TWeight">The user's weight type.</typeparam>
/// <typeparam name="TInner">The search's weight type.</typeparam>
/// <param name="decimals">
/// The search's weights are the user's times ten to this power. It is 0 unless the search has whole numbers, and it is never
/// positive if the user has.
/// </param>
/// <param name="mayRound">
/// Whether the user has asked for rounding or has been told of it. If not, a cost has to fit exactly.
/// </param>
internal sealed class WeightUnit<TWeight, TInner>(int decimals, bool mayRound)
    where TWeight : unmanaged, INumber<TWeight>
    where TInner : unmanaged, INumber<TInner>
{
    // Negative powers of ten are not exact in binary, so those are applied by dividing by a positive one.
    private readonly double _power = Math.Pow(10, Math.Abs(decimals));

    public int Decimals => decimals;

    /// <summary>What a 1 of the search's stands for in the user's unit, for messages.</summary>
    public string Step => Invariant($"{Unscale(1):G15}");

    private static bool IsSameType => typeof(TWeight) == typeof(TInner);

    private static bool AreBothWhole => WeightTypes.IsWhole<TWeight>() && WeightTypes.IsWhole<TInner>();

    /// <summary>The nearest weight of the search's. One that is too large becomes <see cref="Distances.Overflow"/>.</summary>
    public TInner Nearest(TWeight weight)
    {
        if (IsSameType)
        {
            return TInner.CreateTruncating(weight);
        }

        return TInner.Min(NearestUncapped(weight), Distances.Overflow<TInner>());
    }

    /// <summary>Whether the search's type is large enough for a weight.</summary>
    public bool Holds(TWeight weight) => IsSameType || Nearest(weight) < Distances.Overflow<TInner>();

    /// <summary>
    /// By how much rounding changes a weight, in the user's unit. It has lost nothing if it comes back as the same number, so
    /// 0.1 is exact at one decimal place, although no <c>double</c> is exactly a tenth.
    /// </summary>
    public double ErrorOf(TWeight weight)
    {
        // A cost that is too large is not rounded: a query whose answer includes it overflows.
        if (IsSameType || !Holds(weight))
        {
            return 0;
        }

        var inner = Nearest(weight);
        if (WeightTypes.IsWhole<TWeight>())
        {
            return (double)Int128.Abs(UnscaleWhole(inner) - Int128.CreateTruncating(weight));
        }

        double restored = Unscale(double.CreateTruncating(inner));
        return TWeight.CreateTruncating(restored) == weight ? 0 : Math.Abs(restored - double.CreateTruncating(weight));
    }

    /// <summary>Whether an offset or a turn cost may be replaced by its <see cref="Nearest"/>.</summary>
    public bool Accepts(TWeight cost) => mayRound || ErrorOf(cost) == 0;

    /// <summary>The exception for a cost that the unit does not accept. The subject begins the message.</summary>
    public ArgumentException TooFine(string subject) => new(
        $"{subject} would have to be rounded, because the search runs on whole multiples of {Step}. "
        + "Set NetworkOptions.Decimals, or declare the search with the network's own weight type.");

    /// <summary>The largest distance of the search's that lies within a radius.</summary>
    public TInner Within(TWeight radius)
    {
        if (IsSameType)
        {
            return TInner.CreateTruncating(radius);
        }

        if (!Holds(radius))
        {
            return Distances.Infinity<TInner>();
        }

        var nearest = Nearest(radius);
        bool isBeyond = WeightTypes.IsWhole<TWeight>()
            ? UnscaleWhole(nearest) > Int128.CreateTruncating(radius)
            : TWeight.CreateTruncating(Unscale(double.CreateTruncating(nearest))) > radius;
        return isBeyond ? Below(nearest) : nearest;
    }

    /// <summary>A distance of the search's in the user's unit, or null if the user's type cannot give it truly.</summary>
    public TWeight? Restore(TInner distance)
    {
        if (IsSameType)
        {
            return TWeight.CreateTruncating(distance);
        }

        double value = double.CreateTruncating(distance);
        if (!WeightTypes.IsWhole<TWeight>())
        {
            var fractional = TWeight.CreateTruncating(Unscale(value));
            return fractional < Distances.Overflow<TWeight>() ? fractional : null;
        }

        bool isReliable = AreBothWhole || (double.IsInteger(value) && value < WeightTypes.WholeNumberLimit<TInner>());
        var whole = TWeight.CreateSaturating(UnscaleWhole(distance));
        return isReliable && whole < Distances.Overflow<TWeight>() ? whole : null;
    }

    /// <summary>Turns a length in the user's unit into one in the search's, without rounding it.</summary>
    public double Scale(double length) => decimals >= 0 ? length * _power : length / _power;

    /// <summary>Turns a length in the search's unit into one in the user's.</summary>
    public double Unscale(double length) => decimals >= 0 ? length / _power : length * _power;

    private static TInner Below(TInner value) => value switch
    {
        float single => TInner.CreateTruncating(float.BitDecrement(single)),
        double wide => TInner.CreateTruncating(double.BitDecrement(wide)),
        _ => value - TInner.One,
    };

    private TInner NearestUncapped(TWeight weight)
    {
        if (!WeightTypes.IsWhole<TInner>())
        {
            return TInner.CreateSaturating(weight);
        }

        // A long has more digits than a double, so whole numbers are divided as such.
        if (AreBothWhole)
        {
            long divisor = (long)_power;
            var (quotient, remainder) = Math.DivRem(long.CreateTruncating(weight), divisor);
            return TInner.CreateSaturating(2 * remainder >= divisor ? quotient + 1 : quotient);
        }

        return TInner.CreateSaturating(Math.Round(Scale(double.CreateTruncating(weight))));
    }

    private Int128 UnscaleWhole(TInner value) => Int128.CreateSaturating(value) * (long)_power;
}
