using System.Numerics;
using CsCheck;
using MixinRouting.Graphs;
using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

/// <summary>Searches move to a renumbered copy of a large graph. Nothing but their speed may show that.</summary>
public partial class LocalCopyTests
{
    private const int LargeNodeCount = LocalCopySource<int>.MinNodeCount + 1000;

    // Sparse graphs get rows, with long ones among them. Dense ones are spread over many ids, so that renumbering helps them.
    private static readonly Gen<Graph<int>> Graphs = Gen.OneOf(TestGraphs.Awkward(), TestGraphs.Awkward(5).Select(Spread));

    [Fact]
    public void Searches_on_a_copy_match_the_reference()
    {
        int copies = 0;
        Graphs.Check(graph =>
        {
            copies += Copied(graph).LocalCopySource.Copy is null ? 0 : 1;
            BellmanFord.AssertAllPairs(graph, new Plain(Plain.Prepare(graph)));
            BellmanFord.AssertAllPairs(graph, new BothWays(BothWays.Prepare(graph)));
            BellmanFord.AssertAllPairs(graph, new GoalBothWays(GoalBothWays.Prepare(graph)));
            BellmanFord.AssertAllPairs(graph, new Pruned(Pruned.Prepare(graph)));
            var doubles = Copied(graph.WithWeights<double>([.. graph.Weights.ToArray().Select(weight => (double)weight)]));
            BellmanFord.AssertAllPairs(doubles, new OnDoubles(OnDoubles.Prepare(doubles)));
        }, count: 80);
        Assert.InRange(copies, 40, 80);
    }

    [Fact]
    public void Long_routes_overflow_on_a_copy_too() =>
        TestGraphs.Awkward().Select(WideGraphs.WithHugeWeights).Check(graph =>
            WideGraphs.AssertAllPairs(graph, new Plain(Plain.Prepare(Copied(graph)))));

    [Fact]
    public void Hooks_trees_and_routes_are_the_same_before_and_after() => Graphs.Check(graph =>
    {
        var observed = new Observed(Observed.Prepare(graph), new([]));
        var steered = new ObservedWithStates(ObservedWithStates.Prepare(graph), new([]));
        var plain = new Plain(Plain.Prepare(graph));
        List<string> Transcript()
        {
            List<string> lines = [];
            for (int source = 0; source < Math.Min(graph.NodeCount, 12); source++)
            {
                int target = graph.NodeCount - 1 - source;
                lines.Add(string.Join(" ", plain.FindRoute(source, target).Arcs.ToArray()));
                lines.Add(string.Join(" ", plain.FindRoute([new(source), new(0, 2)], [new(target, 1), new(0)]).Nodes.ToArray()));
                lines.Add(string.Join(" ", steered.FindRoute(source, target).Nodes.ToArray()));
                var tree = observed.FindAll(source);
                lines.AddRange(tree.Nodes.ToArray().Select(node => $"{node} {tree.DistanceTo(node)} {tree.ParentArcOf(node)}"));
                lines.Add(string.Join(" ", tree.RouteTo(target).Nodes.ToArray()));
            }

            lines.AddRange([.. observed.Diary.Take(), .. steered.Diary.Take()]);
            return lines;
        }

        var before = Transcript();
        Copied(graph);
        observed = new(Observed.Prepare(graph), new([]));
        steered = new(ObservedWithStates.Prepare(graph), new([]));
        plain = new(Plain.Prepare(graph));
        Assert.Equal(before, Transcript());
    }, count: 80);

