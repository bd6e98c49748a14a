using MixinRouting.Primitives;

namespace MixinRouting.Composition.Preparing;

/// <summary>
/// Obtains the indexes of one preparation, each type at most once for a graph. It takes an index that the caller supplied if
/// there is one, then tries to read it from a file, and builds it last.
/// </summary>
internal sealed class IndexProvider(Preparation preparation, IReadOnlyList<IIndex> supplied)
{
    private readonly List<(IIndex Index, object Graph)> _obtained = [];
    private readonly List<IIndex> _kept = [];

    // The indexes that are being built or read, outermost first. An index that asks for one of them requires itself.
    private readonly List<(Type Type, object Graph)> _inProgress = [];

    /// <summary>The indexes that queries will use, each after those that it requires.</summary>
    public IReadOnlyList<IIndex> Kept => _kept;

    private IEnumerable<IIndex> SuppliedWithRequired => supplied.SelectMany(Preparation.WithRequired);

    /// <summary>Returns null only if the index has to be built and the function that builds it returns null.</summary>
    public TIndex? Obtain<TIndex>(object graph, Func<TIndex?> build)
        where TIndex : class, IIndex<TIndex>
    {
        ArgumentNullException.ThrowIfNull(graph);
        preparation.CancellationToken.ThrowIfCancellationRequested();
        bool mustComeFromFile = preparation.StoredHolder is not null;
        if (mustComeFromFile && TIndex.Restore(graph, preparation) is { } saved)
        {
            IndexOrigins.Record(saved, graph);
            return saved;
        }

        var earlier = _obtained.Find(entry => entry.Index is TIndex && ReferenceEquals(entry.Graph, graph));
        if (earlier.Index is TIndex known)
        {
            return known;
        }

        var index = FindSupplied<TIndex>(graph) ?? RestoreOrBuild(graph, build);
        if (index is not null)
        {
            _obtained.Add((index, graph));
        }

        return index;
    }

    /// <summary>Adds an index, and all that it requires, to <see cref="Kept"/>.</summary>
    public void Keep(IIndex index, object graph)
    {
        var newIndexes = Preparation.WithRequired(index).Except(_kept).ToList();
        foreach (var newIndex in newIndexes)
        {
            _kept.Add(newIndex);
            _obtained.Add((newIndex, graph));
        }
    }

    /// <summary>The graph that an index was obtained for.</summary>
    public object GraphOf(IIndex index) => _obtained.Find(entry => ReferenceEquals(entry.Index, index)).Graph;

    /// <summary>Returns a warning if the caller supplied indexes and none of them was used, and otherwise null.</summary>
    public string? DescribeUnusedSupply()
    {
        // Passing all of another search's indexes is usual, so it is enough if one of them is used.
        var offers = SuppliedWithRequired.ToList();
        if (offers.Count == 0 || offers.Exists(WasObtained))
        {
            return null;
        }

        string names = string.Join(", ", offers.Select(index => TypeNames.Of(index.GetType())).Distinct());
        return $"The supplied indexes had no effect, because no aspect of the search uses any of them: {names}.";
    }

    private bool WasObtained(IIndex index) => _obtained.Exists(entry => ReferenceEquals(entry.Index, index));

    private TIndex? FindSupplied<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex>
    {
        var offers = SuppliedWithRequired.OfType<TIndex>().ToList();
        if (offers.Find(index => index.FitsOn(graph, preparation)) is { } fitting)
        {
            return fitting;
        }

        // A supplied index that does not fit is the caller's mistake, unless it already serves the graph of another layer.
        return offers.TrueForAll(WasObtained) ? null : throw IndexMismatchException.OtherGraph(typeof(TIndex));
    }

    private TIndex? RestoreOrBuild<TIndex>(object graph, Func<TIndex?> build)
        where TIndex : class, IIndex<TIndex>
    {
        string name = TypeNames.Of(typeof(TIndex));
        if (_inProgress.Exists(entry => entry.Type == typeof(TIndex) && ReferenceEquals(entry.Graph, graph)))
        {
            throw new InvalidOperationException($"The {name} requires itself, directly or through another index.");
        }

        _inProgress.Add((typeof(TIndex), graph));
        try
        {
            var index = TIndex.Restore(graph, preparation) ?? build();
            if (index is not null)
            {
                IndexOrigins.Record(index, graph);
            }

            return index;
        }
        finally
        {
            _inProgress.RemoveAt(_inProgress.Count - 1);
        }
    }
}
