using MixinRouting;
using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraphBridge;
using Road = QuikGraph.TaggedEdge<string, double>;

const int TownCount = 400;
const int SourceCount = 10;

// This is the program that you have: graphs whose edges are tagged with kilometres.
var directed = new AdjacencyGraph<string, Road>();
var undirected = new UndirectedGraph<string, Road>();
directed.AddVerticesAndEdgeRange(MakeRoads());
undirected.AddVerticesAndEdgeRange(MakeRoads());
directed.AddVertex("Island");
undirected.AddVertex("Island");
Func<Road, double> kilometers = road => road.Tag;

// One call takes a graph over, and a second prepares a contraction hierarchy on it.
var directedSearch = directed.ToNetwork(kilometers).Search<Fast>();
var undirectedSearch = undirected.ToNetwork(kilometers).Search<Fast>();

var route = undirectedSearch.FindRoute("Town 0", "Town 42");
Console.WriteLine(route);

// The graphs are as they were, so the queries that have not moved yet still run on QuikGraph.
int wrongCount = CountWrong(directed, directedSearch, source => directed.ShortestPathsDijkstra(kilometers, source))
    + CountWrong(undirected, undirectedSearch, source => undirected.ShortestPathsDijkstra(kilometers, source));
Console.WriteLine($"{wrongCount} routes differ in length from those of QuikGraph's Dijkstra.");
return wrongCount == 0 ? 0 : 1;

// Each town has roads to a few towns with close numbers.
static IEnumerable<Road> MakeRoads()
{
    var random = new Random(1);
    for (int road = 0; road < 3 * TownCount; road++)
    {
        int from = road % TownCount;
        int to = (from + random.Next(-20, 21) + TownCount) % TownCount;
        yield return new($"Town {from}", $"Town {to}", random.Next(1, 5000) / 100.0);
    }
}

static int CountWrong(
    IEdgeListGraph<string, Road> graph, NetworkSearch<string, Road, double> search,
    Func<string, TryFunc<string, IEnumerable<Road>>> dijkstraFrom)
{
    var edges = graph.Edges.ToHashSet();
    int wrongCount = 0;
    foreach (string source in graph.Vertices.Take(SourceCount))
    {
        var tryGetPath = dijkstraFrom(source);

        // QuikGraph has no path from a vertex to itself, whereas a search gives the empty route.
        foreach (string target in graph.Vertices.Where(vertex => vertex != source))
        {
            double? expected = tryGetPath(target, out var path) ? path.Sum(road => road.Tag) : null;
            var route = search.FindRoute(source, target);
            bool isRight = expected is { } length
                ? AreClose(length, route.Distance) && AreClose(length, route.Arcs.Sum(road => road.Tag))
                : !route.Found;
            wrongCount += isRight && edges.IsSupersetOf(route.Arcs) ? 0 : 1;
        }
    }

    return wrongCount;
}

// Sums of doubles differ in their last digits.
static bool AreClose(double first, double second) => Math.Abs(first - second) < 1e-9;

[Search, Mixin<BidirectionalCH>]
internal partial struct Fast;
