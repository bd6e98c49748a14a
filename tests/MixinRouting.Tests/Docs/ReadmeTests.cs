namespace MixinRouting.Tests.Docs.Readme;

[Aspect]
public readonly partial struct AvoidTolls(bool[] hasToll) : IArcFilter
{
    public bool Allows(int arc) => !hasToll[arc];
}

[Search]
[Mixin<GoalDirected<Euclidean>>, Mixin<AvoidTolls>, Mixin<Counting>]
public partial struct TollFreeSearch;

public class ReadmeTests
{
    [Fact]
    public void The_example_avoids_the_toll_road()
    {
        int nodeCount = 3, source = 0, target = 2;
        int[] tails = [0, 0, 1], heads = [2, 1, 2], weights = [8, 5, 5];
        Point[] points = [new(0, 0), new(4, 3), new(8, 0)];
        bool[] hasToll = [true, false, false];

        // tails, heads, weights: int[] by arc. points: Point[] by node, each new Point(x, y).
        Graph<int> graph = Graph.FromArcs(nodeCount, tails, heads, weights).WithCoordinates(points);

        var prepared = TollFreeSearch.Prepare(graph); // immutable: share it, save it
        var search = new TollFreeSearch(prepared, new AvoidTolls(hasToll)); // one per thread

        Route<int> route = search.FindRoute(source, target); // Found, Distance, Nodes, Arcs
        long settled = search.Counting.SettledNodes;

        Assert.Equal((true, 10, 3L), (route.Found, route.Distance, settled));
        Assert.Equal([0, 1, 2], route.Nodes);
        Assert.Equal([1, 2], route.Arcs);
    }
}
