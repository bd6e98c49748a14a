using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

internal sealed partial class TurnsSuite : ISuite
{
    private const int Rounds = 7;

    public string Name => "turns";

    public string Description => "The five turn methods on a city, against searches without rules: [CITY] [explicit|car]";

    public void Run(string[] arguments)
    {
        var network = OsmNetwork.Read(Workload.DataPath($"osm/{arguments.FirstOrDefault() ?? "milan"}.osm.pbf"));
        var (graph, rules) = (network.Graph, arguments.Contains("car") ? network.TurnRules : network.Restrictions);
        Console.WriteLine($"{rules.Count} rules, U-turns {rules.UTurns}");
        var splittingCycles = new PrepareOptions { Settings = [new BridgingOptions { SplitsCycles = true }] };
        Compare(
            Workload.Pairs(graph.NodeCount, 100),
            Entry("Dijkstra, no rules", () => Plain.Prepare(graph), prepared => new Plain(prepared)),
            Entry("NodeSplitting", () => Split.Prepare(graph, rules), prepared => new Split(prepared)),
            Entry("JunctionExpansion", () => Expanded.Prepare(graph, rules), prepared => new Expanded(prepared)),
            Entry("ArcBridging, cycles split", () => Bridged.Prepare(graph, rules, splittingCycles),
                prepared => new Bridged(prepared)),
            Entry("RepeatedAdmission", () => Copies.Prepare(graph), prepared => new Copies(prepared, rules)),
            Entry("ArcLabels", () => Arcs.Prepare(graph), prepared => new Arcs(prepared, rules)));
        Compare(
            Workload.Pairs(graph.NodeCount, 10_000),
            Entry("BidirectionalCH, no rules", () => Hierarchy.Prepare(graph), prepared => new Hierarchy(prepared)),
            Entry("NodeSplitting + BidirectionalCH", () => SplitHierarchy.Prepare(graph, rules),
                prepared => new SplitHierarchy(prepared)));

        Contender? Entry<TSearch>(
            string name, Func<PreparedSearch<TSearch>> prepare, Func<PreparedSearch<TSearch>, TSearch> construct)
            where TSearch : struct, ISearch<int>
        {
            try
            {
                var (prepared, seconds) = Enumerable.Range(0, 2).Select(_ => Timing.Once(prepare)).MinBy(run => run.Seconds);
                var search = construct(prepared);
                var searched = prepared.Indexes.OfType<TurnLayer>().FirstOrDefault()?.Graph ?? graph;
                return new(name, searched, seconds, pairs => Workload.DistanceSum(search, pairs));
            }
            catch (BridgingException error)
            {
                Console.WriteLine($"{name}: {error.Message}");
                return null;
            }
        }
    }

    /// <summary>The searches take turns in each round, so that a drift of the machine does not enter the ratios.</summary>
    private static void Compare((int Source, int Target)[] pairs, params Contender?[] entries)
    {
        var contenders = entries.OfType<Contender>().ToList();
        var sums = contenders.ConvertAll(contender => contender.DistanceSum(pairs));
        contenders.ForEach(contender => Timing.MedianSeconds(() => contender.DistanceSum(pairs[..10]), rounds: 1));
        var rounds = Enumerable.Range(0, Rounds)
            .Select(_ => contenders.ConvertAll(contender => Timing.Once(() => contender.DistanceSum(pairs)).Seconds)).ToList();
        Console.WriteLine("\n| Search | Nodes | Arcs | Prepare, ms | Query, µs | Ratio |\n"
            + "| --- | --- | --- | --- | --- | --- |");
        foreach (var (index, (name, graph, prepareSeconds, _)) in contenders.Index())
        {
            Workload.RequireAgreement(name, sums[Math.Min(index, 1)], sums[index]);
            double microseconds = Median(round => round[index]) * 1e6 / pairs.Length;
            Console.WriteLine(
                $"| {name} | {graph.NodeCount:N0} | {graph.ArcCount:N0} | {prepareSeconds * 1e3:N0} | {microseconds:N1} "
                + $"| {Median(round => round[index] / round[0]):F2} |");
        }

        double Median(Func<List<double>, double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
    }

    private sealed record Contender(string Name, Graph Searched, double PrepareSeconds, Func<(int, int)[], long> DistanceSum);

    [Search]
    private partial struct Plain;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct Expanded;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    private partial struct Bridged;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Copies;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct Arcs;

    [Search, Mixin<BidirectionalCH>]
    private partial struct Hierarchy;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    private partial struct SplitHierarchy;
}
