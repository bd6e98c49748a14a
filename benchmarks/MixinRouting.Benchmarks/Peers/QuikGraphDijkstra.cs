using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;

namespace MixinRouting.Benchmarks;

/// <summary>QuikGraph's Dijkstra on its immutable adjacency graph, stopping at the target.</summary>
internal sealed class QuikGraphDijkstra
{
    private readonly ArrayAdjacencyGraph<int, STaggedEdge<int, int>> _graph;

    public QuikGraphDijkstra(Graph<int> graph)
    {
        var arcs = new AdjacencyGraph<int, STaggedEdge<int, int>>(allowParallelEdges: true, graph.NodeCount);
        arcs.AddVertexRange(Enumerable.Range(0, graph.NodeCount));
        arcs.AddEdgeRange(Enumerable.Range(0, graph.ArcCount)
            .Select(arc => new STaggedEdge<int, int>(graph.Tails[arc], graph.Heads[arc], graph.Weights[arc])));
        _graph = arcs.ToArrayAdjacencyGraph();
    }

    public int? FindDistance(int source, int target)
    {
        int? distance = null;
        var search = new DijkstraShortestPathAlgorithm<int, STaggedEdge<int, int>>(_graph, arc => arc.Tag);
        search.ExamineVertex += node =>
        {
            if (node == target)
            {
                distance = (int)search.GetDistance(target);
                search.Abort();
            }
        };
        search.Compute(source);
        return distance;
    }
}
