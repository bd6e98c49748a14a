using System.Globalization;

namespace MixinRouting.Benchmarks;

internal sealed class OrLibrarySuite : ISuite
{
    public string Name => "p-centers";

    public string Description => "Solves the OR-Library instances within 10 seconds each. [NUMBER]... [--absolute]";

    public void Run(string[] arguments)
    {
        var options = new CenterOptions { IsAbsolute = arguments.Contains("--absolute") };
        int[] published =
            [.. File.ReadLines(Workload.DataPath("orlib/optimal-radii.txt")).Select(line => Numbers(line["pmed".Length..])[1])];
        int[] chosen = Numbers(string.Join(' ', arguments.Except(["--absolute"])));
        int matched = 0;
        int proven = 0;
        var times = new List<double>();
        Console.WriteLine("instance nodes p published radius bound seconds");
        foreach (int instance in chosen.Length > 0 ? chosen : Enumerable.Range(1, published.Length))
        {
            var (graph, count) = Read(Workload.DataPath($"orlib/pmed{instance}.txt"));
            var (placement, seconds) = Timing.Once(() => Centers.Find(graph, count, options));
            int radius = published[instance - 1];
            if (placement.RadiusLowerBound > radius || (!options.IsAbsolute && placement.Radius < radius))
            {
                throw new BenchmarkException(
                    $"pmed{instance}: {placement.RadiusLowerBound} to {placement.Radius} contradicts {radius}.");
            }

            string problem = $"pmed{instance} {graph.NodeCount} {count} {radius}";
            Console.WriteLine($"{problem} {placement.Radius} {placement.RadiusLowerBound} {seconds:F2}");
            matched += placement.Radius <= radius ? 1 : 0;
            proven += placement.IsOptimal ? 1 : 0;
            times.Add(seconds);
        }

        times.Sort();
        Console.WriteLine($"{matched} of {times.Count} reach the published radius, and {proven} are proven optimal.");
        Console.WriteLine($"Median {times[times.Count / 2]:F2} s, slowest {times[^1]:F2} s, all {times.Sum():F1} s.");
    }

    /// <summary>Of a repeated edge, the last cost counts.</summary>
    private static (Graph<int> Graph, int Count) Read(string path)
    {
        int[][] lines = [.. File.ReadLines(path).Select(Numbers).Where(line => line.Length == 3)];
        int[][] edges = [.. lines.Skip(1).GroupBy(edge => (Math.Min(edge[0], edge[1]), Math.Max(edge[0], edge[1])))
            .Select(same => same.Last())];
        int[] tails = Array.ConvertAll(edges, edge => edge[0] - 1);
        int[] heads = Array.ConvertAll(edges, edge => edge[1] - 1);
        int[] costs = Array.ConvertAll(edges, edge => edge[2]);
        var graph = Graph.FromArcs<int>(lines[0][0], tails, heads, costs);
        return (graph.ToUndirected(), lines[0][2]);
    }

    private static int[] Numbers(string line) =>
        [.. line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
}
