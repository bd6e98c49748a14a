using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing.Comparing;

/// <summary>
/// The reference on the copy of a grid. A closed cell has no arcs there, so only its route to itself must be ruled out.
/// </summary>
internal sealed class GridReference(Graph<double> copy, GridSnapshot grid) : ISearch<double>
{
    private readonly ReferenceSearch<double> _search = new(copy);

    public double? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
        grid.IsOpen(source) ? _search.FindDistance(source, target, cancellationToken) : null;

    public Route<double> FindRoute(int source, int target, CancellationToken cancellationToken = default) =>
        grid.IsOpen(source) ? _search.FindRoute(source, target, cancellationToken) : default;
}
