using System.Globalization;
using System.Numerics;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>Scales weights to integers.</summary>
public static class WeightScaling
{
    private const int MaxExponent = 300;

    // A weight is distorted if rounding changes it by more than this share of itself.
    private const double MaxRelativeError = 0.01;

    // Measured data has a few arcs of almost no length, which no unit could keep. One distorted arc in this many is accepted.
    private const int ArcsPerDistortedArc = 1000;

    /// <summary>
    /// Scales by the smallest power of ten, from 1 up, that loses nothing. If a route without repeated nodes could then overflow,
    /// it takes the largest power of ten at which none can, or a larger one if that would distort the weights. Whatever is lost
    /// becomes a warning of every search that is prepared on the result.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The weights span so wide a range that the light ones would be distorted. The overload with a factor rounds regardless.
    /// </exception>
    public static ScaledGraph ScaleToIntegers<TWeight>(this Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        int safeExponent = LargestSafeExponent(graph);
        int exponent = Math.Min(0, safeExponent);
        while (exponent < safeExponent && !IsLossless(graph.Weights, Math.Pow(10, exponent)))
        {
            exponent++;
        }

        // Beyond the safe exponent a query can overflow, but it then says so. A distorted weight would change routes in silence.
        while (DistortedArc(graph.Weights, Math.Pow(10, exponent)) is { } lightArc)
        {
            exponent++;
            int heavyArc = Enumerable.Range(0, graph.ArcCount).MaxBy(graph.WeightAsDouble);
            bool fits = Math.Round(graph.WeightAsDouble(heavyArc) * Math.Pow(10, exponent)) < Distances.Overflow<int>();
            if (!fits)
            {
                throw RangeTooWide(graph, lightArc, heavyArc);
            }

            if (exponent > MaxExponent)
            {
                throw new ArgumentException(
                    Invariant($"The weight {graph.Weights[lightArc]} of arc {lightArc} is too small to scale. Use a finer unit."),
                    nameof(graph));
            }
        }

        var scaled = graph.ScaleToIntegers(Math.Pow(10, exponent));
        if (scaled.MaxRoundingError > 0)
        {
            scaled.Graph.RoundingWarning =
                Invariant($"ScaleToIntegers changed weights by up to {scaled.MaxRoundingError:G3} in the original unit. ")
                + "Routes are shortest for the rounded weights. To accept that without this warning, pass it a factor.";
        }

        return scaled;
    }

    /// <summary>
    /// Multiplies each weight by a factor and rounds it to the nearest integer. If a positive weight becomes 0, every search that
    /// is prepared on the result has a warning.
    /// </summary>
    /// <exception cref="OverflowException">A scaled weight does not fit in an <c>int</c>.</exception>
    public static ScaledGraph ScaleToIntegers<TWeight>(this Graph<TWeight> graph, double factor)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (!double.IsFinite(factor) || factor <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(factor), factor, "The factor must be finite and positive.");
        }

        var weights = new int[graph.ArcCount];
        double maxError = 0;
        int vanishedCount = 0;
        for (int arc = 0; arc < weights.Length; arc++)
        {
            double scaled = Math.Round(graph.WeightAsDouble(arc) * factor);
            if (scaled > int.MaxValue)
            {
                throw new OverflowException(string.Create(
                    CultureInfo.InvariantCulture,
                    $"Overflow: the weight {graph.Weights[arc]} of arc {arc} times {factor} does not fit in an int. "
                    + $"Use a smaller factor."));
            }

            weights[arc] = (int)scaled;
            maxError = Math.Max(maxError, RoundingError(graph.Weights[arc], factor));
            vanishedCount += scaled == 0 && graph.Weights[arc] > TWeight.Zero ? 1 : 0;
        }

        var rounded = graph.WithWeights<int>(weights);
        if (vanishedCount > 0)
        {
            rounded.RoundingWarning =
                Invariant($"Scaling by {factor} rounded {vanishedCount} of the positive weights to 0, so routes take those arcs ")
                + "for free. Use a larger factor to keep them.";
        }

        return new(rounded, factor, maxError);
    }

    /// <summary>The largest power of ten at which no route without repeated nodes can overflow.</summary>
    private static int LargestSafeExponent(Graph graph)
    {
        double longestRoute = Math.Min(LongestRouteBound(graph), double.MaxValue);

        // Rounding adds at most a half to each arc of a route.
        double room = int.MaxValue - 2.0 - (graph.NodeCount / 2.0);
        return (int)Math.Min(MaxExponent, Math.Floor(Math.Log10(room / longestRoute)));
    }

    /// <summary>One of the arcs that a factor distorts, or null if they are few enough.</summary>
    private static int? DistortedArc<TWeight>(ReadOnlySpan<TWeight> weights, double factor)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int allowance = weights.Length / ArcsPerDistortedArc;
        for (int arc = 0; arc < weights.Length; arc++)
        {
            bool isDistorted = RoundingError(weights[arc], factor) > MaxRelativeError * double.CreateTruncating(weights[arc]);
            if (isDistorted && --allowance < 0)
            {
                return arc;
            }
        }

        return null;
    }

    private static ArgumentException RangeTooWide<TWeight>(Graph<TWeight> graph, int lightArc, int heavyArc)
        where TWeight : unmanaged, INumber<TWeight> =>
        new(
            "The weights cannot be scaled to int without changing routes: no unit keeps both the "
            + Invariant($"{graph.Weights[lightArc]} of arc {lightArc} and the {graph.Weights[heavyArc]} of arc {heavyArc}. ")
            + "If a huge weight stands for a closed arc, remove the arc or use a filter. "
            + "Otherwise search the original weights, or accept the rounding by passing a factor.",
            nameof(graph));

    private static bool IsLossless<TWeight>(ReadOnlySpan<TWeight> weights, double factor)
        where TWeight : unmanaged, INumber<TWeight>
    {
        foreach (var weight in weights)
        {
            if (RoundingError(weight, factor) != 0)
            {
                return false;
            }
        }

        return true;
    }

    private static double RoundingError<TWeight>(TWeight weight, double factor)
        where TWeight : unmanaged, INumber<TWeight>
    {
        double original = double.CreateTruncating(weight);
        double restored = Math.Round(original * factor) / factor;

        // Beyond 2^53, a long has digits that the double has already lost.
        if (weight is long whole && restored == original)
        {
            return (double)Int128.Abs((Int128)restored - whole);
        }

        // 0.1f is not the double 0.1, but it is the float that 0.1 names.
        return weight is float single && (float)restored == single ? 0 : Math.Abs(restored - original);
    }

    /// <summary>A route without repeated nodes leaves each node at most once, at worst by its heaviest arc.</summary>
    private static double LongestRouteBound(Graph graph)
    {
        var heaviest = new double[graph.NodeCount];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            heaviest[graph.Tails[arc]] = Math.Max(heaviest[graph.Tails[arc]], graph.WeightAsDouble(arc));
        }

        return heaviest.Sum();
    }
}
