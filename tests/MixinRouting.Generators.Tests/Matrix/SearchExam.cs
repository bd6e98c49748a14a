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

        // The stop rule ends the query with the first node beyond its radius.
        var distances = expected.OfType<int>().Order().ToList();
        int count = reference.Has<Horizon>() ? distances.Count(distance => distance <= Horizon.Radius) + 1 : NodeCount;
        Assert.Equal(distances.Take(count), tree.Nodes.ToArray().Select(node => expected[node].Value));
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
