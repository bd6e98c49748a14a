namespace MixinRouting.Benchmarks;

internal sealed class SeparatorSuite : ISuite
{
    public string Name => "separators";

    public string Description =>
        "The separator hierarchy on NY. Arguments: any of true, regional, no-coordinates; "
        + "pairs=FILE writes the pairs for a peer.";

    public void Run(string[] arguments)
    {
        var graph = OracleWorkload.NewYork();
        var pairs = Workload.Pairs(graph.NodeCount, OracleWorkload.PairCount);
        if (Array.Find(arguments, argument => argument.StartsWith("pairs=", StringComparison.Ordinal)) is { } file)
        {
            File.WriteAllLines(file["pairs=".Length..], pairs.Select(pair => $"{pair.Source + 1} {pair.Target + 1}"));
        }

        double unit = BoostGraph.UnitSeconds(graph);
        Console.WriteLine($"One unit is {unit * 1e3:F1} ms.");
        Console.WriteLine("| Variant | Build | Size | Boundary set | Query | Query in a batch | Route | Distance sum |");
        (string Name, Graph<int> Graph, SeparatorVariant Variant)[] runs =
        [
            ("true", graph, SeparatorVariant.TrueDistances),
            ("regional", graph, SeparatorVariant.Regional),
            ("no-coordinates", OracleWorkload.WithoutCoordinates(graph), SeparatorVariant.TrueDistances),
        ];
        bool runsAll = !runs.Any(run => arguments.Contains(run.Name));
        foreach (var run in runs.Where(run => runsAll || arguments.Contains(run.Name)))
        {
            var (oracle, seconds) = OracleWorkload.BuildSeparators(run.Graph, new() { Variant = run.Variant });
            OracleWorkload.RequireExact(run.Name, graph, oracle, pairs);
            var (single, batch) = (Timing.QueryMicroseconds(oracle, pairs), BatchMicroseconds(oracle, pairs));
            Console.WriteLine(
                $"| {run.Name} | {seconds:F1} s, {seconds / unit:F0} units | {oracle.SizeInBytes / 1e6:F0} MB "
                + $"| {OracleWorkload.MeanBoundarySize(oracle, pairs):F1} "
                + $"| {single:F3} µs, {unit * 1e6 / single:N0} a unit | {batch:F3} µs, {unit * 1e6 / batch:N0} a unit "
                + $"| {OracleWorkload.RouteMicroseconds(oracle, pairs):F1} µs | {Workload.DistanceSum(oracle, pairs)} |");
            if (run.Graph == graph)
            {
                foreach (int roads in (ReadOnlySpan<int>)[1, 100, 10_000])
                {
                    Console.WriteLine($"An update of {roads:N0} roads takes {UpdateSeconds(oracle, graph, roads):F2} s.");
                }
            }
        }
    }

    private static double BatchMicroseconds(SeparatorHierarchy oracle, (int Source, int Target)[] pairs)
    {
        var distances = new int?[pairs.Length];
        double seconds = Timing.MedianSeconds(() =>
        {
            oracle.FindDistances(pairs, distances);
            return distances.Length;
        });
        Workload.RequireAgreement("batch", Workload.DistanceSum(oracle, pairs), distances.Sum(distance => (long)(distance ?? 0)));
        return seconds * 1e6 / pairs.Length;
    }

    /// <summary>Doubles the weight of random roads in both directions.</summary>
    private static double UpdateSeconds(SeparatorHierarchy oracle, Graph<int> graph, int roads)
    {
        var random = new Random(1);
        var chosen = Enumerable.Range(0, roads).Select(_ => random.Next(graph.ArcCount))
            .Select(arc => (graph.Tails[arc], graph.Heads[arc])).ToHashSet();
        int Factor(int tail, int head) => chosen.Contains((tail, head)) || chosen.Contains((head, tail)) ? 2 : 1;
        var changed = graph.WithWeights<int>([.. Enumerable.Range(0, graph.ArcCount)
            .Select(arc => Factor(graph.Tails[arc], graph.Heads[arc]) * graph.Weights[arc])]);
        return Timing.MedianSeconds(() => oracle.Update(changed).SizeInBytes, rounds: 3);
    }
}
