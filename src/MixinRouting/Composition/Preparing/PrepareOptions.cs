using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>Options for preparing a search or building an index: progress, threads, settings and indexes to reuse.</summary>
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

    /// <summary>Indexes to reuse instead of building them again. One that was built for another graph is refused.</summary>
    public IReadOnlyList<IIndex> Indexes { get; init; } = [];

    /// <summary>
    /// The option objects of single techniques, each found by its type. If two have the same type, the first is used. A setting
    /// that no index reads gets a warning in <see cref="PreparedSearch.Warnings"/>, or an exception if routes depend on it, as
    /// they do on turn rules.
    /// </summary>
    /// <exception cref="ArgumentException">An entry is an index, which belongs in <see cref="Indexes"/>.</exception>
    public IReadOnlyList<object> Settings
    {
        get;
        init
        {
            if (value.OfType<IIndex>().FirstOrDefault() is { } index)
            {
                throw new ArgumentException(
                    $"A {TypeNames.Of(index.GetType())} is an index: pass it in Indexes, not in Settings.", nameof(Settings));
            }

            field = value;
        }
    } = [];

    /// <summary>
    /// Turns off the warnings and exceptions about unused settings and unused supplied indexes. Set it when several searches
    /// share one set of options.
    /// </summary>
    public bool AllowsUnreadSettings { get; init; }
}

/// <summary>A progress report for one stage of a preparation.</summary>
/// <param name="Stage">What is being done, as a short phrase.</param>
/// <param name="Fraction">The share of the stage that is done, from 0 to 1.</param>
/// <param name="Remaining">An estimate of the time that the stage still needs, or null if it has only just begun.</param>
public readonly record struct PrepareProgress(string Stage, double Fraction, TimeSpan? Remaining);
