using MixinRouting.Primitives;
using MixinRouting.Runtime;
using MixinRouting.Searching.Runtime;

namespace MixinRouting;

/// <summary>A graph with all the indexes that a search needs. It is immutable, so any number of threads may share it.</summary>
public abstract class PreparedSearch
{
    private readonly (IIndex Index, object Graph)[] _indexGraphs;
    private readonly Dictionary<Type, IIndex> _aspectIndexes;

    private protected PreparedSearch(object graph, Preparation preparation, LayerStack? layers, Dictionary<Type, IIndex> aspectIndexes)
    {
        // Copies, so that what the preparation only borrowed can be collected.
        _indexGraphs = [.. preparation.Indexes.Select(index => (index, preparation.GraphOf(index)))];
        _aspectIndexes = aspectIndexes;
        Graph = graph;
        Layers = layers;
        RunsBackward = preparation.RunsBackward;
        Indexes = [.. preparation.Indexes];
        Warnings = [.. preparation.Warnings];
    }

    /// <summary>The indexes, each after those that it requires. Pass them to another <c>Prepare</c> to reuse them.</summary>
    public IReadOnlyList<IIndex> Indexes { get; }

    /// <summary>
    /// What is worth knowing: a bound too weak to help, a setting without effect, or weights that were rounded.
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

    internal bool RunsBackward { get; }

    /// <summary>
    /// The index of a type; the first, if there is one on each of several layers. An index that was built on a layer, as a
    /// hierarchy is beside static turn rules, takes that layer's node ids. To ask in your own ids, use the search itself,
    /// <see cref="Oracle{TIndex}"/>, or the extensions <c>FindTable</c> and <c>CreateSweep</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The search uses no such index.</exception>
    public TIndex Index<TIndex>()
        where TIndex : class, IIndex =>
        Indexes.OfType<TIndex>().FirstOrDefault()
            ?? throw new InvalidOperationException($"This search uses no {TypeNames.Of(typeof(TIndex))}.");

    /// <summary>
    /// An index that answers queries, such as a separator hierarchy, as a search in the input graph's ids. Unlike
    /// <see cref="Index{TIndex}"/>, it is right with and without layers. It serves as many threads at once as the index does.
    /// </summary>
    /// <exception cref="InvalidOperationException">The search uses no such index, or it is on another level.</exception>
    public ISearch<int> Oracle<TIndex>()
        where TIndex : class, IIndex, ISearch<int>
    {
        var first = Index<TIndex>();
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

    /// <summary>The graph that one of this search's layers was built on.</summary>
    /// <exception cref="ArgumentException">The layer is not one of this search's.</exception>
    public Graph<int> GraphBelow(IGraphLayer layer)
    {
        ArgumentNullException.ThrowIfNull(layer);
        return layer == RewritingLayer || layer == ShortcutLayer
            ? (Graph<int>)GraphOf((IIndex)layer)
            : throw new ArgumentException("The search has no such layer.", nameof(layer));
    }

    /// <summary>The graph that one of <see cref="Indexes"/> belongs to.</summary>
    internal object GraphOf(IIndex index) => Array.Find(_indexGraphs, entry => ReferenceEquals(entry.Index, index)).Graph;

    internal IIndex IndexOfAspect(Type aspect) => _aspectIndexes[aspect];
}

/// <summary>What <c>Prepare</c> returns and the constructor of <typeparamref name="TSearch"/> takes.</summary>
public sealed class PreparedSearch<TSearch> : PreparedSearch
    where TSearch : struct
{
    internal PreparedSearch(object graph, Preparation preparation, LayerStack? layers, Dictionary<Type, IIndex> aspectIndexes)
        : base(graph, preparation, layers, aspectIndexes)
    {
    }
}
