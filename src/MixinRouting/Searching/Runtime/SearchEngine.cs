using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Searching.Runtime;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the base class of every search, with everything but its loop. This part takes queries, checks them and
/// builds the answers. All state lives here and not in the search struct, so copies of the struct are the same search.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class SearchEngine<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly PreparedSearch _prepared;
    private readonly SearchTraits _traits;
    private readonly Graph<TWeight>? _storedGraph;
    private readonly Labels<TWeight>? _backwardLabels;
    private readonly RouteTracer<TWeight> _route;
    private int _isBusy;

    /// <summary>Allocates the labels. On a user's own graph they grow as the search meets higher node ids.</summary>
    protected SearchEngine(PreparedSearch prepared, SearchTraits traits)
    {
        ArgumentNullException.ThrowIfNull(prepared);
        _prepared = prepared;
        _traits = traits;
        _storedGraph = prepared.Graph as Graph<TWeight>;
        _changingGraph = prepared.Graph as IChangingGraph;
        ForwardLabels = new(LoopNodeCount, Has(SearchTraits.Keys));
        _backwardLabels = prepared.RunsBackward ? new(LoopNodeCount, Has(SearchTraits.Keys)) : null;
        _route = new(_storedGraph, prepared.Layers, label => OwnId(NodeOf(label)));
        if (Has(SearchTraits.AnyNumbering) && _storedGraph is not null)
        {
            BeginWithOwnNumbering(LocalCopySourceOf(_storedGraph, prepared.Layers));
        }
    }

    /// <summary>What the search was constructed from.</summary>
    public PreparedSearch Prepared => _prepared;

    /// <summary>Counts queries, so that a <see cref="SearchTree{TWeight}"/> can tell when it is outdated.</summary>
    internal long QueryNumber { get; private set; }

    /// <summary>The number of nodes of the input graph.</summary>
    protected virtual int NodeCount => _storedGraph?.NodeCount ?? 0;

    private int LoopNodeCount => _prepared.Layers?.Forward.NodeCount ?? _storedGraph?.NodeCount ?? 0;

    /// <summary>The exception for a search struct that no constructor has run on.</summary>
    public static InvalidOperationException NotConstructed() =>
        new("This search is a default value. Construct it from the result of its Prepare method.");

    /// <inheritdoc cref="ISearch{TWeight}.FindDistance(int, int, CancellationToken)"/>
    public TWeight? FindDistance(int source, int target, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        return Solve(source, target, tracesRoute: false, cancellationToken);
    }

    /// <inheritdoc cref="ISearch{TWeight}.FindRoute(int, int, CancellationToken)"/>
    public Route<TWeight> FindRoute(int source, int target, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        return TracedRoute(Solve(source, target, tracesRoute: true, cancellationToken));
    }

    /// <summary>Replaces the contents of a list by a shortest route's arcs, and returns the distance.</summary>
    public TWeight? FindArcs(int source, int target, List<int> arcs, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        using var query = BeginQuery();
        var distance = Solve(source, target, tracesRoute: true, cancellationToken);
        arcs.Clear();
        arcs.AddRange(distance is null ? [] : CollectionsMarshal.AsSpan(_route.Arcs));
        return distance;
    }

    /// <summary>The least total of source offset, route length and target offset.</summary>
    public TWeight? FindDistance(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        return Solve(sources, targets, tracesRoute: false, cancellationToken);
    }

    /// <summary>The route with the least total of source offset, length and target offset.</summary>
    public Route<TWeight> FindRoute(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        return TracedRoute(Solve(sources, targets, tracesRoute: true, cancellationToken));
    }

    /// <inheritdoc cref="ITreeSearch{TWeight}.FindWithin(int, TWeight, CancellationToken)"/>
    public SearchTree<TWeight> FindWithin(int source, TWeight radius, CancellationToken cancellationToken)
    {
        NodeChecks.RequireNode(source, NodeCount);
        return FindWithin([new(source)], radius, cancellationToken);
    }

    /// <summary>The nodes that are at most a radius from the nearest source, offsets included.</summary>
    public SearchTree<TWeight> FindWithin(
        ReadOnlySpan<Endpoint<TWeight>> sources, TWeight radius, CancellationToken cancellationToken)
    {
        RadiusCheck.Require(radius);
        using var query = BeginQuery();
        Admit(sources, nameof(sources));
        StartQuery(cancellationToken);
        GrowTree(OpenEnds(sources, ref _openSources), radius, targets: [], cancellationToken);
        return new(this);
    }

    private bool Has(SearchTraits trait) => (_traits & trait) != 0;

    private Route<TWeight> TracedRoute(TWeight? distance) => distance is null ? default : _route.ToRoute(distance.Value);

    /// <summary>Locks the search, and outdates its last tree or unfinished query.</summary>
    private protected ExclusiveUse BeginQuery()
    {
        var use = Lock();
        QueryNumber++;
        ForgetPause();
        return WithAspectsAttached(use);
    }

    /// <summary>Gives newly assigned aspects their indexes. If that fails, it releases the lock.</summary>
    private ExclusiveUse WithAspectsAttached(ExclusiveUse use)
    {
        if (_lendsAspects)
        {
            try
            {
                AttachAssignedAspects();
            }
            catch
            {
                use.Dispose();
                throw;
            }

            return new(this, notesAspects: true);
        }

        return use;
    }

    private ExclusiveUse Lock() =>
        Interlocked.Exchange(ref _isBusy, 1) == 0
            ? new(this, notesAspects: false)
            : throw new InvalidOperationException(
                "This search is already running a query, on another thread or further up this one. "
                + "Construct one search for each thread.");

    /// <summary>Holds the lock that keeps a second caller out of the search. Disposing it releases the lock.</summary>
    private protected readonly ref struct ExclusiveUse(SearchEngine<TWeight> engine, bool notesAspects)
    {
        public void Dispose()
        {
            if (notesAspects)
            {
                engine.NoteAspects();
            }

            Volatile.Write(ref engine._isBusy, 0);
        }
    }
}
