using MixinRouting.Testing;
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
        AssertSameAsFromAllTargets<BoundingBox>(graph, distances);
        AssertSameAsFromAllTargets<SectorDisk>(graph, distances);
        AssertSameAsFromAllTargets<SmallestDisk>(graph, distances);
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
            16L * onHierarchy.Index<ContractionHierarchy>().ArcCount, onHierarchy.Index<ContainerIndex<BoundingBox>>().SizeInBytes);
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
            "hubs" => With([.. arcs, .. Enumerable.Range(0, 80).SelectMany(i => new[] { (7, 6 * i, 30_000), (6 * i, 7, 40_000) })]),
            "one-way" => With(arcs.Where(_ => random.Next(12) > 0)),
            _ => With(arcs.Select(arc => arc with { Weight = random.Next(60) == 0 ? int.MaxValue : random.Next(200_000_000) })),
        };

        Graph<int> With(IEnumerable<(int, int, int)> changed) =>
            TestGraphs.Of(roads.NodeCount, [.. changed]).WithCoordinates(roads.Coordinates);
    }

    private static long?[][] AllDistances(Graph<int> graph) =>
        [.. Enumerable.Range(0, graph.NodeCount).Select(source => BellmanFord.From(graph, source))];

    private static void AssertSameAsFromAllTargets<TContainer>(Graph<int> graph, long?[][] distances)
        where TContainer : unmanaged, IGeometricContainer<TContainer>
    {
        var index = ContainerIndex<TContainer>.Build(graph);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head, weight) = (graph.Tails[arc], graph.Heads[arc], graph.Weights[arc]);
            Assert.Equal(Enclose(tail, head, node => weight + distances[head][node] <= distances[tail][node]), index.Forward[arc]);
            Assert.Equal(Enclose(head, tail, node => distances[node][tail] + weight <= distances[node][head]), index.Backward[arc]);
        }

        TContainer Enclose(int origin, int neighbor, Func<int, bool> isTarget) =>
            TContainer.Enclose(
                new(index.Grid[origin], index.Grid[neighbor], [.. nodes.Where(isTarget).Select(node => index.Grid[node])]));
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
