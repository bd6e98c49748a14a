namespace MixinRouting.Tests;

public class TurnCostSumTests
{
    [Fact]
    public void Costs_of_one_turn_add_up_beyond_the_range_of_int()
    {
        var graph = TestGraphs.Of(3, (0, 1, 1), (1, 0, 1), (1, 2, 1));
        var rules = new TurnRulesBuilder(graph)
            .AddTurnCost(0, 2, 2_000_000_000).AddTurnCost(0, 2, 2_000_000_000).AddTurnCost(0, 1, int.MaxValue)
            .SetUTurns(UTurnPolicy.Charged(5))
            .Build();

        Assert.Equal(4_000_000_000, rules.TurnCostOf(0, 2));
        Assert.Equal(int.MaxValue + 5L, rules.TurnCostOf(0, 1));
        Assert.Equal(int.MaxValue + 10L + 4_000_000_000, rules.TurnCostOf(0, 1, 0, 2));
    }
}
