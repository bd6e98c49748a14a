namespace MixinRouting.Tests;

public partial class TurnCompositionTests
{
    [Fact]
    public void Five_aspects_work_together_with_one_prepare() => RuleCase.Any(maxNodes: 8, maxRules: 12).Check(example =>
    {
        var search = new AllFive(AllFive.Prepare(example.Graph, example.Build()));
        example.AssertAllPairs([search]);
    });

    [Fact]
    public void Static_methods_work_under_hierarchies_and_from_both_ends() =>
        RuleCase.Any(maxNodes: 8).Check(count: 100, property: example =>
    {
        var (graph, rules) = (example.Graph, example.Build());
        ISearch<int>[] searches =
        [
            new SplitHierarchy(SplitHierarchy.Prepare(graph, rules)),
            new ExpandedBothWays(ExpandedBothWays.Prepare(graph, rules)),
            new BridgedHierarchy(BridgedHierarchy.Prepare(graph, rules, TurnSearches.SplittingCycles)),
        ];
        example.AssertAllPairs(searches);
    });

    [Fact]
    public void Filters_and_penalties_work_with_a_hierarchy_as_potential() =>
        RuleCase.Any(maxNodes: 8).Check(count: 100, property: example =>
    {
        var (graph, rules) = (example.Graph, example.Build());
        ISearch<int>[] searches =
        [
            new GuidedCopies(GuidedCopies.Prepare(graph), rules),
            new GuidedArcs(GuidedArcs.Prepare(graph), rules),
            new GuidedSplit(GuidedSplit.Prepare(graph, rules)),
        ];
        example.AssertAllPairs(searches, ArcCosts.ExtraCost);
    });

    [Fact]
    public void A_zero_weight_dead_end_survives_contraction_with_turns()
    {
        var graph = Sketch.Of("1-2 2-3 3-4:0");
        Assert.Equal(2, new SplitHierarchy(SplitHierarchy.Prepare(graph, TurnRules.None(graph))).FindDistance(1, 3));
    }

    [Fact]
    public void The_five_aspects_settle_far_fewer_nodes_than_a_dynamic_method()
    {
        var graph = Testing.GraphGenerator.Roads(1500);
        var rules = TurnRules.None(graph).WithUTurns(UTurnPolicy.OnlyAtDeadEnds);
        var fast = new AllFive(AllFive.Prepare(graph, rules));
        var plain = new TurnSearches.Copies(TurnSearches.Copies.Prepare(graph), rules);
        var (fastCount, plainCount) = (0L, 0L);
        foreach (var (source, target) in Testing.GraphGenerator.Pairs(graph.NodeCount, 100))
        {
            Assert.Equal(plain.FindDistance(source, target), fast.FindDistance(source, target));
            (fastCount, plainCount) = (fastCount + fast.Counting.SettledNodes, plainCount + plain.Counting.SettledNodes);
        }

        Assert.InRange(fastCount, 1, plainCount / 20);
    }

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<BoundingBox>>]
    [Mixin<BidirectionalCH>, Mixin<Counting>]
    private partial struct AllFive;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    internal partial struct SplitHierarchy;

    [Search, Mixin<TurnRestrictions<ArcBridging>>, Mixin<BidirectionalCH>]
    private partial struct BridgedHierarchy;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Bidirectional>, Mixin<GoalDirected<Euclidean>>]
    private partial struct ExpandedBothWays;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    [Mixin<ArcCosts.CloseEveryFifth>, Mixin<ArcCosts.ChargeByArc>]
    private partial struct GuidedCopies;

    [Search, Mixin<TurnRestrictions<ArcLabels>>, Mixin<CHPotential>]
    [Mixin<ArcCosts.CloseEveryFifth>, Mixin<ArcCosts.ChargeByArc>]
    private partial struct GuidedArcs;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<CHPotential>]
    [Mixin<ArcCosts.CloseEveryFifth>, Mixin<ArcCosts.ChargeByArc>]
    private partial struct GuidedSplit;
}
