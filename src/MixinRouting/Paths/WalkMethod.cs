namespace MixinRouting;

/// <summary>
/// How <see cref="KShortestPaths.FindWalks"/> finds the next walk. Only the order of equally long walks depends on it.
/// </summary>
public enum WalkMethod
{
    /// <summary>Hoffman and Pavley's deviations from the tree of shortest paths to the target. It is the faster method.</summary>
    Deviation,

    /// <summary>
    /// Azevedo's path deletion as Schmid modified it: a search for each walk, on a graph without the earlier ones.
    /// </summary>
    PathDeletion,
}
