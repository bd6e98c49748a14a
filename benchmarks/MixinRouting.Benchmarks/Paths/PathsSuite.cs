using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

internal sealed class PathsSuite : ISuite
{
    private const int K = 100;
    private const int PairCount = 10;

    private static readonly TimeSpan PeerLimit = TimeSpan.FromSeconds(15);

    public string Name => "paths";

    public string Description => "100 shortest paths against QuikGraph: [rome|ny] [--alone]";

    public void Run(string[] arguments)
    {
        string file = arguments.Contains("ny") ? "dimacs/USA-road-t.NY.gr.gz" : "dimacs/rome99.gr";
        var graph = Dimacs.Read(Workload.DataPath(file)).Graph;
        var pairs = Workload.Pairs(graph.NodeCount, PairCount);
        var paths = new KShortestPaths(graph);
        (string Name, Func<int, int, IEnumerable<Route<int>>> List)[] methods =
        [
            ("Walks, deviation", (source, target) => paths.FindWalks(source, target)),
            ("Loopless", (source, target) => paths.FindLoopless(source, target)),
            ("Walks, path deletion", (source, target) => paths.FindWalks(source, target, WalkMethod.PathDeletion)),
        ];

        Console.WriteLine($"{file}, k = {K}, {PairCount} pairs\n");
        Console.WriteLine("| Method | ms for each pair | KB allocated | Sum of lengths |\n| --- | --- | --- | --- |");
        foreach (var (name, list) in methods)
        {
            long Sum() => pairs.Sum(pair => list(pair.Source, pair.Target).Take(K).Sum(route => (long)route.Distance));
            double seconds = Timing.MedianSeconds(Sum, rounds: 3);
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            long sum = Sum();
            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
            Console.WriteLine($"| {name} | {seconds * 1e3 / PairCount:F3} | {allocated / 1024 / PairCount} | {sum} |");
        }

        if (!arguments.Contains("--alone"))
        {
            var peer = new QuikGraphPaths(graph);
            Compare("QuikGraph Hoffman-Pavley", peer.HoffmanPavley, paths, pairs);
            Compare("QuikGraph Yen", peer.Yen, paths, pairs);
        }
    }

    /// <summary>Runs the peer on as many pairs as it finishes in time, and our two fast methods on those same pairs.</summary>
    private static void Compare(
        string name, Func<int, int, int, CancellationToken, long[]> peer, KShortestPaths paths, (int Source, int Target)[] pairs)
    {
        using var limit = new CancellationTokenSource(PeerLimit);
        var results = new List<(long[] Lengths, double Seconds)>();
        try
        {
            // Further rounds, while there is time, let the JIT finish. The best time of each pair counts.
            for (int run = 0; run < 30 * pairs.Length; run++)
            {
                var (source, target) = pairs[run % pairs.Length];
                results.Add(Timing.Once(() => peer(source, target, K, limit.Token)));
            }
        }
        catch (TimeoutException) when (results.Count == 0)
        {
            Console.WriteLine($"\n{name} did not finish the first pair in {PeerLimit.TotalSeconds} s.");
            return;
        }
        catch (TimeoutException)
        {
            pairs = [.. pairs.Take(results.Count)];
        }

        double seconds = results.Index().GroupBy(run => run.Index % pairs.Length).Sum(runs => runs.Min(run => run.Item.Seconds));
        var exactRoutes = pairs.Select(pair => paths.FindLoopless(pair.Source, pair.Target).Take(K));
        var exact = exactRoutes.Select(routes => routes.Select(route => (long)route.Distance).ToArray()).ToList();
        Workload.RequireAgreement(
            name, exact.Sum(lengths => lengths[0]), results.Take(pairs.Length).Sum(result => result.Lengths[0]));
        int rightCount = exact.Zip(results).Count(both => both.First.SequenceEqual(both.Second.Lengths.Order()));
        int longerCount = exact.Zip(results).Count(both => IsLonger(both.Second.Lengths, both.First));
        double walks = Timing.MedianSeconds(
            () => pairs.Sum(pair => paths.FindWalks(pair.Source, pair.Target).Take(K).LongCount()), rounds: 3);
        double loopless = Timing.MedianSeconds(
            () => pairs.Sum(pair => paths.FindLoopless(pair.Source, pair.Target).Take(K).LongCount()), rounds: 3);
        Console.WriteLine(
            $"\n{name}: {seconds * 1e3 / pairs.Length:F1} ms on {pairs.Length} pairs, {seconds / walks:F1} times Walks, "
            + $"{seconds / loopless:F1} times Loopless. "
            + $"It has the lengths of the {K} shortest loopless paths for {rightCount} pairs, "
            + $"and misses some for {longerCount}.");
    }

    /// <summary>Whether a list has a longer path at some rank, and a shorter one at none.</summary>
    private static bool IsLonger(long[] lengths, long[] others) =>
        lengths.Sum() > others.Sum() && lengths.Order().Zip(others).All(rank => rank.First >= rank.Second);
}
