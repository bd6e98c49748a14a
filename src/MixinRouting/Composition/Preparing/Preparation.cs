using MixinRouting.Composition.Preparing;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>One run of <c>Prepare</c>, as the builders of indexes see it.</summary>
public sealed class Preparation
{
    private readonly PrepareOptions _options;
    private readonly List<(IIndex Index, object Graph)> _obtained = [];
    private readonly List<IIndex> _kept = [];
    private readonly List<IGraphLayer> _layers = [];
    private readonly List<string> _warnings = [];
    private readonly List<(Type Type, object Graph)> _inProgress = [];
    private readonly SettingsList _settings;
    private readonly Lock _gate = new();
    private readonly StageClock _clock = new();

    internal Preparation(PrepareOptions? options, bool runsBackward, CancellationToken cancellationToken)
    {
        _options = options ?? new();
        _settings = new(_options.Settings);
        RunsBackward = runsBackward;
        CancellationToken = cancellationToken;
    }

    /// <summary>Cancels the preparation. A builder checks it several times a second.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>The most threads that a builder may use.</summary>
    public int MaxThreads => _options.MaxThreads;

    /// <summary>Whether the search also runs from the target, and so needs the backward half of an index.</summary>
    public bool RunsBackward { get; }

    internal IReadOnlyList<IIndex> Indexes => _kept;

    internal IReadOnlyList<string> Warnings => _warnings;

    internal bool WasAskedForSetting => _settings.WasAsked;

    /// <summary>
    /// A store's mark for the index that it is reading, if it has several of a type that this index may require. The index must
    /// get the one that it was saved with, even if the search already uses another.
    /// </summary>
    internal object? StoredHolder { get; set; }

    /// <summary>Builds one index on its own, for use without a search or for <see cref="PrepareOptions.Indexes"/>.</summary>
    public static TIndex Build<TIndex>(object graph, PrepareOptions? options = null, CancellationToken cancellationToken = default)
        where TIndex : class, IIndex<TIndex> =>
        new Preparation(options, runsBackward: true, cancellationToken).RequireAlone<TIndex>(graph);

    /// <summary>
    /// Does work that needs a preparation but is no part of <c>Prepare</c>, such as updating an index. The work can read settings,
    /// report progress and obtain indexes.
    /// </summary>
    /// <param name="graph">The graph that the work is about.</param>
    /// <param name="work">The work. The preparation is valid only during the call.</param>
    /// <param name="options">Progress, threads, settings and indexes.</param>
    /// <param name="runsBackward">Whether the indexes that the work obtains need their backward half.</param>
    /// <param name="cancellationToken">Cancels the work.</param>
    /// <exception cref="ArgumentException">The work has ignored an <see cref="IBindingSetting"/>.</exception>
    public static TResult Run<TResult>(
        object graph, Func<Preparation, TResult> work, PrepareOptions? options = null, bool runsBackward = true,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(work);
        var preparation = new Preparation(options, runsBackward, cancellationToken);
        var result = work(preparation);
        preparation.ReviewOptions(graph);
        return result;
    }

    /// <summary>
    /// Obtains an aspect's index and attaches it, for code that calls the aspect's hooks without a generated search. The aspect
    /// changes in place, so pass the box on which you will call the hooks.
    /// </summary>
    public void Attach(IUsesIndex aspect, object graph)
    {
        ArgumentNullException.ThrowIfNull(aspect);
        aspect.AttachIndex(aspect.RequireIndex(graph, this));
    }

    /// <summary>The setting or <c>Prepare</c> argument of a type, or null if none was given.</summary>
    public TSetting? Setting<TSetting>()
        where TSetting : class =>
        _settings.Read<TSetting>();

    /// <summary>Another index that queries will use. It is built at most once for a graph, and is counted and saved.</summary>
    /// <exception cref="IndexMismatchException">The caller supplied such an index, but for another graph.</exception>
    public TIndex Require<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex>
    {
        var index = Borrow<TIndex>(graph);
        Keep(index, graph);
        return index;
    }

    /// <summary>Another index that is needed only while building. It is dropped afterwards unless something requires it.</summary>
    /// <exception cref="IndexMismatchException">The caller supplied such an index, but for another graph.</exception>
    public TIndex Borrow<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex> =>
        Obtain(graph, () => TIndex.BuildOn(graph, this))
            ?? throw new InvalidOperationException($"{TypeNames.Of(typeof(TIndex))}.Build returned null instead of an index.");

    /// <summary>
    /// Like <see cref="Borrow{TIndex}"/>, for an index that may not be worth building. If the index is neither known, supplied nor
    /// saved, your function is called in place of its own <c>Build</c>. Later requests get the index that the function returns.
    /// </summary>
    /// <param name="graph">The graph that the index is for.</param>
    /// <param name="tryBuild">Builds the index, or gives up and returns null.</param>
    /// <returns>The index, or null if the function gave up.</returns>
    /// <exception cref="IndexMismatchException">A supplied index, or the one that was built, is for another graph.</exception>
    public TIndex? TryBorrow<TIndex>(object graph, Func<TIndex?> tryBuild)
        where TIndex : class, IIndex<TIndex>
    {
        ArgumentNullException.ThrowIfNull(tryBuild);
        return Obtain(graph, () =>
        {
            var index = tryBuild();
            return index is null || index.FitsOn(graph, this) ? index : throw IndexMismatchException.OtherGraph(typeof(TIndex));
        });
    }

