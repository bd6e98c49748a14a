using System.Diagnostics;
using System.Globalization;
using MixinRouting.IO;
using static MixinRouting.Benchmarks.HierarchyWorkload;

namespace MixinRouting.Benchmarks;

/// <summary>Most programs build only one hierarchy, so the time that the JIT spends on the builder counts.</summary>
internal sealed class HierarchyBuildSuite : ISuite
{
    private const string ChildFlag = "--child";
    private const int ProcessCount = 5;
    private const int PairCount = 5000;

    public string Name => "hierarchy-build";

    public string Description => "The first build in a fresh process, on Milan without and with turn rules, and on New York";

    public void Run(string[] arguments)
    {
        if (arguments is [ChildFlag, var graphPath])
        {
            BuildTwice(graphPath);
            return;
        }

        var milan = OsmNetwork.Read(Workload.DataPath("osm/milan.osm.pbf"));
        var folder = Directory.CreateTempSubdirectory("mixinrouting-");
        try
        {
            string path = Path.Combine(folder.FullName, "graph.mxr");
            Console.WriteLine("| Graph | Nodes | First build, ms | Second build, ms | Arcs | Settled nodes |");
            Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
            Report("Milan", milan.Graph, path);
            Report("Milan with turn rules", MilanWithTurns(), path);
            Report("New York", NewYork([]), path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void BuildTwice(string graphPath)
    {
        var graph = GraphFile.Load<int>(graphPath);
        double firstSeconds = Timing.Once(() => ContractionHierarchy.Build(graph)).Seconds;
        double secondSeconds = Timing.Once(() => ContractionHierarchy.Build(graph)).Seconds;
        Console.WriteLine($"{firstSeconds:R} {secondSeconds:R}");
    }

    private static double Median(IEnumerable<double> seconds) => seconds.Order().ElementAt(ProcessCount / 2);

    private void Report(string name, Graph<int> graph, string path)
    {
        graph.Save(path);
        var runs = Enumerable.Range(0, ProcessCount).Select(_ => InChild(path)).ToList();
        double firstSeconds = Median(runs.Select(run => run.FirstSeconds));
        double secondSeconds = Median(runs.Select(run => run.SecondSeconds));

        var hierarchy = ContractionHierarchy.Build(graph);
        double settledNodes = MeanSettledNodes(graph, hierarchy, Workload.Pairs(graph.NodeCount, PairCount));
        Console.WriteLine(
            $"| {name} | {graph.NodeCount:N0} | {1e3 * firstSeconds:N0} | {1e3 * secondSeconds:N0} "
            + $"| {hierarchy.ArcCount:N0} | {settledNodes:F0} |");
    }

    private (double FirstSeconds, double SecondSeconds) InChild(string graphPath)
    {
        string[] arguments = [typeof(HierarchyBuildSuite).Assembly.Location, Name, ChildFlag, graphPath];
        using var child = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        return child.StandardOutput.ReadToEnd().Split(' ') is [var first, var second]
            ? (double.Parse(first, CultureInfo.InvariantCulture), double.Parse(second, CultureInfo.InvariantCulture))
            : throw new BenchmarkException("A build in a fresh process failed.");
    }
}
