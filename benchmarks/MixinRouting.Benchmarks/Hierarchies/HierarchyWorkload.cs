using MixinRouting.IO;

namespace MixinRouting.Benchmarks;

/// <summary>The graphs and searches of the hierarchy suites.</summary>
internal static partial class HierarchyWorkload
{
    /// <summary>New York by travel time, or by distance if the arguments say so.</summary>
    public static Graph<int> NewYork(string[] arguments) =>
        Dimacs.Read(Workload.DataPath($"dimacs/USA-road-{(arguments.Contains("distance") ? "d" : "t")}.NY.gr.gz")).Graph;

    /// <summary>Milan for cars, with its nodes split by all turn rules.</summary>
    public static Graph<int> MilanWithTurns()
    {
        var milan = OsmNetwork.Read(Workload.DataPath("osm/milan.osm.pbf"));
        return SplitGraph.Build(milan.Graph, milan.TurnRules).Graph;
    }

    [Search]
    [Mixin<BidirectionalCH>]
    public partial struct Query;

    [Search]
    [Mixin<BidirectionalCH>, Mixin<Counting>]
    public partial struct CountedQuery;

    public static double MeanSettledNodes(Graph<int> graph, ContractionHierarchy hierarchy, (int Source, int Target)[] pairs)
    {
        var search = new CountedQuery(CountedQuery.Prepare(graph, new() { Indexes = [hierarchy] }));
        return pairs.Average(pair =>
        {
            search.FindDistance(pair.Source, pair.Target);
            return search.Counting.SettledNodes;
        });
    }
}
