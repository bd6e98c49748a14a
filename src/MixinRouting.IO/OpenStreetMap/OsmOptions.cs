namespace MixinRouting.IO;

/// <summary>How to import an OpenStreetMap file.</summary>
public sealed record OsmOptions
{
    /// <summary>What the tags mean for the vehicle. The default is a <see cref="CarProfile"/>.</summary>
    public OsmProfile Profile
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Profile));
    } = new CarProfile();

    /// <summary>Receives progress, if the input's length is known.</summary>
    public IProgress<PrepareProgress>? Progress { get; init; }

    /// <summary>The most threads that decode a PBF file. The result does not depend on it.</summary>
    public int MaxThreads
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxThreads), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>The most nodes to hold in memory, at 24 bytes each, in order to spare a second reading of the file.</summary>
    internal int MaxBufferedNodes { get; init; } = 4_000_000;
}
