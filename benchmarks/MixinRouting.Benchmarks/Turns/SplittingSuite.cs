using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

internal sealed class SplittingSuite : ISuite
{
    private const int MaxRuleLength = 6;

    private static readonly int[] RuleCounts = [0, 25_000, 50_000, 100_000, 200_000, 400_000];

    public string Name => "splitting";

    public string Description => "How node splitting grows with the number of forbidden paths, on NY";

    public void Run(string[] arguments)
    {
        var graph = Dimacs.Read(Workload.DataPath("dimacs/USA-road-t.NY.gr.gz")).Graph;
        Console.WriteLine("| Rules | Arcs in rules | Nodes | Arcs | Rules, ms | Splitting, ms | µs for each rule arc |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        double baseSeconds = 0;
        foreach (int count in RuleCounts)
        {
            var paths = RandomPaths(graph, count);
            TurnRules BuildRules() =>
                paths.Aggregate(new TurnRulesBuilder(graph), (builder, path) => builder.ForbidPath(path)).Build();
            var rules = BuildRules();
            var split = SplitGraph.Build(graph, rules).Graph;
            double ruleSeconds = Timing.MedianSeconds(() => BuildRules().Count, rounds: 3);
            double splitSeconds = Timing.MedianSeconds(() => SplitGraph.Build(graph, rules).Graph.NodeCount, rounds: 3);
            long length = paths.Sum(path => (long)path.Length);
            baseSeconds = count == 0 ? ruleSeconds + splitSeconds : baseSeconds;
            string perArc = count == 0 ? "" : $"{(ruleSeconds + splitSeconds - baseSeconds) * 1e6 / length:F2}";
            Console.WriteLine(
                $"| {count:N0} | {length:N0} | {split.NodeCount:N0} | {split.ArcCount:N0} "
                + $"| {ruleSeconds * 1e3:F0} | {splitSeconds * 1e3:F0} | {perArc} |");
        }
    }

    /// <summary>Random walks of two or more arcs. Every node of the graph must have a way out.</summary>
    private static int[][] RandomPaths(Graph<int> graph, int count)
    {
        var random = new Random(1);
        var paths = new int[count][];
        foreach (ref int[] path in paths.AsSpan())
        {
            path = new int[random.Next(2, MaxRuleLength + 1)];
            for (int step = 0, node = random.Next(graph.NodeCount); step < path.Length; step++)
            {
                var arcs = graph.Outgoing[node];
                (node, path[step], _) = arcs[random.Next(arcs.Length)];
            }
        }

        return paths;
    }
}
