using CsCheck;

namespace MixinRouting.Tests.Misuse;

public partial class TreeViewTests
{
    private static readonly Graph<int> Junction = TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (1, 3, 1), (3, 1, 1));

    [Fact]
    public void The_nodes_of_a_tree_survive_later_queries()
    {
        var search = new Plain(Plain.Prepare(TestGraphs.Of(6, (0, 1, 1), (0, 2, 2), (0, 3, 3), (1, 4, 9), (1, 5, 9))));
        var seen = new List<(int Node, int Within)>();
        foreach (int node in search.FindWithin(0, 3).Nodes)
        {
            seen.Add((node, search.FindWithin(node, 9).Nodes.Length));
        }

        Assert.Equal([(0, 4), (1, 3), (2, 1), (3, 1)], seen);
    }

    [Fact]
    public void Nodes_can_be_read_by_position_until_the_next_query()
    {
        var search = new Plain(Plain.Prepare(Junction));
        var tree = search.FindWithin(1, 5);
        Assert.Equal(tree.Nodes.ToArray(), Enumerable.Range(0, tree.NodeCount).Select(tree.NodeAt));
        Assert.Throws<ArgumentOutOfRangeException>(() => tree.NodeAt(3));
        Assert.Throws<ArgumentOutOfRangeException>(() => tree.NodeAt(-1));

        search.FindAll(0);
        Assert.Throws<InvalidOperationException>(() => tree.NodeAt(0));
        Assert.Throws<InvalidOperationException>(() => tree.NodeCount);
        Assert.Throws<InvalidOperationException>(() => tree.Nodes.Length);
        Assert.Throws<InvalidOperationException>(() => tree.ParentArcOf(2));
        Assert.Throws<InvalidOperationException>(() => tree.RouteTo(2));
    }

    [Fact]
    public void A_parent_that_would_lead_over_a_banned_turn_is_refused()
    {
        foreach (var tree in TreesOf(Junction, new TurnRulesBuilder(Junction).BanTurn(0, 1).Build()))
        {
            Assert.Contains("RouteTo(2)", Assert.Throws<InvalidOperationException>(() => tree.ParentArcOf(2)).Message);
            Assert.Equal((-1, 0, 2), (tree.ParentArcOf(0), tree.ParentArcOf(1), tree.ParentArcOf(3)));
        }
    }

    [Fact]
    public void A_parent_is_given_exactly_where_the_route_extends_the_parent_s_route()
    {
        Gen.Select(TestGraphs.Awkward(7), Gen.Int[0, 1000]).Check(sample =>
        {
            var (graph, seed) = sample;
            var random = new Random(seed);
            var rules = new TurnRulesBuilder(graph);
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                foreach (var next in graph.Outgoing[graph.Heads[arc]])
                {
                    _ = random.Next(6) switch
                    {
                        0 => rules.BanTurn(arc, next.Id),
                        1 => rules.AddTurnCost(arc, next.Id, 2),
                        _ => rules,
                    };
                }
            }

            foreach (var tree in TreesOf(graph, rules.Build()))
            {
                foreach (int node in tree.Nodes)
                {
                    int[] arcs = tree.RouteTo(node).Arcs;
                    if (arcs.Length == 0 || tree.RouteTo(graph.Tails[arcs[^1]]).Arcs.SequenceEqual(arcs.AsSpan(..^1)))
                    {
                        Assert.Equal(arcs.LastOrDefault(-1), tree.ParentArcOf(node));
                    }
                    else
                    {
                        Assert.Throws<InvalidOperationException>(() => tree.ParentArcOf(node));
                    }
                }
            }
        });
    }

    private static SearchTree<int>[] TreesOf(Graph<int> graph, TurnRules rules) =>
    [
        new Split(Split.Prepare(graph, rules)).FindAll(0),
        new Expanded(Expanded.Prepare(graph, rules)).FindAll(0),
        new Bridged(Bridged.Prepare(graph, rules, new() { Settings = [new BridgingOptions { SplitsCycles = true }] })).FindAll(0),
        new Live(Live.Prepare(graph), rules).FindAll(0),
        new ByArc(ByArc.Prepare(graph), rules).FindAll(0),
    ];

    [Search]
    private partial struct Plain;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct Expanded;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    private partial struct Bridged;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Live;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct ByArc;
}
