using CsCheck;

namespace MixinRouting.Tests;

/// <summary>
/// The claims of Schmid's "Berechnung kürzester Wege in Graphen mit verbotenen Strukturen", by its section numbers.
/// </summary>
public class TurnLayerTests
{
    [Fact]
    public void The_walks_of_each_layer_are_exactly_the_legal_walks() => RuleCase.Any(maxNodes: 5).Check(example =>
    {
        const int MaxArcs = 4;
        var (graph, rules) = (example.Graph, example.Build());
        var expected = example.WalksFrom(0, MaxArcs).Select(walk => Describe(walk.Arcs, walk.End, walk.Length)).Order().ToList();
        TurnLayer[] layers =
        [
            SplitGraph.Build(graph, rules),
            ExpandedGraph.Build(graph, rules),
            BridgedGraph.Build(graph, rules, TurnSearches.SplittingCycles),
        ];
        Assert.All(layers, layer => Assert.Equal(expected, WalksOf(layer, layer.SourceNode(0), [], 0, MaxArcs).Order()));
    });

    [Fact]
    public void The_split_graph_does_not_depend_on_the_order_of_the_rules() => RuleCase.Any(maxRules: 14).Check(example =>
    {
        var shuffled = example with { Rules = [.. example.Rules] };
        new Random(1).Shuffle(shuffled.Rules);
        var (first, second) = (example.Build(), shuffled.Build());
        Assert.Equal(first.Fingerprint, second.Fingerprint);
        Assert.Equal(
            SplitGraph.Build(example.Graph, first).Graph.Fingerprint, SplitGraph.Build(example.Graph, second).Graph.Fingerprint);
    });

    [Fact]
    public void Banned_turns_keep_the_size_bounds_of_2_4_1_and_2_4_2() => RuleCase.Any(maxRules: 14).Check(example =>
    {
        var graph = example.Graph;
        var turns = example.Rules.Where(rule => rule is { Kind: RuleCase.Kind.Path, Ids.Length: 2 })
            .DistinctBy(rule => (rule.Ids[0], rule.Ids[1])).ToArray();
        int[] firstArcs = [.. turns.Select(rule => rule.Ids[0]).Distinct()];
        var (nodes, arcs) = SizeWithoutSinks(new RuleCase(graph, turns).Build());
        Assert.InRange(nodes, graph.NodeCount, graph.NodeCount + firstArcs.Length);
        Assert.InRange(
            arcs, graph.ArcCount, graph.ArcCount + firstArcs.Sum(arc => graph.Outgoing[graph.Heads[arc]].Length) - turns.Length);
    });

    [Fact]
    public void Forbidden_paths_need_at_most_one_copy_for_each_inner_node() => RuleCase.Any(maxRules: 14).Check(example =>
    {
        var paths = example.Rules.Where(rule => rule.Kind is RuleCase.Kind.Path or RuleCase.Kind.Only).ToArray();
        int maxNodes = example.Graph.NodeCount + paths.Sum(rule => rule.Ids.Length - 1);
        Assert.InRange(SizeWithoutSinks(new RuleCase(example.Graph, paths).Build()).Nodes, 0, maxNodes);
    });

    [Fact]
    public void No_two_copies_of_a_node_have_the_same_future() => RuleCase.Any(maxNodes: 4).Check(count: 100, property: example =>
    {
        var split = SplitGraph.Build(example.Graph, example.Build());
        var futures = Enumerable.Range(0, split.Graph.NodeCount)
            .Where(node => node == split.SourceNode(split.LowerNode(node)) || node != split.TargetNode(split.LowerNode(node)))
            .Select(node => string.Join(';', WalksOf(split, node, [], 0, 4).Order()));
        Assert.Distinct(futures);
    });

    [Fact]
    public void Arcs_with_the_same_ways_on_share_a_copy_as_in_2_4_13()
    {
        const string Junction = "1>3 2>3 3>4 3>5";
        Assert.Equal((7, 5), SizeWithoutSinks(Sketch.Banning(Junction, "1 3 4", "2 3 4")));
        Assert.Equal((8, 6), SizeWithoutSinks(Sketch.Banning(Junction, "1 3 4", "2 3 5")));
    }

    [Fact]
    public void A_path_that_contains_a_forbidden_one_adds_nothing_as_in_2_6_3()
    {
        const string Road = "1>2 2>3 3>4 4>5 3>6";
        var withLongerPath = Sketch.Banning(Road, "2 3 4", "1 2 3 4 5");
        Assert.Equal(SizeWithoutSinks(Sketch.Banning(Road, "2 3 4")), SizeWithoutSinks(withLongerPath));
    }

    [Fact]
    public void The_examples_2_6_10_and_2_6_11_have_one_copy_for_each_inner_node()
    {
        Assert.Equal(11 + 9, SizeWithoutSinks(TurnExamples.ThreeOverlappingPaths).Nodes);
        Assert.Equal(8 + 9, SizeWithoutSinks(TurnExamples.TwiceAroundTheBlock).Nodes);
    }

