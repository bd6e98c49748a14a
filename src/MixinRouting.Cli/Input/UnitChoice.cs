namespace MixinRouting.Cli.Input;

/// <summary>
/// Chooses the decimals that a file's weights keep. The largest weights have no say, since one that is too large fails only
/// the queries that need it, whereas rounding would change the others.
/// </summary>
internal static class UnitChoice
{
    // A weight within both limits is taken to be meant exactly. Any other is the result of floating-point arithmetic.
    private const int ExactDecimals = 9;
    private const double ExactDigitsLimit = 1e9;

    // This stands for "more decimals than a double can tell".
    private const int MaxDecimals = 300;

    // Rounding keeps this many digits of the smaller weights, and leaves room for a route of at least this many arcs.
    private const int FewestSignificantDigits = 4;
    private const int FewestRouteArcs = 100;

    // These are all the powers of ten that a double holds exactly.
    private static readonly double[] Powers = [.. Enumerable.Range(0, 23).Select(exponent => Math.Pow(10, exponent))];

    public static WeightUnit For(Graph<double> graph)
    {
        List<double> computed = [];

        // These are the decimals that keep all exactly meant weights, and those that keep every weight.
        int exact = 0;
        int lossless = 0;
        foreach (double weight in graph.Weights)
        {
            int decimals = DecimalsOf(weight);
            lossless = Math.Max(lossless, decimals);
            bool isShort = decimals <= ExactDecimals && weight * Powers[decimals] < ExactDigitsLimit;
            if (decimals == 0 || isShort)
            {
                exact = Math.Max(exact, decimals);
            }
            else
            {
                computed.Add(weight);
            }
        }

        if (computed.Count == 0)
        {
            return new(exact);
        }

        double[] positive = [.. graph.Weights.ToArray().Where(weight => weight > 0)];
        Array.Sort(positive);
        double median = positive[(positive.Length - 1) / 2];
        int fitting = DecimalsThatFit(median, Math.Max(graph.NodeCount, FewestRouteArcs));

        // Where most weights are computed, the others are short only by chance.
        bool isMostlyComputed = 2L * computed.Count > positive.Length;
        computed.Sort();
        double lowestDecile = isMostlyComputed ? positive[positive.Length / 10] : computed[computed.Count / 10];
        int leadingExponent = (int)Math.Floor(Math.Log10(lowestDecile));
        int significant = Math.Min(ExactDecimals, FewestSignificantDigits - 1 - leadingExponent);
        int rounded = Math.Min(lossless, Math.Max(fitting, significant));
        return new(isMostlyComputed ? rounded : Math.Max(exact, rounded));
    }

    private static int DecimalsOf(double weight)
    {
        for (int decimals = 0; decimals < Powers.Length; decimals++)
        {
            if (Math.Round(weight * Powers[decimals]) / Powers[decimals] == weight)
            {
                return decimals;
            }
        }

        return MaxDecimals;
    }

    /// <summary>The most decimals at which a route of so many arcs of one weight fits in an <c>int</c>.</summary>
    private static int DecimalsThatFit(double weight, int arcCount) =>
        (int)Math.Floor(Math.Log10((double)int.MaxValue / arcCount) - Math.Log10(weight));
}
