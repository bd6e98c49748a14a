using System.Diagnostics;
using System.Numerics;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace MixinRouting.Testing.Comparing;

/// <summary>Times the distance queries of one search.</summary>
internal sealed class QueryTimer<TWeight>(ISearch<TWeight> search, bool repeats, CancellationToken cancellationToken)
    where TWeight : unmanaged, INumber<TWeight>
{
    // The runtime starts to count calls after 100 ms without new code, and moves a method up one tier after 30 calls.
    private const double QuietSeconds = 0.25;
    private const int QuietQueries = 64;
    private const int MaxRounds = 1000;
    private const double TimingSeconds = 0.1;
    private const double BriefSeconds = 0.002;

    /// <summary>
    /// Queries until the JIT has had reason and time to promote every method once more, and has compiled nothing.
    /// </summary>
    /// <param name="pairs">The real queries, from which the JIT takes its profile.</param>
    /// <param name="shortPair">A cheap query, which makes up the number of calls where real ones are slow.</param>
    /// <param name="limit">When to give up, as one must in a process whose other threads keep the JIT busy.</param>
    public void WarmUp((int Source, int Target)[] pairs, (int Source, int Target) shortPair, TimeSpan limit)
    {
        long start = Stopwatch.GetTimestamp(), quietSince = start, compiled = -1;
        for (int index = 0, quietQueries = 0; Stopwatch.GetElapsedTime(start) < limit; index = (index + 1) % pairs.Length)
        {
            long before = Stopwatch.GetTimestamp();
            Ask(pairs[index]);
            int extra = SecondsSince(before) > QuietSeconds / 8 ? QuietQueries / 4 : 0;
            for (int call = 0; call < extra; call++)
            {
                Ask(shortPair);
            }

            // Calls made before the runtime counts them prove nothing.
            quietQueries += SecondsSince(quietSince) > QuietSeconds / 2 ? 1 + extra : 0;
            if (JitInfo.GetCompiledMethodCount() is var count && count != compiled)
            {
                (compiled, quietSince, quietQueries) = (count, Stopwatch.GetTimestamp(), 0);
            }
            else if (quietQueries >= QuietQueries && SecondsSince(quietSince) >= QuietSeconds)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Answers all pairs and returns the mean microseconds. If that was too quick to time, it goes on with more.
    /// </summary>
    public double Answer(
        (int Source, int Target)[] pairs, TWeight?[] answers, (int Source, int Target)[] morePairs, Action<double> report)
    {
        double seconds = Round(pairs, answers, report);
        if (!repeats || seconds >= TimingSeconds)
        {
            return MeanMicroseconds([seconds], pairs.Length);
        }

        // Three rounds on pairs of their own, so that one interruption does not decide the figure.
        int count = (int)Math.Min(morePairs.Length / 3, pairs.Length * TimingSeconds / seconds);
        var fresh = count >= pairs.Length ? TryRounds(morePairs.Chunk(count).Take(3)) : null;
        return fresh ?? TryRounds(Repeated(pairs, TimingSeconds))!.Value;
    }

    /// <summary>The mean microseconds of a few pairs, or null if one overflows.</summary>
    public double? TimeBriefly((int Source, int Target)[] pairs) => TryRounds(repeats ? Repeated(pairs, BriefSeconds) : [pairs]);

    private static double SecondsSince(long timestamp) => (double)(Stopwatch.GetTimestamp() - timestamp) / Stopwatch.Frequency;

    private static double MeanMicroseconds(List<double> roundSeconds, int pairCount) =>
        Math.Max(roundSeconds.Order().ElementAt((roundSeconds.Count - 1) / 2), 1.0 / Stopwatch.Frequency) * 1e6 / pairCount;

    /// <summary>The same pairs for some time, and at least three times unless they are slow.</summary>
    private static IEnumerable<(int Source, int Target)[]> Repeated((int Source, int Target)[] pairs, double seconds)
    {
        long start = Stopwatch.GetTimestamp();
        int rounds = 0;
        do
        {
            yield return pairs;
        }
        while (++rounds < MaxRounds && SecondsSince(start) < (rounds < 3 ? 20 * seconds : seconds));
    }

    /// <summary>
    /// The median round's mean, or null if a pair overflows: nobody asked for its answer, so it must fail nothing.
    /// </summary>
    private double? TryRounds(IEnumerable<(int Source, int Target)[]> rounds)
    {
        List<double> seconds = [];
        TWeight?[]? answers = null;
        try
        {
            seconds.AddRange(rounds.Select(pairs => Round(pairs, answers ??= new TWeight?[pairs.Length], report: null)));
            return MeanMicroseconds(seconds, answers!.Length);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>Progress is reported between pieces of the round, while the clock stands.</summary>
    /// <remarks>It is called too seldom to reach Tier 1, and unoptimised it would add to the time of the quickest searches.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Round((int Source, int Target)[] pairs, TWeight?[] answers, Action<double>? report)
    {
        double seconds = 0;
        int pieceLength = report is null ? pairs.Length : 1 + (pairs.Length / 50);
        for (int index = 0; index < pairs.Length;)
        {
            report?.Invoke((double)index / pairs.Length);
            long start = Stopwatch.GetTimestamp();
            for (int end = Math.Min(pairs.Length, index + pieceLength); index < end; index++)
            {
                answers[index] = Ask(pairs[index]);
            }

            seconds += SecondsSince(start);
        }

        return seconds;
    }

    private TWeight? Ask((int Source, int Target) pair)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return search.FindDistance(pair.Source, pair.Target, cancellationToken);
    }
}
