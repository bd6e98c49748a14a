namespace MixinRouting.Hierarchies.Contracting;

/// <summary>What contracting a node would add, remove and cost.</summary>
/// <param name="AddedArcs">The number of shortcuts.</param>
/// <param name="AddedHops">The number of input arcs that these shortcuts stand for.</param>
/// <param name="RemovedArcs">The number of arcs to and from the node.</param>
/// <param name="RemovedHops">The number of input arcs that those arcs stand for.</param>
/// <param name="ScannedNodes">The number of nodes that the witness searches scanned.</param>
internal record struct ContractionEstimate(long AddedArcs, long AddedHops, long RemovedArcs, long RemovedHops, long ScannedNodes);
