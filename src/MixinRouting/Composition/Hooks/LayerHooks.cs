namespace MixinRouting;

/// <summary>
/// The layer hook for a graph with other walks than the input, such as one without banned turns. It is built on the input
/// graph. Each of its arcs stands for at most one input arc and weighs at least as much, unless the aspect declares
/// <see cref="Effects.MergesArcs"/> or <see cref="Effects.LowersWeights"/>.
/// </summary>
public interface IRewritingLayer<TLayer>
    where TLayer : class, IGraphLayer, IIndex<TLayer>;

/// <summary>
/// The layer hook for a graph with the same distances that is quicker to search, such as a hierarchy. It is built on the
/// <see cref="GraphLevel.Rewritten"/> graph. The aspect's other hooks see the ids of its own layer.
/// </summary>
public interface IShortcutLayer<TLayer>
    where TLayer : class, IGraphLayer, IIndex<TLayer>;

/// <summary>
/// A graph that stands in for the one below it, and the way back. Each arc stands for a walk between the lower nodes of its two
/// ends, so an arc that stands for no lower arc must stay at one lower node. <c>Prepare</c> checks this.
/// </summary>
public interface IGraphLayer
{
    /// <summary>The layer as a graph. It is asked for only by indexes that are built on it, and by the defaults below.</summary>
    Graph<int> Graph { get; }

    /// <summary>The arcs that a forward search follows, under their ids in <see cref="Graph"/>.</summary>
    Adjacency<int> Forward => Graph.Outgoing;

    /// <summary>The arcs that a backward search follows, under their ids in <see cref="Graph"/>.</summary>
    Adjacency<int> Backward => Graph.Incoming;

    /// <summary>The number of arcs of <see cref="Graph"/>.</summary>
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
/// Marks a shortcut layer that guarantees its own contract, so that <c>Prepare</c> does not check it. The check unpacks every arc,
/// which takes longer than loading a layer from a file. A mistake in a marked layer gives wrong routes, so add the mark only
/// after your tests pass without it.
/// </summary>
public interface ITrustedLayer : IGraphLayer;
