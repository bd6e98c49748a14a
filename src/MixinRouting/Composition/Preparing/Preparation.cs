using MixinRouting.Composition.Preparing;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// The context in which indexes are built or loaded, usually during one call of <c>Prepare</c>. An index's <c>Build</c> method
/// uses it to read settings, obtain other indexes, report progress and observe cancellation.
/// </summary>
public sealed class Preparation
{
    private readonly PrepareOptions _options;
    private readonly SettingsList _settings;
    private readonly IndexProvider _indexes;
    private readonly List<string> _warnings = [];
    private readonly StageClock _clock = new();
    private readonly Lock _gate = new();

    internal Preparation(PrepareOptions? options, bool runsBackward, CancellationToken cancellationToken)
    {
        _options = options ?? new();
        _settings = new(_options.Settings);
        _indexes = new(this, _options.Indexes);
        StandIns = new(cancellationToken);
        RunsBackward = runsBackward;
        CancellationToken = cancellationToken;
    }

    /// <summary>Cancels the preparation. Code that builds an index should check it several times a second.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>The most threads that building an index may use.</summary>
    public int MaxThreads => _options.MaxThreads;

    /// <summary>Whether the search is bidirectional, and so needs an index's data for the backward direction too.</summary>
    public bool RunsBackward { get; }

    /// <summary>The indexes that queries will use, each after those that it requires.</summary>
    internal IReadOnlyList<IIndex> Indexes => _indexes.Kept;

    internal LayerList Layers { get; } = new();

    internal StandInGraphs StandIns { get; }

    internal IReadOnlyList<string> Warnings => _warnings;

    internal bool WasAskedForSetting => _settings.WasAsked;

    /// <summary>
    /// Identifies the index that a file is reading, if the file has several indexes of a type that this one may require.
    /// Otherwise it is null. The index must get the one that it was saved with, even if the search already uses another.
    /// </summary>
    internal object? StoredHolder { get; set; }

    /// <summary>
    /// Builds one index without a search. Query the index directly, or pass it to <c>Prepare</c> in
    /// <see cref="PrepareOptions.Indexes"/>.
    /// </summary>
    public static TIndex Build<TIndex>(
        object graph, PrepareOptions? options = null, CancellationToken cancellationToken = default)
        where TIndex : class, IIndex<TIndex> =>
        new Preparation(options, runsBackward: true, cancellationToken).RequireAlone<TIndex>(graph);

    /// <summary>
    /// Runs a function that needs a preparation outside <c>Prepare</c>, such as one that updates an index. The function can read
    /// settings, report progress and obtain indexes. Warnings are discarded, because there is no search to hold them.
    /// </summary>
    /// <param name="graph">The graph that the work is about.</param>
    /// <param name="work">The function. The preparation is valid only during the call.</param>
    /// <param name="options">Progress, threads, settings and indexes.</param>
    /// <param name="runsBackward">Whether the indexes that the function obtains must serve backward searches too.</param>
    /// <param name="cancellationToken">Cancels the work.</param>
    /// <exception cref="ArgumentException">The function has ignored an <see cref="IBindingSetting"/>.</exception>
    public static TResult Run<TResult>(
        object graph, Func<Preparation, TResult> work, PrepareOptions? options = null, bool runsBackward = true,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(work);
        cancellationToken.ThrowIfCancellationRequested();
        var preparation = new Preparation(options, runsBackward, cancellationToken);
        var result = work(preparation);
        preparation.ReviewOptions(graph);
        return result;
    }

    /// <summary>
    /// Obtains an aspect's index and attaches it, for code that calls the aspect's hooks without a generated search.
    /// </summary>
    /// <param name="aspect">
    /// The aspect, which changes in place. Keep a struct in a variable of an interface type, and call its hooks through that
    /// variable. A variable of the struct's own type would be copied, and only the copy would get the index.
    /// </param>
    /// <param name="graph">
    /// The graph that the index is built on. The aspect's <see cref="AspectAttribute.IndexWeights"/> applies, so convert the
    /// bounds of an aspect on rounded weights with <see cref="RoundedGraph.ToBound"/>.
    /// </param>
    public void Attach(IUsesIndex aspect, object graph)
    {
        ArgumentNullException.ThrowIfNull(aspect);
        var index = aspect.RequireIndex(graph, this);
        aspect.AttachIndex(index);
    }

    /// <summary>
    /// Returns the entry of <see cref="PrepareOptions.Settings"/> or the argument of <c>Prepare</c> that has this type, or null
    /// if none was given.
    /// </summary>
    public TSetting? Setting<TSetting>()
        where TSetting : class =>
        _settings.Read<TSetting>();

