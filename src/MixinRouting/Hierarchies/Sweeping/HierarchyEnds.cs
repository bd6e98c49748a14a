using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Translates the caller's node ids into the ranks of a hierarchy at which routes begin and end. Under turn rules these are two
/// different ranks for the same node.
/// </summary>
/// <param name="Hierarchy">The hierarchy.</param>
/// <param name="Layer">The rewriting layer between the caller's graph and the hierarchy, if there is one.</param>
/// <param name="NodeCount">The number of nodes in the caller's graph.</param>
internal sealed record HierarchyEnds(ContractionHierarchy Hierarchy, IGraphLayer? Layer, int NodeCount)
{
    /// <summary>For a caller who uses the ids of the graph that the hierarchy was built on.</summary>
    public static HierarchyEnds Of(ContractionHierarchy hierarchy) => new(hierarchy, Layer: null, hierarchy.NodeCount);

    /// <summary>For a caller who uses the ids of a search's input graph.</summary>
    public static HierarchyEnds Of(PreparedSearch prepared, [CallerMemberName] string? method = null)
    {
        ArgumentNullException.ThrowIfNull(prepared);

        // The search must run on the hierarchy's own arcs. A hierarchy that only steers it, as with CHPotential, knows nothing of
        // its filters, penalties and dynamic rules.
        var topLayer = prepared.ShortcutLayer ?? prepared.RewritingLayer;
        var hierarchies = prepared.Indexes.OfType<ContractionHierarchy>();
        var hierarchy = hierarchies.FirstOrDefault(index => index.Upward.Equals(topLayer?.Forward));
        if (hierarchy is null)
        {
            throw new InvalidOperationException(
                $"{method} needs a search with BidirectionalCH, because it cannot see filters, penalties or dynamic turn rules. "
                + "Prepare one, with TurnRestrictions<NodeSplitting> if there are rules. "
                + "It needs int weights, which ScaleToIntegers makes from others.");
        }

        var input = prepared.GraphBelow(prepared.RewritingLayer ?? topLayer!);
        return new(hierarchy, prepared.RewritingLayer, input.NodeCount);
    }

    /// <summary>The rank of a node as a source, for the forward side, or as a target, for the backward side.</summary>
    public int RankOf(int node, Side side, [CallerArgumentExpression(nameof(node))] string? name = null)
    {
        NodeChecks.RequireNode(node, NodeCount, name);
        if (Layer is not null)
        {
            node = side == Side.Forward ? Layer.SourceNode(node) : Layer.TargetNode(node);
        }

        return Hierarchy.Ranks[node];
    }

    public int[] RanksOf(ReadOnlySpan<int> nodes, Side side, [CallerArgumentExpression(nameof(nodes))] string? name = null)
    {
        var ranks = new int[nodes.Length];
        for (int position = 0; position < nodes.Length; position++)
        {
            ranks[position] = RankOf(nodes[position], side, name);
        }

        return ranks;
    }

    public DistanceTable FindTable(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, CancellationToken cancellationToken)
    {
        int[] sourceRanks = RanksOf(sources, Side.Forward);
        int[] targetRanks = RanksOf(targets, Side.Backward);
        int[] distances = ManyToMany.Distances(Hierarchy, sourceRanks, targetRanks, cancellationToken);
        return new(sources.ToArray(), targets.ToArray(), distances);
    }
}
