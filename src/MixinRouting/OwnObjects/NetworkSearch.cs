using System.Numerics;

namespace MixinRouting;

/// <summary>
/// A search that takes a network's keys, and answers with its objects and in its unit. Get one from the network's <c>Search</c>.
/// It serves one thread at a time. Every query throws a <see cref="KeyNotFoundException"/> for a key that no node has, and an
/// <see cref="OverflowException"/> if its answer is too large for the search's weight type or for yours.
/// </summary>
public abstract class NetworkSearch<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private protected NetworkSearch()
    {
    }

    /// <summary>
    /// The most that one weight or turn cost has changed on its way into the search's weight type, in your unit. If it is 0,
    /// nothing was lost. Otherwise routes are shortest for the rounded weights, and a distance is off by at most this much for
    /// each arc and each charged turn.
    /// </summary>
    public abstract double MaxRoundingError { get; }

    /// <summary>The warnings of the preparation, and one about rounding that you have not asked for.</summary>
    public abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The indexes, to save them or to share them with another search. They work in ids and in the search's own unit.
    /// </summary>
    public abstract PreparedSearch Prepared { get; }

    /// <summary>
    /// Constructs another search on the same indexes, for another thread. Any thread may call this at any time.
    /// </summary>
    public abstract NetworkSearch<TKey, TArc, TWeight> CreateAnother();

    /// <summary>The length of a shortest route, or null if there is none. It allocates nothing.</summary>
    public abstract TWeight? FindDistance(TKey source, TKey target, CancellationToken cancellationToken = default);

    /// <summary>
    /// The shortest distance from any of several sources to any of several targets, or null if there is no route.
    /// </summary>
    public TWeight? FindDistance(
        IEnumerable<TKey> sources, IEnumerable<TKey> targets, CancellationToken cancellationToken = default) =>
        FindDistance(WithoutOffsets(sources, nameof(sources)), WithoutOffsets(targets, nameof(targets)), cancellationToken);

    /// <summary>The least total of source offset, route length and target offset, or null if there is no route.</summary>
    /// <exception cref="ArgumentException">An offset is negative or not finite, or would be rounded unnoticed.</exception>
    public abstract TWeight? FindDistance(
        IEnumerable<(TKey Node, TWeight Offset)> sources, IEnumerable<(TKey Node, TWeight Offset)> targets,
        CancellationToken cancellationToken = default);

    /// <summary>Finds a shortest route. Check <c>Found</c> on the result.</summary>
    public abstract Route<TKey, TArc, TWeight> FindRoute(TKey source, TKey target, CancellationToken cancellationToken = default);

    /// <summary>The shortest route from any of several sources to any of several targets.</summary>
    public Route<TKey, TArc, TWeight> FindRoute(
        IEnumerable<TKey> sources, IEnumerable<TKey> targets, CancellationToken cancellationToken = default) =>
        FindRoute(WithoutOffsets(sources, nameof(sources)), WithoutOffsets(targets, nameof(targets)), cancellationToken);

    /// <summary>The route with the least total of source offset, length and target offset.</summary>
    /// <exception cref="ArgumentException">An offset is negative or not finite, or would be rounded unnoticed.</exception>
    public abstract Route<TKey, TArc, TWeight> FindRoute(
        IEnumerable<(TKey Node, TWeight Offset)> sources, IEnumerable<(TKey Node, TWeight Offset)> targets,
        CancellationToken cancellationToken = default);

    /// <summary>
    /// Replaces the contents of a list by a shortest route's objects, so that nothing is allocated. Returns the distance, or null
    /// if there is no route.
    /// </summary>
    public abstract TWeight? FindArcs(TKey source, TKey target, List<TArc> arcs, CancellationToken cancellationToken = default);

    /// <summary>
    /// The distances from each source, by row, to each target, by column, with null where there is no route. A search with
    /// <see cref="BidirectionalCH"/> sweeps its hierarchy. Others grow a tree for each source if they can, or else ask each pair.
    /// </summary>
    public abstract TWeight?[,] FindTable(
        IEnumerable<TKey> sources, IEnumerable<TKey> targets, CancellationToken cancellationToken = default);

    /// <summary>The distances and routes from a source to all nodes, valid until the next query.</summary>
    /// <exception cref="NotSupportedException">The search has a potential, a pruner, a hierarchy or two directions.</exception>
    public NetworkTree<TKey, TArc, TWeight> FindAll(TKey source, CancellationToken cancellationToken = default) =>
        FindWithin(source, Distances.Infinity<TWeight>(), cancellationToken);

    /// <summary>The distances and routes to the nodes that are at most a radius away, valid until the next query.</summary>
    /// <inheritdoc cref="FindAll" path="/exception"/>
    public NetworkTree<TKey, TArc, TWeight> FindWithin(
        TKey source, TWeight radius, CancellationToken cancellationToken = default) =>
        FindWithin([(source, TWeight.Zero)], radius, cancellationToken);

    /// <summary>
    /// The nodes within a radius of the nearest of several sources, valid until the next query. For all nodes, pass
    /// <see cref="Distances.Infinity"/>.
    /// </summary>
    /// <inheritdoc cref="FindAll" path="/exception"/>
    public NetworkTree<TKey, TArc, TWeight> FindWithin(
        IEnumerable<TKey> sources, TWeight radius, CancellationToken cancellationToken = default) =>
        FindWithin(WithoutOffsets(sources, nameof(sources)), radius, cancellationToken);

    /// <summary>The nodes within a radius of several sources, offsets included, valid until the next query.</summary>
    /// <inheritdoc cref="FindAll" path="/exception"/>
    public abstract NetworkTree<TKey, TArc, TWeight> FindWithin(
        IEnumerable<(TKey Node, TWeight Offset)> sources, TWeight radius, CancellationToken cancellationToken = default);

    /// <summary>
    /// Begins a query that <see cref="RouteQuery{TRoute}.Advance"/> carries out a few steps at a time. The search's next query
    /// abandons it.
    /// </summary>
    public abstract RouteQuery<Route<TKey, TArc, TWeight>> BeginRoute(TKey source, TKey target);

    /// <summary>The nodes that a source can reach, nearest first. The search runs only as far as you read.</summary>
    /// <exception cref="NotSupportedException">The search is no <see cref="IExploringSearch{TWeight}"/>.</exception>
    public abstract IEnumerable<(TKey Node, TWeight Distance)> EnumerateNearest(
        TKey source, CancellationToken cancellationToken = default);

    /// <summary>
    /// A shortest route to the target if there is one, and otherwise to the reachable node that is closest to it.
    /// </summary>
    /// <param name="source">The source.</param>
    /// <param name="target">The target.</param>
    /// <param name="gap">
    /// Says how far a node is from the target, in any unit. By default it is the straight line between their positions.
    /// </param>
    /// <param name="cancellationToken">Cancels the query.</param>
    /// <exception cref="NotSupportedException">The search is no <see cref="IExploringSearch{TWeight}"/>.</exception>
    /// <exception cref="InvalidOperationException">There is no measure, and the network has no positions.</exception>
    public abstract Route<TKey, TArc, TWeight> FindClosest(
        TKey source, TKey target, Func<TKey, double>? gap = null, CancellationToken cancellationToken = default);

    /// <summary>Finds all routes of the least length. The result stays valid after later queries.</summary>
    /// <exception cref="NotSupportedException">The search is no <see cref="ITiedRouteSearch{TWeight}"/>.</exception>
    public abstract TiedRoutes<Route<TKey, TArc, TWeight>> FindTiedRoutes(
        TKey source, TKey target, CancellationToken cancellationToken = default);

    private static IEnumerable<(TKey Node, TWeight Offset)> WithoutOffsets(IEnumerable<TKey> keys, string name)
    {
        ArgumentNullException.ThrowIfNull(keys, name);
        return keys.Select(key => (key, TWeight.Zero));
    }
}

/// <summary>
/// A network's search that also gives access to its aspects. Where you do not need those, keep it as a
/// <see cref="NetworkSearch{TKey, TArc, TWeight}"/>, whatever its composition.
/// </summary>
public abstract class NetworkSearch<TKey, TArc, TWeight, TSearch> : NetworkSearch<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
    where TSearch : struct
{
    private protected NetworkSearch()
    {
    }

    /// <summary>
    /// The search that does the work, for reading and setting its aspects, as in <c>search.Inner.Counting</c>. Its own queries
    /// work in ids and in its own unit.
    /// </summary>
    public abstract TSearch Inner { get; }

    /// <inheritdoc/>
    public abstract override NetworkSearch<TKey, TArc, TWeight, TSearch> CreateAnother();
}
