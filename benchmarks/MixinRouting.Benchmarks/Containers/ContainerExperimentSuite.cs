using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Containers;

/// <summary>
/// The experiment of Möller's "Geometrische Optimierungen für Dijkstras Algorithmus". It counts, and times nothing.
/// </summary>
internal sealed class ContainerExperimentSuite : ISuite
{
    private static readonly int[] Sizes = [10, 25, 50, 100, 250, 500, 750, 1000];

    /// <summary>The paper's operations at 750 nodes, in the order of <see cref="CountedSearch.All"/>.</summary>
    private static readonly (double MeanDegree, double[] PaperOperations)[] Families =
    [
        (1.5, [9_090_066, 9_046_727, 820_456, 1_536_692, 3_368_930, 1_210_389, 1_823_747]),
        (5.5, [555e6, 406e6, 26.9e6, 64.9e6, 298e6, 51.8e6, 116e6]),
    ];

    public string Name => "container-experiment";

    public string Description => "Operations for all pairs on random planar graphs, by container. [SVG file to write]";

    public void Run(string[] arguments)
    {
        var panels = new List<SharePlot.Panel>();
        foreach (var (meanDegree, paper) in Families)
        {
            OperationCounts[][] counts = [.. Sizes.Select(size => Measure(size, meanDegree))];
            double[][] shares =
                [.. counts.Select(row => row.Select(method => (double)method.Operations / row[0].Operations).ToArray())];
            double[] paperShares = [.. paper.Select(operations => operations / paper[0])];
            panels.Add(new($"Mean degree {meanDegree}", shares, paperShares));
            Print(panels[^1], counts, paper[0]);
        }

        if (arguments.Length > 0)
        {
            File.WriteAllText(arguments[0], SharePlot.Draw(Sizes, [.. CountedSearch.All.Select(method => method.Name)], panels));
        }
    }

    /// <summary>
    /// Edges of a Delaunay triangulation, drawn at random. Below a mean degree of 2 they fall apart into small pieces.
    /// </summary>
    private static Graph<int> RandomPlanar(int nodeCount, double meanDegree, int seed)
    {
        var full = GraphGenerator.Planar(nodeCount, meanDegree: 6, seed);
        int[] edges = [.. Enumerable.Range(0, full.ArcCount / 2)];
        new Random(seed).Shuffle(edges);
        int[] arcs = [.. edges.Take((int)(meanDegree * nodeCount / 2)).SelectMany(edge => new[] { 2 * edge, (2 * edge) + 1 })];
        return Graph.FromArcs<int>(
                nodeCount, [.. arcs.Select(arc => full.Tails[arc])], [.. arcs.Select(arc => full.Heads[arc])],
                [.. arcs.Select(arc => full.Weights[arc])])
            .WithCoordinates(full.Coordinates);
    }

    /// <summary>Small and sparse graphs vary most and cost least, so more of them are summed.</summary>
    private static OperationCounts[] Measure(int nodeCount, double meanDegree)
    {
        int graphCount = Math.Max(meanDegree < 2 ? 4 : 1, 500 / nodeCount);
        Graph<int>[] graphs = [.. Enumerable.Range(1, graphCount).Select(seed => RandomPlanar(nodeCount, meanDegree, seed))];
        var pairs = Enumerable.Range(0, nodeCount * nodeCount).Select(pair => Math.DivRem(pair, nodeCount));
        var counts = new OperationCounts[CountedSearch.All.Length];
        Parallel.For(0, counts.Length, method =>
        {
            foreach (var graph in graphs)
            {
                counts[method] += CountedSearch.Count(CountedSearch.All[method].Prepare(graph, new() { MaxThreads = 1 }), pairs);
            }
        });
        long expectedSum = counts[0].DistanceSum;
        Array.ForEach(counts, method => Workload.RequireAgreement($"{nodeCount} nodes", expectedSum, method.DistanceSum));
        return counts;
    }

    private static void Print(SharePlot.Panel panel, OperationCounts[][] counts, double paperOperations)
    {
        int paperRow = Array.IndexOf(Sizes, SharePlot.PaperSize);
        var atPaperSize = counts[paperRow];
        Console.WriteLine($"\n| {panel.Title} | {string.Join(" | ", Sizes)} | paper, 750 | 750, relaxed |");
        Console.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" ---: |", Sizes.Length + 2))}");
        Console.WriteLine(
            "| Dijkstra, operations a query | "
            + $"{string.Join(" | ", counts.Select(row => $"{(double)row[0].Operations / row[0].Queries:N0}"))} "
            + $"| {paperOperations / (750 * 750):N0} | {(double)Relaxing(atPaperSize[0]) / atPaperSize[0].Queries:N0} |");
        for (int method = 1; method < CountedSearch.All.Length; method++)
        {
            string paper = method < panel.PaperShares.Length ? Percent(panel.PaperShares[method]) : "";
            Console.WriteLine(
                $"| {CountedSearch.All[method].Name} | {string.Join(" | ", panel.Shares.Select(row => Percent(row[method])))} "
                + $"| {paper} | {Percent((double)Relaxing(atPaperSize[method]) / Relaxing(atPaperSize[0]))} |");
        }

        static long Relaxing(OperationCounts counts) => counts.SettledNodes + counts.RelaxedArcs;

        static string Percent(double share) => $"{100 * share:F1}%";
    }
}
