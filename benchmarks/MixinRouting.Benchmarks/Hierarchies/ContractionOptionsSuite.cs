using MixinRouting.Testing;
using static MixinRouting.Benchmarks.HierarchyWorkload;

namespace MixinRouting.Benchmarks;

internal sealed class ContractionOptionsSuite : ISuite
{
    public string Name => "hierarchy-options";

    public string Description =>
        "What each order term buys on New York, or each witness search on a generated network [witnesses]";

    public void Run(string[] arguments)
    {
        bool variesWitnesses = arguments.Contains("witnesses");
        var graph = variesWitnesses ? GraphGenerator.Planar(10_000, meanDegree: 3, seed: 1) : NewYork(arguments);
        var pairs = Workload.Pairs(graph.NodeCount, 5000);

        // The first build also warms the code up.
        long expected = Workload.DistanceSum(new Query(Query.Prepare(graph)), pairs);
        Console.WriteLine("| Options | Build s | Arcs | Settled nodes | Query µs |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (var (name, options) in variesWitnesses ? WitnessVariants() : OrderVariants())
        {
            var (hierarchy, seconds) = Timing.Once(() => ContractionHierarchy.Build(graph, new() { Settings = [options] }));
            var search = new Query(Query.Prepare(graph, new() { Indexes = [hierarchy] }));
            Workload.RequireAgreement(name, expected, Workload.DistanceSum(search, pairs));
            double settledNodes = MeanSettledNodes(graph, hierarchy, pairs);
            double microseconds = Timing.QueryMicroseconds(search, pairs, rounds: 3);
            Console.WriteLine($"| {name} | {seconds:F2} | {hierarchy.ArcCount:N0} | {settledNodes:F0} | {microseconds:F1} |");
        }
    }

    private static (string, ContractionOptions)[] OrderVariants()
    {
        var usual = NodePriority.Default;
        (string Name, NodePriority Priority)[] variants =
        [
            ("default", usual),
            ("no `EdgeQuotient`", usual with { EdgeQuotient = 0 }),
            ("no `Hops`", usual with { Hops = 0 }),
            ("no `Depth`", usual with { Depth = 0 }),
            ("no `AbsorbedNodes`", usual with { AbsorbedNodes = 0 }),
            ("`VoronoiRegion` in its place", usual with { AbsorbedNodes = 0, VoronoiRegion = usual.AbsorbedNodes }),
            ("`EdgeDifference` 0.5", usual with { EdgeDifference = 0.5 }),
            ("`ContractionCost` 0.01", usual with { ContractionCost = 0.01 }),
            ("`ContractedNeighbors` 0.2", usual with { ContractedNeighbors = 0.2 }),
            ("`Betweenness` 8", usual with { Betweenness = 8 }),
            ("`Reach` 8", usual with { Reach = 8 }),
            ("only `EdgeDifference` 2, `ContractedNeighbors` 1", new() { EdgeDifference = 2, ContractedNeighbors = 1 }),
        ];
        return
        [
            .. variants.Select(variant => (variant.Name, new ContractionOptions { Priority = variant.Priority })),
            ("no edge reduction", new() { ReducesEdges = false }),
            ("estimates by `TwoHop`", new() { EstimateWitnesses = WitnessSearch.TwoHop }),
        ];
    }

    private static (string, ContractionOptions)[] WitnessVariants()
    {
        var stagedHops = WitnessSearch.StagedHops(new(1, 3.3), new(2, 6), new(3, 10), new(5));
        (string Name, WitnessSearch Search)[] variants =
        [
            ("`Full`", WitnessSearch.Full),
            ("`Settling(50)`", WitnessSearch.Settling(50)),
            ("`Settling(10)`", WitnessSearch.Settling(10)),
            ("`StagedHops`: 1, 2, 3, 5 from degrees 3.3, 6, 10", stagedHops),
            ("`TwoHop`", WitnessSearch.TwoHop),
            ("`OneHop`", WitnessSearch.OneHop),
        ];
        return
        [
            ("default", new()),
            .. variants.Select(variant =>
                (variant.Name, new ContractionOptions { Witnesses = variant.Search, EstimateWitnesses = variant.Search })),
            ("`OneHop`, no edge reduction",
                new() { Witnesses = WitnessSearch.OneHop, EstimateWitnesses = WitnessSearch.OneHop, ReducesEdges = false }),
        ];
    }
}
