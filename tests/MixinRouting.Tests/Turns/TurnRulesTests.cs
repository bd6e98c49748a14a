namespace MixinRouting.Tests;

public class TurnRulesTests
{
    private static readonly Graph<int> Chain = Sketch.Of("1>2 2>3 3>4");

    [Fact]
    public void Walks_are_judged_as_the_reference_judges_them() => RuleCase.Any(maxNodes: 5).Check(example =>
    {
        var rules = example.Build();
        foreach (var (walk, _, _) in new RuleCase(example.Graph, []).WalksFrom(0, 4))
        {
            long? length = example.LengthOf(walk);
            Assert.Equal(length, rules.TurnCostOf(walk) + walk.Sum(arc => example.Graph.Weights[arc]));
            Assert.Equal(length is not null, rules.IsLegal(walk));
        }
    });

    [Fact]
    public void Bad_rules_are_refused_by_name()
    {
        var builder = new TurnRulesBuilder(Chain);
        Refused("The banned turn over arcs [0, 2] does not join: arc 0 ends at node 2, but arc 2 starts at node 3.", () =>
            builder.BanTurn(0, 2));
        Refused("forbidden path over arcs [0, 1, 1] does not join", () => builder.ForbidPath(0, 1, 1));
        Refused("only-turn over arcs [1, 0] does not join", () => builder.AllowOnly(1, 0));
        Refused("only-turn over arcs [1] needs at least two arcs", () => builder.AllowOnly(1));
        Refused("needs at least one arc", () => builder.ForbidPath());
        Refused("names arc 3, but the graph has 3 arcs", () => builder.BanTurn(2, 3));
        Refused("names node -1", () => builder.ForbidWalk(1, -1));
        Refused("walk over nodes [1, 2, 4] does not join: no arc leads from node 2 to node 4", () => builder.ForbidWalk(1, 2, 4));
        Refused("turn cost over arcs [0, 1] is -5", () => builder.AddTurnCost(0, 1, -5));
        Refused("there are 1 opposite arcs", () => builder.SetOppositeArcs([-1]));
        Refused("opposite of arc 0 must be -1 or lead from node 2 to node 1, but it is 1", () =>
            builder.SetOppositeArcs([1, -1, -1]));
        Refused("cannot cost -1", () => UTurnPolicy.Charged(-1));
        Refused("There is no arc 7", () => builder.Build().IsLegal(7));
        Assert.True(builder.Build().IsEmpty);

        static void Refused(string message, Func<object> call) =>
            Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(call).Message);
    }

    [Fact]
    public void Arcs_that_do_not_join_are_no_legal_walk() => Assert.False(TurnRules.None(Chain).IsLegal(0, 2));

    [Fact]
    public void Extending_rules_leaves_the_old_ones_as_they_were()
    {
        var first = new TurnRulesBuilder(Chain).BanTurn(0, 1).SetUTurns(UTurnPolicy.Charged(3)).Build();
        var second = first.ToBuilder().BanTurn(1, 2).Build();
        Assert.Equal((1, false, true), (first.Count, first.IsLegal(0, 1), first.IsLegal(1, 2)));
        Assert.Equal((2, false, false), (second.Count, second.IsLegal(0, 1), second.IsLegal(1, 2)));
        Assert.Equal(UTurnPolicy.Charged(3), second.UTurns);
    }

    [Fact]
    public void A_u_turn_with_a_cost_and_a_ban_is_banned()
    {
        var road = Sketch.Of("1-2");
        var charged = new TurnRulesBuilder(road).AddTurnCost(0, 1, 5).SetUTurns(UTurnPolicy.Charged(2)).Build();
        Assert.Equal(7, charged.TurnCostOf(0, 1));
        Assert.False(charged.WithUTurns(UTurnPolicy.Banned).IsLegal(0, 1));
        Assert.False(charged.ToBuilder().BanTurn(0, 1).Build().IsLegal(0, 1));
    }

    [Fact]
    public void Going_back_by_a_parallel_road_is_no_u_turn_once_opposite_arcs_are_known()
    {
        var builder = new TurnRulesBuilder(Sketch.Of("1-2 1-2")).SetUTurns(UTurnPolicy.Banned);
        Assert.False(builder.Build().IsLegal(0, 3));
        var rules = builder.SetOppositeArcs([1, 0, 3, 2]).Build();
        Assert.Equal((true, false), (rules.IsLegal(0, 3), rules.IsLegal(0, 1)));
    }

    [Fact]
    public void A_ban_can_make_a_dead_end()
    {
        var open = Sketch.Banning("1-2 2-3").WithUTurns(UTurnPolicy.OnlyAtDeadEnds);
        Assert.Equal((false, true), (open.IsLegal(0, 1), open.IsLegal(2, 3)));
        Assert.True(open.ToBuilder().BanTurn(0, 2).Build().IsLegal(0, 1));
    }

    [Fact]
    public void A_forbidden_walk_over_many_parallel_arcs_stays_small()
    {
        const int Length = 60;
        var graph = TestGraphs.Of(Length + 1, [.. Enumerable.Range(0, 2 * Length).Select(arc => (arc / 2, (arc / 2) + 1, 1))]);
        var rules = new TurnRulesBuilder(graph).ForbidWalk([.. Enumerable.Range(0, Length + 1)]).Build();
        int[] zigzag = [.. Enumerable.Range(0, Length).Select(step => (2 * step) + (step % 2))];
        Assert.Equal((false, true), (rules.IsLegal(zigzag), rules.IsLegal(zigzag.AsSpan(1))));
        Assert.InRange(SplitGraph.Build(graph, rules).Graph.NodeCount, Length, 3 * Length);
    }
}
