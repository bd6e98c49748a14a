using CsCheck;
using MixinRouting.Testing;
using MixinRouting.Transit;

namespace MixinRouting.Tests;

public class TransitNodeTests
{
    public static TheoryData<LocalityFilter> Filters => [LocalityFilter.SearchSpaces, LocalityFilter.Radius];

    internal static PrepareOptions Levels(LocalityFilter filter, params int[] sizes) =>
        new() { Settings = [new TransitNodeOptions { LevelSizes = sizes, Filter = filter }] };

    [Theory, MemberData(nameof(Filters))]
    public void Is_exact_on_awkward_graphs_with_any_number_of_levels(LocalityFilter filter) =>
        Gen.Select(OracleCases.Graphs(20), Gen.Int[1, 22].Array[1, 4]).Check(
            sample =>
            {
                var (graph, sizes) = sample;
                var options = Levels(graph.Coordinates.IsEmpty ? default : filter, [.. sizes.Distinct().Order()]);
                OracleCases.AssertExact(graph, new TransitOverHierarchy(TransitOverHierarchy.Prepare(graph, options)));
            },
            count: 250,
            print: sample => $"{TestGraphs.Print(sample.Item1)}; levels {string.Join(' ', sample.Item2)}");

    [Theory, MemberData(nameof(Filters))]
    public void Is_exact_on_directed_networks_whichever_search_takes_the_local_pairs(LocalityFilter filter)
    {
        var roads = OracleCases.Roughened(GraphGenerator.Roads(900), seed: 1);
        foreach (var graph in new[] { roads, GraphGenerator.Grid(25, 25, maxWeight: 2) })
        {
            OracleCases.AssertExact(
                graph, new TransitOverDijkstra(TransitOverDijkstra.Prepare(graph, Levels(filter, 120))), sourceStep: 101);
            var threeLevels = TransitOverHierarchy.Prepare(graph, Levels(filter, 10, 60, 250));
            OracleCases.AssertExact(graph, new TransitOverHierarchy(threeLevels), sourceStep: 61);
        }
    }

    [Theory]
    [InlineData(1e-300, false), InlineData(1e300, false), InlineData(1, true)]
    public void The_radius_filter_holds_for_extreme_coordinates_and_round_the_globe(double scale, bool isGeographic)
    {
        var grid = GraphGenerator.Grid(12, 12);
        var cells = Enumerable.Range(0, 144).Select(node => (X: node % 12, Y: node / 12));
        var graph = isGeographic
            ? grid.WithGeographicCoordinates([.. cells.Select(cell => new GeoPoint(79 + cell.Y, ((cell.X + 354) % 360) - 180))])
            : grid.WithCoordinates([.. cells.Select(cell => new Point(scale * cell.X, scale * cell.Y))]);
        OracleCases.AssertExact(
            graph, new TransitOverDijkstra(TransitOverDijkstra.Prepare(graph, Levels(LocalityFilter.Radius, 30))), sourceStep: 7);
    }

    [Theory, MemberData(nameof(Filters))]
    public void Only_local_pairs_are_searched_and_each_level_leaves_fewer(LocalityFilter filter)
    {
        var graph = GraphGenerator.Roads(3000);
        var pairs = GraphGenerator.Pairs(graph.NodeCount, 1000).Where(pair => pair.Source != pair.Target).ToList();
        var prepared = TransitOverHierarchy.Prepare(graph, Levels(filter, 40, 500));
        var (index, search) = (prepared.Index<TransitNodeIndex>(), new TransitOverHierarchy(prepared));
        foreach (var (source, target) in pairs)
        {
            int? distance = search.FindDistance(source, target);
            bool isLocal = index.IsLocal(source, target);
            Assert.Equal(isLocal, search.Counting.SettledNodes > 0);
            Assert.Equal((!isLocal, isLocal ? null : distance), (index.TryFindDistance(source, target, out int? found), found));
            Assert.Equal(!isLocal, index.TryFindRoute(source, target, out var route));
            BellmanFord.AssertRoute(graph, source, target, found, route);
        }

        int[] localCounts =
            [.. index.Levels.ToArray().Select(level => pairs.Count(pair => level.IsLocal(pair.Source, pair.Target)))];
        Assert.InRange(localCounts[1], 1, Math.Min(localCounts[0] / 3, pairs.Count / 10));
        Assert.Same(index.Hierarchy, prepared.Index<ContractionHierarchy>());
        Assert.Throws<ArgumentOutOfRangeException>(() => index.IsLocal(0, graph.NodeCount));
    }

