using System.Globalization;
using System.Text.Json.Nodes;

namespace MixinRouting.Cli.Input;

/// <summary>
/// How a file's weights became integers: they were multiplied by ten to the power of <paramref name="Decimals"/>.
/// </summary>
internal readonly record struct WeightUnit(int Decimals)
{
    // Beyond 2^53 a double no longer holds every integer, so the file's digits may be lost.
    private const double FirstInexact = 1L << 53;

    public double Factor => Math.Pow(10, Decimals);

    /// <summary>
    /// The weights as integers, and the most that one was rounded by. One that is too large becomes the largest value, so
    /// that it fails only the queries that need it.
    /// </summary>
    public (long[] Weights, double MaxRoundingError) Scale(ReadOnlySpan<double> weights)
    {
        var scaled = new long[weights.Length];
        double factor = Factor, maxError = 0;
        for (int arc = 0; arc < weights.Length; arc++)
        {
            double rounded = Math.Round(weights[arc] * factor);
            scaled[arc] = rounded < FirstInexact ? (long)rounded : ScaleLarge(weights[arc]);
            double restored = Decimals < 0 ? rounded * Math.Pow(10, -Decimals) : rounded / factor;
            maxError = Math.Max(maxError, rounded < FirstInexact ? Math.Abs(restored - weights[arc]) : 0);
        }

        return (scaled, maxError);
    }

    /// <summary>A distance in the file's own unit, exactly and without an exponent.</summary>
    public string Format(decimal distance)
    {
        if (distance == 0)
        {
            return "0";
        }

        string text = $"{distance}", digits = text.Replace(".", "", StringComparison.Ordinal);
        int point = digits.Length - distance.Scale - Decimals;
        digits = (new string('0', Math.Max(0, -point)) + digits).PadRight(Math.Max(0, point), '0');
        point = Math.Max(0, point);
        return $"{digits[..point].TrimStart('0').PadLeft(1, '0')}.{digits[point..].TrimEnd('0')}".TrimEnd('.');
    }

    /// <summary>A fraction in this unit, to twelve more decimals.</summary>
    public static decimal Rounded(Fraction value) => Math.Round((decimal)value.Numerator / value.Denominator, 12);

    public JsonNode ToJson(decimal distance) => JsonNode.Parse(Format(distance))!;

    /// <summary>Scales the weight's own digits, where a product of doubles would change them.</summary>
    private long ScaleLarge(double weight) =>
        weight < FirstInexact && Decimals < 28 && weight * Factor < long.MaxValue
        && decimal.TryParse(FormattableString.Invariant($"{weight}"), NumberStyles.Float, CultureInfo.InvariantCulture,
            out var digits)
            ? long.CreateSaturating(Math.Round(digits * (decimal)Factor))
            : long.MaxValue;
}
