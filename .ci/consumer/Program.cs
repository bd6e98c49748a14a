using MixinRouting;

// The direct arc from node 0 to node 2 has a toll, so the route goes by node 1.
int nodeCount = 3, source = 0, target = 2;
int[] tails = [0, 0, 1], heads = [2, 1, 2], weights = [10, 7, 8];
Point[] points = [new Point(0, 0), new Point(5, 4), new Point(10, 0)];
bool[] hasToll = [true, false, false];

// tails, heads, weights: int[] by arc.  points: Point[] by node, each new Point(x, y).
Graph<int> graph = Graph.FromArcs(nodeCount, tails, heads, weights).WithCoordinates(points);

var prepared = TollFreeSearch.Prepare(graph);                        // immutable: share it, save it
var search = new TollFreeSearch(prepared, new AvoidTolls(hasToll));  // one per thread

Route<int> route = search.FindRoute(source, target);                 // Found, Distance, Nodes, Arcs
long settled = search.Counting.SettledNodes;

Console.WriteLine($"toll-free {route.Distance} via {string.Join(' ', route.Nodes)}, {settled} settled");

string path = Path.Combine(AppContext.BaseDirectory, "hierarchy.mxr");
FastSearch.Prepare(graph).Save(path);
using var file = IndexFile.Open(path);
var fast = new FastSearch(FastSearch.Prepare(graph, new PrepareOptions { Settings = [file] }));
Console.WriteLine($"loaded hierarchy {fast.FindRoute(source, target).Distance}");

// Native AOT removes what reflection would need in order to see that this hook is a default implementation.
var nearest = new NearestSearch(NearestSearch.Prepare(graph));
nearest.Budget.Left = 2;
Console.WriteLine($"stopped after {nearest.FindAll(source).NodeCount}");
Console.WriteLine(OwnWorld.Describe());

internal interface IBudget : IStopRule<int>
{
    int Left { get; set; }

    bool IStopRule<int>.Stops(int node, int distance) => --Left == 0;
}

[Aspect]
internal struct Budget : IBudget
{
    public int Left { get; set; }
}

[Search, Mixin<Budget>]
internal partial struct NearestSearch;

[Search, Mixin<BidirectionalCH>]
internal partial struct FastSearch;
