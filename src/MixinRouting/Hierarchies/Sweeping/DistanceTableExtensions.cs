using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>Distance tables from a prepared search.</summary>
public static class DistanceTableExtensions
{
    /// <summary>
    /// The distances from each of the sources to each of the targets, computed on the calling thread. They are those that the
    /// search finds: nodes have the input graph's ids, and turn rules are obeyed.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The search does not run on a hierarchy, as <see cref="BidirectionalCH"/> does.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="ArgumentException">The table would have more entries than an array can hold.</exception>
    public static DistanceTable FindTable(
        this PreparedSearch prepared, ReadOnlySpan<int> sources, ReadOnlySpan<int> targets,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(prepared);

        // A hierarchy that only steers the search knows nothing of its filters, penalties and dynamic rules.
        var hierarchy = prepared.Indexes.OfType<ContractionHierarchy>()
            .FirstOrDefault(index => index.Upward.Equals(prepared.Layers?.Forward))
            ?? throw new InvalidOperationException(
                "FindTable needs a search with BidirectionalCH, because a table cannot see filters, penalties or dynamic turn rules. "
                + "Prepare one, with TurnRestrictions<NodeSplitting> if there are rules; "
                + "PrepareOptions.Indexes lets it share this one's indexes.");
        int[] sourceRanks = RanksOf(prepared, Side.Forward, sources), targetRanks = RanksOf(prepared, Side.Backward, targets);
        return new(sources.ToArray(), targets.ToArray(), ManyToMany.Distances(hierarchy, sourceRanks, targetRanks, cancellationToken));
    }

    private static int[] RanksOf(
        PreparedSearch prepared, Side side, ReadOnlySpan<int> nodes, [CallerArgumentExpression(nameof(nodes))] string? name = null)
    {
        var (layers, nodeCount) = (prepared.Layers!, ((Graph)prepared.Graph).NodeCount);
        var ranks = new int[nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            GraphChecks.RequireNode(nodes[i], nodeCount, name);
            ranks[i] = side == Side.Forward ? layers.SourceOn(GraphLevel.Top, nodes[i]) : layers.TargetOn(GraphLevel.Top, nodes[i]);
        }

        return ranks;
    }
}
