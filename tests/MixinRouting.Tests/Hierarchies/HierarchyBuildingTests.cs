using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Hierarchies.Ordering;
using MixinRouting.Testing;
using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

public class HierarchyBuildingTests
{
    [Theory]
    [InlineData("star")]
    [InlineData("one-way star")]
    [InlineData("wheel")]
    public void A_hub_goes_last_and_causes_few_shortcuts(string shape)
    {
        const int Leaves = 10_000;
        var spokes = Enumerable.Range(1, Leaves).Select(leaf => leaf % 2 == 0 ? (0, leaf, 50) : (leaf, 0, 50));
        var rim = Enumerable.Range(1, shape == "wheel" ? Leaves : 0).Select(leaf => (leaf, (leaf % Leaves) + 1, 7));
        var arcs = shape == "one-way star" ? spokes : HierarchyGraphs.BothWays(spokes.Concat(rim));
        var graph = TestGraphs.Of(Leaves + 1, [.. arcs]);
        var hierarchy = Build(graph);
        Assert.InRange(hierarchy.Ranks[0], Leaves - 256, Leaves);
        Assert.InRange(hierarchy.ArcCount, Leaves, 2 * graph.ArcCount);
        Assert.Equal(100, hierarchy.FindTable([1], [5000])[0, 0]);
    }

    [Fact]
    public void A_few_heavy_arcs_cost_about_as_much_as_light_ones()
    {
        var city = GraphGenerator.Roads(20_000);
        var heavy = city.WithWeights<int>(
            [.. city.Weights.ToArray().Select((weight, arc) => arc % 1000 == 0 ? 10_000 * weight : weight)]);
        var oneWayDelays = city.WithWeights<int>(
            [.. city.Weights.ToArray().Select((weight, arc) => arc % 1000 == 0 ? weight + 1 : weight)]);
        Assert.InRange(WitnessWork(heavy), 1, 3 * WitnessWork(oneWayDelays));
        Assert.InRange(Build(heavy).ArcCount, 1, 1.1 * Build(city).ArcCount);
    }

    [Fact]
    public void Longer_witness_searches_leave_fewer_arcs()
    {
        var graph = HierarchyGraphs.Grid(16);
        WitnessSearch[] searches =
            [WitnessSearch.Full, WitnessSearch.StagedHops(new HopStage(3)), WitnessSearch.TwoHop, WitnessSearch.OneHop];
        var options = new ContractionOptions { Order = Build(graph).Order, ReducesEdges = false };
        int[] counts = Array.ConvertAll(searches, search => Build(graph, options with { Witnesses = search }).ArcCount);
        Assert.Equal(counts.Order().Distinct(), counts);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Edge_reduction_drops_an_arc_that_is_no_shorter_than_a_way_round(int weight)
    {
        // Contracting 0 searches from 1 for 4, and passes 3 both directly and by way of 2.
        var graph = TestGraphs.Of(5, (1, 0, 9), (0, 4, 9), (1, 2, 1), (2, 3, 1), (1, 3, weight), (3, 4, 1));
        var options = new ContractionOptions { Order = [0, 1, 2, 3, 4] };
        Assert.Equal((5, 6), (Build(graph, options).ArcCount, Build(graph, options with { ReducesEdges = false }).ArcCount));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void Betweenness_and_reach_put_the_middle_of_a_path_on_top(double betweenness, double reach)
    {
        var path = TestGraphs.Of(21, [.. HierarchyGraphs.BothWays(Enumerable.Range(0, 20).Select(node => (node, node + 1, 1)))]);
        Assert.InRange(Build(path, new() { Priority = new() { Betweenness = betweenness, Reach = reach } }).Order[^1], 9, 11);
    }

    [Fact]
    public void Voronoi_regions_pass_to_the_nearest_remaining_node()
    {
        var regions = new VoronoiRegions(TestGraphs.Of(4, [.. HierarchyGraphs.BothWays([(0, 1, 3), (1, 2, 2), (2, 3, 2)])]));
        regions.Dissolve(1);
        regions.Redistribute();
        Assert.Equal((0, 1, 0), (regions.SizeOf(0), regions.SizeOf(2), regions.SizeOf(3)));
        regions.Dissolve(2);
        regions.Redistribute();
        Assert.Equal((1, 1), (regions.SizeOf(0), regions.SizeOf(3)));
    }

    [Fact]
    public void Progress_rises_to_one_and_cancellation_ends_the_build()
    {
        var graph = HierarchyGraphs.Grid(30);
        var fractions = new List<double>();
        ContractionHierarchy.Build(graph, new() { Progress = new Listener(progress => fractions.Add(progress.Fraction)) });
        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal((0, 1), (fractions[0], fractions[^1]));

        using var cancellation = new CancellationTokenSource();
        var options = new PrepareOptions
        {
            MaxThreads = 4,
            Progress = new Listener(progress => (progress.Fraction > 0 ? cancellation : null)?.Cancel()),
        };
        Assert.Throws<OperationCanceledException>(() => ContractionHierarchy.Build(graph, options, cancellation.Token));
    }

    [Fact]
    public void Bad_options_are_named()
    {
        string Refusal(params int[] order) =>
            Assert.Throws<ArgumentException>(() => Build(TestGraphs.Of(2), new() { Order = order })).Message;
        Assert.Contains("has 1 nodes, but the graph has 2", Refusal(0));
        Assert.Contains("node 1 twice", Refusal(1, 1));
        Assert.Contains("node 2, but", Refusal(0, 2));
        Assert.Throws<ArgumentOutOfRangeException>("Reach", () => new NodePriority { Reach = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("maxNodes", () => WitnessSearch.Settling(0));
        Assert.Throws<ArgumentException>("stages", () => WitnessSearch.StagedHops());
        Assert.Throws<ArgumentException>("stages", () => WitnessSearch.StagedHops(new HopStage(0)));
    }

    /// <summary>The nodes that witness searches scan for every node of the uncontracted graph.</summary>
    private static long WitnessWork(Graph<int> graph)
    {
        var contractor = new NodeContractor(new(graph, default), default);
        var limits = WitnessLimits.Of(new ContractionOptions().Witnesses, averageDegree: 3);
        return Enumerable.Range(0, graph.NodeCount).Sum(node => contractor.Simulate(node, limits).ScannedNodes);
    }

    private sealed class Listener(Action<PrepareProgress> listen) : IProgress<PrepareProgress>
    {
        public void Report(PrepareProgress value) => listen(value);
    }
}
