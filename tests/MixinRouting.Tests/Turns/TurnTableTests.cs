namespace MixinRouting.Tests;

public partial class TurnTableTests
{
    [Fact]
    public void A_table_obeys_the_rules_in_the_input_s_ids() => RuleCase.Any(maxNodes: 8).Check(count: 150, property: example =>
    {
        var (graph, rules) = (example.Graph, example.Build());
        int[] sources = [.. Enumerable.Range(0, graph.NodeCount)], targets = [0, .. Enumerable.Reverse(sources)];
        long?[][] expected = [.. sources.Select(source => example.DistancesFrom(source))];
        PreparedSearch[] searches =
        [
            OverNodeSplitting.Prepare(graph, rules),
            OverJunctionExpansion.Prepare(graph, rules),
            OverArcBridging.Prepare(graph, rules, TurnSearches.SplittingCycles),
        ];
        foreach (var table in searches.Select(prepared => prepared.FindTable(sources, targets)))
        {
            Assert.Equal(targets, table.Targets);
            Assert.All(sources, row => Assert.Equal(
                targets.Select(target => expected[row][target]), targets.Select((_, column) => (long?)table[row, column])));
        }
    });

    [Fact]
    public void A_node_that_only_the_layer_has_is_refused()
    {
        var graph = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1));
        var prepared = OverNodeSplitting.Prepare(graph, new TurnRulesBuilder(graph).BanTurn(0, 1).Build());
        Assert.Throws<ArgumentOutOfRangeException>("sources", () => prepared.FindTable([3], [0]));
        Assert.Throws<ArgumentOutOfRangeException>("targets", () => prepared.FindTable([0], [3]));
    }

    [Fact]
    public void A_hierarchy_that_only_steers_gives_no_table()
    {
        var graph = TestGraphs.Of(2, (0, 1, 1));
        PreparedSearch[] searches =
            [Live.Prepare(graph), Filtered.Prepare(graph, TurnRules.None(graph)), TurnSearches.Arcs.Prepare(graph)];
        Assert.All(searches, prepared =>
        {
            var refusal = Assert.Throws<InvalidOperationException>(() => prepared.FindTable([0], [1]));
            Assert.Contains("BidirectionalCH", refusal.Message);
        });
    }

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    internal partial struct OverNodeSplitting;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<BidirectionalCH>]
    internal partial struct OverJunctionExpansion;

    [Search, Mixin<TurnRestrictions<ArcBridging>>, Mixin<BidirectionalCH>]
    internal partial struct OverArcBridging;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    internal partial struct Live;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<CHPotential>, Mixin<ArcCosts.CloseEveryFifth>]
    internal partial struct Filtered;
}
