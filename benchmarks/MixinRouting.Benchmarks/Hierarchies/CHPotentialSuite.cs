namespace MixinRouting.Benchmarks;

internal sealed partial class CHPotentialSuite : ISuite
{
    private const double ClosedShare = 0.01;

    public string Name => "ch-potential";

    public string Description => "CHPotential beside Dijkstra on New York with 1% of the arcs closed [distance]";

    public void Run(string[] arguments)
    {
        var graph = HierarchyWorkload.NewYork(arguments);
        var random = new Random(1);
        var closures = new Closures([.. Enumerable.Range(0, graph.ArcCount).Select(_ => random.NextDouble() < ClosedShare)]);
        var options = new PrepareOptions { Indexes = [ContractionHierarchy.Build(graph)] };
        var dijkstra = new Plain(Plain.Prepare(graph), closures);
        var guided = new Guided(Guided.Prepare(graph, options), closures);
        var bothWays = new GuidedBothWays(GuidedBothWays.Prepare(graph, options), closures);

        var allPairs = Workload.Pairs(graph.NodeCount, 2000)
            .ToLookup(pair => bothWays.FindDistance(pair.Source, pair.Target) is not null);
        Console.WriteLine($"{allPairs[false].Count()} of 2000 targets are unreachable");
        Console.WriteLine("| Targets | Search | Mean µs | Median µs | Mean speed-up |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (var (name, pairs)
            in new[] { ("reachable", allPairs[true].Take(300).ToArray()), ("unreachable", [.. allPairs[false]]) })
        {
            var baseline = Measure(dijkstra, pairs);
            foreach (var (search, result) in new[]
            {
                ("Dijkstra", baseline), ("CHPotential", Measure(guided, pairs)),
                ("CHPotential, Bidirectional", Measure(bothWays, pairs)),
            })
            {
                Workload.RequireAgreement(search, baseline.Sum, result.Sum);
                double speedup = baseline.Mean / result.Mean;
                Console.WriteLine($"| {name} | {search} | {result.Mean:F0} | {result.Median:F0} | {speedup:F1} |");
            }
        }
    }

    private static (double Mean, double Median, long Sum) Measure<TSearch>(TSearch search, (int Source, int Target)[] pairs)
        where TSearch : ISearch<int>
    {
        Timing.MedianSeconds(() => Workload.DistanceSum(search, pairs.AsSpan(0, Math.Min(5, pairs.Length))), rounds: 1);
        var runs = Array.ConvertAll(pairs, pair => Timing.Once(() => search.FindDistance(pair.Source, pair.Target) ?? 0L));
        double[] microseconds = [.. runs.Select(run => run.Seconds * 1e6).Order()];
        return (microseconds.Average(), microseconds[pairs.Length / 2], runs.Sum(run => run.Result));
    }

    [Aspect]
    private readonly struct Closures(bool[] isClosed) : IArcFilter
    {
        public bool Allows(int arc) => !isClosed[arc];
    }

    [Search]
    [Mixin<Closures>]
    private partial struct Plain;

    [Search]
    [Mixin<Closures>, Mixin<CHPotential>]
    private partial struct Guided;

    [Search]
    [Mixin<Closures>, Mixin<CHPotential>, Mixin<Bidirectional>]
    private partial struct GuidedBothWays;
}
