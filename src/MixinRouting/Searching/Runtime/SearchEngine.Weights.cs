namespace MixinRouting.Runtime;

// This part serves searches whose weights are not int, while their layers and indexes are built on int graphs.
public abstract partial class SearchEngine<TWeight>
{
    /// <summary>The rewriting layer's graph with the search's own weights. Searches on <c>int</c> use the layer's.</summary>
    protected Graph<TWeight> WeightedLayer => (Graph<TWeight>)Layers.Weighted!;

    /// <summary>The graph that the index of an aspect with <see cref="IndexWeights.RoundedDown"/> was built on.</summary>
    protected RoundedGraph RoundedGraphOf<TAspect>()
        where TAspect : struct =>
        _prepared.RoundedByAspect[typeof(TAspect)];
}
