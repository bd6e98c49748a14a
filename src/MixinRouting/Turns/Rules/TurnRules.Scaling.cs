using MixinRouting.Turns.Rules;

namespace MixinRouting;

// This part lets the rules follow a graph whose weights are scaled to whole numbers.
public sealed partial class TurnRules
{
    /// <summary>The costs of single turns and of U-turns, without those that are 0.</summary>
    internal IEnumerable<TurnCost> Costs =>
        _rules.Select(rule => rule.Cost).Append(UTurns.ExactCost).Where(cost => cost.AsDouble > 0);

    /// <summary>The same rules with each cost replaced. The function must turn 0 into 0.</summary>
    internal TurnRules WithCosts(Func<TurnCost, long> convert)
    {
        if (!Costs.Any())
        {
            return this;
        }

        var rules = Array.ConvertAll(_rules, rule => rule with { Cost = TurnCost.Of(convert(rule.Cost)) });
        var uTurns = UTurns.WithCost(convert(UTurns.ExactCost));
        return new TurnRulesBuilder(Arcs, _isUsersGraph, rules, uTurns, _oppositeArcs).Build();
    }
}
