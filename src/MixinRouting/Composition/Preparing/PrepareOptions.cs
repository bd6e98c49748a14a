using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>How to prepare a search or build an index.</summary>
public sealed record PrepareOptions
{
    /// <summary>Receives progress, possibly from several threads.</summary>
    public IProgress<PrepareProgress>? Progress { get; init; }

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int MaxThreads
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxThreads), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Indexes that are already built. One that was built for another graph is refused.</summary>
    public IReadOnlyList<IIndex> Indexes { get; init; } = [];

    /// <summary>
    /// Settings of single techniques, each found by its type. Of two of one type, the first counts. One that nobody reads gets a
    /// warning in <see cref="PreparedSearch.Warnings"/>, or an exception if routes depend on it, as they do on turn rules.
    /// </summary>
    /// <exception cref="ArgumentException">An entry is an index, which belongs in <see cref="Indexes"/>.</exception>
    public IReadOnlyList<object> Settings
    {
        get;
        init => field = value.OfType<IIndex>().FirstOrDefault() is { } index
            ? throw new ArgumentException(
                $"A {TypeNames.Of(index.GetType())} is an index: pass it in Indexes, not in Settings.", nameof(Settings))
            : value;
    } = [];

    /// <summary>Whether settings and supplied indexes may go unused in silence, as when several searches share them.</summary>
    public bool AllowsUnreadSettings { get; init; }
}

/// <summary>How far a stage of preparation has come.</summary>
/// <param name="Stage">What is being done, as a short phrase.</param>
/// <param name="Fraction">The share of the stage that is done, from 0 to 1.</param>
/// <param name="Remaining">The time that the stage still needs at its pace so far, once there is a pace.</param>
public readonly record struct PrepareProgress(string Stage, double Fraction, TimeSpan? Remaining);
