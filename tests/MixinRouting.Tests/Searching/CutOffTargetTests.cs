using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

public partial class CutOffTargetTests
{
    [Fact]
    public void Probing_never_loses_a_route() =>
        Gen.Select(TestGraphs.Awkward(20), Gen.Bool.Array[80]).Check(example =>
        {
            var (graph, isClosed) = example;
            long? Cost(int arc, long arrival) => isClosed[arc] ? null : graph.Weights[arc];
            var search = new Steered(Steered.Prepare(graph), new(isClosed));
            BellmanFord.AssertAllPairs(graph, search, Cost);

            var rules = new TurnRulesBuilder(graph).Build();
            BellmanFord.AssertAllPairs(graph, new AboveLayer(AboveLayer.Prepare(graph, rules), new(isClosed)), Cost);

            int last = graph.NodeCount - 1;
            long?[] candidates = [BellmanFord.From(graph, 0, Cost)[last], BellmanFord.From(graph, last / 2, Cost)[last]];
            Assert.Equal(candidates.Min(), search.FindDistance([new(0), new(last / 2)], [new(last)]));
        }, count: 100);

    [Theory]
    [InlineData(1, 0.07)]
    [InlineData(100, 0.3)]
    public void A_target_in_a_small_closed_area_is_given_up_early(int areaSize, double maxShareOfNodes)
    {
        var graph = GraphGenerator.Grid(150, 150);
        int target = graph.NodeCount - 1;
        var area = new Plain(Plain.Prepare(graph)).FindAll(target).Nodes[..areaSize].ToArray().ToHashSet();
        bool EntersArea(int arc) => area.Contains(graph.Heads[arc]) && !area.Contains(graph.Tails[arc]);
        var search = new Steered(Steered.Prepare(graph), new([.. Enumerable.Range(0, graph.ArcCount).Select(EntersArea)]));

        Assert.Null(search.FindDistance(0, target));
        Assert.InRange(search.Counting.SettledNodes, 1, maxShareOfNodes * graph.NodeCount);
        Assert.NotNull(search.FindDistance(target, 0));
    }

    [Fact]
    public void A_filter_that_skips_settled_nodes_is_not_probed() => TestGraphs.Awkward().Check(graph =>
    {
        var isSettled = new bool[graph.NodeCount];
        BellmanFord.AssertAllPairs(graph, new Informed(Informed.Prepare(graph), new(isSettled), new(graph, isSettled)));
    });

    [Aspect]
    private readonly struct NoteSettled(bool[] isSettled) : ISettleObserver, IStartObserver
    {
        public void OnStart() => Array.Clear(isSettled);

        public void OnSettle(int node, Side side) => isSettled[node] = true;
    }

    [Aspect]
    private readonly struct SkipSettled(Graph<int> graph, bool[] isSettled) : IArcFilter
    {
        public bool Allows(int arc) => !isSettled[graph.Heads[arc]];
    }

    [Search, Mixin<NoteSettled>, Mixin<SkipSettled>, Mixin<Landmarks>]
    private partial struct Informed;

    [Aspect]
    private readonly struct Closures(bool[] isClosed) : IArcFilter
    {
        public bool Allows(int arc) => !isClosed[arc];
    }

    [Search, Mixin<Closures>, Mixin<CHPotential>, Mixin<Counting>]
    private partial struct Steered;

    [Search, Mixin<Closures>, Mixin<Landmarks>, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct AboveLayer;
}
