namespace MixinRouting;

/// <summary>Settings for choosing landmarks. Pass them in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record LandmarkOptions
{
    /// <summary>The most landmarks that an index can have.</summary>
    public const int MaxCount = 256;

    /// <summary>
    /// How many landmarks to choose, from 1 to <see cref="MaxCount"/>; 16 by default. Bounds are computed eight at a time, so
    /// a multiple of 8 wastes no work. Fewer landmarks are chosen if more would improve no bound.
    /// </summary>
    public int Count
    {
        get;
        init => field = value is >= 1 and <= MaxCount
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Count), value, "There can be 1 to 256 landmarks.");
    } = 16;
}
