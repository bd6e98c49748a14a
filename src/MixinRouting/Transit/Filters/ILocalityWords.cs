namespace MixinRouting.Transit.Filters;

/// <summary>
/// Computes a node's filter words: the few integers that a <see cref="LocalityFilter"/> stores for it, and that a query compares
/// with those of the other end. An instance serves one level, one direction and one thread.
/// </summary>
internal interface ILocalityWords
{
    /// <summary>The words of one node.</summary>
    /// <param name="rank">Any rank.</param>
    /// <param name="wordsByRank">The results so far, which include those of the rank's higher neighbours.</param>
    int[] Of(int rank, int[][] wordsByRank);
}
