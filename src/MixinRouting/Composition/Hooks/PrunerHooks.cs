using System.Numerics;

namespace MixinRouting;

/// <summary>
/// The pruner hook for arcs: skips arcs that cannot lead to the target on a shortest path, as arc flags and geometric containers
/// do. A pruner must keep all tied shortest paths, not just one.
/// </summary>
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

/// <summary>The pruner hook for nodes: skips nodes that lie on no shortest path. It serves both directions.</summary>
public interface INodePruner
{
    /// <summary>
    /// True only if the node lies on no shortest path from the source to the target. The search then does not scan its arcs.
    /// </summary>
    bool PrunesNode(int node, int source, int target);
}

/// <summary>The pruner hook that judges a node by its neighbours' tentative distances, as stall-on-demand does.</summary>
public interface IStallRule<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>
    /// True only if the node's true distance is less than the one at which it was settled. The search then does not scan its
    /// arcs.
    /// </summary>
    /// <param name="node">The node that was just settled.</param>
    /// <param name="distance">The distance at which it was settled.</param>
    /// <param name="side">The side that settled it.</param>
    /// <param name="labels">
    /// That side's tentative distance of each node, or <see cref="Distances.Infinity"/> for a node that it has not reached.
    /// </param>
    bool Stalls(int node, TWeight distance, Side side, ReadOnlySpan<TWeight> labels);
}
