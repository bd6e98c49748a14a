using BenchmarkDotNet.Attributes;
using MixinRouting.Testing;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Tests;

public partial class ComparingDocTests : TextFiles
{
    [Fact]
    public void The_comparison_finds_no_mismatch_and_draws_the_search()
    {
        string htmlPath = Write("", "report.html");

        Graph<int> graph = GraphGenerator.Roads(nodeCount: 2000, seed: 1);
        var guided = Contender
            .Of("guided", (options, token) => Guided.Prepare(graph, options, token), prepared => new Guided(prepared))
            .Traced(
                (options, token) => TracedGuided.Prepare(graph, options, token),
                (prepared, tracing) => new TracedGuided(prepared, tracing));

        var comparison = new SearchComparison<int>(graph, new() { Illustrated = true, ReferenceTime = TimeSpan.FromMinutes(1) });
        comparison.Measure(guided);  // once for each search
        ComparisonReport report = comparison.ToReport();

        Console.WriteLine(report);
        File.WriteAllText(htmlPath, report.ToHtml("My network"));

        Assert.Equal((0, 1000), (Assert.Single(report.Searches).Mismatches, report.ReferencePairCount));
        Assert.Contains("The nodes that guided settles", File.ReadAllText(htmlPath), StringComparison.Ordinal);
    }

    [Fact]
    public void The_comparison_on_a_grid_finds_no_mismatch_and_draws_its_walls()
    {
        string htmlPath = Write("", "report.html");

        var grid = GridMap.FromRows(["....#...", ".##.#.#.", "......#."]);
        var jumping = Contender
            .Of("jps", (options, token) => Jumping.Prepare(grid, options, token), prepared => new Jumping(prepared))
            .Traced(
                (options, token) => TracedJumping.Prepare(grid, options, token),
                (prepared, tracing) => new TracedJumping(prepared, tracing));

        SearchComparison<double> comparison = SearchComparison.Of(grid, new() { Illustrated = true });
        comparison.Measure(jumping);
        File.WriteAllText(htmlPath, comparison.ToReport().ToHtml("My level"));

        Assert.False(comparison.ToReport().HasMismatches);
        Assert.Matches("(?s)data-walls=.*The nodes that jps settles", File.ReadAllText(htmlPath));
    }

    [Fact]
    public void The_benchmark_adds_up_the_right_distances()
    {
        var graph = GraphGenerator.Roads(10_000);
        var reference = new ReferenceSearch<int>(graph);
        var benchmark = new GuidedBenchmark();
        benchmark.Prepare();
        Assert.Equal(
            GraphGenerator.Pairs(10_000, 200).Sum(pair => (long?)reference.FindDistance(pair.Source, pair.Target)),
            benchmark.Query());
    }

    [Search, Mixin<GoalDirected<Euclidean>>]
    public partial struct Guided;

    [Search, Mixin<GoalDirected<Euclidean>>, Mixin<Tracing>]
    public partial struct TracedGuided;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
    public partial struct Jumping;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>, Mixin<Tracing>]
    public partial struct TracedJumping;

    public class GuidedBenchmark
    {
        private const int PairCount = 200;
        private (int Source, int Target)[] _pairs = [];
        private Guided _search;

        [GlobalSetup]
        public void Prepare()
        {
            var graph = GraphGenerator.Roads(10_000);
            _pairs = GraphGenerator.Pairs(graph.NodeCount, PairCount);
            _search = new Guided(Guided.Prepare(graph));
        }

        [Benchmark(OperationsPerInvoke = PairCount)]
        public long Query()
        {
            long sum = 0;
            foreach (var (source, target) in _pairs)
            {
                sum += _search.FindDistance(source, target) ?? 0;
            }

            return sum;
        }
    }
}
