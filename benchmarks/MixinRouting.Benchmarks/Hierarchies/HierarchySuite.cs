using static MixinRouting.Benchmarks.HierarchyWorkload;

namespace MixinRouting.Benchmarks;

internal sealed class HierarchySuite : ISuite
{
    private const int TableSide = 1000;

    public string Name => "hierarchy";

    public string Description => "Building, queries, tables and sweeps on New York, or on Milan with turns [distance|milan]";

    public void Run(string[] arguments)
    {
        var graph = arguments.Contains("milan") ? MilanWithTurns() : NewYork(arguments);
        var (hierarchy, buildSeconds) = Timing.Once(() => ContractionHierarchy.Build(graph));
        double unit = BoostGraph.UnitSeconds(graph);
        Console.WriteLine($"unit: {unit * 1e3:F2} ms");
        Console.WriteLine(
            $"build: {buildSeconds:F2} s, {buildSeconds / unit:F0} units, "
            + $"{hierarchy.ArcCount:N0} arcs, {hierarchy.SizeInBytes / 1e6:F1} MB");

        var (rebuilt, rebuildSeconds) = Timing.Once(
            () => ContractionHierarchy.Build(graph, new() { Settings = [new ContractionOptions { Order = hierarchy.Order }] }));
        Console.WriteLine($"build in a given order: {rebuildSeconds:F2} s, {rebuilt.ArcCount:N0} arcs");

        var pairs = Workload.Pairs(graph.NodeCount, 10_000);
        MeasureTables(hierarchy, pairs[..TableSide]);
        MeasureQueries(graph, hierarchy, pairs, unit);
    }

    private static void MeasureTables(ContractionHierarchy hierarchy, (int Source, int Target)[] pairs)
    {
        int[] sources = [.. pairs.Select(pair => pair.Source)], targets = [.. pairs.Select(pair => pair.Target)];
        double tableSeconds = Timing.MedianSeconds(() => hierarchy.FindTable(sources, targets).Sources.Length, rounds: 11);
        var table = hierarchy.FindTable(sources, targets);
        var entries = Enumerable.Range(0, TableSide * TableSide);
        long sum = entries.Sum(entry => (long)(table[entry / TableSide, entry % TableSide] ?? 0));
        Console.WriteLine($"{TableSide} x {TableSide} table: {tableSeconds * 1e3:F1} ms, distance sum {sum}");

        var sweep = new HierarchySweep(hierarchy);
        double sweepSeconds = Timing.MedianSeconds(() =>
        {
            sweep.SweepFrom(sources.AsSpan(0, HierarchySweep.LaneCount));
            return sweep.Distance(0, targets[0]) ?? 0;
        });
        Workload.RequireAgreement(
            "Sweep", Enumerable.Range(0, TableSide).Sum(column => (long)(table[0, column] ?? 0)),
            targets.Sum(target => (long)(sweep.Distance(0, target) ?? 0)));
        Console.WriteLine($"sweep from {HierarchySweep.LaneCount} sources: {sweepSeconds * 1e3:F2} ms");
    }

    private static void MeasureQueries(
        Graph<int> graph, ContractionHierarchy hierarchy, (int Source, int Target)[] pairs, double unit)
    {
        var search = new Query(Query.Prepare(graph, new() { Indexes = [hierarchy] }));
        using var boost = new BoostGraph<int>(graph);
        var checkedPairs = pairs.AsSpan(0, 30);
        Workload.RequireAgreement(
            "Hierarchy", boost.DistanceSum(checkedPairs, usesColorMap: true), Workload.DistanceSum(search, checkedPairs));

        double routeSeconds = Timing.MedianSeconds(
            () => pairs.Sum(pair => (long)search.FindRoute(pair.Source, pair.Target).Arcs.Length), rounds: 3);
        Console.WriteLine($"route: {routeSeconds * 1e6 / pairs.Length:F1} µs");
        double microseconds = Timing.QueryMicroseconds(search, pairs);
        double settledNodes = MeanSettledNodes(graph, hierarchy, pairs);
        Console.WriteLine($"query: {microseconds:F1} µs, {unit * 1e6 / microseconds:F0} a unit, "
            + $"{settledNodes:F0} settled nodes, distance sum {Workload.DistanceSum(search, pairs)}");
    }
}
