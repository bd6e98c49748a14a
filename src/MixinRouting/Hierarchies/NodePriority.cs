using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// The weights of the terms whose sum is a node's priority. Nodes of low priority are contracted first. A new instance has all
/// weights at 0, and a term of weight 0 is not computed; use <c>NodePriority.Default with { … }</c> to change single weights.
/// </summary>
public sealed record NodePriority
{
    /// <summary>The weights that gave the quickest queries for their building time on road networks.</summary>
    public static NodePriority Default { get; } = new() { EdgeQuotient = 4, Hops = 3, Depth = 0.7, AbsorbedNodes = 0.25 };

    /// <summary>The number of shortcuts that contracting the node adds, less the number of arcs that it removes.</summary>
    public double EdgeDifference { get; init => field = Finite(value); }

    /// <summary>The number of shortcuts that contracting the node adds, divided by the number of arcs that it removes.</summary>
    public double EdgeQuotient { get; init => field = Finite(value); }

    /// <summary>The number of nodes that the witness searches scan when the node's contraction is simulated.</summary>
    public double ContractionCost { get; init => field = Finite(value); }

    /// <summary>The number of the node's neighbours that have been contracted.</summary>
    public double ContractedNeighbors { get; init => field = Finite(value); }

    /// <summary>
    /// The number of input arcs that the added shortcuts stand for, divided by the number that the removed arcs stand for.
    /// </summary>
    public double Hops { get; init => field = Finite(value); }

    /// <summary>The most arcs on a path that leads up to the node through contracted ones.</summary>
    public double Depth { get; init => field = Finite(value); }

    /// <summary>
    /// The square root of the number of contracted nodes that are nearer to this node than to any other remaining one.
    /// </summary>
    public double VoronoiRegion { get; init => field = Finite(value); }

    /// <summary>
    /// The square root of the number of contracted nodes that the node has absorbed. A contracted node passes itself, and all
    /// that it has absorbed, to its neighbours in equal shares. Like <see cref="VoronoiRegion"/>, this term spreads the
    /// contraction evenly over the graph, but it costs no time.
    /// </summary>
    public double AbsorbedNodes { get; init => field = Finite(value); }

    /// <summary>The share of nodes, from 0 to 1, that lie on fewer shortest paths in a sample of shortest-path trees.</summary>
    public double Betweenness { get; init => field = Finite(value); }

    /// <summary>
    /// The share of nodes, from 0 to 1, that have a smaller reach in the same sample. A node has a large reach if it lies far
    /// from both ends of some shortest path.
    /// </summary>
    public double Reach { get; init => field = Finite(value); }

    /// <summary>The number of shortest-path trees in that sample.</summary>
    public int SampledTrees
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(SampledTrees), value, "At least one tree is needed.");
    } = 32;

    private static double Finite(double weight, [CallerMemberName] string? term = null) =>
        double.IsFinite(weight)
            ? weight
            : throw new ArgumentOutOfRangeException(term, weight, "The weight of a term must be finite.");
}
