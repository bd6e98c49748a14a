namespace MixinRouting.Tests;

public class KShortestPathsPageTests
{
    [Fact]
    public void Loopless_paths_and_walks()
    {
        // 0→1 (5), 0→2 (6), 1→2 (7), 1→3 (8), 2→3 (9), 3→1 (1)
        var graph = Graph.FromArcs<int>(4, tails: [0, 0, 1, 1, 2, 3], heads: [1, 2, 2, 3, 3, 1], weights: [5, 6, 7, 8, 9, 1]);
        var paths = new KShortestPaths(graph);

        List<Route<int>> loopless = [.. paths.FindLoopless(0, 3).Take(10)]; // 13, 15, 21
        List<Route<int>> walks = [.. paths.FindWalks(0, 3).Take(5)];        // 13, 15, 21, 22, 24
        Assert.Equal([13, 15, 21], loopless.Select(route => route.Distance));
        Assert.Equal([13, 15, 21, 22, 24], walks.Select(route => route.Distance));
    }

    [Fact]
    public void Rules_and_filters()
    {
        var graph = TestGraphs.Of(4, (0, 1, 5), (0, 2, 6), (1, 2, 7), (1, 3, 8), (2, 3, 9), (3, 1, 1));
        var rules = new TurnRulesBuilder(graph).BanTurn(0, 3).Build();
        var paths = new KShortestPaths(graph, new PathOptions { Rules = rules, Filters = [new Closed(1)] });
        Route<int> only = paths.FindLoopless(0, 3).Single(); // 21 via 0 → 1 → 2 → 3
        Assert.Equal("21 via 0 → 1 → 2 → 3", only.ToString());
    }

    [Aspect]
    public readonly struct Closed(int closedArc) : IArcFilter
    {
        public bool Allows(int arc) => arc != closedArc;
    }
}
