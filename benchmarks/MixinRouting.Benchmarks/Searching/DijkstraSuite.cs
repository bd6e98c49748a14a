using BenchmarkDotNet.Attributes;

namespace MixinRouting.Benchmarks.Searching;

internal sealed class DijkstraSuite : ISuite
{
    public string Name => "dijkstra";

    public string Description => "[GRAPH] Dijkstra beside Boost.Graph and QuikGraph, and queries between neighbours";

    public void Run(string[] arguments)
    {
        var graph = SearchWorkload.Read(arguments);
        var first = new PlainSearch(PlainSearch.Prepare(graph));
        var pairs = Workload.Pairs(graph.NodeCount, 1);
        double coldSeconds = Timing.Once(() => Workload.DistanceSum(first, pairs)).Seconds;
        SearchWorkload.WarmUp(graph, (source, target) => first.FindDistance(source, target));
        Console.WriteLine(
            $"The process's first query: {1e3 * coldSeconds:F1} ms. "
            + $"The same query, warm: {Timing.QueryMicroseconds(first, pairs) / 1e3:F1} ms.");

        using var contenders = DijkstraBenchmarks.Contenders = new(graph);
        var (buckets, all) = (contenders.Buckets, contenders.Pairs);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        Workload.DistanceSum(buckets, all);
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        Console.WriteLine(
            $"{all.Length} warm queries allocate {allocated} bytes. (The table counts BenchmarkDotNet's own threads too.)");
        double[] seconds = Timing.TakingTurns<int?>(
            [
                (source, target) => (int)contenders.Boost.DistanceSum([(source, target)], usesColorMap: true),
                (source, target) => (int)contenders.Boost.DistanceSum([(source, target)], usesColorMap: false),
                (source, target) => buckets.FindDistance(source, target),
                (source, target) => contenders.Heap.FindDistance(source, target),
            ],
            all);
        double unit = Math.Min(seconds[0], seconds[1]);
        Console.WriteLine(
            $"Taking turns with the faster Boost.Graph form ({1e3 * unit / all.Length:F1} ms): "
            + $"BucketQueue {seconds[2] / unit:F2}, QuaternaryHeap {seconds[3] / unit:F2}");
        BenchmarkDotNetRun.Print<DijkstraBenchmarks>(iterations: 7);
        NeighborBenchmarks.Original = graph;
        Console.WriteLine(
            $"Taking turns, a query between neighbours takes {NeighborBenchmarks.Growth():F2} times as long on ten copies.");
        BenchmarkDotNetRun.Print<NeighborBenchmarks>(iterations: 7);
    }
}

[Search, Mixin<QuaternaryHeap<int>>]
internal partial struct HeapSearch;

/// <summary>All sides, warm and checked against each other.</summary>
internal sealed class DijkstraContenders : IDisposable
{
    public const int PairCount = 40;

    // QuikGraph is too slow for all pairs. Its row is the mean of the first few, so its ratio is only a rough one.
    public const int QuikGraphPairCount = 4;

    public DijkstraContenders(Graph<int> graph)
    {
        Pairs = Workload.Pairs(graph.NodeCount, PairCount);
        Boost = new(graph);
        QuikGraph = new(graph);
        Buckets = new(PlainSearch.Prepare(graph));
        Heap = new(HeapSearch.Prepare(graph));
        SearchWorkload.WarmUp(graph, (source, target) => Heap.FindDistance(source, target));

        long expected = Boost.DistanceSum(Pairs, usesColorMap: true);
        Workload.RequireAgreement("Boost.Graph without a colour map", expected, Boost.DistanceSum(Pairs, usesColorMap: false));
        Workload.RequireAgreement("BucketQueue", expected, Workload.DistanceSum(Buckets, Pairs));
        Workload.RequireAgreement("QuaternaryHeap", expected, Workload.DistanceSum(Heap, Pairs));
        var few = Pairs.AsSpan(0, QuikGraphPairCount);
        Workload.RequireAgreement(
            "QuikGraph", Boost.DistanceSum(few, usesColorMap: true), SearchWorkload.DistanceSum(QuikGraph.FindDistance, few));
    }

    public (int Source, int Target)[] Pairs { get; }

    public BoostGraph<int> Boost { get; }

    public QuikGraphDijkstra QuikGraph { get; }

    public PlainSearch Buckets { get; }

    public HeapSearch Heap { get; }

    public void Dispose() => Boost.Dispose();
}

public class DijkstraBenchmarks
{
    private const int PairCount = DijkstraContenders.PairCount;

    private readonly DijkstraContenders _all = Contenders!;

    internal static DijkstraContenders? Contenders { get; set; }

    [Benchmark(Baseline = true, OperationsPerInvoke = PairCount, Description = "Boost.Graph")]
    public long Boost() => _all.Boost.DistanceSum(_all.Pairs, usesColorMap: true);

    [Benchmark(OperationsPerInvoke = PairCount, Description = "Boost.Graph, no colour map")]
    public long BoostNoColorMap() => _all.Boost.DistanceSum(_all.Pairs, usesColorMap: false);

    [Benchmark(OperationsPerInvoke = PairCount, Description = "MixinRouting")]
    public long Buckets() => Workload.DistanceSum(_all.Buckets, _all.Pairs);

    [Benchmark(OperationsPerInvoke = PairCount, Description = "MixinRouting, QuaternaryHeap")]
    public long Heap() => Workload.DistanceSum(_all.Heap, _all.Pairs);

    [Benchmark(OperationsPerInvoke = DijkstraContenders.QuikGraphPairCount, Description = "QuikGraph")]
    public long QuikGraph() =>
        SearchWorkload.DistanceSum(_all.QuikGraph.FindDistance, _all.Pairs.AsSpan(0, DijkstraContenders.QuikGraphPairCount));
}
