namespace MixinRouting.Composition.Preparing;

/// <summary>The layers of one search, lowest first, each with the graph that it was built on.</summary>
internal sealed class LayerList
{
    private readonly List<(IGraphLayer Layer, Graph<int> Below)> _entries = [];

    public void Add(IGraphLayer layer, Graph<int> below) => _entries.Add((layer, below));

    public IGraphLayer? LayerOf(Graph graph) => _entries.Find(entry => ReferenceEquals(entry.Layer.Graph, graph)).Layer;

    public Graph<int> GraphBelow(IGraphLayer layer)
    {
        ArgumentNullException.ThrowIfNull(layer);
        var below = _entries.Find(entry => ReferenceEquals(entry.Layer, layer)).Below;
        return below ?? throw new ArgumentException("The search has no such layer.", nameof(layer));
    }
}
