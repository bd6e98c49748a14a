using CsCheck;

namespace MixinRouting.Tests.Searching;

public class CompositionTests
{
    public static TheoryData<string> Names => [.. Searches.Keys];

    internal static Dictionary<string, Func<Graph<int>, ISearch<int>>> Searches { get; } = new()
    {
        [nameof(Plain)] = graph => new Plain(Plain.Prepare(graph)),
        [nameof(BothWays)] = graph => new BothWays(BothWays.Prepare(graph)),
        [nameof(Goal)] = graph => new Goal(Goal.Prepare(graph)),
        [nameof(GoalBothWays)] = graph => new GoalBothWays(GoalBothWays.Prepare(graph)),
        [nameof(EarthBothWays)] = graph => new EarthBothWays(EarthBothWays.Prepare(
            graph.WithGeographicCoordinates(
                [.. graph.Coordinates.ToArray().Select(point => new GeoPoint(30 * point.Y, 60 * point.X))]))),
        [nameof(TwoPotentials)] = graph => new TwoPotentials(TwoPotentials.Prepare(graph)),
        [nameof(PerfectBothWays)] = graph => new PerfectBothWays(PerfectBothWays.Prepare(graph)),
        [nameof(Pruned)] = graph => new Pruned(Pruned.Prepare(graph)),
        ["Guided"] = graph => new Guided<GoalDirected<Euclidean>>(Guided<GoalDirected<Euclidean>>.Prepare(graph)),
    };

    [Theory, MemberData(nameof(Names))]
    public void Matches_the_reference(string name) =>
        TestGraphs.Awkward().Check(graph => BellmanFord.AssertAllPairs(graph, Searches[name](graph)));

    [Theory]
    [InlineData(nameof(Plain)), InlineData(nameof(BothWays)), InlineData(nameof(Goal)), InlineData(nameof(GoalBothWays))]
    public void Only_a_query_whose_own_answer_is_too_big_overflows(string name) => TestGraphs.Awkward(maxNodes: 7).Check(small =>
    {
        int heaviest = Math.Max(1, small.Weights.ToArray().DefaultIfEmpty().Max());
        var graph = small.WithWeights<int>(
            [.. small.Weights.ToArray().Select(weight => (int)((long)weight * int.MaxValue / heaviest))]);
        var search = Searches[name](graph);
        for (int source = 0; source < graph.NodeCount; source++)
        {
            foreach (var (target, expected) in BellmanFord.From(graph, source).Index())
            {
                if (expected >= int.MaxValue - 1)
                {
                    Assert.Contains(
                        $"from node {source} to node {target}",
                        Assert.Throws<OverflowException>(() => search.FindRoute(source, target)).Message);
                }
                else
                {
                    BellmanFord.AssertRoute(graph, source, target, expected, search.FindRoute(source, target));
                }
            }
        }
    });

    [Fact]
    public void Walk_states_match_the_product_graph() => TestGraphs.Awkward(maxNodes: 7).Check(graph =>
    {
        var (ferry, both) = (new Ferry(Ferry.Prepare(graph)), new TwoWalkStates(TwoWalkStates.Prepare(graph)));
        foreach (var (search, bansTwoOdd) in new (ISearch<int>, bool)[] { (ferry, false), (both, true) })
        {
            // Node 4v + 2f + o is v after f ferries, reached by an odd arc if o is 1.
            var product = TestGraphs.Of(4 * graph.NodeCount,
            [
                .. from arc in Enumerable.Range(0, graph.ArcCount)
                   from state in Enumerable.Range(0, 4)
                   let ferries = (state / 2) + (arc % 3 == 0 ? 1 : 0)
                   where ferries <= 1 && !(bansTwoOdd && state % 2 == 1 && arc % 2 == 1)
                   select ((4 * graph.Tails[arc]) + state,
                       (4 * graph.Heads[arc]) + (2 * ferries) + (arc % 2),
                       graph.Weights[arc] + (2 * (state / 2))),
            ]);
            for (int source = 0; source < graph.NodeCount; source++)
            {
                foreach (var (target, expected)
                    in BellmanFord.From(product, 4 * source).Chunk(4).Select(states => states.Min()).Index())
                {
                    var (ferries, wasOdd) = (0, false);
                    long? Replay(int arc, long arrival)
                    {
                        long? cost = bansTwoOdd && wasOdd && arc % 2 == 1 ? null : graph.Weights[arc] + (2 * ferries);
                        (ferries, wasOdd) = (ferries + (arc % 3 == 0 ? 1 : 0), arc % 2 == 1);
                        return ferries <= 1 ? cost : null;
                    }

                    BellmanFord.AssertRoute(graph, source, target, expected, search.FindRoute(source, target), Replay);
                    int? distance = bansTwoOdd ? both.FindDistance(source, target) : ferry.FindAll(source).DistanceTo(target);
                    Assert.Equal(expected, distance);
                }
            }
        }
    });

