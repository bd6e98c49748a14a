using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.ShortestPath;
using Edge = QuikGraph.EquatableTaggedEdge<int, double>;

namespace MixinRouting.Benchmarks;

/// <summary>
/// QuikGraph's two methods for k shortest paths. At the time limit they throw a <see cref="TimeoutException"/>.
/// </summary>
internal sealed class QuikGraphPaths
{
    private readonly BidirectionalGraph<int, Edge> _bidirectional = new();
    private readonly AdjacencyGraph<int, Edge> _adjacency = new();

    public QuikGraphPaths(Graph<int> graph)
    {
        var edges = Enumerable.Range(0, graph.ArcCount)
            .Select(arc => new Edge(graph.Tails[arc], graph.Heads[arc], graph.Weights[arc])).ToList();
        _bidirectional.AddVerticesAndEdgeRange(edges);
        _adjacency.AddVerticesAndEdgeRange(edges);
    }

    public long[] HoffmanPavley(int source, int target, int k, CancellationToken limit) =>
        [.. _bidirectional.RankedShortestPathHoffmanPavley(Weights(limit), source, target, k).Select(LengthOf)];

    public long[] Yen(int source, int target, int k, CancellationToken limit) =>
        [.. new YenShortestPathsAlgorithm<int>(_adjacency, source, target, k, Weights(limit)).Execute()
            .Select(path => LengthOf(path))];

    private static long LengthOf(IEnumerable<Edge> path) => (long)path.Sum(edge => edge.Tag);

    // QuikGraph swallows an OperationCanceledException and goes on with half a result.
    private static Func<Edge, double> Weights(CancellationToken limit) =>
        edge => limit.IsCancellationRequested ? throw new TimeoutException() : edge.Tag;
}
