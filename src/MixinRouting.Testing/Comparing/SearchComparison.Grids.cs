using MixinRouting.Testing.Comparing;

namespace MixinRouting.Testing;

/// <summary>Starts a <see cref="SearchComparison{TWeight}"/> on a grid.</summary>
public static class SearchComparison
{
    /// <summary>Starts a comparison with no searches. The grid must not change until the last search is measured.</summary>
    /// <param name="grid">The grid that the searches run on. Its walls appear in the pictures.</param>
    /// <param name="options">The queries, as node ids, and what to measure. The default pairs are open cells.</param>
    /// <param name="reference">
    /// The search that defines the right answers. The default is a textbook Dijkstra on a copy of the grid.
    /// </param>
    /// <exception cref="ArgumentException">There are no pairs, or one is not in the grid.</exception>
    public static SearchComparison<double> Of(GridMap grid, ComparisonOptions? options = null, ISearch<double>? reference = null)
    {
        ArgumentNullException.ThrowIfNull(grid);
        var snapshot = new GridSnapshot(grid);
        var graph = grid.ToGraph();
        return reference is null
            ? new(graph, options, new GridReference(graph, snapshot).FindDistance, snapshot)
            : new(graph, options, reference.FindDistance, snapshot);
    }
}
