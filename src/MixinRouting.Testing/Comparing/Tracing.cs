namespace MixinRouting.Testing;

/// <summary>
/// Shows a comparison what a search does: the counts of <see cref="Counting"/>, and the settled nodes for its picture. Mix it
/// into a twin of your search, and name the twin in <see cref="Contender{TWeight}.Traced"/>.
/// </summary>
[Aspect]
public readonly struct Tracing : IStartObserver, ISettleObserver, IScanObserver
{
    private readonly SearchTrace _trace;

    /// <summary>Reports to a trace.</summary>
    public Tracing(SearchTrace trace) => _trace = trace ?? throw new ArgumentNullException(nameof(trace));

    /// <inheritdoc/>
    public void OnStart()
    {
        if (_trace is null)
        {
            throw new InvalidOperationException("This Tracing has no trace. Make it with new Tracing(new SearchTrace()).");
        }

        _trace.Begin();
    }

    /// <inheritdoc/>
    public void OnSettle(int node, Side side)
    {
        _trace.Counting.OnSettle(node, side);
        _trace.Settled.Add((node, side));
    }

    /// <inheritdoc/>
    public void OnScan(int arc, Side side) => _trace.Counting.OnScan(arc, side);
}

/// <summary>What <see cref="Tracing"/> saw of the last query.</summary>
public sealed class SearchTrace
{
    private Counting _counting;
    private bool _isHandedOut;

    /// <summary>
    /// The nodes in the order in which they were settled, each with the side that settled it. Later queries leave the
    /// list as it is.
    /// </summary>
    public IReadOnlyList<(int Node, Side Side)> SettledNodes
    {
        get
        {
            // A list that is taken before the first query has no query of its own to keep, and follows them all.
            _isHandedOut |= HasSeenQuery;
            return Settled;
        }
    }

    internal bool HasSeenQuery { get; private set; }

    internal ref Counting Counting => ref _counting;

    internal List<(int Node, Side Side)> Settled { get; private set; } = [];

    internal void Begin()
    {
        if (_isHandedOut)
        {
            Settled = [];
        }

        Settled.Clear();
        _counting.OnStart();
        _isHandedOut = false;
        HasSeenQuery = true;
    }
}
