using MixinRouting.IO;
using MixinRouting.Testing;

namespace MixinRouting.Benchmarks;

internal sealed class InputSuite : ISuite
{
    private const int NewYorkNodes = 264_346;

    public string Name => "inputs";

    public string Description => "Reading DIMACS and CSV, and generating graphs";

    public void Run(string[] arguments)
    {
        string path = Workload.DataPath("dimacs/USA-road-t.NY.gr.gz"), edgeList = Path.GetTempFileName();
        var graph = Dimacs.Read(path).Graph;
        Console.WriteLine("| Work | Nodes | Arcs | Seconds |\n| --- | --- | --- | --- |");
        try
        {
            var rows = Enumerable.Range(0, graph.ArcCount).Select(arc =>
                FormattableString.Invariant($"n{graph.Tails[arc]},n{graph.Heads[arc]},{graph.Weights[arc] / 100.0}"));
            File.WriteAllLines(edgeList, rows.Prepend("from,to,weight"));
            Print("NY from `.gr.gz`", () => Dimacs.Read(path).Graph);
            Print("the same with `.co.gz`", () => Dimacs.Read(path, Dimacs.FindCoordinates(path)).Graph);
            Print("NY from CSV, with names and decimals", () => Csv.Read(edgeList).Graph);
        }
        finally
        {
            File.Delete(edgeList);
        }

        Print("`Planar`", () => GraphGenerator.Planar(NewYorkNodes));
        Print("`Roads`", () => GraphGenerator.Roads(NewYorkNodes));
        Print("`Roads`", () => GraphGenerator.Roads(18_000_000));
    }

    /// <summary>Times one run, as a program that loads its graph once would see it.</summary>
    private static void Print(string work, Func<Graph> load)
    {
        var (graph, seconds) = Timing.Once(load);
        FormattableString row = $"| {work} | {graph.NodeCount:N0} | {graph.ArcCount:N0} | {seconds:0.00} |";
        Console.WriteLine(FormattableString.Invariant(row));
    }
}
