using System.Globalization;
using System.Numerics;

namespace MixinRouting;

/// <summary>A graph whose weights were multiplied and rounded to <c>int</c>, as precomputed indexes need.</summary>
/// <param name="Graph">The same nodes, arcs and coordinates with the rounded weights.</param>
/// <param name="Factor">What the weights were multiplied by.</param>
/// <param name="MaxRoundingError">The most that one arc's weight changed, in the original unit; 0 if nothing was lost.</param>
public sealed record ScaledGraph(Graph<int> Graph, double Factor, double MaxRoundingError)
{
    /// <summary>Converts a distance on <see cref="Graph"/> back to the original unit.</summary>
    public double ToOriginalUnit(int distance) => distance / Factor;
}

/// <summary>Scales weights to integers.</summary>
public static class WeightScaling
{
    /// <summary>
    /// Scales by the smallest power of ten, from 1 up, that loses nothing. If a route without repeated nodes could then
    /// overflow, it takes the largest power of ten at which none can.
    /// </summary>
    public static ScaledGraph ScaleToIntegers<TWeight>(this Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        const int MaxExponent = 300;
        double longestRoute = Math.Min(LongestRouteBound(graph), double.MaxValue);

        // Rounding adds at most a half to each arc of a route.
        double room = int.MaxValue - 2.0 - (graph.NodeCount / 2.0);
        int safeExponent = (int)Math.Min(MaxExponent, Math.Floor(Math.Log10(room / longestRoute)));
        int exponent = Math.Min(0, safeExponent);
        while (exponent < safeExponent && !IsLossless(graph.Weights, Math.Pow(10, exponent)))
        {
            exponent++;
        }

        return graph.ScaleToIntegers(Math.Pow(10, exponent));
    }

    /// <summary>Multiplies each weight by a factor and rounds it to the nearest integer.</summary>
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
        }

        return new(graph.WithWeights<int>(weights), factor, maxError);
    }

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
