using MixinRouting.Testing;

namespace MixinRouting.Tests.Weights;

public sealed partial class RoundedGraphTests
{
    private static readonly Graph<int> Roads = GraphGenerator.Roads(2000);

    [Fact]
    public void The_unit_stays_as_it_is_because_saved_indexes_depend_on_it()
    {
        int[] tails = [.. Enumerable.Range(0, 999)];
        var chain = Graph.FromArcs<int>(1000, tails, [.. tails.Select(tail => tail + 1)], [.. tails.Select(tail => tail % 7)]);
        Assert.Equal(Math.ScaleB(1, -22), RoundedGraph.Of(Times(chain, 0.1)).Unit);
        Assert.Equal(Math.ScaleB(1, -14), RoundedGraph.Of(chain.WithWeights<float>([.. Map(chain, w => w * 0.1f)])).Unit);
        Assert.Equal(4096, RoundedGraph.Of(chain.WithWeights<long>([.. Map(chain, w => w * 1_000_000_000L)])).Unit);
    }

    [Fact]
    public void Weights_that_fit_lose_nothing()
    {
        Assert.Same(Roads, RoundedGraph.Of(Roads).Graph);
        var rounded = RoundedGraph.Of(Roads.WithWeights<long>([.. Map(Roads, weight => (long)weight)]));
        Assert.Equal((1, Roads.Fingerprint), (rounded.Unit, rounded.Graph.Fingerprint));
    }

    [Fact]
    public void A_few_huge_weights_do_not_flatten_the_others()
    {
        var graph = Times(Roads, 0.001);
        double[] weights = [.. graph.Weights.ToArray().Select((weight, arc) => arc % 50 == 0 ? 1e300 : weight)];
        var rounded = RoundedGraph.Of(graph.WithWeights<double>(weights));
        Assert.InRange(rounded.Unit / RoundedGraph.Of(graph).Unit, 0.5, 2);
        Assert.Equal(Distances.Overflow<int>(), rounded.Graph.Weights[0]);
    }

