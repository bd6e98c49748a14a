using System.Diagnostics;
using System.Globalization;
using MixinRouting.Benchmarks.Searching;
using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Scale;

internal sealed class ContinentSuite : ISuite
{
    public string Name => "continent";

    public string Description => "[NODES] Dijkstra and the hierarchy on a generated network of 18 million nodes";

    public void Run(string[] arguments)
    {
        int nodeCount = arguments is [var nodes] ? int.Parse(nodes, CultureInfo.InvariantCulture) : 18_000_000;
        var (graph, generating) = Timing.Once(() => GraphGenerator.Roads(nodeCount));
        Report($"generated {graph.NodeCount:N0} nodes and {graph.ArcCount:N0} arcs in {generating:F1} s");

        var pairs = Workload.Pairs(nodeCount, 10_000);
        var few = pairs[..10];
        var (expected, searching) = TimeDijkstra(graph, few);
        Report($"Dijkstra: {searching / few.Length:F2} s a query");

        var (prepared, building) = Timing.Once(() => HierarchySearch.Prepare(graph));
        Report($"hierarchy: built in {building:F0} s, {prepared.SizeInBytes / 1e6:N0} MB");
        var search = new HierarchySearch(prepared);
        Workload.RequireAgreement("The hierarchy", expected, Workload.DistanceSum(search, few));
        Report($"hierarchy: {Timing.QueryMicroseconds(search, pairs, rounds: 3):F0} µs a query");
    }

    private static (long Sum, double Seconds) TimeDijkstra(Graph<int> graph, (int Source, int Target)[] pairs)
    {
        var search = new PlainSearch(PlainSearch.Prepare(graph));
        return Timing.Once(() => Workload.DistanceSum(search, pairs));
    }

    private static void Report(string line) =>
        Console.WriteLine($"{line}; peak memory so far {Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:F1} GB");
}

[Search, Mixin<BidirectionalCH>]
internal partial struct HierarchySearch;
