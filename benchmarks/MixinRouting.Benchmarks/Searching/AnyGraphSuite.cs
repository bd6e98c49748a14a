using System.Numerics;

namespace MixinRouting.Benchmarks.Searching;

internal sealed partial class AnyGraphSuite : ISuite
{
    private const int PairCount = 40;
    private const int BlockLength = 10;
    private const int Rounds = 5;

    public string Name => "any-graph";

    public string Description => "[GRAPH] Dijkstra on other weights and on a user's own graph, beside Boost.Graph and the heap";

    public void Run(string[] arguments)
    {
        var graph = SearchWorkload.Read(arguments);
        var random = new Random(1);
        var wide = Reweighted(graph, weight => checked((300 * weight) + random.Next(300)));
        var longs = Reweighted(graph, weight => 1_000_000L * weight);
        var floats = Reweighted(graph, weight => (float)(weight / Workload.UnitsPerHour));
        var hours = Reweighted(graph, weight => weight / Workload.UnitsPerHour);
        Console.WriteLine("| Weights | Boost.Graph ms | Ours ms | Ratio |\n| --- | ---: | ---: | ---: |");
        BesideBoost("int", graph, graph, new PlainSearch(PlainSearch.Prepare(graph)));
        BesideBoost("int, times 300", graph, wide, new PlainSearch(PlainSearch.Prepare(wide)));
        BesideBoost("long, times a million", graph, longs, new LongSearch(LongSearch.Prepare(longs)));
        BesideBoost("float, in hours", graph, floats, new FloatSearch(FloatSearch.Prepare(floats)));
        BesideBoost("double, in hours", graph, hours, new DoubleSearch(DoubleSearch.Prepare(hours)));
        BesideBoost("int, own graph", graph, graph, new OwnSearch(OwnSearch.Prepare(new OwnGraph(graph))));

        Console.WriteLine("\n| Weights | Heap ms | Default queue ms | Ratio |\n| --- | ---: | ---: | ---: |");
        (string Name, Func<double> Weight)[] kinds =
            [("1 to 10^12", () => Math.Pow(10, 12 * random.NextDouble())), ("all 7", () => 7), ("all 0", () => 0)];
        foreach (var (name, weight) in kinds)
        {
            var doubles = Reweighted(graph, _ => weight());
            var heap = new DoubleHeapSearch(DoubleHeapSearch.Prepare(doubles));
            Compare($"double, {name}", graph, [Queries(heap), Queries(new DoubleSearch(DoubleSearch.Prepare(doubles)))]);
        }

        foreach (int weight in new[] { 7, 0 })
        {
            var ints = Reweighted(graph, _ => weight);
            var heap = new HeapSearch(HeapSearch.Prepare(ints));
            Compare($"int, all {weight}", graph, [Queries(heap), Queries(new PlainSearch(PlainSearch.Prepare(ints)))]);
        }
    }

    private static Graph<TWeight> Reweighted<TWeight>(Graph<int> graph, Converter<int, TWeight> weightOf)
        where TWeight : unmanaged, INumber<TWeight> =>
        graph.WithWeights<TWeight>(Array.ConvertAll(graph.Weights.ToArray(), weightOf));

    private static Func<int, int, TWeight?> Queries<TWeight>(ISearch<TWeight> search)
        where TWeight : unmanaged, INumber<TWeight> =>
        (source, target) => search.FindDistance(source, target);

    private static void BesideBoost<TWeight>(string name, Graph<int> original, Graph<TWeight> graph, ISearch<TWeight> search)
        where TWeight : unmanaged, INumber<TWeight>
    {
        using var boost = new BoostGraph<TWeight>(graph);
        Compare(
            name,
            original,
            [
                (source, target) => boost.FindDistance(source, target, usesColorMap: true),
                (source, target) => boost.FindDistance(source, target, usesColorMap: false),
                Queries(search),
            ]);
    }

    /// <summary>Prints the last search's time beside the best of the others. All must agree to the last bit.</summary>
    private static void Compare<TWeight>(string name, Graph<int> original, Func<int, int, TWeight?>[] searches)
        where TWeight : struct
    {
        Array.ForEach(searches, search => SearchWorkload.WarmUp(original, search));
        var seconds = new double[searches.Length];
        foreach (var block in Workload.Pairs(original.NodeCount, PairCount).Chunk(BlockLength))
        {
            // The searches take turns, so that a drift of the machine does not enter the ratio.
            TWeight?[] Answers(Func<int, int, TWeight?> search) =>
                Array.ConvertAll(block, pair => search(pair.Source, pair.Target));

            var rounds = Enumerable.Range(0, Rounds)
                .Select(_ => Array.ConvertAll(searches, search => Timing.Once(() => Answers(search))))
                .ToList();
            if (rounds[0].Any(run => !run.Result.SequenceEqual(rounds[0][0].Result)))
            {
                throw new BenchmarkException($"The searches disagree on {name}.");
            }

            for (int search = 0; search < searches.Length; search++)
            {
                seconds[search] += rounds.Select(round => round[search].Seconds).Order().ElementAt(Rounds / 2);
            }
        }

        double theirMilliseconds = 1e3 * seconds[..^1].Min() / PairCount;
        double ourMilliseconds = 1e3 * seconds[^1] / PairCount;
        Console.WriteLine(
            $"| {name} | {theirMilliseconds:F1} | {ourMilliseconds:F1} | {ourMilliseconds / theirMilliseconds:F2} |");
    }

    /// <summary>Compressed sparse rows in plain arrays, as a user would have them.</summary>
    private readonly struct OwnGraph(Graph<int> graph) : IGraph<int>
    {
        private readonly int[] _offsets = graph.Outgoing.Offsets.ToArray();
        private readonly int[] _heads = Array.ConvertAll(graph.Outgoing.Arcs.ToArray(), arc => arc.Neighbor);
        private readonly int[] _weights = Array.ConvertAll(graph.Outgoing.Arcs.ToArray(), arc => arc.Weight);

        public int NodeCount => _offsets.Length - 1;

        public void AddOutgoingArcs(int node, ArcList<int> arcs)
        {
            for (int arc = _offsets[node]; arc < _offsets[node + 1]; arc++)
            {
                arcs.Add(_heads[arc], arc, _weights[arc]);
            }
        }
    }

    [Search<OwnGraph, int>]
    private partial struct OwnSearch;

    [Search<Graph<long>, long>]
    private partial struct LongSearch;

    [Search<Graph<float>, float>]
    private partial struct FloatSearch;

    [Search<Graph<double>, double>]
    private partial struct DoubleSearch;

    [Search<Graph<double>, double>, Mixin<QuaternaryHeap<double>>]
    private partial struct DoubleHeapSearch;
}
