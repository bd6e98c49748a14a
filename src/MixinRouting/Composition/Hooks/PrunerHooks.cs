using System.Numerics;

namespace MixinRouting;

/// <summary>The pruner hook for arcs. A pruner must keep all tied shortest paths, not just one.</summary>
public interface IArcPruner
{
    /// <summary>True only if the arc begins no shortest path from its tail to the target.</summary>
    bool PrunesArc(int arc, int tail, int target);
}

/// <summary>The backward form of <see cref="IArcPruner"/>, which bidirectional searches need as well.</summary>
public interface IBackwardArcPruner
{
    /// <summary>True only if the arc ends no shortest path from the source to its head.</summary>
    bool PrunesArcFromSource(int arc, int head, int source);
}

/// <summary>The pruner hook for nodes. It serves both directions.</summary>
public interface INodePruner
{
    /// <summary>True only if the node lies on no shortest path from the source to the target. Its arcs are then not scanned.</summary>
    bool PrunesNode(int node, int source, int target);
}

/// <summary>The pruner hook that judges a node by the labels around it, as stall-on-demand does.</summary>
public interface IStallRule<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>True only if the node's true distance is less than its label. Its arcs are then not scanned.</summary>
    /// <param name="node">The node that was just settled.</param>
    /// <param name="distance">Its label.</param>
    /// <param name="side">The side that settled it.</param>
    /// <param name="labels">That side's tentative distances by node; <see cref="Distances.Infinity"/> where it has not been.</param>
    bool Stalls(int node, TWeight distance, Side side, ReadOnlySpan<TWeight> labels);
}
