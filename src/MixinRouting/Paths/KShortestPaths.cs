namespace MixinRouting;

/// <summary>
/// Lists the routes between two nodes of a graph with <c>int</c> weights, shortest first, as far as you enumerate. It is
/// <see cref="KShortestPaths{TWeight}"/> for that weight type.
/// </summary>
public sealed class KShortestPaths
{
    private readonly KShortestPaths<int> _paths;

    /// <inheritdoc cref="KShortestPaths{TWeight}(Graph{TWeight}, PathOptions{TWeight}, CancellationToken)"/>
    public KShortestPaths(Graph<int> graph, PathOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        var typed = new PathOptions<int> { Rules = options.Rules, Filters = options.Filters, Penalties = options.Penalties };
        _paths = new(graph, typed, cancellationToken);
    }

    /// <inheritdoc cref="KShortestPaths{TWeight}.FindLoopless"/>
    public IEnumerable<Route<int>> FindLoopless(int source, int target, CancellationToken cancellationToken = default) =>
        _paths.FindLoopless(source, target, cancellationToken);

    /// <inheritdoc cref="KShortestPaths{TWeight}.FindWalks"/>
    public IEnumerable<Route<int>> FindWalks(
        int source, int target, WalkMethod method = WalkMethod.Deviation, CancellationToken cancellationToken = default) =>
        _paths.FindWalks(source, target, method, cancellationToken);
}
