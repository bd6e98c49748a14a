using System.Globalization;
using MixinRouting.FacilityLocation;
using MixinRouting.FacilityLocation.SingleCenter;
using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

internal sealed class RoadCenterSuite : ISuite
{
    public string Name => "centers";

    public string Description =>
        "Finds the 1-centres of NY, and the vertex p-centres for each given p. [P[:SECONDS]]...";

    public void Run(string[] arguments)
    {
        var graph = Dimacs.Read(Workload.DataPath("dimacs/USA-road-t.NY.gr.gz")).Graph;
        var search = new EccentricitySearch(EccentricitySearch.Prepare(graph));
        var sources = Workload.Pairs(graph.NodeCount, 10);
        double oneToAll =
            Timing.MedianSeconds(() => sources.Sum(pair => search.FindAll(pair.Source).NodeCount)) / sources.Length;
        Console.WriteLine($"one-to-all Dijkstra: {oneToAll * 1e3:F1} ms");

        var random = new Random(1);
        int[] randomWeights = [.. Enumerable.Range(0, graph.NodeCount).Select(_ => random.Next(1, 11))];
        foreach (int[]? weights in new[] { null, randomWeights })
        {
            foreach (bool isAbsolute in new[] { false, true })
            {
                var options = new CenterOptions { IsAbsolute = isAbsolute, NodeWeights = weights };
                var (placement, seconds) = Timing.Once(() => Centers.Find(graph, 1, options));
                var problem = CenterProblem.Validate(graph, options, default);
                OneCenter.Find(problem);
                Console.WriteLine(
                    $"{(weights is null ? "unweighted" : "weights 1 to 10")}, {(isAbsolute ? "absolute" : "vertex")}: "
                    + $"radius {placement.Radius}, {problem.SearchCount} searches, "
                    + $"{seconds * 1e3:F0} ms, the time of {seconds / oneToAll:F0} one-to-all runs");
            }
        }

        foreach (string argument in arguments)
        {
            int[] numbers = Array.ConvertAll(argument.Split(':'), number => int.Parse(number, CultureInfo.InvariantCulture));
            int count = numbers[0];
            var options = numbers.Length > 1 ? new CenterOptions { TimeLimit = TimeSpan.FromSeconds(numbers[1]) } : null;
            var first = Centers.Find(graph, count, new() { TimeLimit = TimeSpan.Zero });
            var (placement, seconds) = Timing.Once(() => Centers.Find(graph, count, options));
            Console.WriteLine(
                $"p = {count}: farthest-first {first.Radius}, radius {placement.Radius}, "
                + $"bound {placement.RadiusLowerBound}, {seconds:F1} s");
        }
    }
}
