namespace MixinRouting.Tests;

public class KShortestPathsTests
{
    private const int K = 25;

    public static TheoryData<WalkMethod> Methods => [.. Enum.GetValues<WalkMethod>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Walks_agree_with_brute_force(WalkMethod method) =>
        RuleCase.Any(maxNodes: 5, maxRules: 4).Check(example => AssertWalks(example, method, withAspects: false), count: 120);

    [Theory]
    [MemberData(nameof(Methods))]
    public void Walks_obey_filters_and_penalties(WalkMethod method) =>
        RuleCase.Any(maxNodes: 5, maxRules: 4).Check(example => AssertWalks(example, method, withAspects: true), count: 60);

    [Fact]
    public void Loopless_paths_agree_with_brute_force() => TestGraphs.Awkward(maxNodes: 9).Check(count: 400, property: graph =>
    {
        var paths = new KShortestPaths(graph);
        for (int target = 0; target < graph.NodeCount; target++)
        {
            AssertSame(SimplePaths(graph, [0], target), paths.FindLoopless(0, target));
        }
    });

    [Fact]
    public void Loopless_paths_under_rules_repeat_no_node_of_the_split_graph() =>
        RuleCase.Any(maxNodes: 4, maxRules: 3).Check(example =>
    {
        var (rules, target) = (example.Build(), example.Graph.NodeCount - 1);
        var split = SplitGraph.Build(example.Graph, rules);
        var expected = SimplePaths(split.Graph, [split.SourceNode(0)], split.TargetNode(target))
            .Select(path => path with { Arcs = [.. path.Arcs.Select(split.LowerArc).Where(arc => arc >= 0)] })
            .Take(501).ToList();
        var routes = new KShortestPaths(example.Graph, new() { Rules = rules }).FindLoopless(0, target).Take(501).ToList();
        Assert.Equal(expected.Count, routes.Count);
        Assert.All(routes.Take(K), route => example.AssertRoute(route, 0, target));
        if (expected.Count <= 500)
        {
            AssertSame(expected, routes);
        }
    });

    [Fact]
    public void Only_a_route_that_is_reached_overflows() => RuleCase.Any(maxRules: 0, withHugeWeights: true).Check(example =>
    {
        var (graph, target) = (example.Graph, example.Graph.NodeCount - 1);
        var paths = new KShortestPaths(graph);
        var lengths = SimplePaths(graph, [0], target).Select(path => Math.Min(path.Length, int.MaxValue - 1)).Order().ToList();
        int fittingCount = lengths.Count(length => length < int.MaxValue - 1);
        Assert.Equal(lengths.Take(fittingCount + 1), LengthsUpToOverflow(paths.FindLoopless(0, target)));
        Assert.Equal(
            LengthsUpToOverflow(paths.FindWalks(0, target).Take(K)),
            LengthsUpToOverflow(paths.FindWalks(0, target, WalkMethod.PathDeletion).Take(K)));
    });

    [Fact]
    public void The_methods_agree_on_a_grid_with_many_ties()
    {
        var paths = new KShortestPaths(Testing.GraphGenerator.Grid(30, 30, maxWeight: 3));
        foreach (var (source, target) in Testing.GraphGenerator.Pairs(900, 10))
        {
            var walks = paths.FindWalks(source, target).Take(300).ToList();
            Assert.Equal(Lengths(walks.Take(60)), Lengths(paths.FindWalks(source, target, WalkMethod.PathDeletion).Take(60)));
            int[] simple = Lengths(walks.Where(RepeatsNoNode));
            Assert.Equal(simple, Lengths(paths.FindLoopless(source, target).Take(simple.Length)));
        }
    }

    [DataFact("dimacs/USA-road-t.NY.gr.gz")]
    public void On_new_york_the_loopless_paths_are_the_walks_that_repeat_no_node()
    {
        var graph = IO.Dimacs.Read(SharedData.PathOf("dimacs/USA-road-t.NY.gr.gz")).Graph;
        var (paths, random) = (new KShortestPaths(graph), new Random(1));
        for (int pair = 0; pair < 6; pair++)
        {
            var (source, target) = (random.Next(graph.NodeCount), random.Next(graph.NodeCount));
            var loopless = paths.FindLoopless(source, target).Take(100).ToList();
            var simple = paths.FindWalks(source, target).Take(20_000).Where(RepeatsNoNode).Take(100).ToList();
            Assert.Equal(Lengths(simple), Lengths(loopless.Take(simple.Count)));
            Assert.Distinct(loopless.Select(route => string.Join(' ', route.Arcs)));
            Assert.All(loopless, route => Assert.True(RepeatsNoNode(route)));
            Assert.All(loopless, route => BellmanFord.AssertRoute(graph, source, target, route.Distance, route));
        }
    }

    [Fact]
    public void The_complete_graph_on_four_nodes_has_five_loopless_paths() => Assert.Equal(
        [10, 20, 20, 30, 30],
        Lengths(new KShortestPaths(Sketch.Of("1-2:10 1-3:10 1-4:10 2-3:10 2-4:10 3-4:10")).FindLoopless(1, 4).Take(10)));

    [Theory]
    [InlineData("1>2:1 1>2:2 1>2:2", 2, new[] { 1, 2, 2 })]
    [InlineData("1>2:5 1>3:6 2>3:7 2>4:8 3>4:9", 4, new[] { 13, 15, 21 })]
    [InlineData("1>2 3>2", 3, new int[0])]
    [InlineData("1>2", 1, new[] { 0 })]
    public void Without_cycles_all_methods_end_after_the_same_routes(string graph, int target, int[] lengths)
    {
        var paths = new KShortestPaths(Sketch.Of(graph));
        Assert.Equal(lengths, Lengths(paths.FindLoopless(1, target)));
        Assert.All(Enum.GetValues<WalkMethod>(), method => Assert.Equal(lengths, Lengths(paths.FindWalks(1, target, method))));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Walks_take_loops_at_the_source_and_the_target(WalkMethod method) =>
        Assert.Equal([3, 5, 7, 7], Lengths(new KShortestPaths(Sketch.Of("1>1:2 1>2:3 2>2:4")).FindWalks(1, 2, method).Take(4)));

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_zero_weight_cycle_gives_walks_of_equal_length(WalkMethod method)
    {
        var walks = new KShortestPaths(Sketch.Of("1>2 2-3:0 2>4")).FindWalks(1, 4, method).Take(50).ToList();
        Assert.Equal(Enumerable.Repeat(2, 50), Lengths(walks));
        Assert.Distinct(walks.Select(walk => walk.Arcs.Length));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_ban_that_overlaps_itself_leaves_two_walks(WalkMethod method)
    {
        var rules = Sketch.Banning("1>2 2>3 3>4 4>1 2>5", "1 2 3 4 1 2 3 4 1 2 5");
        Assert.Equal([2, 6], Lengths(new KShortestPaths(rules.Graph, new() { Rules = rules }).FindWalks(1, 5, method)));
    }

    [Fact]
    public void Enumerations_of_one_instance_do_not_disturb_each_other()
    {
        var paths = new KShortestPaths(Testing.GraphGenerator.Grid(8, 8));
        var (first, second) = (paths.FindLoopless(0, 63).Take(K), paths.FindWalks(7, 56).Take(K));
        var expected = Lengths(first).Zip(Lengths(second)).ToList();
        Parallel.For(0, 8, _ => Assert.Equal(expected, first.Zip(second, (one, other) => (one.Distance, other.Distance))));
    }

    [Fact]
    public void Changing_a_route_does_not_change_later_ones()
    {
        var paths = new KShortestPaths(Testing.GraphGenerator.Grid(5, 5));
        var expected = paths.FindWalks(0, 24).Take(K).Select(route => route.ToString()).ToList();
        Assert.Equal(expected, paths.FindWalks(0, 24).Take(K).Select(route =>
        {
            Array.Clear(route.Arcs);
            return route.ToString();
        }));
    }

    [Fact]
    public void An_endless_enumeration_can_be_cancelled_and_the_next_one_is_right()
    {
        var paths = new KShortestPaths(Sketch.Of("1-2"));
        using var cancellation = new CancellationTokenSource();
        using var walks = paths.FindWalks(1, 2, cancellationToken: cancellation.Token).GetEnumerator();
        Assert.True(walks.MoveNext());
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => walks.MoveNext());
        Assert.Equal([0, 2, 4], Lengths(paths.FindWalks(2, 2).Take(3)));
    }

    [Fact]
    public void Bad_arguments_are_refused_before_the_enumeration_begins()
    {
        var graph = Sketch.Of("1>2");
        var paths = new KShortestPaths(graph);
        Assert.Contains("no node 3", Assert.Throws<ArgumentOutOfRangeException>(() => paths.FindLoopless(1, 3)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.FindWalks(-1, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.FindWalks(1, 2, (WalkMethod)9));
        Assert.Throws<ArgumentException>(() => new KShortestPaths(graph, new() { Rules = TurnRules.None(Sketch.Of("2>1")) }));
        var error = Assert.Throws<ArgumentException>(() => new KShortestPaths(graph, new() { Penalties = [new Discount()] }));
        Assert.Contains("Discount gave the cost -1 for arc 0", error.Message);
    }

    /// <summary>
    /// Brute force lists walks of a few arcs, so each of those must be listed unless the list ends before its length.
    /// </summary>
    private static void AssertWalks(RuleCase example, WalkMethod method, bool withAspects)
    {
        const int MaxArcs = 5;
        var options = new PathOptions { Rules = example.Build() };
        options = withAspects
            ? options with { Filters = [new ArcCosts.CloseEveryFifth()], Penalties = [new ArcCosts.ChargeByArc()] }
            : options;
        Func<int, long?> extraCost = withAspects ? ArcCosts.ExtraCost : _ => 0;
        var paths = new KShortestPaths(example.Graph, options);
        var shortWalks = example.WalksFrom(0, MaxArcs).Where(walk => walk.Arcs.All(arc => extraCost(arc) is not null))
            .ToLookup(walk => walk.End);
        for (int target = 0; target < example.Graph.NodeCount; target++)
        {
            var routes = paths.FindWalks(0, target, method).Take(K).ToList();
            var listed = routes.Select(route => string.Join(' ', route.Arcs)).ToList();
            Assert.Distinct(listed);
            Assert.Equal(Lengths(routes).Order(), Lengths(routes));
            Assert.All(routes, route => example.AssertRoute(route, 0, target, extraCost));
            long end = routes.Count < K ? long.MaxValue : routes[^1].Distance;
            Assert.All(
                shortWalks[target].Where(walk => walk.Length + walk.Arcs.Sum(extraCost) < end),
                walk => Assert.Contains(string.Join(' ', walk.Arcs), listed));
            Assert.Equal(Lengths(paths.FindWalks(0, target).Take(K)), Lengths(routes));
        }
    }

    private static IEnumerable<(int[] Arcs, long Length)> SimplePaths(Graph<int> graph, int[] nodes, int target) =>
        nodes[^1] == target
            ? [([], 0)]
            : from arc in graph.Outgoing[nodes[^1]].ToArray()
              where !nodes.Contains(arc.Neighbor)
              from rest in SimplePaths(graph, [.. nodes, arc.Neighbor], target)
              select ((int[])[arc.Id, .. rest.Arcs], rest.Length + arc.Weight);

    private static void AssertSame(IEnumerable<(int[] Arcs, long Length)> expected, IEnumerable<Route<int>> actual)
    {
        var routes = actual.ToList();
        Assert.Equal(Lengths(routes).Order(), Lengths(routes));
        Assert.Equal(
            expected.Select(path => $"{string.Join(' ', path.Arcs)}: {path.Length}").Order(StringComparer.Ordinal),
            routes.Select(route => $"{string.Join(' ', route.Arcs)}: {route.Distance}").Order(StringComparer.Ordinal));
    }

    private static bool RepeatsNoNode(Route<int> route) => route.Nodes.Distinct().Count() == route.Nodes.Length;

    private static int[] Lengths(IEnumerable<Route<int>> routes) => [.. routes.Select(route => route.Distance)];

    private static List<long> LengthsUpToOverflow(IEnumerable<Route<int>> routes)
    {
        List<long> lengths = [];
        try
        {
            foreach (var route in routes)
            {
                lengths.Add(route.Distance);
            }
        }
        catch (OverflowException)
        {
            lengths.Add(int.MaxValue - 1);
        }

        return lengths;
    }

    private readonly struct Discount : IArcPenalty<int>
    {
        public int Penalty(int arc) => -1;
    }
}
