using MixinRouting.Testing;
using static MixinRouting.Tests.ContainerReference;
using static MixinRouting.Tests.ContainerSearches;

namespace MixinRouting.Tests;

/// <summary>Graphs large enough for cells to be skipped, against the definition of an arc's targets.</summary>
public sealed class ContainerBuilderTests
{
    public static TheoryData<string> Kinds => ["roads", "ties", "zeros", "islands", "scattered", "hubs"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Containers_are_exactly_those_of_the_targets_of_all_tied_paths(string kind)
    {
        var graph = GraphOf(kind);
        var distances = AllDistances(graph);
        foreach (var method in (ContainerMethod[])[ContainerMethod.HierarchySweep, ContainerMethod.Dijkstra])
        {
            var options = new ContainerOptions { Method = method };
            AssertSameAsFromAllTargets<BoundingBox>(graph, options, distances);
            AssertSameAsFromAllTargets<SectorDisk>(graph, options, distances);
            AssertSameAsFromAllTargets<SmallestDisk>(graph, options, distances);
        }
    }

    [Theory]
    [InlineData("one-way")]
    [InlineData("huge")]
    [InlineData("zeros")]
    [InlineData("hubs")]
    public void Routes_are_shortest_on_larger_graphs(string kind)
    {
        var graph = GraphOf(kind);
        var distances = AllDistances(graph);
        foreach (var search in EveryComposition(graph))
        {
            foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 1500))
            {
                if (distances[source][target] >= Distances.Overflow<int>())
                {
                    Assert.Throws<OverflowException>(() => search.FindDistance(source, target));
                }
                else
                {
                    BellmanFord.AssertRoute(graph, source, target, distances[source][target], search.FindRoute(source, target));
                }
            }
        }
    }

    [Fact]
    public void The_result_does_not_depend_on_the_thread_count()
    {
        var graph = GraphGenerator.Roads(1500);
        var one = ContainerIndex<EnclosingEllipse>.Build(graph, new() { MaxThreads = 1 });
        var four = ContainerIndex<EnclosingEllipse>.Build(graph, new() { MaxThreads = 4 });
        Assert.Equal(one.Forward, four.Forward);
        Assert.Equal(one.Backward, four.Backward);
    }

    [Fact]
    public void Boxes_take_sixteen_bytes_an_arc_and_the_borrowed_hierarchy_is_dropped()
    {
        var graph = GraphGenerator.Roads(300);
        var onHierarchy = OnHierarchy.Prepare(graph);
        Assert.Equal(16L * graph.ArcCount, Box.Prepare(graph).SizeInBytes);
        Assert.Equal(
            16L * onHierarchy.Index<ContractionHierarchy>().ArcCount,
            onHierarchy.Index<ContainerIndex<BoundingBox>>().SizeInBytes);
    }

    [Fact]
    public void Progress_rises_with_an_estimate_and_can_cancel()
    {
        var graph = GraphGenerator.Roads(2000);
        var reports = new List<PrepareProgress>();
        Box.Prepare(graph, new() { Progress = new ContainerProgress(reports.Add) });
        Assert.Equal(reports.OrderBy(report => report.Fraction), reports);
        Assert.Equal((0, 1), (reports[0].Fraction, reports[^1].Fraction));
        Assert.NotNull(reports[2].Remaining);

        using var cancellation = new CancellationTokenSource();
        var progress = new ContainerProgress(report =>
        {
            if (report.Fraction > 0)
            {
                cancellation.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(() => Box.Prepare(graph, new() { Progress = progress }, cancellation.Token));
    }

    [Fact]
    public void An_index_is_refused_for_other_coordinates_weights_or_directions()
    {
        var graph = GraphGenerator.Grid(4, 4);
        var options = new PrepareOptions { Indexes = Box.Prepare(graph).Indexes };
        var moved = graph.WithCoordinates([.. graph.Coordinates.ToArray().Reverse()]);

        Assert.Same(options.Indexes[0], GoalBox.Prepare(graph, options).Index<ContainerIndex<BoundingBox>>());
        Assert.Throws<IndexMismatchException>(() => Box.Prepare(moved, options));
        Assert.Throws<IndexMismatchException>(() => Box.Prepare(GraphGenerator.Grid(4, 4, seed: 2), options));
        Assert.Throws<IndexMismatchException>(() => BothWays.Prepare(graph, options));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Assert.Contains("coordinates", Assert.Throws<ArgumentException>(() => Box.Prepare(TestGraphs.Of(2, (0, 1, 1)))).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => new ContainerOptions { NodeBudget = -1 });
        Assert.Contains(
            "The Leaky of arc", Assert.Throws<InvalidOperationException>(
                () => ContainerIndex<Leaky>.Build(GraphGenerator.Grid(4, 4))).Message);
        Assert.Equal(0, ContainerIndex<BoundingBox>.Build(TestGraphs.Of(0).WithCoordinates([])).SizeInBytes);
    }

    private static Graph<int> GraphOf(string kind)
    {
        var random = new Random(1);
        var roads = GraphGenerator.Roads(500);
        var arcs = Enumerable.Range(0, roads.ArcCount).Select(
            arc => (Tail: roads.Tails[arc], Head: roads.Heads[arc], Weight: roads.Weights[arc]));
        return kind switch
        {
            "roads" => roads,
            "ties" => GraphGenerator.Grid(20, 20, maxWeight: 1),
            "zeros" => With(arcs.Select(arc => arc with { Weight = random.Next(3) })),
            "islands" => With(arcs.Where((_, id) => id / 2 % 5 != 0)),
            "scattered" => roads.WithCoordinates([.. roads.Coordinates.ToArray().OrderBy(_ => random.Next())]),
            "hubs" => With(
                [.. arcs, .. Enumerable.Range(0, 80).SelectMany(i => new[] { (7, 6 * i, 30_000), (6 * i, 7, 40_000) })]),
            "one-way" => With(arcs.Where(_ => random.Next(12) > 0)),
            _ => With(arcs.Select(arc => arc with { Weight = random.Next(60) == 0 ? int.MaxValue : random.Next(200_000_000) })),
        };

        Graph<int> With(IEnumerable<(int, int, int)> changed) =>
            TestGraphs.Of(roads.NodeCount, [.. changed]).WithCoordinates(roads.Coordinates);
    }

    private readonly struct Leaky : IGeometricContainer<Leaky>
    {
        public static Leaky Enclose(ArcTargets targets) => default;

        public bool Contains(GridPoint origin, GridPoint point) => point.X > origin.X;
    }

    private sealed class ContainerProgress(Action<PrepareProgress> receive) : IProgress<PrepareProgress>
    {
        public void Report(PrepareProgress value)
        {
            if (value.Stage == "Building containers")
            {
                receive(value);
            }
        }
    }
}
