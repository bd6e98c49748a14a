using MixinRouting.Composition.Preparing;
using MixinRouting.Primitives;
using MixinRouting.Runtime;
using MixinRouting.Searching.Runtime;

namespace MixinRouting;

/// <summary>
/// The result of <c>Prepare</c>: a graph with all the indexes that a search needs. It is immutable, so any number of threads may
/// share it and construct their own searches from it.
/// </summary>
public abstract class PreparedSearch
{
    private readonly (IIndex Index, object Graph)[] _indexGraphs;
    private readonly Dictionary<Type, IIndex> _aspectIndexes;
    private readonly LayerList _layerList;

    private protected PreparedSearch(
        object graph, Preparation preparation, LayerStack? layers, Dictionary<Type, IIndex> aspectIndexes)
    {
        // The preparation itself is not kept, so that the indexes which it only borrowed can be garbage collected.
        _indexGraphs = [.. preparation.Indexes.Select(index => (index, preparation.GraphOf(index)))];
        _aspectIndexes = aspectIndexes;
        _layerList = preparation.Layers;
        Graph = graph;
        Layers = layers;
        RoundedByAspect = preparation.StandIns.RoundedByAspect;
        RunsBackward = preparation.RunsBackward;
        Indexes = [.. preparation.Indexes];
        Warnings = [.. preparation.Warnings];
    }

    /// <summary>
    /// The search's indexes, each after those that it requires. To reuse them, pass them to another <c>Prepare</c> in
    /// <see cref="PrepareOptions.Indexes"/>.
    /// </summary>
    public IReadOnlyList<IIndex> Indexes { get; }

    /// <summary>
    /// Messages about problems that did not stop the preparation, such as a lower bound that is too weak to help, a setting
    /// without effect, or weights that were rounded.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The memory that the indexes hold, without the graph.</summary>
    public long SizeInBytes => Indexes.Sum(index => index.SizeInBytes);

    /// <summary>The layer of the aspect with <see cref="IRewritingLayer{TLayer}"/>, or null if the search has none.</summary>
    public IGraphLayer? RewritingLayer => Layers?.Rewriting;

    /// <summary>The layer of the aspect with <see cref="IShortcutLayer{TLayer}"/>, or null if the search has none.</summary>
    public IGraphLayer? ShortcutLayer => Layers?.Shortcuts;

    internal object Graph { get; }

    internal LayerStack? Layers { get; }

    internal IReadOnlyDictionary<Type, RoundedGraph> RoundedByAspect { get; }

    internal bool RunsBackward { get; }

    /// <summary>
    /// Returns the search's index of a type, or the first one if several layers each have one. An index that was built on a layer
    /// uses that layer's node ids, as a contraction hierarchy does beside static turn rules. To query in your own ids, use the
    /// search itself, <see cref="Oracle{TIndex}"/>, or the extensions <c>FindTable</c> and <c>CreateSweep</c>.
    /// Where the graph's weights are not <c>int</c>, an index may have other weights too: see <see cref="IndexWeights"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The search uses no such index.</exception>
    public TIndex Index<TIndex>()
        where TIndex : class, IIndex =>
        Indexes.OfType<TIndex>().FirstOrDefault()
            ?? throw new InvalidOperationException($"This search uses no {TypeNames.Of(typeof(TIndex))}.");

    /// <summary>
    /// Wraps a distance oracle (an index that answers queries itself, such as a separator hierarchy) as a search that takes the
    /// input graph's ids. Unlike <see cref="Index{TIndex}"/>, it translates the ids if the search has layers. It is as
    /// thread-safe as the index.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The search uses no such index, or it is on another level or on rounded weights.
    /// </exception>
    public ISearch<int> Oracle<TIndex>()
        where TIndex : class, IIndex, ISearch<int>
    {
        var first = Index<TIndex>();
        if (GraphOf(first) is Graph<int> && Graph is not Graph<int>)
        {
            throw new InvalidOperationException(
                $"The {TypeNames.Of(typeof(TIndex))} cannot stand in for this search, because it was not built on the true "
                + "weights. Ask the search itself.");
        }

        if (RewritingLayer is not { } layer)
        {
            return ReferenceEquals(GraphOf(first), Graph) ? first : throw OnOtherLevel();
        }

        var onLayer = Indexes.OfType<TIndex>().FirstOrDefault(index => ReferenceEquals(GraphOf(index), layer.Graph));
        return new LayerOracle(onLayer ?? throw OnOtherLevel(), layer, (Graph)Graph);

        static InvalidOperationException OnOtherLevel() => new(
            $"The {TypeNames.Of(typeof(TIndex))} cannot stand in for this search, because it was built on another level than "
            + "GraphLevel.Rewritten. Ask the search itself.");
    }

    /// <summary>Returns the graph that <see cref="RewritingLayer"/> or <see cref="ShortcutLayer"/> was built on.</summary>
    /// <exception cref="ArgumentException">The layer is not one of this search's.</exception>
    public Graph<int> GraphBelow(IGraphLayer layer) => _layerList.GraphBelow(layer);

    /// <summary>The graph that one of <see cref="Indexes"/> belongs to.</summary>
    internal object GraphOf(IIndex index) => Array.Find(_indexGraphs, entry => ReferenceEquals(entry.Index, index)).Graph;

    internal IIndex IndexOfAspect(Type aspect) => _aspectIndexes[aspect];
}

/// <summary>
/// The prepared data of one type of search. <c>Prepare</c> returns it, and the constructor of <typeparamref name="TSearch"/>
/// takes it.
/// </summary>
public sealed class PreparedSearch<TSearch> : PreparedSearch
    where TSearch : struct
{
    internal PreparedSearch(object graph, Preparation preparation, LayerStack? layers, Dictionary<Type, IIndex> aspectIndexes)
        : base(graph, preparation, layers, aspectIndexes)
    {
    }
}