    /// <summary>
    /// Obtains another index that queries will use. It is built at most once for a graph. It becomes one of
    /// <see cref="PreparedSearch.Indexes"/>, so it counts towards the search's size and is saved with the search.
    /// </summary>
    /// <exception cref="IndexMismatchException">The caller supplied such an index, but for another graph.</exception>
    public TIndex Require<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex>
    {
        var index = Borrow<TIndex>(graph);
        _indexes.Keep(index, graph);
        return index;
    }

    /// <summary>
    /// Obtains another index that is needed only while building. It is dropped afterwards, unless something requires it.
    /// </summary>
    /// <exception cref="IndexMismatchException">The caller supplied such an index, but for another graph.</exception>
    public TIndex Borrow<TIndex>(object graph)
        where TIndex : class, IIndex<TIndex> =>
        _indexes.Obtain(graph, () => TIndex.BuildOn(graph, this))
            ?? throw new InvalidOperationException($"{TypeNames.Of(typeof(TIndex))}.Build returned null instead of an index.");

    /// <summary>
    /// Like <see cref="Borrow{TIndex}"/>, for an index that may not be worth building. If the index is neither known, supplied
    /// nor saved, your function is called in place of its own <c>Build</c>. Later requests get the index that it returns.
    /// </summary>
    /// <param name="graph">The graph that the index is for.</param>
    /// <param name="tryBuild">Builds the index, or gives up and returns null.</param>
    /// <returns>The index, or null if the function gave up.</returns>
    /// <exception cref="IndexMismatchException">A supplied index, or the one that was built, is for another graph.</exception>
    public TIndex? TryBorrow<TIndex>(object graph, Func<TIndex?> tryBuild)
        where TIndex : class, IIndex<TIndex>
    {
        ArgumentNullException.ThrowIfNull(tryBuild);
        return _indexes.Obtain(graph, () =>
        {
            var index = tryBuild();
            return index is null || index.FitsOn(graph, this) ? index : throw IndexMismatchException.OtherGraph(typeof(TIndex));
        });
    }

    /// <summary>
    /// Returns the layer whose <see cref="IGraphLayer.Graph"/> this is, perhaps with other weights, or null for the input graph.
    /// </summary>
    public IGraphLayer? LayerOf(Graph graph) => graph is null ? null : Layers.LayerOf(StandIns.OriginalOf(graph));

    /// <summary>
    /// Returns the graph with the true weights, if an index was given this one in its place: see <see cref="IndexWeights"/> and
    /// <see cref="IReweightableLayer"/>. Any other graph is returned as it is.
    /// </summary>
    public Graph OriginalOf(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return StandIns.OriginalOf(graph);
    }

    /// <summary>Returns the graph that one of this preparation's layers was built on.</summary>
    /// <exception cref="ArgumentException">The layer is not one of this preparation's.</exception>
    public Graph<int> GraphBelow(IGraphLayer layer) => Layers.GraphBelow(layer);

    /// <summary>Reports progress, and throws if the preparation has been cancelled. Any thread may call it.</summary>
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
            var remainingTime = _clock.Remaining(stage, fraction);
            progress.Report(new(stage, fraction, remainingTime));
        }
    }

    /// <summary>
    /// Adds a message to <see cref="PreparedSearch.Warnings"/>. Use it for something that the user should know but that leaves
    /// answers exact, such as a lower bound that is too weak to help.
    /// </summary>
    public void Warn(string message)
    {
        lock (_gate)
        {
            _warnings.Add(message);
        }
    }

    /// <summary>Lists the indexes that an index requires, directly or not, and then the index itself.</summary>
    internal static IEnumerable<IIndex> WithRequired(IIndex index) =>
        index.RequiredIndexes.SelectMany(WithRequired).Append(index);

    /// <summary>
    /// Obtains an index outside any search. Nobody sees warnings there, so the options are reviewed only if the index answers
    /// queries itself and an ignored setting could make those answers wrong.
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

    /// <summary>
    /// Warns of settings and supplied indexes that had no effect, and throws if answers depend on such a setting.
    /// </summary>
    internal void ReviewOptions(object graph)
    {
        if (_options.AllowsUnreadSettings)
        {
            return;
        }

        _settings.RequireBindingOnesRead(graph, Indexes);
        _warnings.AddRange(_settings.DescribeIgnored());
        if (_indexes.DescribeUnusedSupply() is { } warning)
        {
            _warnings.Add(warning);
        }
    }

    /// <summary>The graph that an index of this preparation was obtained for.</summary>
    internal object GraphOf(IIndex index) => _indexes.GraphOf(index);
}
