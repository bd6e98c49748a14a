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

    // The time of a query is the median over some rounds, each of which answers a list of pairs.
    private const int MinRounds = 3;
    private const int MaxRounds = 1000;
    private const double TimingSeconds = 0.1;
    private const double BriefSeconds = 0.002;
    private const int ReportsPerRound = 50;

    /// <summary>
    /// Queries until the JIT has had reason and time to promote every method once more, and has compiled nothing.
    /// </summary>
    /// <param name="pairs">The real queries, from which the JIT takes its profile.</param>
    /// <param name="shortPair">A cheap query, which makes up the number of calls where real ones are slow.</param>
    /// <param name="limit">When to give up, as one must in a process whose other threads keep the JIT busy.</param>
    public void WarmUp((int Source, int Target)[] pairs, (int Source, int Target) shortPair, TimeSpan limit)
    {
        const double SlowQuerySeconds = QuietSeconds / 8;
        const int ExtraQueries = QuietQueries / 4;
        long start = Stopwatch.GetTimestamp();

        // The JIT is quiet for as long as its count of compiled methods stays the same.
        long quietSince = start;
        long compiled = -1;
        int quietQueries = 0;
        for (int index = 0; Stopwatch.GetElapsedTime(start) < limit; index = (index + 1) % pairs.Length)
        {
            long before = Stopwatch.GetTimestamp();
            Ask(pairs[index]);
            int extra = SecondsSince(before) > SlowQuerySeconds ? ExtraQueries : 0;
            for (int call = 0; call < extra; call++)
            {
                Ask(shortPair);
            }

            // Calls made before the runtime counts them prove nothing.
            if (SecondsSince(quietSince) > QuietSeconds / 2)
            {
                quietQueries += 1 + extra;
            }

            long count = JitInfo.GetCompiledMethodCount();
            if (count != compiled)
            {
                compiled = count;
                quietSince = Stopwatch.GetTimestamp();
                quietQueries = 0;
            }
            else if (quietQueries >= QuietQueries && SecondsSince(quietSince) >= QuietSeconds)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Answers all pairs and returns the mean microseconds of a query. If that was too quick to time, it times more pairs.
    /// </summary>
    public double Answer(
        (int Source, int Target)[] pairs, TWeight?[] answers, (int Source, int Target)[] morePairs, Action<double> report)
    {
        double seconds = Round(pairs, answers, report);
        if (!repeats || seconds >= TimingSeconds)
        {
            return MeanMicroseconds([seconds], pairs.Length);
        }

        // Several rounds keep one interruption from deciding the figure. Each has pairs of its own, if there are enough.
        int count = (int)Math.Min(morePairs.Length / MinRounds, pairs.Length * TimingSeconds / seconds);
        var fresh = count >= pairs.Length ? TryRounds(morePairs.Chunk(count).Take(MinRounds)) : null;
        return fresh ?? TryRounds(Repeated(pairs, TimingSeconds))!.Value;
    }

    /// <summary>The mean microseconds of a few pairs, or null if one overflows.</summary>
    public double? TimeBriefly((int Source, int Target)[] pairs) => TryRounds(repeats ? Repeated(pairs, BriefSeconds) : [pairs]);

    private static double SecondsSince(long timestamp) => (double)(Stopwatch.GetTimestamp() - timestamp) / Stopwatch.Frequency;

    /// <summary>The mean time of a query in the median round. It is never zero, since speed-ups divide by it.</summary>
    private static double MeanMicroseconds(List<double> roundSeconds, int pairCount)
    {
        double median = roundSeconds.Order().ElementAt((roundSeconds.Count - 1) / 2);
        double oneTick = 1.0 / Stopwatch.Frequency;
        return Math.Max(median, oneTick) * 1e6 / pairCount;
    }

    /// <summary>Repeats the same pairs for some time, and for the least number of rounds unless that takes far longer.</summary>
    private static IEnumerable<(int Source, int Target)[]> Repeated((int Source, int Target)[] pairs, double seconds)
    {
        const int MaxOverrun = 20;
        long start = Stopwatch.GetTimestamp();
        for (int rounds = 1; rounds <= MaxRounds; rounds++)
        {
            yield return pairs;
            double limit = rounds < MinRounds ? MaxOverrun * seconds : seconds;
            if (SecondsSince(start) >= limit)
            {
                yield break;
            }
        }
    }

    /// <summary>
    /// Times rounds of equal length. It returns null if a pair overflows, which is no failure, as nobody asked for that answer.
    /// </summary>
    private double? TryRounds(IEnumerable<(int Source, int Target)[]> rounds)
    {
        List<double> seconds = [];
        TWeight?[]? answers = null;
        try
        {
            foreach (var pairs in rounds)
            {
                answers ??= new TWeight?[pairs.Length];
                seconds.Add(Round(pairs, answers, report: null));
            }

            return MeanMicroseconds(seconds, answers!.Length);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    /// <summary>Answers all pairs and returns the seconds that took. The clock is stopped while progress is reported.</summary>
    /// <remarks>
    /// It is called too seldom for the JIT to optimise it unasked, and unoptimised it would add to the quickest searches' time.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Round((int Source, int Target)[] pairs, TWeight?[] answers, Action<double>? report)
    {
        double seconds = 0;
        int pieceLength = report is null ? pairs.Length : 1 + (pairs.Length / ReportsPerRound);
        for (int first = 0; first < pairs.Length; first += pieceLength)
        {
            report?.Invoke((double)first / pairs.Length);
            int end = Math.Min(pairs.Length, first + pieceLength);
            long start = Stopwatch.GetTimestamp();
            for (int index = first; index < end; index++)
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
