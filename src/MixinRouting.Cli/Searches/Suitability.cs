using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>Which searches the tool picks when the user names none.</summary>
internal static class Suitability
{
    public const string NameIt = "Name one with --search to run it anyway.";

    // Splitting nodes takes about as long as it saves in this many queries.
    private const int SplittingCost = 20;

    // Road networks have fewer than three arcs for each node, or six where --undirected has doubled them.
    private const int MaxRoadDegree = 6;

    // Each preparation costs about as much as this many plain queries.
    private const int HierarchyCost = 500;
    private const int LandmarksCost = 100;

    /// <summary>Why <c>compare</c> leaves a search out, or null if it suits the network.</summary>
    public static string? ObjectionTo(SearchDefinition search, InputNetwork network) => search switch
    {
        { NeedsGrid: true } when network.Grid is null => "The input is not a grid.",
        { ObeysRules: true } when !network.HasRules => "The input has no turn rules.",
        { ObeysRules: false } when network.HasRules => "They ignore the input's turn rules.",
        { NeedsGrid: true } => null,
        _ when network.Grid is not null && search.Name != BaselineOnGrid(network) => $"They are not made for grids. {NameIt}",
        { NeedsCoordinates: true } when !network.HasCoordinates => "The graph has no coordinates.",
        { Turns: TurnHandling.PerTurn } when HasHubs(network) => $"The graph has hubs with too many turns. {NameIt}",
        _ when SizeOf(network.Graph) > MaxNodesFor(search.Effort) =>
            $"Preparation would take minutes on a graph of this size. {NameIt}",
        _ => null,
    };

    /// <summary>The search that is likely to finish first, preparation included.</summary>
    public static SearchDefinition BestFor(InputNetwork network, int pairCount)
    {
        if (network.Grid is not null && !network.HasRules)
        {
            return SearchCatalog.Named("jps");
        }

        // Graphs other than road networks may have no good hierarchy.
        bool isRoadLike = network.Graph.CoordinateSystem == CoordinateSystem.Geographic
            && network.Graph.ArcCount <= (long)MaxRoadDegree * network.Graph.NodeCount;
        bool contracts = isRoadLike && pairCount >= HierarchyCost;
        return SearchCatalog.Named((hasRules: network.HasRules, contracts) switch
        {
            (hasRules: true, _) when pairCount < SplittingCost || HasHubs(network) => "turns-copies",
            (hasRules: true, contracts: true) => "turns+ch",
            (hasRules: true, contracts: false) => "turns",
            (hasRules: false, contracts: true) => "ch",
            _ when pairCount >= LandmarksCost => "landmarks",
            _ => "bidirectional",
        });
    }

    /// <summary>
    /// The search that answers with 64 bits where another overflows. That is the same one if it can, unless its index came from
    /// a file and there are too few pairs to repay building one for the wider weights.
    /// </summary>
    public static SearchDefinition BeyondInt(SearchDefinition search, InputNetwork network, int pairCount, bool isLoaded)
    {
        int preparationCost = search.Effort == Effort.Linear ? LandmarksCost : HierarchyCost;
        bool isWorthPreparing = !isLoaded || search.Effort == Effort.None || pairCount >= preparationCost;
        if (search.TakesLongWeights && isWorthPreparing)
        {
            return search;
        }

        // A search that the user chose may ignore the rules, and its other answers then do so too.
        return search.ObeysRules ? BestFor(network, pairCount: 1) : SearchCatalog.Named("bidirectional");
    }

    /// <summary>Whether splitting nodes could multiply the graph's size, since each copy of a node has all its arcs.</summary>
    public static bool HasHubs(InputNetwork network)
    {
        const long HarmlessArcCount = 200_000;
        const long MaxGrowth = 16;
        var graph = network.Graph;
        long turnCount = 0;
        long maxDegree = 0;
        foreach (int head in graph.Heads)
        {
            int degree = graph.Outgoing[head].Length;
            turnCount += degree;
            maxDegree = Math.Max(maxDegree, degree);
        }

        // A rule on U-turns copies a node for each arc into it. Other rules make about one copy each.
        long copiedArcs =
            network.Rules.UTurns == UTurnPolicy.Free ? Math.Min(turnCount, network.Rules.Count * maxDegree) : turnCount;
        return copiedArcs > Math.Max(HarmlessArcCount, MaxGrowth * graph.ArcCount);
    }

    /// <summary>The one search on a grid's copy that <c>compare</c> runs unasked, to show what the others save.</summary>
    private static string BaselineOnGrid(InputNetwork network) => network.HasRules ? "turns-copies" : "dijkstra";

    /// <summary>The number of nodes of a road network that is about as hard to prepare as this graph.</summary>
    private static double SizeOf(Graph graph) => Math.Max(graph.NodeCount, (double)graph.ArcCount / MaxRoadDegree);

    private static int MaxNodesFor(Effort effort) => effort switch
    {
        Effort.Quadratic => 60_000,
        Effort.Tables => 1_000_000,
        Effort.Hierarchy => 4_000_000,
        Effort.Linear => 10_000_000,
        _ => int.MaxValue,
    };
}
