using System.Numerics;

namespace MixinRouting;

/// <summary>
/// A graph of your own, for <see cref="SearchAttribute{TGraph, TWeight}"/>. It may be stored, or compute its arcs on demand. If
/// you would rather not number the nodes, implement <see cref="IStateSpace{TState, TMove, TWeight}"/> instead.
/// </summary>
public interface IGraph<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>One more than the largest node id. It may grow during a search, as a state space numbers new states.</summary>
    int NodeCount { get; }

    /// <summary>Adds the arcs that leave a node to an empty list.</summary>
    void AddOutgoingArcs(int node, ArcList<TWeight> arcs);
}

/// <summary>A graph of your own that bidirectional searches can run on.</summary>
public interface IReversibleGraph<TWeight> : IGraph<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>
    /// Adds the arcs that enter a node to an empty list, with the ids and weights that they have as outgoing arcs.
    /// </summary>
    void AddIncomingArcs(int node, ArcList<TWeight> arcs);
}
