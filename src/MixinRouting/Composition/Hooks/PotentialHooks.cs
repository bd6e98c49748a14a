namespace MixinRouting;

/// <summary>
/// The potential hook: the heuristic of A*, which steers the search towards its target. If a search has several potentials, it
/// uses their maximum.
/// </summary>
public interface IPotential<TWeight>
{
    /// <summary>
    /// A lower bound on the distance from a node to the target. It is 0 at the target and must be consistent: along an arc it
    /// falls by no more than the arc's weight. <see cref="Distances.Infinity"/> says that the node cannot reach the target.
    /// </summary>
    TWeight LowerBound(int node, int target);
}

/// <summary>The backward form of <see cref="IPotential{TWeight}"/>, which bidirectional searches need as well.</summary>
public interface IBackwardPotential<TWeight>
{
    /// <summary>A consistent lower bound on the distance from the source to a node.</summary>
    TWeight LowerBoundFromSource(int node, int source);
}
