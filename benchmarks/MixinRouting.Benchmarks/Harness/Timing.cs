using System.Diagnostics;

namespace MixinRouting.Benchmarks;

/// <summary>A stopwatch for long preparations or many variants, where BenchmarkDotNet would take hours.</summary>
internal static class Timing
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.7);

    public static (T Result, double Seconds) Once<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        var result = work();
        return (result, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>The median of several rounds, after running long enough for the JIT to reach Tier 1.</summary>
    public static double MedianSeconds(Func<long> work, int rounds = 5)
    {
        long start = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(start) < WarmUp)
        {
            work();
        }

        return Enumerable.Range(0, rounds).Select(_ => Once(work).Seconds).Order().ElementAt(rounds / 2);
    }

    /// <summary>The warm mean time of a distance query.</summary>
    public static double QueryMicroseconds<TSearch>(TSearch search, (int Source, int Target)[] pairs, int rounds = 5)
        where TSearch : ISearch<int> =>
        MedianSeconds(() => Workload.DistanceSum(search, pairs), rounds) * 1e6 / pairs.Length;

    /// <summary>
    /// Each search's total seconds for the pairs. A shared machine drifts by more than the differences in question: taking turns
    /// on each pair spreads the drift over all searches, and each pair's median drops interruptions.
    /// </summary>
    public static double[] TakingTurns<TAnswer>(
        IReadOnlyList<Func<int, int, TAnswer>> searches, (int Source, int Target)[] pairs)
    {
        const int Rounds = 5;
        var totals = new double[searches.Count];
        foreach (var (source, target) in pairs)
        {
            var times = searches.Select(_ => new List<double>()).ToArray();
            for (int turn = 0; turn < Rounds * searches.Count; turn++)
            {
                int search = (turn + (turn / searches.Count)) % searches.Count;
                times[search].Add(Once(() => searches[search](source, target)).Seconds);
            }

            for (int search = 0; search < searches.Count; search++)
            {
                totals[search] += times[search].Order().ElementAt(Rounds / 2);
            }
        }

        return totals;
    }
}
