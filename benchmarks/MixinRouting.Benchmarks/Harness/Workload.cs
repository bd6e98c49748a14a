namespace MixinRouting.Benchmarks;

/// <summary>The data files and query pairs that all suites share.</summary>
internal static class Workload
{
    /// <summary>New York's file does not name its unit of time. Any divisor that leaves fractions serves.</summary>
    public const double UnitsPerHour = 3_600_000;

    public static string DataPath(string file)
    {
        string folder = Environment.GetEnvironmentVariable("MIXINROUTING_DATA") ?? Path.Combine("..", "shared", "data");
        string path = Path.GetFullPath(Path.Combine(folder, file));
        return Path.Exists(path)
            ? path
            : throw new BenchmarkException($"There is no {path}. Set MIXINROUTING_DATA to the folder that holds {file}.");
    }

    /// <summary>Uniform random pairs. A longer list begins with the shorter ones of the same seed.</summary>
    public static (int Source, int Target)[] Pairs(int nodeCount, int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => (random.Next(nodeCount), random.Next(nodeCount)))];
    }

    /// <summary>The sum of the distances that exist: what both sides of a comparison must agree on.</summary>
    public static long DistanceSum<TSearch>(TSearch search, ReadOnlySpan<(int Source, int Target)> pairs)
        where TSearch : ISearch<int>
    {
        long sum = 0;
        foreach (var (source, target) in pairs)
        {
            sum += search.FindDistance(source, target) ?? 0;
        }

        return sum;
    }

    public static void RequireAgreement(string what, long expected, long actual)
    {
        if (expected != actual)
        {
            throw new BenchmarkException($"{what}: the distances add up to {actual}, not to {expected}.");
        }
    }
}
