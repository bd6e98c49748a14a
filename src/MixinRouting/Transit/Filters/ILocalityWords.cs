namespace MixinRouting.Transit.Filters;

/// <summary>
/// Computes what a locality filter stores for each node, for one level and one direction. It serves one thread.
/// </summary>
internal interface ILocalityWords
{
    /// <param name="rank">Any rank.</param>
    /// <param name="wordsByRank">The results so far, which include those of the rank's higher neighbours.</param>
    int[] Of(int rank, int[][] wordsByRank);
}
