using static MixinRouting.Tests.TurnSearches;

namespace MixinRouting.Tests;

public class TurnMethodTests
{
    [Fact]
    public void All_methods_agree_with_brute_force() =>
        RuleCase.Any(maxNodes: 7, maxRules: 12).Check(example => example.AssertAllPairs(Each(example.Build())), count: 400);

    [Fact]
    public void Only_a_query_whose_own_answer_overflows_fails() =>
        RuleCase.Any(withHugeWeights: true).Check(example => example.AssertAllPairs(Each(example.Build())), count: 60);

    [Fact]
    public void Trees_hold_the_legal_distance_of_every_node() => RuleCase.Any().Check(count: 100, property: example =>
    {
        var expected = example.DistancesFrom(0);
        foreach (var search in Each(example.Build()).Cast<ITreeSearch<int>>())
        {
            var tree = search.FindAll(0);
            Assert.Equal(expected, Enumerable.Range(0, expected.Length).Select(node => (long?)tree.DistanceTo(node)));
            Assert.All(tree.Nodes.ToArray(), node => example.AssertRoute(tree.RouteTo(node), 0, node));
        }
    });

    [Fact]
    public void Example_2_1_3_passes_a_node_twice()
    {
        AssertDistances(TurnExamples.NoWayAcross, (1, 6, 4));
        AssertDistances(TurnExamples.NoWayAcross.WithUTurns(UTurnPolicy.Banned), (1, 6, 6));
    }

    [Fact]
    public void The_naive_method_fails_because_it_settles_each_node_once()
    {
        // Dijkstra's algorithm that merely skips banned turns. All arcs weigh 1, so its queue is first in, first out.
        var rules = TurnExamples.NoWayAcross;
        var routes = new Dictionary<int, int[]> { [1] = [] };
        for (var queue = new Queue<int>([1]); queue.TryDequeue(out int node);)
        {
            foreach (var arc in rules.Graph.Outgoing[node])
            {
                if (rules.IsLegal([.. routes[node], arc.Id]) && routes.TryAdd(arc.Neighbor, [.. routes[node], arc.Id]))
                {
                    queue.Enqueue(arc.Neighbor);
                }
            }
        }

        Assert.Equal([1, 2, 3, 4, 5], routes.Keys.Order());
        Assert.All(Each(rules), search => Assert.Equal(2, search.FindRoute(1, 6).Nodes.Count(node => node == 2)));
    }

    [Fact]
    public void Example_2_6_10_keeps_all_three_overlapping_paths() =>
        AssertDistances(TurnExamples.ThreeOverlappingPaths, (1, 5, null), (1, 7, null), (1, 9, null), (1, 10, 6), (2, 5, 3),
            (3, 7, 3), (4, 9, 3));

    [Fact]
    public void Example_2_6_11_bans_the_exit_after_two_or_more_laps()
    {
        var rules = TurnExamples.TwiceAroundTheBlock;
        int[] lap = [1, 3, 6, 0];
        bool LeavesAfter(int laps) => rules.IsLegal([0, .. Enumerable.Repeat(lap, laps).SelectMany(arcs => arcs), 2]);
        Assert.Equal([true, true, false, false, false], Enumerable.Range(0, 5).Select(LeavesAfter));
        AssertDistances(rules, (7, 5, 3), (6, 5, 5));
    }

    [Fact]
    public void A_ban_inside_another_one_holds() => AssertDistances(
        Sketch.Banning("1>2 2>3 3>4 4>5 5>6 6>7 6>8 8>4", "3 4 5 6 7", "4 5 6 8"),
        (1, 7, null), (4, 8, null), (4, 7, 3), (5, 8, 2));

    [Fact]
    public void Bans_that_share_their_middle_stay_apart() => AssertDistances(
        Sketch.Banning("1>3 2>3 3>4 4>5 4>6", "1 3 4 5", "2 3 4 6"), (1, 5, null), (2, 6, null), (1, 6, 3), (2, 5, 3));

    [Fact]
    public void A_route_may_pass_an_arc_twice() => Assert.All(
        Each(Sketch.Banning("1>2 2>3 3>4 3>2", "1 2 3 4")), search => Assert.Equal([0, 1, 3, 1, 2], search.FindRoute(1, 4).Arcs));

    [Fact]
    public void An_only_turn_over_via_arcs_bans_leaving_the_chain_anywhere()
    {
        var graph = Sketch.Of("1>2 2>3 3>4 2>5 3>6");
        AssertDistances(
            new TurnRulesBuilder(graph).AllowOnly(0, 1, 2).Build(), (1, 3, 2), (1, 4, 3), (1, 5, null), (1, 6, null), (2, 6, 2));
    }

    [Fact]
    public void Rules_can_change_between_queries()
    {
        var rules = TurnExamples.NoWayAcross;
        var copies = new Copies(Copies.Prepare(rules.Graph), TurnRules.None(rules.Graph));
        var arcs = new Arcs(Arcs.Prepare(rules.Graph), TurnRules.None(rules.Graph));
        Assert.Equal((2, 2), (copies.FindDistance(1, 6), arcs.FindDistance(1, 6)));
        copies.RepeatedAdmission.Rules = arcs.ArcLabels.Rules = rules;
        Assert.Equal((4, 4), (copies.FindDistance(1, 6), arcs.FindDistance(1, 6)));
    }

    [Fact]
    public void Repeated_admission_settles_a_node_once_more_for_each_arc_that_begins_a_ban()
    {
        var rules = TurnExamples.NoWayAcross;
        var copies = new Copies(Copies.Prepare(rules.Graph), rules);
        var arcs = new Arcs(Arcs.Prepare(rules.Graph), rules);
        Assert.Equal((null, null), (copies.FindDistance(1, 0), arcs.FindDistance(1, 0)));
        Assert.Equal((6 + 1, rules.Graph.ArcCount + 1), (copies.Counting.SettledNodes, arcs.Counting.SettledNodes));
    }

    [Fact]
    public void Rules_for_another_graph_are_refused()
    {
        var (own, foreign) = (Sketch.Banning("1>2 2>3", "1 2 3"), Sketch.Banning("2>3 1>2", "1 2 3"));
        var search = new Copies(Copies.Prepare(own.Graph), own);
        Action[] misuses =
        [
            () => Split.Prepare(own.Graph, foreign),
            () => _ = new Arcs(Arcs.Prepare(own.Graph), foreign),
            () => search.RepeatedAdmission.Rules = foreign,
        ];
        Assert.All(misuses, misuse =>
            Assert.Contains("made for another graph", Assert.Throws<ArgumentException>(misuse).Message));
        Assert.Null(search.FindDistance(1, 3));
    }

    [Fact]
    public void Rules_serve_the_same_arcs_with_other_weights()
    {
        var rules = TurnExamples.NoWayAcross;
        var slower = rules.Graph.WithWeights<int>([.. Enumerable.Repeat(3, rules.Graph.ArcCount)]);
        Assert.Equal(12, new Split(Split.Prepare(slower, rules)).FindDistance(1, 6));
    }

    private static void AssertDistances(TurnRules rules, params (int Source, int Target, int? Distance)[] expected) => Assert.All(
        Each(rules), search => Assert.Equal(
            expected, expected.Select(pair => pair with { Distance = search.FindDistance(pair.Source, pair.Target) })));
}