    /// <summary>The layer whose graph this is, or null for the input graph.</summary>
    public IGraphLayer? LayerOf(Graph graph) => _layers.Find(layer => ReferenceEquals(layer.Graph, graph));

    /// <summary>The graph that one of this preparation's layers was built on.</summary>
    /// <exception cref="ArgumentException">The layer is not one of this preparation's.</exception>
    public Graph<int> GraphBelow(IGraphLayer layer) =>
        _layers.Contains(layer)
            ? (Graph<int>)GraphOf((IIndex)layer)
            : throw new ArgumentException("The search has no such layer.", nameof(layer));

    /// <summary>Reports progress and observes cancellation. Any thread may call it.</summary>
    /// <param name="stage">What is being done, as a short phrase.</param>
    /// <param name="fraction">The share of the stage that is done, from 0 to 1.</param>
    public void Report(string stage, double fraction)
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (_options.Progress is not { } progress)
        {
            return;
        }

        lock (_gate)
        {
            progress.Report(new(stage, fraction, _clock.Remaining(stage, fraction)));
        }
    }

    /// <summary>Records something that leaves answers exact but that the user should know, such as a bound too weak to help.</summary>
    public void Warn(string message)
    {
        lock (_gate)
        {
            _warnings.Add(message);
        }
    }

    /// <summary>
    /// Obtains an index outside any search. There is no list of warnings, so only a wrong answer is worth an error.
    /// </summary>
    internal TIndex RequireAlone<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex>
    {
        var index = Require<TIndex>(graph);
        if (index is IAnswersQueries)
        {
            ReviewOptions(graph);
        }

        return index;
    }

    /// <summary>Warns of the settings and indexes that had no effect, and refuses settings that answers depend on.</summary>
    internal void ReviewOptions(object graph)
    {
        if (_options.AllowsUnreadSettings)
        {
            return;
        }

        _settings.RequireBindingOnesRead(graph, _kept);
        _warnings.AddRange(_settings.DescribeIgnored());

        // Passing all of another search's indexes is usual, so it is enough if one of them is of use.
        var supplied = _options.Indexes.SelectMany(WithRequired).ToList();
        if (supplied.Count > 0 && !supplied.Exists(index => _obtained.Exists(entry => ReferenceEquals(entry.Index, index))))
        {
            string names = string.Join(", ", supplied.Select(index => TypeNames.Of(index.GetType())).Distinct());
            _warnings.Add($"The supplied indexes had no effect, because no aspect of the search uses any of them: {names}.");
        }
    }

    internal void AddLayer(IGraphLayer layer) => _layers.Add(layer);

    /// <summary>The graph that an index of this preparation was obtained for.</summary>
    internal object GraphOf(IIndex index) => _obtained.Find(entry => ReferenceEquals(entry.Index, index)).Graph;

    /// <summary>An index after all that it requires.</summary>
    internal static IEnumerable<IIndex> WithRequired(IIndex index) => index.RequiredIndexes.SelectMany(WithRequired).Append(index);

    private TIndex? Obtain<TIndex>(object graph, Func<TIndex?> build)
        where TIndex : class, IIndex<TIndex>
    {
        ArgumentNullException.ThrowIfNull(graph);
        CancellationToken.ThrowIfCancellationRequested();
        if (StoredHolder is not null && TIndex.Restore(graph, this) is { } held)
        {
            IndexOrigins.Record(held, graph);
            return held;
        }

        if (_obtained.Find(entry => entry.Index is TIndex && ReferenceEquals(entry.Graph, graph)).Index is TIndex known)
        {
            return known;
        }

        var index = Supplied<TIndex>(graph) ?? RestoreOrBuild(graph, build);
        if (index is not null)
        {
            _obtained.Add((index, graph));
        }

        return index;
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
            var index = TIndex.Restore(graph, this)
                ?? build();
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

    private void Keep(IIndex index, object graph)
    {
        foreach (var part in WithRequired(index).Except(_kept).ToList())
        {
            _kept.Add(part);
            _obtained.Add((part, graph));
        }
    }

    private TIndex? Supplied<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex>
    {
        var offers = _options.Indexes.SelectMany(WithRequired).OfType<TIndex>().ToList();
        if (offers.Find(index => index.FitsOn(graph, this)) is { } fitting)
        {
            return fitting;
        }

        // An offer that already serves another layer's graph is no mistake.
        return offers.TrueForAll(offer => _obtained.Exists(entry => ReferenceEquals(entry.Index, offer)))
            ? null
            : throw IndexMismatchException.OtherGraph(typeof(TIndex));
    }
}
