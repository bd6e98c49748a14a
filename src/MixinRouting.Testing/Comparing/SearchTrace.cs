namespace MixinRouting.Testing;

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
