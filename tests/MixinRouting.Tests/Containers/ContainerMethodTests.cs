using CsCheck;
using MixinRouting.Testing;
using static MixinRouting.Tests.ContainerSearches;

namespace MixinRouting.Tests;

/// <summary>Building containers by Dijkstra's algorithm, and the choice between that and a hierarchy.</summary>
public sealed partial class ContainerMethodTests
{
    private const string BySweeps = "Building containers";
    private const string ByDijkstra = "Building containers by Dijkstra's algorithm";
    private const string Contracting = "contracting nodes";

    private static readonly ContainerOptions Dijkstra = new() { Method = ContainerMethod.Dijkstra };

    [Fact]
    public void Dijkstras_containers_are_those_of_the_definition_on_directed_graphs() => TestGraphs.Awkward().Check(
        graph => ContainerReference.AssertSameAsFromAllTargets<BoundingBox>(graph, Dijkstra), count: 300);

    [Fact]
    public void Routes_are_shortest_in_every_composition_and_under_any_budget() =>
        Gen.Select(TestGraphs.Awkward(maxNodes: 16), Gen.Int[0, 30]).Check(
            test => AssertExact(test.Item1, Dijkstra with { NodeBudget = test.Item2 }), count: 100);

    [Fact]
    public void Only_distances_that_overflow_fail() =>
        TestGraphs.Awkward(maxNodes: 10).Select(WideGraphs.WithHugeWeights).Check(
            graph => AssertExact(graph, Dijkstra), count: 100);

    [Fact]
    public void Turn_rules_are_honoured() => RuleCase.Any(maxNodes: 8).Check(
        test =>
        {
            var rules = test.Build();
            var options = new PrepareOptions { Settings = [Dijkstra] };
            test.AssertAllPairs([
                new BothWaysWithTurns(BothWaysWithTurns.Prepare(test.Graph, rules, options)),
                new Everything(Everything.Prepare(test.Graph, rules, options))]);
        },
        count: 100);

    [Fact]
    public void Dijkstras_method_builds_no_hierarchy() =>
        Assert.Equal([ByDijkstra], StagesOf(GraphGenerator.Roads(300), new() { Settings = [Dijkstra] }));

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void A_road_network_is_swept_whatever_the_budget(int? budget)
    {
        var options = new PrepareOptions { Settings = [new ContainerOptions { NodeBudget = budget }] };
        Assert.Equal([Contracting, BySweeps], StagesOf(GraphGenerator.Roads(5000), options));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_poor_hierarchy_is_given_up(int threads)
    {
        var graph = RandomGraph(nodeCount: 1000, arcsPerNode: 8);
        Assert.Equal([Contracting, ByDijkstra], StagesOf(graph, new() { MaxThreads = threads }));
        Assert.Equal(
            ContainerIndex<BoundingBox>.Build(graph, new() { Settings = [Dijkstra] }).Backward,
            ContainerIndex<BoundingBox>.Build(graph, new() { MaxThreads = threads }).Backward);
    }

    [Fact]
    public void A_poor_hierarchy_is_used_if_it_is_supplied_or_asked_for()
    {
        var graph = RandomGraph(nodeCount: 300, arcsPerNode: 16);
        var sweeps = new ContainerOptions { Method = ContainerMethod.HierarchySweep };

        Assert.Equal([Contracting, ByDijkstra], StagesOf(graph, new()));
        Assert.Equal([BySweeps], StagesOf(graph, new() { Indexes = [ContractionHierarchy.Build(graph)] }));
        Assert.Equal([Contracting, BySweeps], StagesOf(graph, new() { Settings = [sweeps] }));
    }

    [Fact]
    public void A_later_aspect_gets_the_hierarchy_that_the_containers_built()
    {
        var stages = new Stages();
        var prepared = BoxThenPotential.Prepare(GraphGenerator.Roads(300), new() { Progress = stages });

        Assert.Equal([Contracting, BySweeps], stages.Names);
        Assert.Single(prepared.Indexes.OfType<ContractionHierarchy>());
    }

    [Fact]
    public void Without_a_hierarchy_the_budget_goes_to_the_nodes_with_the_most_arcs()
    {
        var graph = TestGraphs.Of(3, (1, 0, 1), (1, 2, 1), (0, 1, 1)).WithCoordinates([new(0, 0), new(1, 0), new(2, 0)]);
        var index = ContainerIndex<BoundingBox>.Build(graph, new() { Settings = [Dijkstra with { NodeBudget = 1 }] });
        Assert.Equal([1], index.CoveredNodes.Value.ToArray());
    }

    [Fact]
    public void Dijkstras_method_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new PrepareOptions { Settings = [Dijkstra], Progress = new Stages(cancellation.Cancel) };
        Assert.Throws<OperationCanceledException>(() => Box.Prepare(GraphGenerator.Roads(300), options, cancellation.Token));
    }

    [Fact]
    public void An_unknown_method_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new ContainerOptions { Method = (ContainerMethod)3 });

    private static void AssertExact(Graph<int> graph, ContainerOptions options)
    {
        foreach (var search in EveryComposition(graph, new() { Settings = [options] }))
        {
            WideGraphs.AssertAllPairs(graph, search);
        }
    }

    private static List<string> StagesOf(Graph<int> graph, PrepareOptions options)
    {
        var stages = new Stages();
        Box.Prepare(graph, options with { Progress = stages });
        return stages.Names;
    }

    private static Graph<int> RandomGraph(int nodeCount, int arcsPerNode)
    {
        var random = new Random(1);
        var arcs = Enumerable.Range(0, nodeCount * arcsPerNode)
            .Select(arc => (arc / arcsPerNode, random.Next(nodeCount), random.Next(50, 101)));
        Point[] points = [.. Enumerable.Range(0, nodeCount).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
        return TestGraphs.Of(nodeCount, [.. arcs]).WithCoordinates(points);
    }

    /// <summary>Lists a stage each time that it begins.</summary>
    private sealed class Stages(Action onReport = null) : IProgress<PrepareProgress>
    {
        public List<string> Names { get; } = [];

        public void Report(PrepareProgress value)
        {
            onReport?.Invoke();
            if (Names.LastOrDefault() != value.Stage)
            {
                Names.Add(value.Stage);
            }
        }
    }

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<CHPotential>]
    private partial struct BoxThenPotential;
}
