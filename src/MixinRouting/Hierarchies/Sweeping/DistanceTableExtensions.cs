using MixinRouting.Hierarchies.Sweeping;

namespace MixinRouting;

/// <summary>Distance tables and sweeps from a prepared search.</summary>
public static class DistanceTableExtensions
{
    /// <summary>
    /// The distances from each of the sources to each of the targets, computed on the calling thread. They are those that the
    /// search finds: nodes have the input graph's ids, and turn rules are obeyed.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The search does not run on a hierarchy. One with <see cref="BidirectionalCH"/> does.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="ArgumentException">The table would have more entries than an array can hold.</exception>
    public static DistanceTable FindTable(
        this PreparedSearch prepared, ReadOnlySpan<int> sources, ReadOnlySpan<int> targets,
        CancellationToken cancellationToken = default) =>
        HierarchyEnds.Of(prepared).FindTable(sources, targets, cancellationToken);

    /// <summary>
    /// A sweep that finds the search's own distances: nodes have the input graph's ids, and turn rules are obeyed.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The search does not run on a hierarchy. One with <see cref="BidirectionalCH"/> does.
    /// </exception>
    public static HierarchySweep CreateSweep(this PreparedSearch prepared) => new(HierarchyEnds.Of(prepared));
}
