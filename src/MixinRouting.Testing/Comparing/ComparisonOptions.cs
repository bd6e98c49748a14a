namespace MixinRouting.Testing;

/// <summary>What a <see cref="SearchComparison{TWeight}"/> measures.</summary>
public sealed record ComparisonOptions
{
    /// <summary>The queries, which every search answers. By default, 1,000 seeded random pairs.</summary>
    public IReadOnlyList<(int Source, int Target)>? Pairs { get; init; }

    /// <summary>
    /// More queries of the same kind, whose answers are not checked. A search that answers <see cref="Pairs"/> in under 0.1 s is
    /// timed on these, since repeated pairs stay in the processor's caches. The default pairs come with their own.
    /// </summary>
    public IReadOnlyList<(int Source, int Target)>? MorePairs { get; init; }

    /// <summary>
    /// How long the reference may run, or <see cref="Timeout.InfiniteTimeSpan"/> to check every pair. On the pairs that it does
    /// not reach, the searches check each other.
    /// </summary>
    public TimeSpan ReferenceTime { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>
    /// The longest that a search is warmed up before it is timed. Warming ends sooner, once the JIT has stopped compiling.
    /// Zero gives cold times, for when only answers and counts matter, and <see cref="Timeout.InfiniteTimeSpan"/> sets no limit.
    /// </summary>
    public TimeSpan MaxWarmUpTime { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Whether to measure by Dijkstra rank and to record one query's search spaces, for the HTML page.</summary>
    public bool Illustrated { get; init; }

    /// <summary>
    /// The query in the pictures, which are drawn if it is given or the comparison is <see cref="Illustrated"/>. By default, a
    /// pair of middling distance near the middle of the map.
    /// </summary>
    public (int Source, int Target)? PicturedPair { get; init; }

    /// <summary>
    /// The options for each preparation. Their progress also gets reports on the queries, and each stage names its search.
    /// </summary>
    public PrepareOptions Prepare { get; init; } = new();
}
