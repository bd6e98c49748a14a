using System.Numerics;

namespace MixinRouting.Cli.Searches;

/// <summary>
/// A search on a grid or on its copy, with distances in another unit. It finds no route from a closed cell to itself, which a
/// search on the copy would.
/// </summary>
internal sealed class ConvertedSearch<TFrom, TTo>(ISearch<TFrom> search, GridMap grid, Func<TFrom, TTo> convert) : ISearch<TTo>
    where TFrom : unmanaged, INumber<TFrom>
    where TTo : unmanaged, INumber<TTo>
{
    public TTo? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
        search.FindDistance(source, target, cancellationToken) is { } distance && IsOpen(source) ? convert(distance) : null;

    public Route<TTo> FindRoute(int source, int target, CancellationToken cancellationToken = default)
    {
        var route = search.FindRoute(source, target, cancellationToken);
        return route.Found && IsOpen(source) ? new(convert(route.Distance), route.Nodes, route.Arcs) : default;
    }

    private bool IsOpen(int node) => grid.IsOpen(grid.KeyOf(node));
}
