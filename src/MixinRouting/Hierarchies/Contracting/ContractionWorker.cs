namespace MixinRouting.Hierarchies.Contracting;

/// <summary>The scratch space of one thread of a <see cref="HierarchyBuilder"/>.</summary>
internal sealed class ContractionWorker(RemainingGraph graph, CancellationToken cancellationToken)
{
    public NodeContractor Contractor { get; } = new(graph, cancellationToken);

    public LinkSet Links { get; } = new(graph.Nodes.Length);

    /// <summary>
    /// The nodes whose new links did not fit in their slice of the graph in this round. Only one thread may give out new slices,
    /// so these nodes wait for the end of the round.
    /// </summary>
    public List<(int Node, int LinkCount)> MovedNodes { get; } = [];

    /// <summary>The new links of all <see cref="MovedNodes"/>, one node after the other.</summary>
    public List<NeighborLink> MovedLinks { get; } = [];
}
