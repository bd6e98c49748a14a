using System.Globalization;
using System.Numerics;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>Converts fractional or very large weights to <c>int</c>, which hierarchy queries and oracles need.</summary>
public static class WeightScaling
{
    private const int MaxExponent = 300;

    // A weight is distorted if rounding changes it by more than this share of itself.
    private const double MaxRelativeError = 0.01;

    // Measured data has a few arcs of almost no length, which no unit could keep. One distorted arc in this many is accepted.
    private const int ArcsPerDistortedArc = 1000;

    /// <summary>
    /// Multiplies the weights by a power of ten that it chooses itself, and rounds them to <c>int</c>. It prefers the smallest
    /// power, from 1 up, at which rounding loses nothing. If a route without repeated nodes could then overflow, it takes the
    /// largest power at which none can. If that one would distort the light weights, it takes a larger one. Any loss becomes a
    /// warning of every search that is prepared on the result.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The weights span so wide a range that the light ones would be distorted. The overload with a factor rounds regardless.
    /// </exception>
    public static ScaledGraph ScaleToIntegers<TWeight>(this Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        int exponent = ChooseExponent(graph);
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
            if (scaled == 0 && graph.Weights[arc] > TWeight.Zero)
            {
                vanishedCount++;
            }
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

    /// <summary>The exponent of the power of ten by which the overload without a factor scales.</summary>
    private static int ChooseExponent<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int safeExponent = LargestSafeExponent(graph);
        int exponent = Math.Min(0, safeExponent);
        while (exponent < safeExponent && !IsLossless(graph.Weights, Math.Pow(10, exponent)))
        {
            exponent++;
        }

        // Beyond the safe exponent a query can overflow, but it then throws. That is better than distorted weights, which would
        // change routes unnoticed.
        int? heavyArc = null;
        while (DistortedArc(graph.Weights, Math.Pow(10, exponent)) is { } lightArc)
        {
            exponent++;
            heavyArc ??= Enumerable.Range(0, graph.ArcCount).MaxBy(graph.WeightAsDouble);
            double heaviestScaled = Math.Round(graph.WeightAsDouble(heavyArc.Value) * Math.Pow(10, exponent));
            bool fits = heaviestScaled < Distances.Overflow<int>();
            if (!fits)
            {
                throw RangeTooWide(graph, lightArc, heavyArc.Value);
            }

            if (exponent > MaxExponent)
            {
                throw new ArgumentException(
                    Invariant($"The weight {graph.Weights[lightArc]} of arc {lightArc} is too small to scale. Use a finer unit."),
                    nameof(graph));
            }
        }

        return exponent;
    }

    /// <summary>The exponent of the largest power of ten at which no route without repeated nodes can overflow.</summary>
    private static int LargestSafeExponent(Graph graph)
    {
        double longestRoute = Math.Min(LongestRouteBound(graph), double.MaxValue);

        // Rounding adds at most a half to each arc of a route.
        double largestDistance = Distances.Overflow<int>() - 1;
        double room = largestDistance - (graph.NodeCount / 2.0);
        return (int)Math.Min(MaxExponent, Math.Floor(Math.Log10(room / longestRoute)));
    }

    /// <summary>One of the arcs that a factor distorts, or null if they are few enough.</summary>
    private static int? DistortedArc<TWeight>(ReadOnlySpan<TWeight> weights, double factor)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int allowedCount = weights.Length / ArcsPerDistortedArc;
        int distortedCount = 0;
        for (int arc = 0; arc < weights.Length; arc++)
        {
            double allowedError = MaxRelativeError * double.CreateTruncating(weights[arc]);
            if (RoundingError(weights[arc], factor) > allowedError)
            {
                distortedCount++;
            }

            if (distortedCount > allowedCount)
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

        // A float has lost nothing if it comes back as the same float, even though 0.1f differs from the double 0.1.
        return weight is float single && (float)restored == single ? 0 : Math.Abs(restored - original);
    }

    /// <summary>
    /// An upper bound on the length of a route without repeated nodes. Such a route leaves each node at most once, at worst by
    /// the node's heaviest arc.
    /// </summary>
    private static double LongestRouteBound(Graph graph)
    {
        var heaviest = new double[graph.NodeCount];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int tail = graph.Tails[arc];
            heaviest[tail] = Math.Max(heaviest[tail], graph.WeightAsDouble(arc));
        }

        return heaviest.Sum();
    }
}
