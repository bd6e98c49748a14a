using System.Globalization;
using System.Text.Json.Nodes;

namespace MixinRouting.Cli.Input;

/// <summary>
/// How a file's weights became integers: they were multiplied by ten to the power of <paramref name="Decimals"/>.
/// </summary>
internal readonly record struct WeightUnit(int Decimals)
{
    /// <summary>The decimal digits that a double always holds.</summary>
    public const int DoubleDigits = 15;

    // Beyond 2^53 a double no longer holds every integer, so the file's digits may be lost.
    private const double FirstInexact = 1L << 53;

    // A decimal holds no larger power of ten.
    private const int DecimalDigits = 28;

    /// <summary>A further factor that the weights were multiplied by. Only <see cref="GridUnit"/> has one.</summary>
    public int? Divisor { get; init; }

    public double Factor => Math.Pow(10, Decimals) * (Divisor ?? 1);

    /// <summary>
    /// Returns the weights as integers, and the largest error that rounding caused. A weight that is too large becomes the
    /// largest value, so that it fails only the queries that need it.
    /// </summary>
    public (long[] Weights, double MaxRoundingError) Scale(ReadOnlySpan<double> weights)
    {
        var scaled = new long[weights.Length];
        double factor = Factor;
        double maxError = 0;
        for (int arc = 0; arc < weights.Length; arc++)
        {
            double rounded = Math.Round(weights[arc] * factor);
            if (rounded < FirstInexact)
            {
                // A negative power of ten is not exact as a double, so the way back uses the positive one.
                double restored = Decimals < 0 ? rounded * Math.Pow(10, -Decimals) : rounded / factor;
                maxError = Math.Max(maxError, Math.Abs(restored - weights[arc]));
                scaled[arc] = (long)rounded;
            }
            else
            {
                scaled[arc] = ScaleLarge(weights[arc]);
            }
        }

        return (scaled, maxError);
    }

    /// <summary>A distance in the file's own unit, without an exponent. It is exact, except on a grid.</summary>
    public string Format(decimal distance)
    {
        if (distance == 0)
        {
            return "0";
        }

        if (Divisor is { } divisor)
        {
            distance = Significant(distance / divisor);
        }

        // The point is moved in the text, because the result may be beyond the range of any number type.
        string digits = $"{distance}".Replace(".", "", StringComparison.Ordinal);
        int point = digits.Length - distance.Scale - Decimals;
        if (point < 0)
        {
            digits = new string('0', -point) + digits;
            point = 0;
        }

        digits = digits.PadRight(point, '0');
        string whole = digits[..point].TrimStart('0').PadLeft(1, '0');
        string fraction = digits[point..].TrimEnd('0');
        return fraction.Length == 0 ? whole : $"{whole}.{fraction}";
    }

    /// <summary>A fraction as a decimal number for <see cref="Format"/>, rounded to twelve decimals.</summary>
    public static decimal Rounded(Fraction value) => Math.Round((decimal)value.Numerator / value.Denominator, 12);

    public JsonNode ToJson(decimal distance) => JsonNode.Parse(Format(distance))!;

    private static decimal Significant(decimal cells)
    {
        int leadingExponent = (int)Math.Floor(Math.Log10((double)cells));
        return Math.Round(cells, Math.Clamp(GridUnit.SignificantDigits - 1 - leadingExponent, 0, DecimalDigits));
    }

    /// <summary>Scales the weight's decimal digits, since a product of doubles this large would change them.</summary>
    private long ScaleLarge(double weight)
    {
        bool fits = weight < FirstInexact && Decimals < DecimalDigits && weight * Factor < long.MaxValue;
        string text = weight.ToString(CultureInfo.InvariantCulture);
        return fits && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal digits)
            ? long.CreateSaturating(Math.Round(digits * (decimal)Factor))
            : long.MaxValue;
    }
}
