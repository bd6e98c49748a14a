namespace MixinRouting.Tests;

public partial class TurnsPageTests
{
    [Fact]
    public void A_banned_turn_is_driven_around()
    {
        // Arcs 0 to 3 are 0→1, 1→2, 1→3 and 3→1.
        var graph = Graph.FromArcs<int>(4, tails: [0, 1, 1, 3], heads: [1, 2, 3, 1], weights: [1, 1, 1, 1]);
        var rules = new TurnRulesBuilder(graph).BanTurn(fromArc: 0, toArc: 1).Build();

        var search = new LegalSearch(LegalSearch.Prepare(graph, rules));
        Route<int> route = search.FindRoute(0, 2); // 4 via 0 → 1 → 3 → 1 → 2
        Assert.Equal("4 via 0 → 1 → 3 → 1 → 2", route.ToString());

        TurnRules stricter = rules.WithUTurns(UTurnPolicy.Banned);
        bool isLegal = stricter.IsLegal(route.Arcs); // false: the route turns back at node 3
        Assert.False(isLegal);
    }

    [Fact]
    public void Five_aspects_share_one_prepare()
    {
        var (graph, rules) = Example();
        var search = new FastLegalSearch(
            FastLegalSearch.Prepare(graph.WithCoordinates([new(0, 0), new(1, 0), new(2, 0), new(1, 1)]), rules));
        Assert.Equal([0, 1, 3, 1, 2], search.FindRoute(0, 2).Nodes);
    }

    [Fact]
    public void Rules_change_between_queries()
    {
        var (graph, rules) = Example();
        var search = new LiveSearch(LiveSearch.Prepare(graph), TurnRules.None(graph));
        int? before = search.FindDistance(0, 2); // 2

        search.RepeatedAdmission.Rules = rules;
        int? after = search.FindDistance(0, 2);  // 4
        Assert.Equal((2, 4), (before, after));
    }

    [Fact]
    public void The_split_graph_stands_on_its_own()
    {
        var (graph, rules) = Example();
        SplitGraph split = SplitGraph.Build(graph, rules);
        int nodeCount = split.Graph.NodeCount; // 6: node 1 has a copy and a sink
        Assert.Equal(6, nodeCount);
    }

    [Fact]
    public void Tables_and_sweeps_obey_the_rules()
    {
        var (graph, rules) = Example();
        graph = graph.WithCoordinates([new(0, 0), new(1, 0), new(2, 0), new(1, 1)]);
        var prepared = FastLegalSearch.Prepare(graph, rules);
        DistanceTable table = prepared.FindTable(sources: [0, 1], targets: [2, 3]);
        int? fromZeroToTwo = table[0, 0]; // 4

        SplitGraph split = prepared.Index<SplitGraph>();
        var sweep = new HierarchySweep(prepared.Index<ContractionHierarchy>());
        sweep.SweepFrom(split.SourceNode(0));
        int? swept = sweep.Distance(lane: 0, node: split.TargetNode(2)); // 4
        Assert.Equal((4, 4), (fromZeroToTwo, swept));
    }

    private static (Graph<int> Graph, TurnRules Rules) Example()
    {
        var graph = TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (1, 3, 1), (3, 1, 1));
        return (graph, new TurnRulesBuilder(graph).BanTurn(0, 1).Build());
    }

    [Search]
    [Mixin<TurnRestrictions<NodeSplitting>>]
    public partial struct LegalSearch;

    [Search]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<BoundingBox>>]
    [Mixin<BidirectionalCH>, Mixin<Counting>]
    public partial struct FastLegalSearch;

    [Search]
    [Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    public partial struct LiveSearch;
}
