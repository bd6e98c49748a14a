using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

/// <summary>What the oracles' suites share.</summary>
internal static class OracleWorkload
{
    /// <summary>So many pairs that their rows do not fit the processor's caches.</summary>
    public const int PairCount = 1_000_000;

    public static Graph<int> NewYork()
    {
        string path = Workload.DataPath("dimacs/USA-road-t.NY.gr.gz");
        return Dimacs.Read(path, Dimacs.FindCoordinates(path)).Graph;
    }

    public static Graph<int> WithoutCoordinates(Graph<int> graph) =>
        Graph.FromArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);

    public static (SeparatorHierarchy Oracle, double Seconds) BuildSeparators(Graph<int> graph, SeparatorOptions options)
    {
        GC.Collect();
        return Timing.Once(() => SeparatorHierarchy.Build(graph, new() { Settings = [options] }));
    }

    public static double MeanBoundarySize(SeparatorHierarchy oracle, (int Source, int Target)[] pairs) =>
        pairs.Take(50_000).Average(pair => oracle.LastCommonRegion(pair.Source, pair.Target).BoundarySize);

    public static double RouteMicroseconds<TSearch>(TSearch search, (int Source, int Target)[] pairs)
        where TSearch : ISearch<int>
    {
        const int Count = 3000;
        long CountArcs() => pairs.Take(Count).Sum(pair => (long)search.FindRoute(pair.Source, pair.Target).Arcs.Length);
        return Timing.MedianSeconds(CountArcs, rounds: 3) * 1e6 / Count;
    }

    /// <summary>Checks the first pairs against Boost.Graph.</summary>
    public static void RequireExact<TSearch>(string what, Graph<int> graph, TSearch search, (int Source, int Target)[] pairs)
        where TSearch : ISearch<int>
    {
        using var boost = new BoostGraph<int>(graph);
        Workload.RequireAgreement(
            what, boost.DistanceSum(pairs.AsSpan(0, 20), usesColorMap: true), Workload.DistanceSum(search, pairs.AsSpan(0, 20)));
    }
}
