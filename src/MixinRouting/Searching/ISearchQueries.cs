using System.Numerics;

namespace MixinRouting;

/// <summary>A search whose work can be spread over several calls. Every generated search between nodes is one.</summary>
public interface IResumableSearch<TWeight> : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>
    /// Begins a query for a shortest route, which <see cref="RouteQuery{TRoute}.Advance"/> carries out a few steps at a time. The
    /// search's next query abandons it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    RouteQuery<Route<TWeight>> BeginRoute(int source, int target);
}

/// <summary>
/// A search that can visit all the nodes around a source. It leaves out the aspects that skip nodes while it does, so these
/// queries take the time of Dijkstra's algorithm.
/// </summary>
public interface IExploringSearch<TWeight> : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>
    /// The nodes that a source can reach, with their distances, nearest first. The search runs only as far as you read. Each
    /// enumeration is a query, and throws if it is read after the search's next query.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    IEnumerable<(int Node, TWeight Distance)> EnumerateNearest(int source, CancellationToken cancellationToken = default);

    /// <summary>
    /// A shortest route to the target if there is one. Otherwise it is a shortest route to the reachable node that is closest to
    /// the target in a straight line. Of equally close nodes it takes the one with the shortest route.
    /// </summary>
    /// <exception cref="InvalidOperationException">The graph has no coordinates.</exception>
    Route<TWeight> FindClosest(int source, int target, CancellationToken cancellationToken = default);

    /// <summary>
    /// A shortest route to the target if there is one. Otherwise it is a shortest route to the reachable node with the smallest
    /// gap. Of nodes with equal gaps it takes the one with the shortest route.
    /// </summary>
    /// <param name="source">The source.</param>
    /// <param name="target">The target.</param>
    /// <param name="gap">Says how far a node is from the target, in any unit.</param>
    /// <param name="cancellationToken">Cancels the query.</param>
    Route<TWeight> FindClosest(int source, int target, Func<int, double> gap, CancellationToken cancellationToken = default);
}

/// <summary>A search that can list all shortest routes between two nodes.</summary>
public interface ITiedRouteSearch<TWeight> : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>Finds all routes of the least length. The result stays valid after later queries.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    TiedRoutes<Route<TWeight>> FindTiedRoutes(int source, int target, CancellationToken cancellationToken = default);
}
