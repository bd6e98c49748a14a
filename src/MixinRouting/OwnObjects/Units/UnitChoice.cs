using System.Numerics;

namespace MixinRouting.OwnObjects.Units;

/// <summary>
/// Chooses the decimal places at which a search with whole numbers counts the user's weights. The choice depends only on the
/// graph and the costs, so that saved indexes fit again.
/// </summary>
internal static class UnitChoice<TWeight, TInner>
    where TWeight : unmanaged, INumber<TWeight>
    where TInner : unmanaged, INumber<TInner>
{
    private const int MaxDecimals = 300;

    // Routes that avoid closed arcs or banned turns are longer than the shortest ones.
    private const double RoomForDetours = 2;

    /// <summary>More digits than these would gain little, and would leave no room for offsets and turn costs.</summary>
    private static int DigitsOfLightestWeight => typeof(TInner) == typeof(int) ? 6 : 12;

    /// <summary>The fewest decimal places that lose nothing, or else as many as the search's type has room for.</summary>
    /// <param name="graph">The user's graph.</param>
    /// <param name="values">Its weights, and the turn costs.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The weights span too wide a range for <c>int</c>.</exception>
    public static int DecimalsFor(Graph<TWeight> graph, TWeight[] values, CancellationToken cancellationToken)
    {
        if (typeof(TWeight) == typeof(int))
        {
            return 0;
        }

        int most = MostDecimals(graph, cancellationToken);
        for (int decimals = Math.Min(0, most); decimals <= most; decimals++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var unit = new WeightUnit<TWeight, TInner>(decimals, mayRound: false);
            if (Array.TrueForAll(values, unit.Accepts))
            {
                return decimals;
            }
        }

        double lightest = double.CreateTruncating(values.Where(value => value > TWeight.Zero).Min());
        int enough = DigitsOfLightestWeight - 1 - (int)Math.Floor(Math.Log10(lightest));
        return Math.Min(most, enough);
    }

    private static int MostDecimals(Graph<TWeight> graph, CancellationToken cancellationToken)
    {
        int most = DecimalsWithoutOverflow(graph, cancellationToken);
        if (typeof(TInner) == typeof(int))
        {
            // ScaleToIntegers goes further, or throws, if light weights would be distorted.
            int undistorted = (int)Math.Round(Math.Log10(graph.ScaleToIntegers().Factor));
            most = Math.Max(most, undistorted);
        }

        return Math.Min(most, WeightTypes.IsWhole<TWeight>() ? 0 : MaxDecimals);
    }

    private static int DecimalsWithoutOverflow(Graph<TWeight> graph, CancellationToken cancellationToken)
    {
        double[] weights = [.. Enumerable.Range(0, graph.ArcCount).Select(graph.WeightAsDouble)];
        double heaviest = weights.DefaultIfEmpty().Max();
        if (heaviest == 0)
        {
            heaviest = 1;
        }

        // Lengths are counted in heaviest weights here, so that even the largest doubles cannot overflow.
        var shares = graph.WithWeights<double>(Array.ConvertAll(weights, weight => weight / heaviest));
        double longest = RoomForDetours * Math.Max(1, DistanceBound.Of(shares, cancellationToken));

        // Distances on long return to the user as doubles, which must hold all their digits.
        double limit = Math.Min(double.CreateTruncating(Distances.Overflow<TInner>()), WeightTypes.WholeNumberLimit<double>());
        return (int)Math.Floor(Math.Log10(limit / longest) - Math.Log10(heaviest));
    }
}
