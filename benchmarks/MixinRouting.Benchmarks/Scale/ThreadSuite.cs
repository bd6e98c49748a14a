using MixinRouting.Benchmarks.Searching;

namespace MixinRouting.Benchmarks.Scale;

internal sealed class ThreadSuite : ISuite
{
    public string Name => "threads";

    public string Description => "[GRAPH] the throughput of a batch on one thread and on two";

    public void Run(string[] arguments)
    {
        var graph = SearchWorkload.Read(arguments);
        var (plain, hierarchy) = (PlainSearch.Prepare(graph), HierarchySearch.Prepare(graph));
        Measure("dijkstra", new SearchPool<PlainSearch>(() => new(plain)), Workload.Pairs(graph.NodeCount, 60));
        Measure("ch", new SearchPool<HierarchySearch>(() => new(hierarchy)), Workload.Pairs(graph.NodeCount, 30_000));
    }

    private static void Measure<TSearch>(string name, SearchPool<TSearch> pool, (int Source, int Target)[] pairs)
        where TSearch : struct, ISearch<int>
    {
        int?[] Answer(int threads) =>
            pool.RunBatch(pairs, (search, pair) => search.FindDistance(pair.Source, pair.Target), threads);

        if (!Answer(2).SequenceEqual(Answer(1)))
        {
            throw new BenchmarkException($"{name}: two threads answer differently from one.");
        }

        var rounds = Enumerable.Range(0, 7)
            .Select(_ => (One: Timing.Once(() => Answer(1)).Seconds, Two: Timing.Once(() => Answer(2)).Seconds));
        var (one, two) = rounds.OrderBy(round => round.One / round.Two).ToList()[3];
        Console.WriteLine(
            $"{name}: {pairs.Length / one:N0} queries a second on one thread, {pairs.Length / two:N0} on two, "
            + $"{one / two:F2} times as many");
    }
}
