using System.Globalization;

namespace MixinRouting;

/// <summary>An exact rational number in lowest terms. The default value is 0.</summary>
public readonly record struct Fraction : IComparable<Fraction>
{
    // Storing one less makes the default value 0/1.
    private readonly long _denominatorLessOne;

    /// <summary>Reduces a quotient to lowest terms.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The denominator is not positive.</exception>
    public Fraction(Int128 numerator, long denominator)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(denominator);
        long divisor = denominator == 1 ? 1 : (long)GreatestCommonDivisor(numerator, denominator);
        Numerator = divisor == 1 ? numerator : numerator / divisor;
        _denominatorLessOne = (denominator / divisor) - 1;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public Int128 Numerator { get; }

    /// <summary>The denominator, 1 or more.</summary>
    public long Denominator => _denominatorLessOne + 1;

    /// <summary>The whole part of a value that is not negative and fits in a <c>long</c>.</summary>
    internal long Floor => (long)(Numerator / Denominator);

    internal long Ceiling => Floor + (Denominator == 1 ? 0 : 1);

    /// <summary>A whole number.</summary>
    public static implicit operator Fraction(long value) => new(value, 1);

    /// <summary>The exact value of a decimal.</summary>
    /// <exception cref="OverflowException">
    /// Its denominator is too large for a <c>long</c>, as it may be beyond 18 places.
    /// </exception>
    public static explicit operator Fraction(decimal value)
    {
        int[] bits = decimal.GetBits(value);
        var digits = (Int128)new decimal(bits[0], bits[1], bits[2], value < 0, scale: 0);
        var power = Int128.One;
        for (int place = 0; place < value.Scale; place++)
        {
            power *= 10;
        }

        var divisor = GreatestCommonDivisor(digits, power);
        return power / divisor <= long.MaxValue
            ? new(digits / divisor, (long)(power / divisor))
            : throw TooManyPlaces(value);
    }

    /// <summary>The value as it is printed, so that 0.1 becomes 1/10.</summary>
    /// <exception cref="OverflowException">
    /// It is not finite, it is too large, or its denominator is too large for a <c>long</c>, as it may be beyond 18 places.
    /// </exception>
    public static explicit operator Fraction(double value)
    {
        // Without this operator, a cast would compile all the same: it would pass through long and drop the fractional part.
        if (double.IsInteger(value))
        {
            return new(checked((Int128)value), 1);
        }

        var culture = CultureInfo.InvariantCulture;
        if (!decimal.TryParse(value.ToString(culture), NumberStyles.Float, culture, out decimal printed))
        {
            throw new OverflowException(FormattableString.Invariant($"A fraction cannot be {value}. Give a finite number."));
        }

        bool keptAllDigits = double.Parse(printed.ToString(culture), culture) == value;
        return keptAllDigits ? (Fraction)printed : throw TooManyPlaces(value);
    }

    /// <summary>A whole number.</summary>
    /// <remarks>Without it, a cast could not choose between <c>decimal</c> and <c>double</c>.</remarks>
    public static explicit operator Fraction(ulong value) => new(value, 1);

    /// <summary>A whole number.</summary>
    /// <remarks>Without it, a cast could not choose between <c>long</c> and <c>ulong</c>.</remarks>
    public static explicit operator Fraction(uint value) => new(value, 1);

    /// <summary>The value, rounded.</summary>
    public static explicit operator double(Fraction value) => (double)value.Numerator / value.Denominator;

    /// <summary>Whether the left value is less.</summary>
    public static bool operator <(Fraction left, Fraction right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left value is greater.</summary>
    public static bool operator >(Fraction left, Fraction right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left value is less or equal.</summary>
    public static bool operator <=(Fraction left, Fraction right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left value is greater or equal.</summary>
    public static bool operator >=(Fraction left, Fraction right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Fraction other)
    {
        if (Denominator == other.Denominator)
        {
            return Numerator.CompareTo(other.Numerator);
        }

        // Whole parts go first, because the cross products of the remainders cannot overflow.
        var mine = Int128.DivRem(Numerator, Denominator);
        var theirs = Int128.DivRem(other.Numerator, other.Denominator);
        return mine.Quotient != theirs.Quotient
            ? mine.Quotient.CompareTo(theirs.Quotient)
            : (mine.Remainder * other.Denominator).CompareTo(theirs.Remainder * Denominator);
    }

    /// <summary>The value as "3" or "3/2".</summary>
    public override string ToString() => Denominator == 1
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : FormattableString.Invariant($"{Numerator}/{Denominator}");

    internal Fraction Plus(long addend) => new(Numerator + ((Int128)addend * Denominator), Denominator);

    internal Fraction Times(long factor) => new(Numerator * factor, Denominator);

    private static OverflowException TooManyPlaces(IFormattable value) =>
        new(FormattableString.Invariant($"{value} has too many decimal places. Round it to 18."));

    private static Int128 GreatestCommonDivisor(Int128 any, Int128 positive)
    {
        var divisor = positive;
        var rest = Int128.Abs(any % positive);
        while (rest != 0)
        {
            var nextRest = divisor % rest;
            divisor = rest;
            rest = nextRest;
        }

        return divisor;
    }
}
