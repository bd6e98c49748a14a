using MixinRouting.IO;

namespace MixinRouting.Benchmarks.Searching;

internal static class SearchWorkload
{
    /// <summary>The DIMACS file named on the command line, or else New York with travel times.</summary>
    public static Graph<int> Read(string[] arguments)
    {
        string path = arguments.Length > 0 ? arguments[0] : Workload.DataPath("dimacs/USA-road-t.NY.gr.gz");
        return Dimacs.Read(path, Dimacs.FindCoordinates(path)).Graph;
    }

    /// <summary>
    /// Brings a loop to Tier 1 with a profile from real queries. That takes many calls, and time for the background compiler.
    /// </summary>
    public static void WarmUp<TAnswer>(Graph<int> graph, Func<int, int, TAnswer> findDistance)
    {
        const int Steps = 12_000;
        var search = new PlainSearch(PlainSearch.Prepare(graph));
        var pairs = Workload.Pairs(graph.NodeCount, 4, seed: 2)
            .Select(pair => (pair.Source,
                Target: search.FindAll(pair.Source).Nodes is var nodes ? nodes[Math.Min(Steps, nodes.Length - 1)] : 0))
            .ToArray();
        for (int round = 0; round < 4; round++)
        {
            for (int call = 0; call < 40; call++)
            {
                findDistance(pairs[call % pairs.Length].Source, pairs[call % pairs.Length].Target);
            }

            Thread.Sleep(120);
        }
    }

    public static long DistanceSum(Func<int, int, int?> findDistance, ReadOnlySpan<(int Source, int Target)> pairs)
    {
        long sum = 0;
        foreach (var (source, target) in pairs)
        {
            sum += findDistance(source, target) ?? 0;
        }

        return sum;
    }
}

[Search]
internal partial struct PlainSearch;
