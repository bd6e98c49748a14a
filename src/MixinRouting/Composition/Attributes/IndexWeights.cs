namespace MixinRouting;

/// <summary>
/// The weights that an aspect's index is built on, where the search's graph has <c>long</c>, <c>float</c> or <c>double</c>
/// weights. With either of the last two, an index for <c>Graph&lt;int&gt;</c> serves all of those.
/// </summary>
public enum IndexWeights
{
    /// <summary>The index gets the graph as it is, and must be written for its weight type.</summary>
    Exact,

    /// <summary>
    /// The index gets the <see cref="RoundedGraph"/>. The search calls the aspect's <c>int</c> potentials, scales their bounds
    /// up, and adds up the true weights, so its answers are exact. Shortest paths differ between the two graphs, so an aspect
    /// that prunes or gives early answers cannot use this.
    /// </summary>
    RoundedDown,

    /// <summary>The index reads no weights, and gets a <c>Graph&lt;int&gt;</c> in which all of them are 0.</summary>
    Ignored,
}
