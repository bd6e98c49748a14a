using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.OwnObjects;

/// <summary>A network's search, with the weight type that its public base classes hide.</summary>
internal sealed partial class KeyedSearch<TKey, TArc, TWeight, TSearch, TInner> : NetworkSearch<TKey, TArc, TWeight, TSearch>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
    where TSearch : struct, IPreparableSearch<TSearch>
    where TInner : unmanaged, INumber<TInner>
{
    private readonly AnswerMap<TKey, TArc, TWeight, TInner> _answers;
    private readonly Network<TKey, TArc, TWeight> _network;
    private readonly PreparedSearch<TSearch> _prepared;
    private readonly Func<PreparedSearch<TSearch>, TSearch> _construct;

    // A copy of a search is the same search, so this box and Inner stay in step.
    private readonly ISearch<TInner> _search;

    // FindArcs takes this list while it works, so that a second thread cannot overwrite the ids before they are translated.
    private List<int>? _spareArcIds;

    public KeyedSearch(
        AnswerMap<TKey, TArc, TWeight, TInner> answers, PreparedSearch<TSearch> prepared,
        Func<PreparedSearch<TSearch>, TSearch> construct)
    {
        _answers = answers;
        _network = answers.Network;
        _prepared = prepared;
        _construct = construct;
        Inner = construct(prepared);
        _search = (ISearch<TInner>)Inner;
        if (Inner.Prepared != prepared)
        {
            throw new ArgumentException(
                "The function must construct the search from the prepared search that it is given, as in "
                + "'prepared => new(prepared, …)'. Any other one belongs to another graph.",
                nameof(construct));
        }
    }

    public override TSearch Inner { get; }

    public override PreparedSearch Prepared => _prepared;

    public override double MaxRoundingError => _answers.Converted.MaxError;

    public override IReadOnlyList<string> Warnings =>
        _answers.Converted.Warning is { } rounding ? [rounding, .. _prepared.Warnings] : _prepared.Warnings;

    public override NetworkSearch<TKey, TArc, TWeight, TSearch> CreateAnother() =>
        new KeyedSearch<TKey, TArc, TWeight, TSearch, TInner>(_answers, _prepared, _construct);

    public override TWeight? FindDistance(TKey source, TKey target, CancellationToken cancellationToken = default)
    {
        var query = new PairQuery(_search, _network.Find(source), _network.Find(target), cancellationToken);
        var distance = _answers.Translating(query, static query => query.FindDistance());
        return _answers.ToDistance(distance, query.Source, query.Target);
    }

    public override TWeight? FindDistance(
        IEnumerable<(TKey Node, TWeight Offset)> sources, IEnumerable<(TKey Node, TWeight Offset)> targets,
        CancellationToken cancellationToken = default)
    {
        var from = _answers.ToEndpoints(sources);
        var to = _answers.ToEndpoints(targets);
        var distance = Ask(() => _search.FindDistance(from, to, cancellationToken));
        if (distance is null)
        {
            return null;
        }

        // If the user's type cannot give the distance, the route's ends are needed for the exception that its conversion throws.
        return _answers.TryRestore(distance) ?? RouteBetween(from, to, cancellationToken).Distance;
    }

    public override Route<TKey, TArc, TWeight> FindRoute(TKey source, TKey target, CancellationToken cancellationToken = default)
    {
        var query = new PairQuery(_search, _network.Find(source), _network.Find(target), cancellationToken);
        return _answers.ToRoute(_answers.Translating(query, static query => query.FindRoute()));
    }

    public override Route<TKey, TArc, TWeight> FindRoute(
        IEnumerable<(TKey Node, TWeight Offset)> sources, IEnumerable<(TKey Node, TWeight Offset)> targets,
        CancellationToken cancellationToken = default) =>
        RouteBetween(_answers.ToEndpoints(sources), _answers.ToEndpoints(targets), cancellationToken);

    public override TWeight? FindArcs(TKey source, TKey target, List<TArc> arcs, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        var query = new PairQuery(_search, _network.Find(source), _network.Find(target), cancellationToken);
        var ids = Interlocked.Exchange(ref _spareArcIds, null) ?? [];
        var innerDistance = _answers.Translating((query, ids), static state => state.query.FindArcs(state.ids));
        var distance = _answers.ToDistance(innerDistance, query.Source, query.Target);

        arcs.Clear();
        var objects = _network.Arcs;
        foreach (int id in CollectionsMarshal.AsSpan(ids))
        {
            arcs.Add(objects[id]);
        }

        _spareArcIds = ids;
        return distance;
    }

    public override NetworkTree<TKey, TArc, TWeight> FindWithin(
        IEnumerable<(TKey Node, TWeight Offset)> sources, TWeight radius, CancellationToken cancellationToken = default)
    {
        var search = As<ITreeSearch<TInner>>("A tree");
        var from = _answers.ToEndpoints(sources);
        var innerRadius = _answers.ToRadius(radius);
        var tree = Ask(() => search.FindWithin(from, innerRadius, cancellationToken));
        bool exceedsSearch = innerRadius == Distances.Infinity<TInner>() && radius != Distances.Infinity<TWeight>();
        if (exceedsSearch && tree.NodeCount > 0)
        {
            // A distance that has overflowed may lie beyond such a radius. Reading the largest distance throws in that case.
            _ = Ask(() => tree.DistanceTo(tree.NodeAt(tree.NodeCount - 1)));
        }

        return new KeyedTree<TKey, TArc, TWeight, TInner>(tree, _answers);
    }

    public override RouteQuery<Route<TKey, TArc, TWeight>> BeginRoute(TKey source, TKey target) =>
        As<IResumableSearch<TInner>>().BeginRoute(_network.Find(source), _network.Find(target)).Select(_answers.ToRoute);

    public override IEnumerable<(TKey Node, TWeight Distance)> EnumerateNearest(
        TKey source, CancellationToken cancellationToken = default)
    {
        int from = _network.Find(source);
        var nearest = As<IExploringSearch<TInner>>().EnumerateNearest(from, cancellationToken);
        return _answers.Translating(nearest).Select(InKeys);

        (TKey, TWeight) InKeys((int Node, TInner Distance) reached) =>
            (_network.Nodes[reached.Node], _answers.ToDistance(reached.Distance, from, reached.Node).GetValueOrDefault());
    }

    public override Route<TKey, TArc, TWeight> FindClosest(
        TKey source, TKey target, Func<TKey, double>? gap = null, CancellationToken cancellationToken = default)
    {
        var search = As<IExploringSearch<TInner>>();
        int from = _network.Find(source);
        int to = _network.Find(target);
        if (gap is not null)
        {
            var closest = Ask(() => search.FindClosest(from, to, node => gap(_network.Nodes[node]), cancellationToken));
            return _answers.ToRoute(closest);
        }

        if (_network.Graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new InvalidOperationException(
                "FindClosest needs a measure. Pass it a gap, or set Position or GeoPosition in the network's options.");
        }

        return _answers.ToRoute(Ask(() => search.FindClosest(from, to, cancellationToken)));
    }

    public override TiedRoutes<Route<TKey, TArc, TWeight>> FindTiedRoutes(
        TKey source, TKey target, CancellationToken cancellationToken = default)
    {
        var search = As<ITiedRouteSearch<TInner>>();
        int from = _network.Find(source);
        int to = _network.Find(target);
        return Ask(() => search.FindTiedRoutes(from, to, cancellationToken)).Select(_answers.ToRoute);
    }

    private Route<TKey, TArc, TWeight> RouteBetween(
        Endpoint<TInner>[] sources, Endpoint<TInner>[] targets, CancellationToken cancellationToken) =>
        _answers.ToRoute(Ask(() => _search.FindRoute(sources, targets, cancellationToken)));

    private TResult Ask<TResult>(Func<TResult> query) => _answers.Translating(query, static query => query());

    /// <summary>The generator gives a search only the queries that it keeps exact.</summary>
    private TQueries As<TQueries>([CallerMemberName] string query = "")
        where TQueries : class =>
        _search as TQueries ?? throw new NotSupportedException(
            $"{query} would not be exact with the aspects of {TypeNames.Of(typeof(TSearch))}, which therefore is no "
            + $"{TypeNames.WithoutArguments(typeof(TQueries))}. Ask a search with fewer aspects, such as a plain one.");

    /// <summary>The arguments of the queries that must not allocate a closure.</summary>
    private readonly record struct PairQuery(ISearch<TInner> Search, int Source, int Target, CancellationToken CancellationToken)
    {
        public TInner? FindDistance() => Search.FindDistance(Source, Target, CancellationToken);

        public Route<TInner> FindRoute() => Search.FindRoute(Source, Target, CancellationToken);

        public TInner? FindArcs(List<int> arcs) => Search.FindArcs(Source, Target, arcs, CancellationToken);
    }
}
