namespace MixinRouting.Composition.Preparing;

/// <summary>The layers of one search, lowest first, each with the graph that it was built on.</summary>
internal sealed class LayerList
{
    private readonly List<(IGraphLayer Layer, Graph<int> Below, Graph? Weighted)> _entries = [];

    /// <summary>The weighted graph is the layer's graph with the search's weights, if those are not <c>int</c>.</summary>
    public void Add(IGraphLayer layer, Graph<int> below, Graph? weighted = null) => _entries.Add((layer, below, weighted));

    public IGraphLayer? LayerOf(Graph graph) =>
        _entries.Find(entry => entry.Layer.Graph == graph || entry.Weighted == graph).Layer;

    public Graph<int> GraphBelow(IGraphLayer layer)
    {
        ArgumentNullException.ThrowIfNull(layer);
        var below = _entries.Find(entry => ReferenceEquals(entry.Layer, layer)).Below;
        return below ?? throw new ArgumentException("The search has no such layer.", nameof(layer));
    }
}
