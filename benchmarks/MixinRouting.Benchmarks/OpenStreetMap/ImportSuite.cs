using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

internal sealed class ImportSuite : ISuite
{
    public string Name => "osm-import";

    public string Description => "Imports a map for cars, first and warm, and snaps to it. [FILE] [--once]";

    public void Run(string[] arguments)
    {
        string path = arguments.FirstOrDefault(File.Exists) ?? Workload.DataPath("osm/milan.osm.pbf");
        var (network, firstSeconds) = Timing.Once(() => OsmNetwork.Read(path));
        Console.WriteLine(
            $"{network.Graph.NodeCount} nodes, {network.Graph.ArcCount} arcs; first import {firstSeconds * 1e3:F0} ms");
        if (arguments.Contains("--once"))
        {
            return;
        }

        Console.WriteLine(network.Report);
        foreach (int threads in new[] { 1, Environment.ProcessorCount }.Distinct())
        {
            double seconds = Timing.MedianSeconds(() => OsmNetwork.Read(path, new() { MaxThreads = threads }).Graph.ArcCount);
            Console.WriteLine($"warm import, MaxThreads = {threads}: {seconds * 1e3:F0} ms");
        }

        MeasureSnapping(network);
    }

    private static void MeasureSnapping(OsmNetwork network)
    {
        var graph = network.Graph;
        var (snapper, buildSeconds) = Timing.Once(() => NodeSnapper.AvoidingSmallComponents(graph, network.TurnRules));
        var midpoints = Array.ConvertAll(Workload.Pairs(graph.NodeCount, 10_000), pair => new Point(
            (graph.Coordinates[pair.Source].X + graph.Coordinates[pair.Target].X) / 2,
            (graph.Coordinates[pair.Source].Y + graph.Coordinates[pair.Target].Y) / 2));
        double seconds = Timing.MedianSeconds(() => midpoints.Sum(point => (long)snapper.FindNearest(point)));
        Console.WriteLine($"snapper: first build {buildSeconds * 1e3:F0} ms, query {seconds * 1e6 / midpoints.Length:F2} µs");
    }
}
