using MixinRouting.Benchmarks.Searching;
using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Scale;

internal sealed class NumberingSuite : ISuite
{
    private const int NodeCount = 2_643_460;
    private const int PairCount = 10;

    public string Name => "numbering";

    public string Description => "Dijkstra on 2.6 million generated nodes, as numbered and with shuffled ids";

    public void Run(string[] arguments)
    {
        var small = GraphGenerator.Roads(NodeCount / 100);
        var warm = new PlainSearch(PlainSearch.Prepare(small));
        SearchWorkload.WarmUp(small, (source, target) => warm.FindDistance(source, target));

        var roads = GraphGenerator.Roads(NodeCount);
        int[] ownIds = [.. Enumerable.Range(0, NodeCount)];
        int[] shuffledIds = [.. ownIds];
        new Random(1).Shuffle(shuffledIds);
        var pairs = Workload.Pairs(NodeCount, PairCount);

        Console.WriteLine("| Ids | First query ms | Making the copy ms | The first query again ms | Mean query ms | Ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        Contender[] contenders =
            [Enter("as generated", roads, ownIds, pairs[0]), Enter("shuffled", roads, shuffledIds, pairs[0])];
        long[] sums = Array.ConvertAll(contenders, contender => SearchWorkload.DistanceSum(contender.FindDistance, pairs));
        Workload.RequireAgreement("Shuffled ids", sums[0], sums[1]);
        double[] seconds = Timing.TakingTurns([.. contenders.Select(contender => contender.FindDistance)], pairs);
        foreach (var (contender, total) in contenders.Zip(seconds))
        {
            Console.WriteLine($"| {contender.Cells} | {1e3 * total / PairCount:F0} | {total / seconds[0]:F2} |");
        }
    }

    /// <summary>Makes a fresh graph without coordinates, and times its first query and its local copy.</summary>
    private static Contender Enter(string name, Graph<int> roads, int[] ids, (int Source, int Target) first)
    {
        int[] tails = Array.ConvertAll(roads.Tails.ToArray(), node => ids[node]);
        int[] heads = Array.ConvertAll(roads.Heads.ToArray(), node => ids[node]);
        var graph = Graph.FromArcs(NodeCount, tails, heads, roads.Weights);
        var search = new PlainSearch(PlainSearch.Prepare(graph));
        int? FindDistance(int source, int target) => search.FindDistance(ids[source], ids[target]);

        double firstSeconds = Timing.Once(() => FindDistance(first.Source, first.Target)).Seconds;
        double copySeconds = Timing.Once(() =>
        {
            graph.LocalCopySource.Decide();
            return graph;
        }).Seconds;
        double againSeconds = Timing.MedianSeconds(() => FindDistance(first.Source, first.Target) ?? 0);
        return new($"{name} | {1e3 * firstSeconds:F0} | {1e3 * copySeconds:F0} | {1e3 * againSeconds:F0}", FindDistance);
    }

    private sealed record Contender(string Cells, Func<int, int, int?> FindDistance);
}
