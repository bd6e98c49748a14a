using BenchmarkDotNet.Attributes;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>
/// The same queries along single arcs, on a graph and on ten copies of it side by side. Both searches settle the same nodes, so
/// only work that grows with the graph could show.
/// </summary>
public class NeighborBenchmarks
{
    private const int PairCount = 500;
    private const int Repeats = 500;

    private (int Source, int Target)[] _pairs = [];
    private PlainSearch _search;

    [Params(1, 10)]
    public int Copies { get; set; }

    internal static Graph<int>? Original { get; set; }

    /// <summary>The time on ten copies as a multiple of that on one: the median of rounds in which the two take turns.</summary>
    internal static double Growth()
    {
        NeighborBenchmarks one = new() { Copies = 1 }, ten = new() { Copies = 10 };
        one.SetUp();
        ten.SetUp();
        return Enumerable.Range(0, 15)
            .Select(_ => Timing.Once(ten.Neighbors).Seconds / Timing.Once(one.Neighbors).Seconds)
            .Order()
            .ElementAt(7);
    }

    [GlobalSetup]
    public void SetUp()
    {
        var graph = Original!;
        int[] Repeated(int[] values, int shift) =>
            [.. Enumerable.Range(0, Copies).SelectMany(copy => values.Select(value => value + (copy * shift)))];

        _search = new(PlainSearch.Prepare(Graph.FromArcs<int>(
            Copies * graph.NodeCount,
            Repeated([.. graph.Tails], graph.NodeCount),
            Repeated([.. graph.Heads], graph.NodeCount),
            Repeated([.. graph.Weights], 0))));
        var arcPairs = Workload.Pairs(graph.ArcCount, PairCount);
        _pairs = [.. arcPairs.Select(arcs => (graph.Tails[arcs.Source], graph.Heads[arcs.Source]))];
        Neighbors();
    }

    [Benchmark(OperationsPerInvoke = PairCount * Repeats)]
    public long Neighbors()
    {
        long sum = 0;
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            sum += Workload.DistanceSum(_search, _pairs);
        }

        return sum;
    }
}
