using MixinRouting.Benchmarks.Searching;

namespace MixinRouting.Benchmarks.Containers;

/// <summary>The paper's comparison of shapes, on a road network.</summary>
internal sealed class ContainerShapeSuite : ISuite
{
    private const int CityNodes = 30_000;
    private static readonly GeoPoint Midtown = new(40.758, -73.986);

    public string Name => "container-shapes";

    public string Description => "Operations of every container on the middle of New York. [DIMACS file]";

    public void Run(string[] arguments)
    {
        var graph = arguments.Length > 0 ? SearchWorkload.Read(arguments) : Middle(SearchWorkload.Read([]));
        var options = new PrepareOptions { Indexes = [ContractionHierarchy.Build(graph)] };
        var pairs = Workload.Pairs(graph.NodeCount, 1000);
        Console.WriteLine($"{graph.NodeCount:N0} nodes, {graph.ArcCount:N0} arcs\n");
        Console.WriteLine(
            "| Method | Preparing | Settled nodes | Scanned arcs | Share of operations |\n| --- | ---: | ---: | ---: | ---: |");
        OperationCounts? dijkstra = null;
        foreach (var method in CountedSearch.All)
        {
            var (query, seconds) = Timing.Once(() => method.Prepare(graph, options));
            var counts = CountedSearch.Count(query, pairs);
            dijkstra ??= counts;
            Workload.RequireAgreement(method.Name, dijkstra.Value.DistanceSum, counts.DistanceSum);
            Console.WriteLine(
                $"| {method.Name} | {seconds:F1} s | {counts.SettledNodes / pairs.Length:N0} "
                + $"| {counts.ScannedArcs / pairs.Length:N0} "
                + $"| {100.0 * counts.Operations / dijkstra.Value.Operations:F1}% |");
        }
    }

    private static Graph<int> Middle(Graph<int> newYork)
    {
        var nearest = Enumerable.Range(0, newYork.NodeCount)
            .OrderBy(node => newYork.GeoPointOf(node).MetersTo(Midtown)).Take(CityNodes).ToHashSet();
        return newYork.InducedSubgraph(nearest.Contains).Graph.LargestComponent().Graph;
    }
}
