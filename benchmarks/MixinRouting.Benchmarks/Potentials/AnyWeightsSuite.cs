using System.Numerics;

namespace MixinRouting.Benchmarks;

internal sealed partial class AnyWeightsSuite : ISuite
{
    private const int PairCount = 200;

    public string Name => "any-weights";

    public string Description => "Landmarks and CHPotential beside Dijkstra on New York [int] [long] [float] [double]";

    public void Run(string[] arguments)
    {
        var graph = HierarchyWorkload.NewYork([]);
        int[] weights = graph.Weights.ToArray();
        var hours = graph.WithWeights<double>(Array.ConvertAll(weights, weight => weight / Workload.UnitsPerHour));
        var floats = graph.WithWeights<float>(Array.ConvertAll(weights, weight => (float)(weight / Workload.UnitsPerHour)));
        var longs = graph.WithWeights<long>(Array.ConvertAll(weights, weight => weight * 1_000_000L));
        var pairs = Workload.Pairs(graph.NodeCount, PairCount);
        Console.WriteLine("| Weights | Search | Preparation s | Query µs | Speed-up |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (string type in arguments.Length > 0 ? arguments : ["int", "long", "float", "double"])
        {
            Action compare = type switch
            {
                "int" => () => Compare<int>(
                    "int", pairs, () => new IntPlain(IntPlain.Prepare(graph)), () => new IntAlt(IntAlt.Prepare(graph)),
                    () => new IntGuided(IntGuided.Prepare(graph))),
                "long" => () => Compare<long>(
                    "long, times a million", pairs, () => new LongPlain(LongPlain.Prepare(longs)),
                    () => new LongAlt(LongAlt.Prepare(longs)), () => new LongGuided(LongGuided.Prepare(longs))),
                "float" => () => Compare<float>(
                    "float, in hours", pairs, () => new FloatPlain(FloatPlain.Prepare(floats)),
                    () => new FloatAlt(FloatAlt.Prepare(floats)), () => new FloatGuided(FloatGuided.Prepare(floats))),
                "double" => () => Compare<double>(
                    "double, in hours", pairs, () => new DoublePlain(DoublePlain.Prepare(hours)),
                    () => new DoubleAlt(DoubleAlt.Prepare(hours)), () => new DoubleGuided(DoubleGuided.Prepare(hours))),
                _ => throw new BenchmarkException($"'{type}' is no weight type. Name int, long, float or double."),
            };
            compare();
        }
    }

    /// <summary>Times Dijkstra, landmarks and the hierarchy. Every distance must equal Dijkstra's to the last bit.</summary>
    private static void Compare<TWeight>(
        string weights, (int Source, int Target)[] pairs, params Func<ISearch<TWeight>>[] preparations)
        where TWeight : unmanaged, INumber<TWeight>
    {
        TWeight?[]? expected = null;
        double dijkstraSeconds = 0;
        foreach (var (name, prepare) in Enumerable.Zip(["Dijkstra", "Landmarks", "CHPotential"], preparations))
        {
            var (search, prepareSeconds) = Timing.Once(prepare);
            var distances = new TWeight?[pairs.Length];
            double seconds = Timing.MedianSeconds(Answer, rounds: expected is null ? 1 : 5);
            if (expected is null)
            {
                expected = distances;
                dijkstraSeconds = seconds;
            }

            if (!distances.SequenceEqual(expected))
            {
                throw new BenchmarkException($"{name} differs from Dijkstra on {weights}.");
            }

            double microseconds = seconds * 1e6 / pairs.Length;
            double speedup = dijkstraSeconds / seconds;
            Console.WriteLine($"| {weights} | {name} | {prepareSeconds:F1} | {microseconds:F0} | {speedup:F1} |");

            long Answer()
            {
                for (int pair = 0; pair < pairs.Length; pair++)
                {
                    distances[pair] = search.FindDistance(pairs[pair].Source, pairs[pair].Target);
                }

                return 0;
            }
        }
    }

    [Search]
    private partial struct IntPlain;

    [Search, Mixin<Landmarks>]
    private partial struct IntAlt;

    [Search, Mixin<CHPotential>]
    private partial struct IntGuided;

    [Search<Graph<long>, long>]
    private partial struct LongPlain;

    [Search<Graph<long>, long>, Mixin<Landmarks>]
    private partial struct LongAlt;

    [Search<Graph<long>, long>, Mixin<CHPotential>]
    private partial struct LongGuided;

    [Search<Graph<float>, float>]
    private partial struct FloatPlain;

    [Search<Graph<float>, float>, Mixin<Landmarks>]
    private partial struct FloatAlt;

    [Search<Graph<float>, float>, Mixin<CHPotential>]
    private partial struct FloatGuided;

    [Search<Graph<double>, double>]
    private partial struct DoublePlain;

    [Search<Graph<double>, double>, Mixin<Landmarks>]
    private partial struct DoubleAlt;

    [Search<Graph<double>, double>, Mixin<CHPotential>]
    private partial struct DoubleGuided;
}
