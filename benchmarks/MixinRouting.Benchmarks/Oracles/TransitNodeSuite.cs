namespace MixinRouting.Benchmarks;

[Search]
[Mixin<TransitNodes>, Mixin<BidirectionalCH>]
internal partial struct TransitNodeSearch;

internal sealed class TransitNodeSuite : ISuite
{
    public string Name => "transit-nodes";

    public string Description =>
        "Transit-node routing on NY. Each argument is one setting, such as default, radius or 500,8000,radius.";

    public void Run(string[] arguments)
    {
        var graph = OracleWorkload.NewYork();
        var pairs = Workload.Pairs(graph.NodeCount, OracleWorkload.PairCount);
        double unit = BoostGraph.UnitSeconds(graph);
        var (hierarchy, hierarchySeconds) = Timing.Once(() => ContractionHierarchy.Build(graph));
        Console.WriteLine($"One unit is {unit * 1e3:F1} ms.");
        Console.WriteLine($"The hierarchy takes {hierarchySeconds:F1} s and {hierarchy.SizeInBytes / 1e6:F0} MB.");
        Console.WriteLine(
            "| Levels | Filter | Build without the hierarchy | Size with it | Access nodes | Local pairs "
            + "| Query | Route | Distance sum |");
        foreach (string setting in arguments.Length > 0 ? arguments : ["default", "radius", "4000"])
        {
            var options = new PrepareOptions { Indexes = [hierarchy], Settings = [Parse(setting.Split(','))] };
            var (prepared, seconds) = Timing.Once(() => TransitNodeSearch.Prepare(graph, options));
            var (index, search) = (prepared.Index<TransitNodeIndex>(), new TransitNodeSearch(prepared));
            OracleWorkload.RequireExact(setting, graph, search, pairs);
            double query = Timing.QueryMicroseconds(search, pairs, rounds: 3);
            double accessNodes = Enumerable.Range(0, graph.NodeCount)
                .Average(node => index.Levels[0].Forward.AccessNodes(node).Length);
            double localShare = pairs.Average(pair => index.IsLocal(pair.Source, pair.Target) ? 1.0 : 0);
            Console.WriteLine(
                $"| {string.Join(", ", index.LevelSizes)} | {index.Filter} | {seconds:F1} s "
                + $"| {prepared.SizeInBytes / 1e6:F0} MB | {accessNodes:F1} | {100 * localShare:F2}% "
                + $"| {query:F2} µs, {unit * 1e6 / query:N0} a unit | {OracleWorkload.RouteMicroseconds(search, pairs):F1} µs "
                + $"| {Workload.DistanceSum(search, pairs)} |");
        }
    }

    private static TransitNodeOptions Parse(string[] words) => new()
    {
        LevelSizes = [.. words.Select(word => int.TryParse(word, out int size) ? size : 0).Where(size => size > 0)],
        Filter = words.Contains("radius") ? LocalityFilter.Radius : LocalityFilter.SearchSpaces,
    };
}
