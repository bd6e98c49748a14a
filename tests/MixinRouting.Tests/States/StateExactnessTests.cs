using System.Numerics;

namespace MixinRouting.Tests.States;

/// <summary>Every query on states, against the references, on awkward graphs that are dressed as state spaces.</summary>
public class StateExactnessTests
{
    private const int MaxNodes = 8;

    [Fact]
    public void A_plain_search_is_exact_on_every_weight_type() => TestGraphs.Awkward(MaxNodes).Check(
        graph =>
        {
            AssertAllQueries(graph, new PlainStates(PlainStates.Prepare(new(graph))));
            AssertAllQueries(graph, new LongStates(LongStates.Prepare(new(graph))));
            AssertAllQueries(graph, new HeapStates(HeapStates.Prepare(new(graph))));
            var light = graph.WithWeights<int>([.. graph.Weights.ToArray().Select(weight => weight % 1000)]);
            AssertAllQueries(light, new FloatStates(FloatStates.Prepare(new(light))));
        },
        count: 80);

    [Fact]
    public void A_potential_a_filter_and_a_penalty_are_exact_together() => TestGraphs.Awkward(MaxNodes).Check(graph =>
    {
        var search = new RuledStates(RuledStates.Prepare(new(graph)), new ExactToState(graph));
        AssertAllQueries(graph, search, (arc, _) => arc % 5 == 0 ? null : graph.Weights[arc] + (graph.Heads[arc] % 2));
    });

    [Fact]
    public void An_open_potential_is_exact() => TestGraphs.Awkward(MaxNodes).Check(
        graph => AssertAllQueries(graph, new OpenStates<ExactToState>(OpenStates<ExactToState>.Prepare(new(graph)), new(graph))),
        count: 40);

    [Fact]
    public void A_predicate_under_a_potential_finds_the_nearest_goal() => TestGraphs.Awkward(MaxNodes).Check(graph =>
    {
        var search = new StatesToFours(StatesToFours.Prepare(new(graph)), new PatchyToFours(graph), new ExactToState(graph));
        for (int source = 0; source < graph.NodeCount; source++)
        {
            AssertPredicate(graph, search, source, node => node % 4 == 0, costOf: null);
        }
    });

    [Fact]
    public void Many_different_keys_are_settled_in_order() => TestGraphs.Awkward(maxNodes: 400).Check(
        graph =>
        {
            var nearest = new PlainStates(PlainStates.Prepare(new(graph))).EnumerateNearest(new(0));
            Assert.Equal(BellmanFord.From(graph, 0).OfType<long>().Order(), nearest.Select(next => (long)next.Distance));
        },
        count: 60);

    private static void AssertAllQueries<TWeight>(
        Graph<int> graph, IStateSearch<Place, int, TWeight> search, Func<int, long, long?> costOf = null)
        where TWeight : unmanaged, INumber<TWeight>
    {
        for (int source = 0; source < graph.NodeCount; source++)
        {
            var expected = BellmanFord.From(graph, source, costOf);
            var nearest = search.EnumerateNearest(new(source)).ToList();
            Assert.Equal(expected.OfType<long>().Order(), nearest.Select(next => long.CreateChecked(next.Distance)));
            Assert.All(nearest, next => Assert.Equal(expected[next.State.Node], long.CreateChecked(next.Distance)));
            AssertPredicate(graph, search, source, node => node % 3 == 2, costOf);
            for (int target = 0; target < graph.NodeCount; target++)
            {
                var (start, goal) = (new Place(source), new Place(target));
                var route = search.FindRoute(start, goal);
                Assert.Equal(expected[target] is null ? SearchOutcome.NoRoute : SearchOutcome.Found, route.Outcome);
                BellmanFord.AssertRoute(graph, source, target, expected[target], InIds(route), costOf);
                Assert.Equal(route.Moves, Finish(search.BeginRoute(start, goal)).Moves);
                string[] tied = SimplePaths.Shortest(graph, source, node => node == target, costOf);
                AssertTies(tied, search.FindTiedRoutes(start, goal));

                double Gap(int node) => node == target ? -1 : Math.Abs(node - target) / 2;

                var closest = search.FindClosest(start, goal, place => Gap(place.Node));
                int end = closest.States[^1].Node;
                var best = nearest.Select(next => next.State.Node).Min(node => (Gap(node), expected[node]));
                Assert.Equal((route.Outcome, best), (closest.Outcome, (Gap(end), expected[end])));
                BellmanFord.AssertRoute(graph, source, end, expected[end], InIds(closest), costOf);
            }
        }
    }

    private static void AssertPredicate<TWeight>(
        Graph<int> graph, IStateSearch<Place, int, TWeight> search, int source, Func<int, bool> isGoal,
        Func<int, long, long?> costOf)
        where TWeight : unmanaged, INumber<TWeight>
    {
        long? expected = BellmanFord.From(graph, source, costOf).Where((_, node) => isGoal(node)).Min();
        var route = search.FindRoute(new(source), place => isGoal(place.Node));
        Assert.Equal(expected is not null, route.Found && isGoal(route.States[^1].Node));
        BellmanFord.AssertRoute(graph, source, route.States.LastOrDefault()?.Node ?? -1, expected, InIds(route), costOf);
        Assert.Equal(route.Moves, Finish(search.BeginRoute(new(source), place => isGoal(place.Node))).Moves);
        var tied = search.FindTiedRoutes(new(source), place => isGoal(place.Node));
        AssertTies(SimplePaths.Shortest(graph, source, isGoal, costOf), tied);
        Assert.All(tied, each => BellmanFord.AssertRoute(graph, source, each.States[^1].Node, expected, InIds(each), costOf));
    }

    private static void AssertTies<TWeight>(string[] expected, TiedRoutes<StateRoute<Place, int, TWeight>> tied)
        where TWeight : unmanaged, INumber<TWeight>
    {
        Assert.Equal(expected, SimplePaths.Lines(tied.Select(route => route.Moves)));
        Assert.Equal(expected.Length, tied.CountRoutes());
    }

    private static TRoute Finish<TRoute>(RouteQuery<TRoute> query)
    {
        while (!query.Advance(maxSteps: 2))
        {
            Assert.Throws<InvalidOperationException>(() => query.Route);
        }

        return query.Route;
    }

    private static Route<TWeight> InIds<TWeight>(StateRoute<Place, int, TWeight> route)
        where TWeight : unmanaged, INumber<TWeight> =>
        route.States.Length == 0 ? default : new(route.Distance, [.. route.States.Select(place => place.Node)], route.Moves);
}
