namespace MixinRouting;

/// <summary>Which centres to find, and how long to try.</summary>
public sealed record CenterOptions
{
    /// <summary>Whether centres may lie inside edges (absolute centres) and not only at nodes (vertex centres).</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>By node, the factor, zero or more, on its distance from the nearest centre. By default all are 1.</summary>
    public IReadOnlyList<int>? NodeWeights { get; init; }

    /// <summary>
    /// When to return the best placement so far: after 10 seconds by default, or never with <see cref="Timeout.InfiniteTimeSpan"/>.
    /// The first approximation is always completed, and so is the search for a single centre.
    /// </summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "The time limit must not be negative.");
    } = TimeSpan.FromSeconds(10);

    /// <summary>The most distances that an exact attempt may keep, at 4 bytes each.</summary>
    internal long MaxStoredDistances { get; init; } = 64 << 20;
}