    [Fact]
    public void Several_sources_and_targets_give_the_least_total()
    {
        var cases =
            from graph in TestGraphs.Awkward()
            from ends in Gen
                .Select(Gen.Int[0, graph.NodeCount - 1], Gen.Int[0, 6], (node, offset) => new Endpoint<int>(node, offset))
                .Array[0, 4].Array[2]
            select (graph, sources: ends[0], targets: ends[1]);
        cases.Check(
            example =>
            {
                var (graph, sources, targets) = example;
                long? expected = sources.SelectMany(source => targets.Select(target =>
                    BellmanFord.From(graph, source.Node, offset: source.Offset)[target.Node] + target.Offset)).Min();
                var plain = new Plain(Plain.Prepare(graph));
                var searches = Searches.Values.Select(create => create(graph)).Append(new PairsOnly(plain)).ToList();
                var routes = searches.ConvertAll(search => search.FindRoute(sources, targets));
                Assert.All(searches, search => Assert.Equal(expected, search.FindDistance(sources, targets)));
                Assert.All(routes, route => Assert.Equal(expected, route.Found ? route.Distance : null));
                foreach (var route in routes.Where(route => route.Found))
                {
                    var (first, last) = (route.Nodes[0], route.Nodes[^1]);
                    int length = route.Distance
                        - sources.Where(end => end.Node == first).Min(end => end.Offset)
                        - targets.Where(end => end.Node == last).Min(end => end.Offset);
                    BellmanFord.AssertRoute(graph, first, last, length, new Route<int>(length, route.Nodes, route.Arcs));
                }
            },
            count: 600);
    }

    [Fact]
    public void Trees_hold_exactly_the_nodes_within_their_radius() => TestGraphs.Awkward().Check(graph =>
    {
        var search = new Plain(Plain.Prepare(graph));
        var copied = new int[graph.NodeCount];
        foreach (int? radius in new int?[] { null, 0, 5, 60_000 })
        {
            var expected = Array.ConvertAll(BellmanFord.From(graph, 0), distance => distance > radius ? null : distance);
            var tree = radius is null ? search.FindAll(0) : search.FindWithin(0, radius.Value);
            Assert.Equal(
                expected.Where(distance => distance is not null).Order(),
                tree.Nodes.ToArray().Select(node => expected[node]));
            tree.CopyDistancesTo(copied);
            Assert.Equal(expected.Select(distance => (int?)distance ?? int.MaxValue), copied);
            for (int node = 0; node < graph.NodeCount; node++)
            {
                Assert.Equal(expected[node], tree.DistanceTo(node));
                BellmanFord.AssertRoute(graph, 0, node, expected[node], tree.RouteTo(node));
                Assert.Equal(tree.RouteTo(node).Arcs.LastOrDefault(-1), tree.ParentArcOf(node));
            }
        }
    });

    [Fact]
    public void A_search_by_hand_gets_the_other_queries_for_free()
    {
        var graph = TestGraphs.Of(3, (0, 1, 2_000_000_000), (1, 2, 2_000_000_000));
        ISearch<int> search = new PairsOnly(new Plain(Plain.Prepare(graph)));
        List<int> arcs = [7];
        Assert.Equal(2_000_000_000, search.FindArcs(1, 2, arcs));
        Assert.Equal([1], arcs);
        Assert.Equal(2_000_000_005, search.FindDistance([new(0), new(1, 5)], [new(2)]));
        Assert.Throws<OverflowException>(() => search.FindDistance([new(0)], [new(2)]));
    }

    private sealed class PairsOnly(Plain search) : ISearch<int>
    {
        public int? FindDistance(int source, int target, CancellationToken cancellationToken) =>
            search.FindDistance(source, target, cancellationToken);

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken) =>
            search.FindRoute(source, target, cancellationToken);
    }
}
