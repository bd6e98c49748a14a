using System.Numerics;
using MixinRouting.Turns.Rules;
using static System.FormattableString;

namespace MixinRouting.OwnObjects.Units;

/// <summary>A network's graph in the weight type of a search, and what the conversion has lost.</summary>
internal sealed class ConvertedGraph<TWeight, TInner>
    where TWeight : unmanaged, INumber<TWeight>
    where TInner : unmanaged, INumber<TInner>
{
    private readonly Graph<TWeight> _original;

    /// <param name="graph">The network's graph.</param>
    /// <param name="askedDecimals">The rounding that the user has asked for, if any.</param>
    /// <param name="rules">The turn rules whose costs the unit should keep too.</param>
    /// <param name="names">Names the user's objects in messages.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The weights do not fit in the search's type, or the rules not the graph.</exception>
    public ConvertedGraph(
        Graph<TWeight> graph, int? askedDecimals, IEnumerable<TurnRules> rules, NetworkNames names,
        CancellationToken cancellationToken)
    {
        _original = graph;
        if (graph is Graph<TInner> same)
        {
            Graph = same;
            Unit = new(decimals: 0, mayRound: false);
            return;
        }

        var costs = rules.SelectMany(set => set.RequireGraph(graph).Costs);
        TWeight[] values = [.. graph.Weights, .. costs.Select(cost => cost.As<TWeight>())];
        bool isWhole = WeightTypes.IsWhole<TInner>();
        bool isAsked = isWhole && askedDecimals is not null;
        int decimals = isWhole ? DecimalsFor(values, askedDecimals, names, cancellationToken) : 0;

        var trial = new WeightUnit<TWeight, TInner>(decimals, mayRound: false);
        MaxError = values.Select(trial.ErrorOf).DefaultIfEmpty().Max();

        // A search on floating-point numbers rounds each of its sums, so it may round an offset too.
        Unit = new(decimals, mayRound: isAsked || MaxError > 0 || !isWhole);
        Graph = graph.WithWeights<TInner>(ConvertWeights(names));
        Warning = MaxError > 0 && !isAsked ? DescribeRounding() : null;
    }

    public Graph<TInner> Graph { get; }

    public WeightUnit<TWeight, TInner> Unit { get; }

    /// <summary>The most that one weight or turn cost has changed, in the user's unit.</summary>
    public double MaxError { get; }

    /// <summary>Tells of rounding that the user has not asked for. It is null if there was none.</summary>
    public string? Warning { get; }

    /// <summary>Whether turn costs must be converted. A search on floating-point numbers takes them as they are.</summary>
    public static bool ConvertsCosts => typeof(TWeight) != typeof(TInner) && WeightTypes.IsWhole<TInner>();

    /// <summary>The same rules with their costs in the search's unit.</summary>
    /// <exception cref="ArgumentException">The rules are another network's, or a cost would be rounded unnoticed.</exception>
    public TurnRules Convert(TurnRules rules) => rules.RequireGraph(_original).WithCosts(ConvertCost);

    private int DecimalsFor(TWeight[] values, int? askedDecimals, NetworkNames names, CancellationToken cancellationToken)
    {
        if (askedDecimals is { } asked)
        {
            return WeightTypes.IsWhole<TWeight>() ? Math.Min(asked, 0) : asked;
        }

        try
        {
            return UnitChoice<TWeight, TInner>.DecimalsFor(_original, values, cancellationToken);
        }
        catch (ArgumentException error)
        {
            throw RangeTooWide(names, error);
        }
    }

    private ArgumentException RangeTooWide(NetworkNames names, ArgumentException cause)
    {
        var positiveArcs = Enumerable.Range(0, _original.ArcCount).Where(arc => _original.Weights[arc] > TWeight.Zero).ToList();
        int light = positiveArcs.MinBy(_original.WeightAsDouble);
        int heavy = positiveArcs.MaxBy(_original.WeightAsDouble);
        return new(
            "The weights cannot be turned into int without changing routes. They range from "
            + Invariant($"the {_original.Weights[light]} of {names.Arc(light)} ")
            + Invariant($"to the {_original.Weights[heavy]} of {names.Arc(heavy)}. ")
            + "If a huge weight stands for a closed arc, leave that object out. Otherwise declare the search with the network's "
            + "own weight type, or accept the rounding by setting NetworkOptions.Decimals.",
            cause);
    }

    private TInner[] ConvertWeights(NetworkNames names)
    {
        var weights = new TInner[_original.ArcCount];
        for (int arc = 0; arc < weights.Length; arc++)
        {
            var weight = _original.Weights[arc];
            if (!Unit.Holds(weight))
            {
                string remedy = WeightTypes.IsWhole<TInner>() ? "Lower NetworkOptions.Decimals, or declare" : "Declare";
                throw new ArgumentException(
                    Invariant($"The weight {weight} of {names.Arc(arc)} is too large for {WeightTypes.NameOf<TInner>()}. ")
                    + $"{remedy} the search with the network's own weight type.");
            }

            weights[arc] = Unit.Nearest(weight);
        }

        return weights;
    }

    private long ConvertCost(TurnCost cost)
    {
        var value = cost.As<TWeight>();
        return Unit.Accepts(value) ? long.CreateTruncating(Unit.Nearest(value)) : throw Unit.TooFine($"The turn cost {cost}");
    }

    private string DescribeRounding()
    {
        bool isWhole = WeightTypes.IsWhole<TInner>();
        string target = isWhole ? $"multiples of {Unit.Step}" : "that type";
        string acceptance = isWhole ? " To accept rounding without this warning, set NetworkOptions.Decimals." : "";
        return $"The search runs on {WeightTypes.NameOf<TInner>()}, so weights, turn costs and offsets are rounded to {target}. "
            + Invariant($"That changed a weight or cost by up to {MaxError:G3}. Routes are shortest for the rounded weights. ")
            + $"For exact answers, declare the search with {WeightTypes.NameOf<TWeight>()} weights.{acceptance}";
    }
}
