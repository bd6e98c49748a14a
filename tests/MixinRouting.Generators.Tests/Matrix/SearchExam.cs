using MixinRouting.Generators.Tests.Samples;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>Asks one search, on one graph, every kind of query that it offers.</summary>
internal sealed class SearchExam(Scenario scenario, WalkReference reference, ISearch<int> search)
{
    private const int ManyEndsQueries = 4;

    private int NodeCount => scenario.Graph.NodeCount;

    public void Run()
    {
        foreach (int source in scenario.Sources)
        {
            var expected = reference.DistancesFrom(new Endpoint<int>(source));
            foreach (int target in scenario.Targets)
            {
                var route = search.FindRoute(source, target);
                AssertRoute("FindRoute", [new(source)], [new(target)], expected, route);
                Assert.Equal(route.Found ? route.Distance : null, search.FindDistance(source, target));
            }

            AssertTrees(source, expected);
            AssertNearest(source, expected);
            int oneTarget = scenario.Targets[(source + scenario.Seed) % scenario.Targets.Length];
            AssertPausedRoute(source, oneTarget);
            AssertClosest(source, oneTarget, expected);
            AssertTies(source, oneTarget, expected);
        }

        var random = new Random(scenario.Seed);
        Endpoint<int>[] Ends() =>
            [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => new Endpoint<int>(random.Next(NodeCount), random.Next(5)))];
        for (int query = 0; query < ManyEndsQueries; query++)
        {
            var (sources, targets) = (Ends(), Ends());
            AssertRoute("FindRoute", sources, targets, reference.DistancesFrom(sources), search.FindRoute(sources, targets));
        }
    }

    private void AssertPausedRoute(int source, int target)
    {
        var route = search.FindRoute(source, target);
        var query = ((IResumableSearch<int>)search).BeginRoute(source, target);
        while (!query.Advance(maxSteps: 1 + (source % 3)))
        {
            Assert.False(query.IsFinished);
        }

        Assert.Equal(route.ToString(), query.Route.ToString());
        Assert.Equal(route.Arcs, query.Route.Arcs);
    }

    private void AssertNearest(int source, int?[] expected)
    {
        var nearest = ((IExploringSearch<int>)search).EnumerateNearest(source).ToList();
        Assert.Equal(DistancesInOrder(expected), nearest.Select(next => next.Distance));
        Assert.All(nearest, next => Assert.Equal(expected[next.Node], next.Distance));
        Assert.Distinct(nearest);
    }

    private void AssertClosest(int source, int target, int?[] expected)
    {
        double Gap(int node) => Math.Abs(node - target) / 2;

        var exploring = (IExploringSearch<int>)search;
        var reached = exploring.EnumerateNearest(source).Select(next => next.Node).ToList();
        var route = exploring.FindClosest(source, target, Gap);
        int end = route.Nodes[^1];
        AssertRoute("FindClosest", [new(source)], [new(end)], expected, route);
        Assert.Equal(search.FindDistance(source, target) is null ? reached.MinBy(Gap) : target, end);
    }

    private void AssertTies(int source, int target, int?[] expected)
    {
        const int MaxListed = 300;
        Assert.Equal(!reference.Has<Timetable>(), search is ITiedRouteSearch<int>);
        if (search is not ITiedRouteSearch<int> ties || (reference.Has<Horizon>() && expected[target] > Horizon.Radius))
        {
            return;
        }

        var tied = ties.FindTiedRoutes(source, target);
        var routes = tied.Take(MaxListed).ToList();
        Assert.Equal(expected[target] is not null, routes.Count > 0);
        routes.ForEach(route => AssertRoute("FindTiedRoutes", [new(source)], [new(target)], expected, route));
        var found = routes.Select(route => string.Join(" ", route.Arcs)).ToList();
        Assert.Distinct(found);
        if (routes.Count == MaxListed)
        {
            return;
        }

        // A walk with a memory may come back to a node at no cost, in another state.
        var needed = reference.TiedRoutes(source, target).Select(arcs => string.Join(" ", arcs)).ToList();
        Assert.Equal(routes.Count, tied.CountRoutes());
        Assert.Empty(needed.Except(found));
        Assert.True(!reference.IsMemoryless || found.Count == needed.Count);
    }

    /// <summary>The distances of the nodes that a search settles. The stop rule ends with the first beyond its radius.</summary>
    private IEnumerable<int> DistancesInOrder(int?[] expected)
    {
        var distances = expected.OfType<int>().Order().ToList();
        int count = reference.Has<Horizon>() ? distances.Count(distance => distance <= Horizon.Radius) + 1 : NodeCount;
        return distances.Take(count);
    }

    private void AssertTrees(int source, int?[] expected)
    {
        const int Radius = 4;
        if (search is not ITreeSearch<int> trees)
        {
            return;
        }

        var tree = trees.FindAll(source);
        for (int target = 0; target < NodeCount; target++)
        {
            AssertRoute("FindAll", [new(source)], [new(target)], expected, tree.RouteTo(target));
        }

        Assert.Equal(DistancesInOrder(expected), tree.Nodes.ToArray().Select(node => expected[node].Value));
        Assert.Equal(
            Enumerable.Range(0, NodeCount)
                .Where(node => expected[node] <= Radius), trees.FindWithin(source, Radius).Nodes.ToArray()
                .Order());
    }

    private void AssertRoute(string method, Endpoint<int>[] sources, Endpoint<int>[] targets, int?[] distances, Route<int> route)
    {
        static int OffsetAt(Endpoint<int>[] ends, int node) => ends.Where(end => end.Node == node).Min(end => end.Offset);

        // Beyond the stop rule's radius, a target counts only if the search has got to it.
        bool Counts(int node) =>
            !(reference.Has<Horizon>() && distances[node] > Horizon.Radius) || (route.Found && route.Nodes[^1] == node);
        int? expected = targets.Where(end => Counts(end.Node)).Min(end => distances[end.Node] + end.Offset);
        bool isRight = route.Found
            ? route.Distance == expected
                && reference.ArrivalOf(route, OffsetAt(sources, route.Nodes[0])) + OffsetAt(targets, route.Nodes[^1]) == expected
            : expected is null;
        if (!isRight)
        {
            Assert.Fail($"{method} from {string.Join(", ", sources)} to {string.Join(", ", targets)} gives {route} by arcs "
                + $"[{string.Join(", ", route.Arcs)}], but the distance is {expected}.");
        }
    }
}
