namespace MixinRouting;

/// <summary>Which centres to find, and how much time and memory to spend on them.</summary>
public sealed record CenterOptions
{
    /// <summary>Whether centres may lie inside edges (absolute centres) and not only at nodes (vertex centres).</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>
    /// For each node, the factor by which its distance from the nearest centre is multiplied. Weights are zero or more, and by
    /// default all are 1.
    /// </summary>
    public IReadOnlyList<int>? NodeWeights { get; init; }

    /// <summary>
    /// When to return the best placement so far: after 10 seconds by default, or never with
    /// <see cref="Timeout.InfiniteTimeSpan"/>. The first approximation is always completed, and so is the search for a single
    /// centre.
    /// </summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "The time limit must not be negative.");
    } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// The most memory for the distances that the exact method for several centres stores: 256 MiB by default. When it is used
    /// up, the call returns its best placement and bound, possibly before the time limit. With 0, only the approximations run.
    /// </summary>
    /// <remarks>The set cover problems that are built from the distances take further memory, in proportion to them.</remarks>
    public long MaxDistanceBytes
    {
        get;
        init => field = value >= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxDistanceBytes), value, "The memory limit must not be negative.");
    } = 256 << 20;
}
