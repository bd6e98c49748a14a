namespace MixinRouting.Benchmarks.Containers;

/// <summary>Prints a row for each search: its preparation, memory and query time. All must agree with Boost.Graph.</summary>
internal sealed class QueryTable
{
    private const int CheckedPairs = 50;

    private readonly (int Source, int Target)[] _pairs;
    private readonly long _expectedSum;
    private readonly double _unitSeconds;
    private readonly Dictionary<int, long> _sums = [];

    public QueryTable(Graph<int> graph)
    {
        _pairs = Workload.Pairs(graph.NodeCount, 1000);
        _unitSeconds = BoostGraph.UnitSeconds(graph);
        using var boost = new BoostGraph<int>(graph);
        _expectedSum = boost.DistanceSum(_pairs.AsSpan(0, CheckedPairs), usesColorMap: true);
        Console.WriteLine($"One unit is {1e3 * _unitSeconds:F1} ms.\n");
        Console.WriteLine(
            "| Search | Preparing | In units | Memory | Query | Queries a unit |\n| --- | ---: | ---: | ---: | ---: | ---: |");
    }

    public PreparedSearch<TSearch> Add<TSearch>(
        string name, Func<PreparedSearch<TSearch>> prepare, Func<PreparedSearch<TSearch>, TSearch> create, int pairCount = 1000)
        where TSearch : struct, ISearch<int>
    {
        var (prepared, seconds) = Timing.Once(prepare);
        var (search, pairs) = (create(prepared), _pairs[..pairCount]);
        long sum = Workload.DistanceSum(search, pairs);
        Workload.RequireAgreement(name, _expectedSum, Workload.DistanceSum(search, pairs.AsSpan(0, CheckedPairs)));
        Workload.RequireAgreement(name, _sums.TryAdd(pairCount, sum) ? sum : _sums[pairCount], sum);
        double microseconds = Timing.QueryMicroseconds(search, pairs, rounds: 3);
        Console.WriteLine(
            $"| {name} | {seconds:F1} s | {seconds / _unitSeconds:N0} | {prepared.SizeInBytes / 1e6:F1} MB "
            + $"| {microseconds:N1} µs "
            + $"| {1e6 * _unitSeconds / microseconds:N1} |");
        return prepared;
    }
}
