using System.Numerics;

namespace MixinRouting.Tests.Docs;

public sealed partial class QueriesPageTests
{
    [Fact]
    public void The_example_asks_all_four_queries()
    {
        // The streets of this square town lead only east and north. An island lies beyond its last corner.
        const int Side = 11;
        var (source, target, island) = (0, (Side * Side) - 1, Side * Side);
        var east = Enumerable.Range(0, island).Where(node => node % Side < Side - 1).Select(node => (node, node + 1, 1));
        var north = Enumerable.Range(0, island - Side).Select(node => (node, node + Side, 1));
        Point[] corners = [.. Enumerable.Range(0, island).Select(node => new Point(node % Side, node / Side))];
        var graph = TestGraphs.Of(island + 1, [.. east, .. north]).WithCoordinates([.. corners, new(20, 20)]);
        bool[] isShop = [.. Enumerable.Range(0, island).Select(node => node % Side == 3)];
        int frames = 0;
        void DrawFrame() => frames++;

        var search = new TownSearch(TownSearch.Prepare(graph));

        RouteQuery<Route<int>> query = search.BeginRoute(source, target);
        while (!query.Advance(maxSteps: 50))
        {
            DrawFrame();
        }

        Route<int> route = query.Route;

        var shops = search.EnumerateNearest(source).Where(next => isShop[next.Node]).Take(3).ToList();

        Route<int> towards = search.FindClosest(source, island);

        TiedRoutes<Route<int>> tied = search.FindTiedRoutes(source, target);
        BigInteger count = tied.CountRoutes();
        List<Route<int>> some = [.. tied.Take(10)];

        Assert.Equal((true, 20), (frames > 0, route.Distance));
        Assert.Equal([(3, 3), (14, 4), (25, 5)], shops);
        Assert.Equal(target, towards.Nodes[^1]);
        Assert.Equal((184_756, 10), (count, some.Count));
    }

    [Search, Mixin<GoalDirected<Euclidean>>]
    public partial struct TownSearch;
}
