using System.Numerics;
using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests.Weights;

/// <summary>
/// Runs the techniques on one weight type. Most cases are those for <c>int</c> with every weight and cost multiplied by a step
/// that is fractional or beyond 32 bits. Their sums are exact, so the references for <c>int</c> apply.
/// </summary>
public abstract class AnyWeightTests<TWeight>(TWeight step) : IDisposable
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly string _path = Path.GetTempFileName();

    protected TWeight Step => step;

    private static bool IsLong => typeof(TWeight) == typeof(long);

    public void Dispose()
    {
        File.Delete(_path);
        GC.SuppressFinalize(this);
    }

    [Fact]
    public void Potentials_find_shortest_routes() => TestGraphs.Awkward().Check(graph =>
    {
        foreach (var search in Steered(Scaled(graph)))
        {
            BellmanFord.AssertAllPairs(graph, new InSteps(search, step));
        }

        var tolled = new InSteps(WithTolls(Scaled(graph)), step);
        BellmanFord.AssertAllPairs(graph, tolled, (arc, _) => graph.Weights[arc] + TollOf(arc));
    }, count: 100);

    [Fact]
    public void Potentials_stay_exact_on_the_tiniest_weights()
    {
        var tiniest = IsLong ? TWeight.One : TWeight.CreateChecked(TWeight.Zero is float ? float.Epsilon : double.Epsilon);
        void Check(Graph<int> graph)
        {
            foreach (var search in Steered(WithWeights(graph, arc => tiniest * TWeight.CreateChecked(graph.Weights[arc]))))
            {
                BellmanFord.AssertAllPairs(graph, new InSteps(search, tiniest));
            }
        }

        Check(TestGraphs.Of(5, (1, 2, 4), (3, 1, 1), (4, 1, 4), (0, 1, 3), (2, 3, 4), (4, 3, 2)));
        TestGraphs.Awkward().Check(Check, count: 60);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Potentials_give_Dijkstra_s_distance_to_the_last_bit(int seed)
    {
        // Tenths make many routes differ only by rounding.
        var random = new Random(seed);
        var graph = WithWeights(GraphGenerator.Roads(600, seed), _ => Tenths(random.Next(1, 4)));
        var dijkstra = Dijkstra(graph);
        var oneWay = Steered(graph)[..2];
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 500, seed))
        {
            var expected = dijkstra.FindDistance(source, target);
            Assert.All(oneWay, search => Assert.Equal(expected, search.FindDistance(source, target)));
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(1, 12)]
    [InlineData(1e14, 2)]
    public void Potentials_are_exact_on_zero_equal_widely_spread_and_huge_weights(double lightest, int ordersOfMagnitude)
    {
        var random = new Random(1);
        var graph = WithWeights(GraphGenerator.Roads(600), _ => TWeight.CreateChecked(Draw()));
        var dijkstra = Dijkstra(graph);
        var searches = Steered(graph);
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 200))
        {
            var shortest = dijkstra.FindRoute(source, target);
            foreach (var route in searches.Select(search => search.FindRoute(source, target)))
            {
                // Added up in the order of travel, a route is as long as Dijkstra's, but for one rounding on each arc.
                var length = route.Arcs.Aggregate(TWeight.Zero, (sum, arc) => sum + graph.Weights[arc]);
                var lastBit = TWeight.Zero switch { long => 0, float => Math.ScaleB(1, -23), _ => Math.ScaleB(1, -52) };
                double allowed = lastBit * route.Arcs.Length * double.CreateChecked(length);
                Assert.Equal((source, target), (route.Nodes[0], route.Nodes[^1]));
                Assert.InRange(double.CreateChecked(length - shortest.Distance), 0, allowed);
                Assert.InRange(double.CreateChecked(length - route.Distance), -allowed, allowed);
            }
        }

        double Draw() => lightest * Math.Pow(10, ordersOfMagnitude * random.NextDouble());
    }

    [Fact]
    public void The_verifier_accepts_weights_from_the_whole_range_of_the_type()
    {
        var (lowest, highest) = TWeight.Zero switch { long => (0, 63), float => (-150, 128), _ => (-1075, 1024) };
        var random = new Random(1);
        var graphs = Enumerable.Range(0, 60).Select(seed =>
        {
            int first = seed % 3 == 0 ? lowest : seed % 3 == 1 ? highest - 4 : random.Next(lowest, highest);
            int last = Math.Min(highest, first + random.Next(1, 60));
            return WithWeights(GraphGenerator.Roads(10, seed), _ => Capped(random.NextDouble(), random.Next(first, last + 1)));
        });
        var drawn = graphs.ToList();
        foreach (int position in new[] { 0, 1, 2 })
        {
            SearchVerifier.Verify(drawn, graph => Steered(graph)[position]);
        }

        static TWeight Capped(double fraction, int exponent) =>
            TWeight.Min(TWeight.CreateSaturating(Math.ScaleB(fraction, exponent)), Distances.Overflow<TWeight>());
    }

    [Fact]
    public void The_verifier_accepts_penalties_and_turn_rules()
    {
        SearchVerifier.Verify<TWeight>(WithTolls, new() { GraphCount = 60 });
        var options = new VerifierOptions<TWeight> { GraphCount = 25 };
        var withReference = options with { ReferenceAspects = graph => [new ArcLabels(RulesOf(graph))] };
        SearchVerifier.Verify(graph => WithEverything(graph, RulesOf(graph), new()).Search, withReference);
        SearchVerifier.Verify(graph => EachTurnMethod(graph, RulesOf(graph))[^1], options);

        TurnRules RulesOf(Graph graph) => TurnRules.None(graph).WithUTurns(Charged(UTurnPolicy.Free, step));
    }

    [Fact]
    public void Each_turn_method_obeys_rules_with_costs_in_the_graph_s_unit() => RuleCase.Any().Check(drawn =>
    {
        var graph = Scaled(drawn.Graph);
        drawn.AssertAllPairs(EachTurnMethod(graph, ScaledRules(drawn, graph)).Select(search => new InSteps(search, step)));
    }, count: 400);

    [Fact]
    public void Copies_of_a_node_that_differ_only_in_their_costs_stay_apart()
    {
        var graph = Scaled(TestGraphs.Of(4, (0, 2, 1), (1, 2, 1), (2, 3, 1)));
        var rules = Charge(Charge(new(graph), 0, 2, Steps(1)), 1, 2, Steps(3)).Build();
        Assert.All(EachTurnMethod(graph, rules), search =>
            Assert.Equal((Steps(3), Steps(5)), (search.FindDistance(0, 3), search.FindDistance(1, 3))));
        Assert.Equal(Steps(3), rules.TurnCostOf<TWeight>(1, 2));
    }

    [Fact]
    public void Saved_and_shared_indexes_serve_again() => RuleCase.Any().Check(drawn =>
    {
        var graph = Scaled(drawn.Graph);
        var rules = ScaledRules(drawn, graph);
        var (built, search) = WithEverything(graph, rules, new());
        var (shared, sharing) = WithEverything(graph, rules, new() { Indexes = built.Indexes });
        Assert.Equal(built.Indexes, shared.Indexes);
        List<ISearch<TWeight>> searches = [search, sharing];
        foreach (var save in new Action[] { () => built.Save(_path), () => IndexFile.Save(_path, graph, built.Indexes) })
        {
            save();
            using var file = IndexFile.Open(_path);
            Assert.True(file.IsFor(graph));
            searches.Add(WithEverything(Scaled(drawn.Graph), ScaledRules(drawn, graph), new() { Settings = [file] }).Search);
        }

        drawn.AssertAllPairs(searches.Select(each => new InSteps(each, step)), TollOf);
    }, count: 60);

    [Fact]
    public void A_file_is_refused_for_other_weights_or_other_costs()
    {
        var graph = Scaled(TestGraphs.Of(3, (0, 1, 5), (1, 2, 7)).WithCoordinates(new Point[3]));
        var rules = Charge(new(graph), 0, 1, Steps(1)).Build();
        var built = WithEverything(graph, rules, new()).Prepared;
        built.Save(_path);
        var lighter = graph.WithWeights<TWeight>([Steps(5), Steps(2)]);
        Assert.Throws<IndexMismatchException>(() => IndexFile.Save(_path, lighter, built.Indexes));

        using var file = IndexFile.Open(_path);
        var options = new PrepareOptions { Settings = [file] };
        Assert.Throws<IndexMismatchException>(() => WithEverything(lighter, rules, options));
        Assert.Throws<IndexMismatchException>(() => WithEverything(graph, Charge(new(graph), 0, 1, Steps(3)).Build(), options));
        Assert.Throws<InvalidOperationException>(() => built.FindTable([0], [2]));
    }

    [Fact]
    public void Walks_under_rules_and_penalties_are_those_of_a_brute_force_list() => RuleCase.Any(maxNodes: 5).Check(drawn =>
    {
        const int MaxArcs = 5;
        var graph = Scaled(drawn.Graph);
        var tolls = new Tolls<TWeight>(step);
        var paths = new KShortestPaths<TWeight>(graph, new() { Rules = ScaledRules(drawn, graph), Penalties = [tolls] });
        var onInt = new KShortestPaths(drawn.Graph, new() { Rules = drawn.Build(), Penalties = [new Tolls<int>(1)] });
        int target = graph.NodeCount - 1;
        var expected = drawn.WalksFrom(0, MaxArcs).Where(walk => walk.End == target && walk.Arcs.All(tolls.Allows)).ToList();
        foreach (var method in Enum.GetValues<WalkMethod>())
        {
            var routes = Checked(paths.FindWalks(0, target, method));
            Assert.Equal(onInt.FindWalks(0, target).Take(20).Select(route => route.Distance), routes.Select(r => r.Distance));
            long listedBelow = routes.Count < 20 ? long.MaxValue : routes[^1].Distance;
            var shorter = expected.Where(walk => walk.Length + walk.Arcs.Sum(TollOf) < listedBelow);
            Assert.All(shorter, walk => Assert.Contains(routes, route => route.Arcs.SequenceEqual(walk.Arcs)));
        }

        Assert.Equal(
            onInt.FindLoopless(0, target).Take(20).Select(route => route.Distance),
            Checked(paths.FindLoopless(0, target)).Select(route => route.Distance));

        List<Route<int>> Checked(IEnumerable<Route<TWeight>> found)
        {
            List<Route<int>> routes = [.. found.Take(20).Select(route => InSteps.Convert(route, step))];
            routes.ForEach(route => drawn.AssertRoute(route, 0, target, TollOf));
            Assert.Distinct(routes.Select(route => string.Join(' ', route.Arcs)));
            return routes;
        }
    });

    [Fact]
    public void Rounding_neither_drops_nor_repeats_a_path() => Gen.Int.Check(seed =>
    {
        // All arcs lead to higher ids, so the three methods must each list every path there is.
        const int NodeCount = 9;
        var random = new Random(seed);
        var arcs = Enumerable.Range(0, 22).Select(_ => random.Next(NodeCount - 1))
            .Select(tail => (tail, random.Next(tail + 1, NodeCount), random.Next(8)));
        var whole = TestGraphs.Of(NodeCount, [.. arcs]);
        var expected = new RuleCase(whole, []).WalksFrom(2, NodeCount).FindAll(walk => walk.End == NodeCount - 1);
        var paths = new KShortestPaths<TWeight>(WithWeights(whole, arc => Tenths(whole.Weights[arc])));
        IEnumerable<Route<TWeight>>[] lists =
        [
            paths.FindLoopless(2, NodeCount - 1),
            .. Enum.GetValues<WalkMethod>().Select(method => paths.FindWalks(2, NodeCount - 1, method)),
        ];
        foreach (var routes in lists.Select(list => list.ToList()))
        {
            Assert.Equal(
                expected.Select(walk => string.Join(' ', walk.Arcs)).Order(),
                routes.Select(route => string.Join(' ', route.Arcs)).Order());
            Assert.Equal(routes.Select(route => route.Distance).Order(), routes.Select(route => route.Distance));
            Assert.Equal(
                expected.Select(walk => (double)walk.Length).Order(),
                routes.Select(route => Math.Round(double.CreateChecked(route.Distance) / double.CreateChecked(Tenths(1)), 3)));
        }
    }, count: 400);

    [Fact]
    public void A_path_overflows_only_when_its_turn_comes()
    {
        var half = (Distances.Overflow<TWeight>() / TWeight.CreateChecked(7)) * TWeight.CreateChecked(4);
        var paths = new KShortestPaths<TWeight>(Graph.FromArcs<TWeight>(3, [0, 0, 1, 0], [2, 1, 2, 2], [step, half, half, half]));
        foreach (var routes in new[] { paths.FindLoopless(0, 2), paths.FindWalks(0, 2), paths.FindWalks(0, 2, (WalkMethod)1) })
        {
            Assert.Equal([step, half], routes.Take(2).Select(route => route.Distance));
            Assert.Throws<OverflowException>(() => routes.ToList());
        }
    }

    protected abstract ISearch<TWeight> Dijkstra(Graph<TWeight> graph);

    /// <summary>Two searches in one direction, and one in both.</summary>
    protected abstract ISearch<TWeight>[] Steered(Graph<TWeight> graph);

    protected abstract ISearch<TWeight> WithTolls(Graph<TWeight> graph);

    protected abstract ISearch<TWeight>[] EachTurnMethod(Graph<TWeight> graph, TurnRules rules);

    protected abstract (PreparedSearch Prepared, ISearch<TWeight> Search) WithEverything(
        Graph<TWeight> graph, TurnRules rules, PrepareOptions options);

    private static long? TollOf(int arc) => new Tolls<int>(1) is var tolls && tolls.Allows(arc) ? tolls.Penalty(arc) : null;

    private static Graph<TWeight> WithWeights(Graph<int> graph, Func<int, TWeight> weightOf) =>
        graph.WithWeights<TWeight>([.. Enumerable.Range(0, graph.ArcCount).Select(weightOf)]);

    private static TurnRulesBuilder Charge(TurnRulesBuilder builder, int fromArc, int toArc, TWeight cost) => IsLong
        ? builder.AddTurnCost(fromArc, toArc, long.CreateChecked(cost))
        : builder.AddTurnCost(fromArc, toArc, double.CreateChecked(cost));

    private static UTurnPolicy Charged(UTurnPolicy policy, TWeight cost) =>
        IsLong ? policy.WithCost(long.CreateChecked(cost)) : policy.WithCost(double.CreateChecked(cost));

    private TWeight Steps(int count) => step * TWeight.CreateChecked(count);

    private TWeight Tenths(int count) => IsLong ? Steps(count) : TWeight.CreateChecked(count) / TWeight.CreateChecked(10);

    private Graph<TWeight> Scaled(Graph<int> graph) => WithWeights(graph, arc => Steps(graph.Weights[arc]));

    private TurnRules ScaledRules(RuleCase drawn, Graph graph)
    {
        var costs = drawn.Rules.ToLookup(rule => rule.Kind == RuleCase.Kind.Cost);
        var bans = (drawn with { Rules = [.. costs[false]] }).Build(graph);
        var builder = bans.ToBuilder().SetUTurns(Charged(bans.UTurns, Steps(drawn.UTurnCost)));
        return costs[true].Aggregate(builder, (rules, rule) => Charge(rules, rule.Ids[0], rule.Ids[1], Steps(rule.Cost))).Build();
    }

    /// <summary>Gives a search's distances as whole numbers of steps, and asserts that they are.</summary>
    private sealed class InSteps(ISearch<TWeight> search, TWeight step) : ISearch<int>
    {
        public static Route<int> Convert(Route<TWeight> route, TWeight step) =>
            route.Found ? new(Count(route.Distance, step), route.Nodes, route.Arcs) : default;

        public int? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
            search.FindDistance(source, target, cancellationToken) is { } distance ? Count(distance, step) : null;

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken = default) =>
            Convert(search.FindRoute(source, target, cancellationToken), step);

        private static int Count(TWeight distance, TWeight step)
        {
            Assert.Equal(TWeight.Zero, distance % step);
            return int.CreateChecked(distance / step);
        }
    }
}
