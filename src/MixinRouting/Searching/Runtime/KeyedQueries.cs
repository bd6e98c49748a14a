using System.ComponentModel;
using System.Numerics;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the queries of a search whose graph is an <see cref="IKeyMap{TNode, TArc}"/>, in its keys.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct KeyedQueries<TNode, TArc, TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly SearchEngine<TWeight> _engine;
    private readonly IKeyMap<TNode, TArc> _keys;

    internal KeyedQueries(SearchEngine<TWeight> engine, IKeyMap<TNode, TArc> keys)
    {
        _engine = engine;
        _keys = keys;
    }

    /// <inheritdoc cref="ISearch{TWeight}.FindDistance(int, int, CancellationToken)"/>
    public TWeight? FindDistance(TNode source, TNode target, CancellationToken cancellationToken) =>
        _engine.FindDistance(_keys.NodeOf(source), _keys.NodeOf(target), cancellationToken);

    /// <inheritdoc cref="ISearch{TWeight}.FindRoute(int, int, CancellationToken)"/>
    public Route<TNode, TArc, TWeight> FindRoute(TNode source, TNode target, CancellationToken cancellationToken) =>
        _engine.FindRoute(_keys.NodeOf(source), _keys.NodeOf(target), cancellationToken).WithKeys(_keys);

    /// <summary>Replaces the contents of a list by a shortest route's nodes, and returns the distance.</summary>
    public TWeight? FindNodes(TNode source, TNode target, List<TNode> nodes, CancellationToken cancellationToken) =>
        _engine.FindNodes(_keys.NodeOf(source), _keys.NodeOf(target), _keys, nodes, cancellationToken);

    /// <inheritdoc cref="IResumableSearch{TWeight}.BeginRoute"/>
    public RouteQuery<Route<TNode, TArc, TWeight>> BeginRoute(TNode source, TNode target) =>
        _engine.BeginRoute(_keys.NodeOf(source), _keys.NodeOf(target)).Select(WithKeys);

    /// <inheritdoc cref="IExploringSearch{TWeight}.EnumerateNearest"/>
    public IEnumerable<(TNode Node, TWeight Distance)> EnumerateNearest(TNode source, CancellationToken cancellationToken)
    {
        var keys = _keys;
        var nearest = _engine.EnumerateNearest(keys.NodeOf(source), cancellationToken);
        return nearest.Select(next => (keys.KeyOf(next.Node), next.Distance));
    }

    /// <inheritdoc cref="IExploringSearch{TWeight}.FindClosest(int, int, CancellationToken)"/>
    public Route<TNode, TArc, TWeight> FindClosest(TNode source, TNode target, CancellationToken cancellationToken) =>
        _engine.FindClosest(_keys.NodeOf(source), _keys.NodeOf(target), cancellationToken).WithKeys(_keys);

    /// <inheritdoc cref="IExploringSearch{TWeight}.FindClosest(int, int, Func{int, double}, CancellationToken)"/>
    public Route<TNode, TArc, TWeight> FindClosest(
        TNode source, TNode target, Func<TNode, double> gap, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(gap);
        var keys = _keys;
        double GapOf(int node) => gap(keys.KeyOf(node));

        return _engine.FindClosest(keys.NodeOf(source), keys.NodeOf(target), GapOf, cancellationToken).WithKeys(keys);
    }

    /// <inheritdoc cref="ITiedRouteSearch{TWeight}.FindTiedRoutes"/>
    public TiedRoutes<Route<TNode, TArc, TWeight>> FindTiedRoutes(
        TNode source, TNode target, CancellationToken cancellationToken) =>
        _engine.FindTiedRoutes(_keys.NodeOf(source), _keys.NodeOf(target), cancellationToken).Select(WithKeys);

    private Route<TNode, TArc, TWeight> WithKeys(Route<TWeight> route) => route.WithKeys(_keys);
}
