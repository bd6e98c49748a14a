using System.Collections;
using System.Numerics;
using MixinRouting.Searching.Ties;

namespace MixinRouting;

/// <summary>
/// All shortest routes between two nodes. There can be far too many to hold, so each is built only when you read it. No route
/// goes round a cycle of zero weight, so their number is finite. The object is immutable, and any number of threads may read it.
/// </summary>
/// <typeparam name="TRoute">The type of one route.</typeparam>
public sealed class TiedRoutes<TRoute> : IEnumerable<TRoute>
{
    private readonly TightGraph? _graph;
    private readonly Func<IReadOnlyList<TightArc>, TRoute> _toRoute;

    internal TiedRoutes(TightGraph? graph, Func<IReadOnlyList<TightArc>, TRoute> toRoute)
    {
        _graph = graph;
        _toRoute = toRoute;
    }

    /// <summary>Whether there is at least one route.</summary>
    public bool Found => _graph is not null;

    /// <summary>Counts the routes without listing them. The number is 0 if there is no route.</summary>
    /// <exception cref="InvalidOperationException">
    /// So many cycles of zero weight are entangled that the ways through them cannot be counted in a few seconds.
    /// </exception>
    public BigInteger CountRoutes(CancellationToken cancellationToken = default) =>
        _graph is null ? BigInteger.Zero : TightPathCounter.Count(_graph, cancellationToken);

    /// <summary>Returns the same routes in another form. The result can still count them without listing them.</summary>
    public TiedRoutes<TResult> Select<TResult>(Func<TRoute, TResult> convert)
    {
        ArgumentNullException.ThrowIfNull(convert);
        return new(_graph, arcs => convert(_toRoute(arcs)));
    }

    /// <summary>Lists the routes, each once.</summary>
    public IEnumerator<TRoute> GetEnumerator()
    {
        var paths = _graph is null ? [] : new TightPathLister(_graph).List();
        return paths.Select(_toRoute).GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
