namespace MixinRouting.Hierarchies.Contracting;

/// <summary>One thread's scratch space.</summary>
internal sealed class ContractionWorker(RemainingGraph graph, CancellationToken cancellationToken)
{
    public NodeContractor Contractor { get; } = new(graph, cancellationToken);

    public LinkSet Links { get; } = new(graph.Nodes.Length);

    /// <summary>
    /// The nodes whose links have outgrown their place in this round. The links follow one another in <see cref="MovedLinks"/>.
    /// </summary>
    public List<(int Node, int LinkCount)> MovedNodes { get; } = [];

    public List<NeighborLink> MovedLinks { get; } = [];
}
