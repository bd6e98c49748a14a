using System.Numerics;
using MixinRouting.Searching;

namespace MixinRouting;

/// <summary>
/// Shortest-path queries between nodes. A generated search implements every member itself. A search that is written by hand needs
/// only <c>FindDistance</c> and <c>FindRoute</c> for one pair of nodes.
/// </summary>
public interface ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The length of a shortest route, or null if there is none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    TWeight? FindDistance(int source, int target, CancellationToken cancellationToken = default);

    /// <summary>
    /// Finds a shortest route. Check <see cref="Route{TWeight}.Found"/> on the result, whose arrays belong to the caller.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    Route<TWeight> FindRoute(int source, int target, CancellationToken cancellationToken = default);

    /// <summary>
    /// Writes a shortest route's arcs into a list that you can reuse, in place of its contents. Returns the distance, or null if
    /// there is no route.
    /// </summary>
    TWeight? FindArcs(int source, int target, List<int> arcs, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        var route = FindRoute(source, target, cancellationToken);
        arcs.Clear();
        arcs.AddRange(route.Arcs);
        return route.Found ? route.Distance : null;
    }

    /// <summary>
    /// The shortest distance from any of several sources to any of several targets, with both offsets added, or null if there is
    /// no route.
    /// </summary>
    TWeight? FindDistance(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets,
        CancellationToken cancellationToken = default) =>
        Endpoints.NearestPair(this, sources, targets, cancellationToken)?.Total;

    /// <summary>The shortest route from any of several sources to any of several targets, counting both offsets.</summary>
    Route<TWeight> FindRoute(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets,
        CancellationToken cancellationToken = default)
    {
        if (Endpoints.NearestPair(this, sources, targets, cancellationToken) is not var (source, target, total))
        {
            return default;
        }

        var route = FindRoute(source, target, cancellationToken);
        return new(total, route.Nodes, route.Arcs);
    }
}

/// <summary>
/// A search that can compute shortest-path trees: one-to-all distances and isochrones. It settles nodes in the order of their
/// distance, and so needs no target.
/// </summary>
public interface ITreeSearch<TWeight> : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The distances and routes from a source to all nodes, valid until the next query.</summary>
    SearchTree<TWeight> FindAll(int source, CancellationToken cancellationToken = default);

    /// <summary>The distances and routes to the nodes that are at most a radius away, valid until the next query.</summary>
    SearchTree<TWeight> FindWithin(int source, TWeight radius, CancellationToken cancellationToken = default);

    /// <summary>The distances and routes from the nearest of several sources to all nodes, valid until the next query.</summary>
    SearchTree<TWeight> FindAll(ReadOnlySpan<Endpoint<TWeight>> sources, CancellationToken cancellationToken = default);

    /// <summary>The nodes within a radius of the nearest of several sources, valid until the next query.</summary>
    SearchTree<TWeight> FindWithin(
        ReadOnlySpan<Endpoint<TWeight>> sources, TWeight radius, CancellationToken cancellationToken = default);
}
