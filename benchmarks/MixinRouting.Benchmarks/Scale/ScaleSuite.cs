using System.Diagnostics;
using System.Globalization;
using MixinRouting.IO;
using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Scale;

/// <summary>Each stage and size runs in a process of its own, because a process has only one peak of memory.</summary>
internal sealed class ScaleSuite : ISuite
{
    private const int NewYorkNodeCount = 264_346;
    private const string ChildFlag = "--stage";

    private static readonly string[] Stages = ["load", "dijkstra", "split", "hierarchy"];

    public string Name => "scale";

    public string Description =>
        "time and peak memory of loading, Dijkstra, turn splitting and the hierarchy at 1 and 10 times New York";

    public void Run(string[] arguments)
    {
        if (arguments is [ChildFlag, var stage, var path])
        {
            double seconds = Measure(stage, path);
            Console.WriteLine($"{seconds:R} {Process.GetCurrentProcess().PeakWorkingSet64}");
            return;
        }

        var folder = Directory.CreateTempSubdirectory();
        try
        {
            string small = WriteRoads(folder, NewYorkNodeCount), large = WriteRoads(folder, 10 * NewYorkNodeCount);
            Console.WriteLine("| Stage | Time, 1× | Time, 10× | Growth | Peak memory, 1× | Peak memory, 10× | Growth |");
            foreach (string each in Stages)
            {
                var (once, tenfold) = (InChild(each, small), InChild(each, large));
                double timeGrowth = tenfold.Seconds / once.Seconds;
                Console.WriteLine(
                    $"| {each} | {1e3 * once.Seconds:N0} ms | {1e3 * tenfold.Seconds:N0} ms | {timeGrowth:F1} "
                    + $"| {once.Bytes / 1e6:N0} MB | {tenfold.Bytes / 1e6:N0} MB | {tenfold.Bytes / once.Bytes:F1} |");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Measure(string stage, string path)
    {
        // The short stages run several times, so that the small size does not mostly measure the JIT.
        static double Best(Func<object> work) => Enumerable.Range(0, 3).Min(_ =>
        {
            GC.Collect();
            return Timing.Once(work).Seconds;
        });

        if (stage == "load")
        {
            return Best(() => Dimacs.Read(path).Graph.Outgoing);
        }

        var graph = Dimacs.Read(path).Graph;
        if (stage == "dijkstra")
        {
            var search = new Searching.PlainSearch(Searching.PlainSearch.Prepare(graph));
            Searching.SearchWorkload.WarmUp(graph, (source, target) => search.FindDistance(source, target));

            // To the farthest node, so that both sizes search all of their graph.
            int farthest = search.FindAll(0).Nodes[^1];
            return Best(() => search.FindDistance(0, farthest)!);
        }

        return stage == "split"
            ? Best(() => SplitGraph.Build(graph, RandomBans(graph)))
            : Timing.Once(() => ContractionHierarchy.Build(graph)).Seconds;
    }

    /// <summary>A banned turn for every thirtieth node, about as in a mapped city.</summary>
    private static TurnRules RandomBans(Graph<int> graph)
    {
        var rules = new TurnRulesBuilder(graph);
        foreach (var (arc, choice) in Workload.Pairs(graph.ArcCount, graph.NodeCount / 30))
        {
            var exits = graph.Outgoing[graph.Heads[arc]];
            rules.BanTurn(arc, exits[choice % exits.Length].Id);
        }

        return rules.Build();
    }

    private static string WriteRoads(DirectoryInfo folder, int nodeCount)
    {
        var graph = GraphGenerator.Roads(nodeCount);
        string path = Path.Combine(folder.FullName, $"{nodeCount}.gr");
        File.WriteAllLines(path, Enumerable.Range(0, graph.ArcCount)
            .Select(arc => $"a {graph.Tails[arc] + 1} {graph.Heads[arc] + 1} {graph.Weights[arc]}")
            .Prepend($"p sp {graph.NodeCount} {graph.ArcCount}"));
        return path;
    }

    private (double Seconds, double Bytes) InChild(string stage, string path)
    {
        string[] arguments = [typeof(ScaleSuite).Assembly.Location, Name, ChildFlag, stage, path];
        using var child = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        return child.StandardOutput.ReadToEnd().Split(' ') is [var seconds, var bytes]
            ? (double.Parse(seconds, CultureInfo.InvariantCulture), double.Parse(bytes, CultureInfo.InvariantCulture))
            : throw new BenchmarkException($"The stage '{stage}' failed.");
    }
}
