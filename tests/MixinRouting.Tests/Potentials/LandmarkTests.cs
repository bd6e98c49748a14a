using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public sealed partial class LandmarkTests
{
    private static readonly Gen<(Graph<int> Graph, int Count)> Cases =
        from graph in TestGraphs.Awkward()
        from isSymmetric in Gen.Bool
        from count in Gen.Int[1, 4].Select(root => root * root)
        select (isSymmetric ? WideGraphs.Symmetric(graph) : graph, count);

    [Fact]
    public void Routes_are_shortest_in_every_composition() => Cases.Check(
        test =>
        {
            var (graph, options) = (test.Graph, WithCount(test.Count));
            BellmanFord.AssertAllPairs(graph, new Forward(Forward.Prepare(graph, options)));
            BellmanFord.AssertAllPairs(graph, new BothWays(BothWays.Prepare(graph, options)));
            BellmanFord.AssertAllPairs(graph, new OnHierarchy(OnHierarchy.Prepare(graph, options)));
            BellmanFord.AssertAllPairs(
                graph, new Filtered(Filtered.Prepare(graph, options)), (arc, _) => arc % 3 == 0 ? null : graph.Weights[arc]);
        });

    [Fact]
    public void Only_distances_that_overflow_fail() => Cases.Check(test =>
    {
        var graph = WideGraphs.WithHugeWeights(test.Graph);
        WideGraphs.AssertAllPairs(graph, new Forward(Forward.Prepare(graph, WithCount(test.Count))));
        WideGraphs.AssertAllPairs(graph, new BothWays(BothWays.Prepare(graph, WithCount(test.Count))));
    });

    [Fact]
    public void Bounds_are_consistent_in_both_directions() => Gen.Select(Cases, Gen.Bool).Check(test =>
    {
        var graph = test.Item2 ? WideGraphs.WithHugeWeights(test.Item1.Graph) : test.Item1.Graph;
        var landmarks = Attached(LandmarkIndex.Build(graph, WithCount(test.Item1.Count)));
        for (int end = 0; end < graph.NodeCount; end++)
        {
            Assert.Equal((0, 0), (landmarks.LowerBound(end, end), landmarks.LowerBoundFromSource(end, end)));
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                var (tail, head, weight) = (graph.Tails[arc], graph.Heads[arc], (long)graph.Weights[arc]);
                Assert.True(landmarks.LowerBound(tail, end) <= weight + landmarks.LowerBound(head, end));
                Assert.True(landmarks.LowerBoundFromSource(head, end) <= weight + landmarks.LowerBoundFromSource(tail, end));
            }
        }
    });

    [Fact]
    public void Turn_rules_are_honoured() => RuleCase.Any().Check(
        test => test.AssertAllPairs([new WithTurns(WithTurns.Prepare(test.Graph, test.Build()))]), count: 100);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Landmarks_spare_most_of_a_road_network(bool isDirected)
    {
        var graph = GraphGenerator.Roads(3000);
        graph = isDirected
            ? graph.WithWeights<int>([.. graph.Weights.ToArray().Select((weight, arc) => weight + (arc % 2 * weight / 2))])
            : graph;
        var prepared = Forward.Prepare(graph);
        var search = new Forward(prepared);
        long settled = 0;
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 100))
        {
            search.FindDistance(source, target);
            settled += search.Counting.SettledNodes;
        }

        Assert.InRange(settled / 100, 1, graph.NodeCount / 2 / 8);
        Assert.Equal((graph.NodeCount * (isDirected ? 128L : 64L)) + 64, prepared.SizeInBytes);
    }

    [Fact]
    public void Islets_get_no_landmarks_and_are_known_to_be_out_of_reach()
    {
        var grid = GraphGenerator.Grid(10, 10);
        var graph = Graph.FromArcs<int>(
            1000, [.. grid.Tails, 500, 501], [.. grid.Heads, 501, 500], [.. grid.Weights, 1 << 20, 1 << 20]);
        var index = LandmarkIndex.Build(graph, WithCount(4));

        Assert.Equal(4, index.Nodes.ToArray().Distinct().Count(node => node < 100));
        Assert.Equal(Distances.Infinity<int>(), Attached(index).LowerBound(5, 500));
        Assert.Equal(Distances.Infinity<int>(), Attached(index).LowerBound(500, 5));
    }

    [Fact]
    public void A_nearly_acyclic_graph_gets_landmarks()
    {
        var graph = TestGraphs.Of(50, [(1, 0, 1), .. Enumerable.Range(0, 49).Select(node => (node, node + 1, 2))]);
        Assert.Equal(60, Attached(LandmarkIndex.Build(graph)).LowerBound(10, 40));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var graph = GraphGenerator.Grid(3, 3);
        var index = LandmarkIndex.Build(graph);

        Assert.Throws<ArgumentOutOfRangeException>(() => WithCount(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => WithCount(257));
        Assert.Throws<ArgumentOutOfRangeException>(() => Attached(index).LowerBound(0, 9));
        var otherGraph = GraphGenerator.Grid(3, 3, seed: 2);
        Assert.Throws<IndexMismatchException>(() => Forward.Prepare(otherGraph, new() { Indexes = [index] }));
        Assert.ThrowsAny<OperationCanceledException>(() => LandmarkIndex.Build(graph, null, new(canceled: true)));
        Assert.True(LandmarkIndex.Build(TestGraphs.Of(0)).Nodes.IsEmpty);
    }

    private static PrepareOptions WithCount(int count) => new() { Settings = [new LandmarkOptions { Count = count }] };

    private static Landmarks Attached(LandmarkIndex index)
    {
        var landmarks = default(Landmarks);
        landmarks.Attach(index);
        return landmarks;
    }

    [Aspect]
    internal readonly struct EveryThirdClosed : IArcFilter
    {
        public bool Allows(int arc) => arc % 3 != 0;
    }

    [Search, Mixin<Landmarks>, Mixin<Counting>]
    internal partial struct Forward;

    [Search, Mixin<Landmarks>, Mixin<Bidirectional>]
    internal partial struct BothWays;

    [Search, Mixin<Landmarks>, Mixin<BidirectionalCH>]
    internal partial struct OnHierarchy;

    [Search, Mixin<Landmarks>, Mixin<EveryThirdClosed>, Mixin<GoalDirected<Euclidean>>]
    internal partial struct Filtered;

    [Search, Mixin<Landmarks>, Mixin<TurnRestrictions<NodeSplitting>>]
    internal partial struct WithTurns;
}
