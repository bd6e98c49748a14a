using MixinRouting.Testing;

namespace MixinRouting.Benchmarks;

internal sealed class SeparatorGrowthSuite : ISuite
{
    private const int PaperNodeCount = 15_224;

    public string Name => "separator-growth";

    public string Description =>
        "The separator hierarchy on planar graphs of growing size, and on a network of the paper's size.";

    public void Run(string[] arguments)
    {
        Console.WriteLine(
            "| Policy | Nodes | Build | Size | Bytes / n^1.5 | Boundary set | Boundary set / √n | Query | ns / √n |");
        foreach (var policy in new ISeparatorPolicy[] { new LiptonTarjanSeparator(), new FlowSeparator() })
        {
            foreach (int nodeCount in new[] { 1000, 4000, 16_000, 64_000, 250_000 })
            {
                MeasureGrowth(GraphGenerator.Planar(nodeCount), policy);
            }
        }

        Console.WriteLine();
        Console.WriteLine("| Network | Nodes | Arcs | Build | Size | Query | Dijkstra (Boost.Graph) | Speed-up |");
        MeasureSpeedUp("part of NY", Neighborhood(OracleWorkload.NewYork(), PaperNodeCount));
        MeasureSpeedUp("generated roads", GraphGenerator.Roads(PaperNodeCount));
    }

    private static void MeasureGrowth(Graph<int> graph, ISeparatorPolicy policy)
    {
        var (oracle, seconds) = OracleWorkload.BuildSeparators(graph, new() { Policy = policy, MaxTableBytes = long.MaxValue });
        var pairs = Workload.Pairs(graph.NodeCount, OracleWorkload.PairCount / 4);
        OracleWorkload.RequireExact("separators", graph, oracle, pairs);
        var (root, boundary) = (Math.Sqrt(graph.NodeCount), OracleWorkload.MeanBoundarySize(oracle, pairs));
        double nanoseconds = 1e3 * Timing.QueryMicroseconds(oracle, pairs, rounds: 3);
        Console.WriteLine(
            $"| {policy.GetType().Name} | {graph.NodeCount:N0} | {seconds:F2} s | {oracle.SizeInBytes / 1e6:N1} MB "
            + $"| {oracle.SizeInBytes / Math.Pow(root, 3):F1} "
            + $"| {boundary:F0} | {boundary / root:F2} | {nanoseconds:F0} ns | {nanoseconds / root:F2} |");
    }

    private static void MeasureSpeedUp(string name, Graph<int> graph)
    {
        var (oracle, seconds) = OracleWorkload.BuildSeparators(graph, new());
        var pairs = Workload.Pairs(graph.NodeCount, OracleWorkload.PairCount);
        OracleWorkload.RequireExact(name, graph, oracle, pairs);
        var (query, dijkstra) = (Timing.QueryMicroseconds(oracle, pairs), 1e6 * BoostGraph.UnitSeconds(graph));
        Console.WriteLine(
            $"| {name} | {graph.NodeCount:N0} | {graph.ArcCount:N0} | {seconds:F2} s | {oracle.SizeInBytes / 1e6:F1} MB "
            + $"| {query * 1e3:F0} ns | {dijkstra:F0} µs | {dijkstra / query:N0} |");
    }

    /// <summary>The nodes that are the fewest arcs away from the middle node.</summary>
    private static Graph<int> Neighborhood(Graph<int> graph, int nodeCount)
    {
        var nearest = RegionGraph.Of(graph).LevelsFrom(graph.NodeCount / 2).Order.Take(nodeCount).ToHashSet();
        return graph.InducedSubgraph(nearest.Contains).Graph;
    }
}