    [Fact]
    public void Closing_the_roads_out_of_any_one_node_leaves_the_unit_alone()
    {
        var graph = Times(GraphGenerator.Roads(200), 0.001);
        double unit = RoundedGraph.Of(graph).Unit;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            double[] weights = [.. graph.Weights.ToArray().Select((weight, arc) => graph.Tails[arc] == node ? 1e300 : weight)];
            Assert.InRange(RoundedGraph.Of(graph.WithWeights<double>(weights)).Unit / unit, 0.5, 2);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_long_one_way_chain_fits_and_loses_little_whichever_way_it_is_numbered(bool isReversed)
    {
        const int Length = 100_000;
        int[] tails = [.. Enumerable.Range(0, Length)];
        var chain = Graph.FromArcs<double>(Length + 1, tails, [.. tails.Select(tail => tail + 1)], [.. tails.Select(_ => 0.1)]);
        var rounded = RoundedGraph.Of(isReversed ? chain.Reversed() : chain);
        Assert.InRange(rounded.ToBound<double>(checked(Length * rounded.Graph.Weights[0])), 0.999 * 0.1 * Length, 0.1 * Length);
    }

    [Fact]
    public void A_long_is_never_rounded_up_and_only_infinity_is_infinite()
    {
        const long Weight = (1L << 62) - 1;
        var rounded = RoundedGraph.Of(Graph.FromArcs<long>(2, [0], [1], [Weight]));
        Assert.InRange(rounded.ToBound<long>(rounded.Graph.Weights[0]), Weight - (long)rounded.Unit, Weight);
        Assert.Equal(Distances.Overflow<long>(), rounded.ToBound<long>(Distances.Overflow<int>()));
        Assert.Equal(Distances.Infinity<long>(), rounded.ToBound<long>(Distances.Infinity<int>()));
        Assert.Equal(0, rounded.ToBound<double>(0));
    }

    [Fact]
    public void A_hierarchy_on_the_rounded_graph_can_be_supplied_and_steers_almost_perfectly()
    {
        var graph = Times(Roads, 1 / 3.6e6);
        var hierarchy = ContractionHierarchy.Build(RoundedGraph.Of(graph).Graph);
        var prepared = Guided.Prepare(graph, new() { Indexes = [hierarchy] });
        Assert.Same(hierarchy, Assert.Single(prepared.Indexes));
        var search = new Guided(prepared);
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 50))
        {
            int nodeCount = search.FindRoute(source, target).Nodes.Length;
            Assert.InRange(search.Counting.SettledNodes, nodeCount, 2 * nodeCount);
        }
    }

    [Fact]
    public void The_verifier_finds_a_rounded_potential_that_is_not_consistent()
    {
        var error = Assert.Throws<VerificationException>(
            () => SearchVerifier.Verify<double>(graph => new Rash(Rash.Prepare(graph))));
        Assert.Matches("Doubled is not consistent.*Weights are rounded down", error.Message);
    }

    [Fact]
    public void Fractional_costs_are_refused_on_integer_weights()
    {
        var graph = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1));
        var longs = graph.WithWeights<long>([1, 1]);
        var rules = new TurnRulesBuilder(graph).AddTurnCost(0, 1, 0.5).Build();
        Action[] misuses =
        [
            () => SplitGraph.Build(graph, rules),
            () => LongSplit.Prepare(longs, rules),
            () => LongSplit.Prepare(longs, TurnRules.None(longs).WithUTurns(UTurnPolicy.Charged(0.5))),
            () => _ = new LongOpen<ArcLabels>(LongOpen<ArcLabels>.Prepare(longs), rules),
            () => _ = new KShortestPaths(graph, new() { Rules = rules }),
        ];
        Assert.All(misuses, misuse => Assert.Contains("the cost 0.5", Assert.Throws<ArgumentException>(misuse).Message));
        Assert.True(rules.IsLegal(0, 1));
        Assert.Throws<InvalidOperationException>(() => rules.TurnCostOf(0, 1));
        Assert.Throws<InvalidOperationException>(() => UTurnPolicy.Charged(0.5).Cost);
        Assert.Throws<InvalidOperationException>(() => TurnRules.None(longs).Graph);

        var whole = new TurnRulesBuilder(graph).AddTurnCost(0, 1, 2.0).Build();
        Assert.Equal(new TurnRulesBuilder(graph).AddTurnCost(0, 1, 2).Build().Fingerprint, whole.Fingerprint);
        Assert.Equal(4, new LongOpen<ArcLabels>(LongOpen<ArcLabels>.Prepare(longs), whole).FindDistance(0, 2));
    }

    [Theory]
    [InlineData(-0.5)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_cost_must_be_finite_and_not_negative(double cost)
    {
        var builder = new TurnRulesBuilder(TestGraphs.Of(3, (0, 1, 1), (1, 2, 1)));
        Assert.Throws<ArgumentException>(() => builder.AddTurnCost(0, 1, cost));
        Assert.Throws<ArgumentOutOfRangeException>(() => UTurnPolicy.Charged(cost));
    }

    [Fact]
    public void The_sum_of_fractional_costs_does_not_depend_on_their_order()
    {
        var graph = Graph.FromArcs<double>(3, [0, 1], [1, 2], [1, 1]);
        ulong FingerprintOf(params double[] costs) =>
            costs.Aggregate(new TurnRulesBuilder(graph), (builder, cost) => builder.AddTurnCost(0, 1, cost)).Build().Fingerprint;

        Assert.Equal(FingerprintOf(0.1, 0.2, 0.3), FingerprintOf(0.3, 0.2, 0.1));
        Assert.NotEqual(FingerprintOf(0.1), FingerprintOf(0.2));
    }

    [Theory]
    [InlineData(new[] { 0.5 }, "Weigh gave 1 weights, but Graph has 2 arcs")]
    [InlineData(new[] { 0.5, double.NaN }, "Weigh gave arc 1 the weight NaN")]
    [InlineData(new[] { 0.5, 0.25 }, "its arc 1 weighs 0.25, which is less than the 0.5")]
    [InlineData(new[] { 0.5, 0.75 }, null)]
    public void The_weights_of_a_user_s_layer_are_checked(double[] weights, string? fault)
    {
        var graph = Graph.FromArcs<double>(3, [0, 1], [1, 2], [0.5, 0.5]).WithCoordinates(new Point[3]);
        double? Ask() => new Reweighted(Reweighted.Prepare(graph, new() { Settings = [weights] })).FindDistance(0, 2);

        if (fault is null)
        {
            Assert.Equal(1.25, Ask());
        }
        else
        {
            Assert.Contains(fault, Assert.Throws<InvalidOperationException>(() => Ask()).Message);
        }
    }

    private static IEnumerable<T> Map<T>(Graph<int> graph, Func<int, T> convert) => graph.Weights.ToArray().Select(convert);

    private static Graph<double> Times(Graph<int> graph, double factor) =>
        graph.WithWeights<double>([.. Map(graph, weight => weight * factor)]);

    [Aspect(IndexWeights = IndexWeights.RoundedDown)]
    private struct Doubled : IUsesIndex<LandmarkIndex>, IPotential<int>
    {
        private Landmarks _landmarks;

        public void Attach(LandmarkIndex index) => _landmarks.Attach(index);

        readonly int IPotential<int>.LowerBound(int node, int target) =>
            int.CreateSaturating(2L * _landmarks.LowerBound(node, target));
    }

    private sealed class GivenWeights(Graph<int> graph) : IReweightableLayer, IIndex<GivenWeights, Graph<int>>
    {
        public Graph<int> Graph => graph;

        public long SizeInBytes => 0;

        public static GivenWeights Build(Graph<int> graph, Preparation preparation) => new(graph);

        public bool Fits(Graph<int> graph, Preparation preparation) => graph == Graph;

        public int SourceNode(int lowerNode) => lowerNode;

        public int TargetNode(int lowerNode) => lowerNode;

        public int LowerNode(int node) => node;

        public int LowerArc(int arc) => arc;

        public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs) => lowerArcs.AddRange(arcs);

        TWeight[] IReweightableLayer.Weigh<TWeight>(Graph<TWeight> lowerGraph, Preparation preparation) =>
            preparation.Setting<TWeight[]>();
    }

    [Aspect]
    private readonly struct Reweighting : IRewritingLayer<GivenWeights>;

    [Search<Graph<double>, double>, Mixin<Reweighting>, Mixin<GoalDirected<Euclidean>>]
    private partial struct Reweighted;

    [Search<Graph<double>, double>, Mixin<CHPotential>, Mixin<Counting>]
    private partial struct Guided;

    [Search<Graph<double>, double>, Mixin<Doubled>]
    private partial struct Rash;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct LongSplit;

    [Search<Graph<long>, long>]
    private partial struct LongOpen<[Mixin] TMethod>
        where TMethod : struct, IWalkState<long>;
}