    [Fact]
    public void Expanded_junctions_have_two_nodes_for_each_arc_and_an_arc_for_each_turn_as_in_2_3_3()
    {
        const int Loops = 7;
        var graph = TestGraphs.Of(1, [.. Enumerable.Repeat((0, 0, 1), Loops)]);
        var expanded = ExpandedGraph.Build(graph, TurnRules.None(graph)).Graph;
        const int ArcsOfSourceAndSink = (2 * Loops) + 1;
        Assert.Equal(((2 * Loops) + 2, Loops + (Loops * Loops) + ArcsOfSourceAndSink), (expanded.NodeCount, expanded.ArcCount));
    }

    [Fact]
    public void Bridging_reports_the_cycle_of_2_3_5()
    {
        var rules = Sketch.Banning("1-2 2-3 3-4", "3 2 1", "2 3 4");
        var error = Assert.Throws<BridgingException>(() => BridgedGraph.Build(rules.Graph, rules));
        Assert.Equal([2, 3], error.Cycle.Order());
        Assert.Contains("TurnRestrictions<NodeSplitting>", error.Message);
    }

    [Fact]
    public void Bridging_gives_up_where_bridges_double_at_each_junction()
    {
        const int Length = 40;
        var graph = TestGraphs.Of(Length + 1, [.. Enumerable.Range(0, 2 * Length).Select(arc => (arc / 2, (arc / 2) + 1, 1))]);
        var rules = new TurnRulesBuilder(graph).ForbidWalk([.. Enumerable.Range(0, Length + 1)]).Build();
        Assert.Empty(Assert.Throws<BridgingException>(() => BridgedGraph.Build(graph, rules)).Cycle);
    }

    [Fact]
    public void A_hub_with_more_turns_than_a_graph_holds_is_left_to_the_dynamic_methods()
    {
        const int Leaves = 33_000;
        var graph = TestGraphs.Of(
            Leaves + 1, [.. Enumerable.Range(1, Leaves).SelectMany(leaf => new[] { (0, leaf, 1), (leaf, 0, 1) })]);
        var rules = TurnRules.None(graph).WithUTurns(UTurnPolicy.OnlyAtDeadEnds);
        var refusal = Assert.Throws<InvalidOperationException>(() => SplitGraph.Build(graph, rules));
        Assert.Contains("RepeatedAdmission", refusal.Message);
        Assert.Contains(
            "RepeatedAdmission", Assert.Throws<InvalidOperationException>(() => ExpandedGraph.Build(graph, rules)).Message);
        Assert.Equal((true, false, true), (rules.IsLegal(0, 1), rules.IsLegal(1, 0), rules.IsLegal(1, 2)));
    }

    [Fact]
    public void A_rule_that_overlaps_itself_on_every_lap_is_split_in_one_pass()
    {
        const int Laps = 50_000;
        var graph = Sketch.Of("1>2 2>1 1>3");
        var laps = Enumerable.Range(0, 2 * Laps).Select(step => step % 2);
        var rules = new TurnRulesBuilder(graph).ForbidPath([.. laps, 2]).Build();
        Assert.Equal(graph.NodeCount + (2 * Laps), SizeWithoutSinks(rules).Nodes);
    }

    [Fact]
    public void Copies_lie_where_their_nodes_do()
    {
        var rules = TurnExamples.TwiceAroundTheBlock;
        var split = SplitGraph.Build(rules.Graph, rules);
        Assert.Equal(
            Enumerable.Range(0, split.Graph.NodeCount).Select(node => rules.Graph.Coordinates[split.LowerNode(node)]),
            split.Graph.Coordinates.ToArray());
    }

    [Fact]
    public void Splitting_can_be_cancelled()
    {
        var rules = TurnExamples.TwiceAroundTheBlock;
        Assert.Throws<OperationCanceledException>(() => SplitGraph.Build(rules.Graph, rules, null, new(canceled: true)));
    }

    private static (int Nodes, int Arcs) SizeWithoutSinks(TurnRules rules)
    {
        var split = SplitGraph.Build(rules.Graph, rules);
        int sinks = Enumerable.Range(0, rules.Graph.NodeCount).Count(node => split.SourceNode(node) != split.TargetNode(node));
        return (split.Graph.NodeCount - sinks, Enumerable.Range(0, split.Graph.ArcCount).Count(arc => split.LowerArc(arc) >= 0));
    }

    private static string Describe(IEnumerable<int> arcs, int end, long length) =>
        $"{string.Join(' ', arcs)} to {end} is {length}";

    private static IEnumerable<string> WalksOf(TurnLayer layer, int node, List<int> inputArcs, long length, int maxArcs)
    {
        if (node == layer.TargetNode(layer.LowerNode(node)))
        {
            yield return Describe(inputArcs, layer.LowerNode(node), length);
        }

        foreach (var arc in layer.Graph.Outgoing[node].ToArray())
        {
            List<int> longer = [.. inputArcs];
            layer.Unpack([arc.Id], longer);
            var onward = longer.Count <= maxArcs ? WalksOf(layer, arc.Neighbor, longer, length + arc.Weight, maxArcs) : [];
            foreach (string walk in onward)
            {
                yield return walk;
            }
        }
    }
}
