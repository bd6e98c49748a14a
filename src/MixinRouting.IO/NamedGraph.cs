using System.Numerics;

namespace MixinRouting.IO;

/// <summary>A graph that was read from text.</summary>
public sealed class NamedGraph<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    internal NamedGraph(Graph<TWeight> graph, INodeNames names)
    {
        Graph = graph;
        Names = new GraphNames(graph, names);
    }

    /// <summary>The graph. Its arcs are numbered in the order of the file.</summary>
    public Graph<TWeight> Graph { get; }

    /// <summary>What the file calls the graph's nodes.</summary>
    public INodeNames Names { get; }
}