    [Fact]
    public void No_access_node_is_dominated_and_sparse_tables_hold_only_what_the_level_above_cannot_give()
    {
        var graph = OracleCases.Roughened(GraphGenerator.Grid(12, 12, maxWeight: 4), seed: 5);
        var index = TransitNodeIndex.Build(graph, Levels(default, 6, 25, 70));
        long[][] exact = [.. Enumerable.Range(0, graph.NodeCount)
            .Select(node => BellmanFord.From(graph, node).Select(d => d ?? int.MaxValue).ToArray())];
        int[] above = [];
        foreach (var level in index.Levels)
        {
            int[] transit = [.. level.Set.Ranks.ToArray().Select(rank => index.Hierarchy.Order[rank])];
            Assert.Equal(index.Hierarchy.Order.TakeLast(transit.Length).Order(), transit.Order());
            for (int from = 0; from < transit.Length; from++)
            {
                long[] row = exact[transit[from]];
                Assert.Equal(
                    transit.Select(to => above.Any(via => row[via] + exact[via][to] == row[to]) ? int.MaxValue : row[to]),
                    transit.Select((_, to) => (long)level.Table[from, to]));
            }

            for (int node = 0; node < graph.NodeCount; node++)
            {
                AssertMinimal(node, level.Forward.AccessNodes(node).ToArray(), transit, (from, to) => exact[from][to]);
                AssertMinimal(node, level.Backward.AccessNodes(node).ToArray(), transit, (from, to) => exact[to][from]);
            }

            above = transit;
        }

        static void AssertMinimal(int node, TransitDistance[] access, int[] transit, Func<int, int, long> between)
        {
            Assert.Equal(access.Select(one => between(node, transit[one.Id])), access.Select(one => (long)one.Distance));
            Assert.DoesNotContain(
                access,
                one => access.Any(
                    other => other != one && other.Distance + between(transit[other.Id], transit[one.Id]) <= one.Distance));
        }
    }

    [Fact]
    public void Handles_the_smallest_graphs_and_the_known_traps()
    {
        const int Huge = 2_000_000_000;
        Graph<int>[] graphs =
        [
            TestGraphs.Of(0), TestGraphs.Of(1), TestGraphs.Of(4), TestGraphs.Of(2, (0, 0, 0), (0, 1, 7), (0, 1, 3)),
            TestGraphs.Of(4, (0, 1, Huge), (1, 2, Huge), (2, 3, Huge)), TestGraphs.Of(5, (0, 1, 5), (2, 3, Huge), (3, 4, Huge)),
            TestGraphs.Of(3, (0, 1, 0), (1, 0, 0), (0, 2, 4), (1, 2, 4)),
        ];
        foreach (var options in new[] { null, Levels(default, 1), Levels(default, 1, 2, 3) })
        {
            Assert.All(
                graphs,
                graph => OracleCases.AssertExact(graph, new TransitOverDijkstra(TransitOverDijkstra.Prepare(graph, options))));
        }
    }

    [Fact]
    public void Refuses_bad_levels_missing_coordinates_and_tables_beyond_the_limit()
    {
        var graph = GraphGenerator.Grid(12, 12);
        TableSizeException Refusal(long limit) => Assert.Throws<TableSizeException>(
            () => TransitNodeIndex.Build(
                graph, new() { Settings = [new TransitNodeOptions { LevelSizes = [10, 100], MaxTableBytes = limit }] }));

        var shrinking = Assert.Throws<ArgumentException>(() => Levels(default, 50, 20));
        Assert.Contains("50, 20", shrinking.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => Levels(default, 0));
        Assert.Throws<InvalidOperationException>(
            () => TransitNodeIndex.Build(OracleCases.WithoutCoordinates(graph), Levels(LocalityFilter.Radius)));
        Assert.Equal(400, Refusal(399).RequiredBytes);
        Assert.Contains("at least", Refusal(1000).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Filling the top table")]
    [InlineData("Filling the table of level 2")]
    [InlineData("Finding access nodes on level 2")]
    public void Each_stage_reports_progress_to_its_end_and_can_be_cancelled(string stage)
    {
        var graph = GraphGenerator.Roads(1000);
        OracleCases.AssertStage(
            stage,
            (progress, token) => TransitNodeIndex.Build(graph, Levels(default, 300, 600) with { Progress = progress }, token));
    }

    [Theory, MemberData(nameof(Filters))]
    public void The_result_does_not_depend_on_the_number_of_threads_and_survives_saving(LocalityFilter filter)
    {
        var graph = OracleCases.Roughened(GraphGenerator.Roads(3000), seed: 4);
        byte[] SavedWith(int threads)
        {
            var index = TransitNodeIndex.Build(graph, Levels(filter, 300, 900) with { MaxThreads = threads });
            return OracleCases.Saved(graph, index.Hierarchy, index);
        }

        byte[] file = SavedWith(1);
        Assert.True(file.AsSpan().SequenceEqual(SavedWith(4)));

        var loaded = OracleCases.Loaded<TransitNodeIndex>(graph, file);
        Assert.Equal([300, 900], loaded.LevelSizes);
        Assert.Equal(filter, loaded.Filter);

        var prepared = TransitOverHierarchy.Prepare(graph, new() { Indexes = [loaded] });
        Assert.Equal([loaded.Hierarchy, loaded], prepared.Indexes);
        OracleCases.AssertExact(graph, new TransitOverHierarchy(prepared), sourceStep: 1501);
    }

    [Fact]
    public void Another_graph_or_another_hierarchy_is_refused()
    {
        var graph = GraphGenerator.Grid(6, 6);
        var index = TransitNodeIndex.Build(graph);
        var other = ContractionHierarchy.Build(
            graph, new() { Settings = [new ContractionOptions { Order = [.. index.Hierarchy.Order.Reverse()] }] });
        byte[] file = OracleCases.Saved(graph, index.Hierarchy, index);

        Assert.Throws<IndexMismatchException>(
            () => OracleCases.Loaded<TransitNodeIndex>(graph, file, new() { Indexes = [other] }));
        Assert.Throws<IndexMismatchException>(
            () => TransitOverDijkstra.Prepare(GraphGenerator.Grid(6, 6, seed: 2), new() { Indexes = [index] }));
    }
}