    [Fact]
    public void A_copy_of_a_turn_layer_changes_nothing_either() => TestGraphs.Awkward().Check(graph =>
    {
        var rules = TurnRules.None(graph).WithUTurns(UTurnPolicy.Charged(2));
        var forTrees = TurnTrees.Prepare(graph, rules);
        var forRoutes = TurnRoutes.Prepare(graph, rules);
        List<string> Transcript()
        {
            var trees = new TurnTrees(forTrees, new([]));
            var routes = new TurnRoutes(forRoutes, new([]));
            List<string> lines = [];
            for (int source = 0; source < graph.NodeCount; source++)
            {
                var tree = trees.FindAll(source);
                lines.AddRange(tree.Nodes.ToArray().Select(node => string.Join(" ", tree.RouteTo(node).Arcs.ToArray())));
                lines.Add(string.Join(" ", routes.FindRoute(source, 0).Nodes.ToArray()));
            }

            return [.. lines, .. trees.Diary.Take(), .. routes.Diary.Take()];
        }

        var before = Transcript();
        forTrees.Layers.LocalCopySource.Decide();
        forRoutes.Layers.LocalCopySource.Decide();
        Assert.Equal(before, Transcript());
    }, count: 80);

    [Fact]
    public void A_hub_has_all_its_arcs_scanned() => Gen.Int[0, 3].Array[1, 100].Check(weights =>
    {
        var spokes = weights.Select((weight, spoke) => (0, 1 + (spoke % 70), weight));
        var graph = TestGraphs.Of(71, [.. spokes, (1, 0, 0), (1, 2, 0), (1, 3, 1), (1, 4, 2)]);
        var search = new Plain(Plain.Prepare(graph));
        var expected = BellmanFord.From(graph, 0);
        foreach (bool isCopied in new[] { false, true })
        {
            var tree = (isCopied ? new Plain(Plain.Prepare(Copied(graph))) : search).FindAll(0);
            Assert.Equal(expected, Enumerable.Range(0, graph.NodeCount).Select(node => (long?)tree.DistanceTo(node)));
        }
    });

    [Fact]
    public void The_copy_waits_until_queries_have_searched_as_much_as_the_graph()
    {
        var graph = GraphGenerator.Roads(LargeNodeCount);
        var search = new Plain(Plain.Prepare(graph));
        long sizeWithout = graph.SizeInBytes;
        search.FindDistance(0, 1);
        int farthest = search.FindAll(0).Nodes[^1];
        var routeWithout = new Plain(Plain.Prepare(GraphGenerator.Roads(LargeNodeCount))).FindRoute(0, farthest);
        Assert.Null(graph.LocalCopySource.Copy);

        Assert.Equal(routeWithout.Nodes, search.FindRoute(0, farthest).Nodes);
        Assert.Equal(sizeWithout + graph.LocalCopySource.Copy.SizeInBytes, graph.SizeInBytes);
    }

    [Fact]
    public void A_query_with_a_time_limit_leaves_the_copy_to_another_thread()
    {
        var graph = GraphGenerator.Roads(LargeNodeCount);
        var search = new Plain(Plain.Prepare(graph));
        int? expected = search.FindAll(0).DistanceTo(1);
        using var limit = new CancellationTokenSource();

        long before = GC.GetAllocatedBytesForCurrentThread();
        int? distance = search.FindDistance(0, 1, limit.Token);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.True(SpinWait.SpinUntil(() => graph.LocalCopySource.IsDecided, TimeSpan.FromMinutes(5)));
        Assert.InRange(allocated, 0, graph.LocalCopySource.Copy.SizeInBytes / 10);
        Assert.Equal((expected, expected), (distance, search.FindDistance(0, 1, limit.Token)));
    }

    [Fact]
    public void A_small_graph_gets_no_copy()
    {
        var graph = GraphGenerator.Roads(1000);
        var search = new Plain(Plain.Prepare(graph));
        Assert.All(Enumerable.Range(0, 10), source => Assert.NotEqual(0, search.FindAll(source).NodeCount));
        Assert.Null(graph.LocalCopySource.Copy);
    }

