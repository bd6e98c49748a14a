using System.Globalization;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public class SeparatorHierarchyTests
{
    public static TheoryData<SeparatorVariant> Variants => [SeparatorVariant.TrueDistances, SeparatorVariant.Regional];

    internal static SeparatorHierarchy Build(
        Graph<int> graph, SeparatorVariant variant = default, ISeparatorPolicy policy = null) =>
        SeparatorHierarchy.Build(
            graph, new() { Settings = [new SeparatorOptions { Variant = variant, Policy = policy ?? new FlowSeparator() }] });

    [Theory, MemberData(nameof(Variants))]
    public void Is_exact_on_awkward_graphs(SeparatorVariant variant) =>
        OracleCases.Graphs(20).Check(graph => OracleCases.AssertExact(graph, Build(graph, variant)), count: 150);

    [Theory, MemberData(nameof(Variants))]
    public void Is_exact_on_directed_networks_with_zero_weights(SeparatorVariant variant)
    {
        foreach (var graph in new[] { GraphGenerator.Roads(900), GraphGenerator.Grid(25, 25, maxWeight: 2) })
        {
            var rough = OracleCases.Roughened(graph, seed: 1);
            OracleCases.AssertExact(rough, Build(rough, variant), sourceStep: 61);
            OracleCases.AssertExact(graph, Build(graph, variant), sourceStep: 97);
        }
    }

    [Theory, MemberData(nameof(Variants))]
    public void Rows_hold_the_distances_that_the_variant_promises(SeparatorVariant variant)
    {
        var graph = OracleCases.Roughened(GraphGenerator.Planar(120), seed: 2);
        var oracle = Build(graph, variant);
        Check(oracle.Root);

        void Check(SeparatorRegion region)
        {
            var inside = region.Nodes.ToArray().ToHashSet();
            long? CostOf(int arc, long _) =>
                variant == SeparatorVariant.TrueDistances
                    || (inside.Contains(graph.Tails[arc]) && inside.Contains(graph.Heads[arc])) ? graph.Weights[arc] : null;

            int column = region.Parent?.BoundarySize ?? 0;
            foreach (int hub in region.Separator)
            {
                var (toHub, fromHub) = (BellmanFord.From(graph.Reversed(), hub, CostOf), BellmanFord.From(graph, hub, CostOf));
                Assert.Equal(
                    inside.Select(node => ((int)(toHub[node] ?? int.MaxValue), (int)(fromHub[node] ?? int.MaxValue))),
                    inside.Select(oracle.RowsOf).Select(rows => (rows.Forward[column], rows.Backward[column])));
                column++;
            }

            region.Subregions.ToList().ForEach(Check);
        }
    }

    [Fact]
    public void The_last_common_region_is_the_common_start_of_two_names_and_its_boundary_set_meets_every_route()
    {
        var graph = GraphGenerator.Grid(9, 9);
        var oracle = Build(graph);
        Assert.Equal(("/", null), (oracle.Root.ToString(), oracle.Root.Parent));
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 300))
        {
            var (from, to, common) = (oracle.RegionOf(source), oracle.RegionOf(target), oracle.LastCommonRegion(source, target));
            Assert.Contains(source, from.Separator.ToArray());
            Assert.Equal(from, from.Name.Aggregate(oracle.Root, (region, step) => region.Subregions[step]));
            Assert.Equal(
                from.Name.Zip(to.Name).TakeWhile(steps => steps.First == steps.Second).Select(steps => steps.First), common.Name);

            var boundary = new HashSet<int>();
            for (var region = common; region is not null; region = region.Parent)
            {
                boundary.UnionWith(region.Separator.ToArray());
            }

            Assert.Equal(boundary.Count, common.BoundarySize);
            Assert.True(boundary.Contains(source)
                || BellmanFord.From(graph, source, (arc, _) => boundary.Contains(graph.Heads[arc]) ? null : 1)[target] is null);
        }
    }

    [Fact]
    public void Handles_the_smallest_graphs_and_the_known_traps()
    {
        const int Huge = 2_000_000_000;
        Assert.Empty(Build(TestGraphs.Of(0)).Root.Nodes.ToArray());
        Assert.Equal([2], Build(TestGraphs.Of(2, (0, 0, 0), (0, 1, 7), (0, 1, 3))).FindRoute(0, 1).Arcs);
        Assert.Equal(5, Build(TestGraphs.Of(5, (0, 1, 5), (2, 3, Huge), (3, 4, Huge))).FindDistance(0, 1));
        Graph<int>[] graphs =
        [
            TestGraphs.Of(1), TestGraphs.Of(4), TestGraphs.Of(4, (0, 1, Huge), (1, 2, Huge), (2, 3, Huge)),
            TestGraphs.Of(3, (0, 1, 0), (1, 0, 0), (0, 2, 4), (1, 2, 4)),
        ];
        Assert.All(graphs, graph => OracleCases.AssertExact(graph, Build(graph)));
    }

    [Fact]
    public void Stars_long_paths_and_cliques_stay_small_and_exact()
    {
        var star = TestGraphs.Of(
            10_001, [.. Enumerable.Range(1, 10_000).SelectMany(leaf => new[] { (0, leaf, leaf), (leaf, 0, 1) })]);
        var path = TestGraphs.Of(
            400, [.. Enumerable.Range(1, 399).SelectMany(node => new[] { (node - 1, node, 2), (node, node - 1, 3) })]);
        var clique = TestGraphs.Of(40, [.. Enumerable.Range(0, 1600).Select(arc => (arc / 40, arc % 40, arc * 7919 % 101))]);
        foreach (var graph in new[] { star, path, clique })
        {
            var oracle = Build(graph);
            OracleCases.AssertExact(graph, oracle, sourceStep: (graph.NodeCount / 3) + 1);
            Assert.InRange(oracle.SizeInBytes, 1, 100L * graph.ArcCount);
        }
    }

    [Fact]
    public void A_batch_and_several_threads_give_the_answers_of_single_queries()
    {
        var graph = OracleCases.Roughened(GraphGenerator.Roads(2000), seed: 3);
        var oracle = Build(graph);
        var pairs = GraphGenerator.Pairs(graph.NodeCount, 5000);
        var distances = new int?[pairs.Length];
        oracle.FindDistances(pairs, distances);

        Assert.Contains(null, distances);
        Assert.Equal(pairs.Select(pair => oracle.FindDistance(pair.Source, pair.Target)), distances);
        Assert.Equal(
            distances.Select(d => d ?? int.MaxValue),
            pairs.AsParallel().AsOrdered().Select(pair => oracle.FindRoute(pair.Source, pair.Target).Distance));
        Assert.Throws<ArgumentException>(() => oracle.FindDistances(pairs, new int?[3]));
        pairs[100] = (0, -7);
        Assert.Contains(
            "-7",
            Assert.Throws<ArgumentOutOfRangeException>(() => oracle.FindDistances(pairs, distances)).Message,
            StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => oracle.FindRoute(graph.NodeCount, 0));
    }

    [Fact]
    public void Refuses_with_the_exact_size_before_it_fills_anything()
    {
        var graph = GraphGenerator.Grid(20, 20);
        long size = Build(graph).SizeInBytes;
        var stages = new HashSet<string>();
        PrepareOptions Limit(long bytes) =>
            new()
            {
                Settings = [new SeparatorOptions { MaxTableBytes = bytes }],
                Progress = new OracleProgress(p => stages.Add(p.Stage)),
            };

        var error = Assert.Throws<TableSizeException>(() => SeparatorHierarchy.Build(graph, Limit(size - 1)));
        Assert.Equal((size, size - 1), (error.RequiredBytes, error.LimitBytes));
        Assert.Contains(size.ToString("N0", CultureInfo.InvariantCulture), error.Message, StringComparison.Ordinal);
        Assert.Equal(["Separating regions"], stages);
        Assert.Equal(size, SeparatorHierarchy.Build(graph, Limit(size)).SizeInBytes);
    }

    [Theory]
    [InlineData("Separating regions"), InlineData("Weighing shortcuts"), InlineData("Filling separator tables")]
    public void Each_stage_reports_progress_to_its_end_and_can_be_cancelled(string stage)
    {
        var graph = GraphGenerator.Roads(3000);
        OracleCases.AssertStage(
            stage, (progress, token) => SeparatorHierarchy.Build(graph, new() { Progress = progress }, token));
    }

    [Theory, MemberData(nameof(Variants))]
    public void The_result_does_not_depend_on_the_number_of_threads(SeparatorVariant variant)
    {
        var graph = OracleCases.Roughened(GraphGenerator.Roads(6000), seed: 4);
        byte[] SavedWith(int threads) =>
            OracleCases.Saved(
                graph,
                SeparatorHierarchy.Build(
                    graph, new() { MaxThreads = threads, Settings = [new SeparatorOptions { Variant = variant }] }));

        Assert.True(SavedWith(1).AsSpan().SequenceEqual(SavedWith(4)));
    }

    [Theory, MemberData(nameof(Variants))]
    public void A_loaded_oracle_is_exact(SeparatorVariant variant) =>
        OracleCases.Graphs(16).Check(
            graph =>
            {
                var loaded = OracleCases.Loaded<SeparatorHierarchy>(graph, OracleCases.Saved(graph, Build(graph, variant)));
                Assert.Equal(variant, loaded.Variant);
                OracleCases.AssertExact(graph, loaded);
            },
            count: 20);

    [DataFact(OracleCases.Rome)]
    public void Is_exact_on_Rome_without_coordinates()
    {
        var graph = OracleCases.Read(OracleCases.Rome);
        OracleCases.AssertExact(graph, Build(graph), sourceStep: 800);
    }
}
