using MixinRouting;
using QuikGraph;

namespace QuikGraphBridge;

/// <summary>The whole bridge. Copy this file into your project.</summary>
internal static class QuikGraphExtensions
{
    /// <summary>
    /// A snapshot of a directed or undirected graph, with the weight function that QuikGraph's algorithms take. Routes on it
    /// consist of the graph's own vertices and edges.
    /// </summary>
    public static Network<TVertex, TEdge, double> ToNetwork<TVertex, TEdge>(
        this IEdgeListGraph<TVertex, TEdge> graph, Func<TEdge, double> edgeWeights)
        where TVertex : notnull
        where TEdge : IEdge<TVertex> =>
        Network.From(graph.Edges, edge => edge.Source, edge => edge.Target, edgeWeights, new()
        {
            Nodes = graph.Vertices,
            IsTwoWay = _ => !graph.IsDirected,
        });
}
