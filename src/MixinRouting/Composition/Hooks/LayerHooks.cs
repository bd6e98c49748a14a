using System.Numerics;

namespace MixinRouting;

/// <summary>
/// The layer hook that replaces the input graph by one with other routes, such as a graph without banned turns. The layer is
/// built on the input graph. Each of its arcs stands for at most one input arc and weighs at least as much, unless the aspect
/// declares <see cref="Effects.MergesArcs"/> or <see cref="Effects.LowersWeights"/>.
/// </summary>
public interface IRewritingLayer<TLayer>
    where TLayer : class, IGraphLayer, IIndex<TLayer>;

/// <summary>
/// The layer hook that replaces the graph by one with the same distances that is quicker to search, such as a contraction
/// hierarchy. The layer is built on the <see cref="GraphLevel.Rewritten"/> graph. The aspect's other hooks see the layer's own
/// ids. <c>Prepare</c> cannot check that the layer keeps every distance, so test that with a verifier.
/// </summary>
public interface IShortcutLayer<TLayer>
    where TLayer : class, IGraphLayer, IIndex<TLayer>;

/// <summary>
/// A graph that is searched in place of the graph below it (the lower graph), with the maps that translate its routes back. Each
/// arc stands for a walk between the lower nodes of its two ends, so both ends of an arc that stands for no lower arc must have
/// the same lower node. <c>Prepare</c> checks this.
/// </summary>
public interface IGraphLayer
{
    /// <summary>
    /// The layer as a graph. A layer may build it on demand: it is needed only by the defaults below, by indexes that are built
    /// on the layer, and for a bidirectional search on a rewriting layer.
    /// </summary>
    Graph<int> Graph { get; }

    /// <summary>
    /// The arcs that a forward search follows, listed at their tails, with the ids and weights that they have in
    /// <see cref="Graph"/>. A shortcut layer may leave out arcs that this direction does not need. A rewriting layer must list
    /// all arcs.
    /// </summary>
    Adjacency<int> Forward => Graph.Outgoing;

    /// <summary>
    /// The arcs that a backward search follows, listed at their heads. The rules of <see cref="Forward"/> apply, and both must
    /// have the same number of nodes.
    /// </summary>
    Adjacency<int> Backward => Graph.Incoming;

    /// <summary>The number of arcs of <see cref="Graph"/>. Every arc id must be below it.</summary>
    int ArcCount => Graph.ArcCount;

    /// <summary>The node at which routes from a node of the lower graph begin.</summary>
    int SourceNode(int lowerNode);

    /// <summary>The node at which routes to a node of the lower graph end.</summary>
    int TargetNode(int lowerNode);

    /// <summary>The node of the lower graph that a node stands for.</summary>
    int LowerNode(int node);

    /// <summary>The one lower arc that an arc stands for, or -1 if it stands for none or for several.</summary>
    int LowerArc(int arc);

    /// <summary>Appends the lower arcs that a route on this layer stands for, in the order of travel.</summary>
    void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs);
}

/// <summary>
/// Marks a shortcut layer whose arcs <c>Prepare</c> need not check. The check unpacks every arc, which takes longer than loading
/// the layer from a file. A mistake in a marked layer gives wrong routes, so add the mark only after your tests pass without it.
/// A rewriting layer is checked with or without the mark.
/// </summary>
public interface ITrustedLayer : IGraphLayer;

/// <summary>
/// A rewriting layer that also serves graphs with <c>long</c>, <c>float</c> and <c>double</c> weights. Its nodes and arcs must
/// not depend on the weights. For such a graph it is built on a <c>Graph&lt;int&gt;</c> with the same arcs and the weight 0 on
/// each, so the weights of its own <see cref="IGraphLayer.Graph"/> mean nothing. The search uses those of <see cref="Weigh"/>.
/// </summary>
public interface IReweightableLayer : IGraphLayer
{
    /// <summary>
    /// The weight of each arc of <see cref="IGraphLayer.Graph"/>, by arc id. Add up the lower arcs in the order of travel, with
    /// <see cref="Distances.Add"/>.
    /// </summary>
    /// <param name="lowerGraph">The graph below, with its true weights.</param>
    /// <param name="preparation">Gives the settings that the layer was built or loaded with.</param>
    TWeight[] Weigh<TWeight>(Graph<TWeight> lowerGraph, Preparation preparation)
        where TWeight : unmanaged, INumber<TWeight>;
}
