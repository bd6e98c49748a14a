using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Containers;

internal sealed partial class ContainerMethodSuite : ISuite
{
    public string Name => "container-methods";

    public string Description => "Preparing bounding boxes by each method, on graphs with good and with poor hierarchies.";

    public void Run(string[] arguments)
    {
        (string Name, Graph<int> Graph)[] graphs =
        [
            ("roads", GraphGenerator.Roads(10_000)),
            ("grid", GraphGenerator.Grid(100, 100)),
            ("cube", Cube(side: 20)),
            ("random, sparse", RandomGraph(nodeCount: 3000, arcsPerNode: 3)),
            ("random, denser", RandomGraph(nodeCount: 1000, arcsPerNode: 8)),
        ];
        foreach (var method in Enum.GetValues<ContainerMethod>())
        {
            Prepare(GraphGenerator.Roads(2000), method);
        }

        Console.WriteLine("| Graph | Nodes | Arcs | `HierarchySweep` | `Dijkstra` | `Automatic` | It chose |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | --- |");
        foreach (var (name, graph) in graphs)
        {
            double sweepSeconds = Timing.Once(() => Prepare(graph, ContainerMethod.HierarchySweep)).Seconds;
            double dijkstraSeconds = Timing.Once(() => Prepare(graph, ContainerMethod.Dijkstra)).Seconds;
            var (choice, automaticSeconds) = Timing.Once(() => Prepare(graph, ContainerMethod.Automatic));
            Console.WriteLine(
                $"| {name} | {graph.NodeCount:N0} | {graph.ArcCount:N0} | {sweepSeconds:F2} s | {dijkstraSeconds:F2} s "
                + $"| {automaticSeconds:F2} s | `{choice}` |");
        }
    }

    /// <summary>Returns the method that was used.</summary>
    private static ContainerMethod Prepare(Graph<int> graph, ContainerMethod method)
    {
        var stages = new LastStage();
        Box.Prepare(graph, new() { Settings = [new ContainerOptions { Method = method }], Progress = stages });
        bool usedDijkstra = stages.Name.Contains("Dijkstra", StringComparison.Ordinal);
        return usedDijkstra ? ContainerMethod.Dijkstra : ContainerMethod.HierarchySweep;
    }

    /// <summary>A grid in three dimensions, seen from above.</summary>
    private static Graph<int> Cube(int side)
    {
        int[] strides = [1, side, side * side];
        var edges =
            from node in Enumerable.Range(0, side * side * side)
            from stride in strides
            where node / stride % side < side - 1
            select (node, node + stride);
        Point[] points = [.. Enumerable.Range(0, side * side * side).Select(node => new Point(node % side, node / side % side))];
        return WithRandomWeights([.. edges], points).ToUndirected();
    }

    private static Graph<int> RandomGraph(int nodeCount, int arcsPerNode)
    {
        var random = new Random(1);
        var arcs = Enumerable.Range(0, nodeCount * arcsPerNode).Select(arc => (arc / arcsPerNode, random.Next(nodeCount)));
        Point[] points = [.. Enumerable.Range(0, nodeCount).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
        return WithRandomWeights([.. arcs], points);
    }

    private static Graph<int> WithRandomWeights((int Tail, int Head)[] arcs, Point[] points)
    {
        var random = new Random(2);
        int[] tails = Array.ConvertAll(arcs, arc => arc.Tail);
        int[] heads = Array.ConvertAll(arcs, arc => arc.Head);
        int[] weights = Array.ConvertAll(arcs, _ => random.Next(50, 101));
        return Graph.FromArcs<int>(points.Length, tails, heads, weights).WithCoordinates(points);
    }

    private sealed class LastStage : IProgress<PrepareProgress>
    {
        public string Name { get; private set; } = "";

        public void Report(PrepareProgress value) => Name = value.Stage;
    }

    [Search, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct Box;
}