    [Fact]
    public void Threads_get_right_answers_while_the_copy_is_made()
    {
        var pairs = GraphGenerator.Pairs(LargeNodeCount, 40);
        var reference = new WithOwnQueue(WithOwnQueue.Prepare(GraphGenerator.Roads(LargeNodeCount)));
        var graph = GraphGenerator.Roads(LargeNodeCount);
        var prepared = BothWays.Prepare(graph);
        var routes = pairs.AsParallel().AsOrdered().WithDegreeOfParallelism(4)
            .Select(pair => new BothWays(prepared).FindRoute(pair.Source, pair.Target))
            .ToList();
        Assert.NotNull(graph.LocalCopySource.Copy);
        Assert.All(pairs, (pair, index) => BellmanFord.AssertRoute(
            graph, pair.Source, pair.Target, reference.FindDistance(pair.Source, pair.Target), routes[index]));
    }

    [Fact]
    public void Renumbering_keeps_each_arc_and_refuses_ids_out_of_range()
    {
        var arcs = TestGraphs.Of(3, (0, 1, 5), (0, 2, 6), (2, 0, 7)).Outgoing;
        var renumbered = arcs.Renumbered(oldIds: [2, 1, 0], newIds: [2, 1, 0]);
        Assert.Equal([0, 1, 1, 3], renumbered.Offsets);
        Assert.Equal([new(2, 2, 7), new(1, 0, 5), new(0, 1, 6)], renumbered.Arcs.ToArray());
        Assert.ThrowsAny<ArgumentException>(() => arcs.Renumbered([0, 1, 3], [0, 1, 2]));
        Assert.ThrowsAny<ArgumentException>(() => arcs.Renumbered([0, 1, 2], [0, 1]));
        Assert.ThrowsAny<ArgumentException>(() => arcs.Renumbered([0, 1, 2], [0, 1, 3]));
    }

    private static Graph<TWeight> Copied<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        graph.LocalCopySource.Decide();
        return graph;
    }

    /// <summary>Gives the nodes distant ids, with many loops at the nodes in between.</summary>
    private static Graph<int> Spread(Graph<int> graph)
    {
        const int Gap = 17;
        int nodeCount = (Gap * (graph.NodeCount - 1)) + 1;
        var arcs = Enumerable.Range(0, graph.ArcCount)
            .Select(arc => (Gap * graph.Tails[arc], Gap * graph.Heads[arc], graph.Weights[arc]));
        var loops = Enumerable.Range(0, 5 * (nodeCount / 4)).Select(loop => (4 * (loop / 5), 4 * (loop / 5), 1));
        var points = Enumerable.Range(0, nodeCount).Select(node => graph.Coordinates[node / Gap]);
        return TestGraphs.Of(nodeCount, [.. arcs, .. loops]).WithCoordinates([.. points]);
    }

    [Aspect]
    private readonly struct Diary(List<string> lines) : ISettleObserver<int>, IScanObserver, IRelaxObserver
    {
        public void OnSettle(int node, int distance, Side side) => lines.Add($"settle {node} {distance}");

        public void OnScan(int arc, Side side) => lines.Add($"scan {arc}");

        public void OnRelax(int arc, int head, Side side) => lines.Add($"relax {arc} {head}");

        public string[] Take()
        {
            string[] taken = [.. lines];
            lines.Clear();
            return taken;
        }
    }

    [Aspect]
    private struct StopAtSeven : IStopRule<int>
    {
        public readonly bool Stops(int node, int distance) => node == 7;
    }

    [Search, Mixin<Diary>, Mixin<CloseEveryFifth>, Mixin<StopAtSeven>]
    private partial struct Observed;

    [Search, Mixin<Diary>, Mixin<OneFerry>, Mixin<PerfectPotential>]
    private partial struct ObservedWithStates;

    [Search, Mixin<Diary>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct TurnTrees;

    [Search, Mixin<Diary>, Mixin<TurnRestrictions<JunctionExpansion>>]
    [Mixin<Bidirectional>, Mixin<Landmarks>, Mixin<PerfectPotential>]
    private partial struct TurnRoutes;

    [Search<Graph<double>, double>]
    private partial struct OnDoubles;

    [Search, Mixin<LibraryQueue<int>>]
    private partial struct WithOwnQueue;
}
