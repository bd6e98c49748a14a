using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

public partial class HierarchySearchTests
{
    [Fact]
    public void Hierarchy_searches_find_shortest_routes_without_cycles() =>
        HierarchyGraphs.Awkward().Check(graph =>
        {
            // The poorest witnesses leave the most cycles in shortcuts.
            var options = new PrepareOptions
            {
                Indexes = [Build(graph, graph.ArcCount % 2 == 0 ? null : new() { Witnesses = WitnessSearch.OneHop })],
            };
            AssertAllPairs(graph, new Upward(Upward.Prepare(graph, options)));
            AssertAllPairs(graph, new UpwardGuided(UpwardGuided.Prepare(graph, options)));
            AssertAllPairs(graph, new Potential(Potential.Prepare(graph, options)));
        });

    [Fact]
    public void The_potential_is_the_exact_distance_in_both_directions() =>
        HierarchyGraphs.Awkward(24).Check(graph =>
        {
            var potential = new CHPotential();
            potential.Attach(Build(graph));
            var nodes = Enumerable.Range(0, graph.NodeCount);
            foreach (int end in nodes)
            {
                Assert.Equal(
                    BellmanFord.From(graph, end).Select(Saturated),
                    nodes.Select(node => potential.LowerBoundFromSource(node, end)));
                Assert.Equal(
                    BellmanFord.From(graph.Reversed(), end).Select(Saturated),
                    nodes.Select(node => potential.LowerBound(node, end)));
            }
        });

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.3, false)]
    [InlineData(0.3, true)]
    public void The_potential_is_exact_on_a_hierarchy_with_many_cells(double oneWayShare, bool hasHugeWeights)
    {
        var grid = HierarchyGraphs.Grid(100, maxWeight: 20, oneWayShare);
        var graph = hasHugeWeights ? WideGraphs.WithHugeWeights(grid) : grid;
        var potential = new CHPotential();
        potential.Attach(ContractionHierarchy.Build(graph));
        var random = new Random(1);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        foreach (int end in new[] { 0, 5050, 9999 })
        {
            random.Shuffle(nodes);
            var fromEnd = BellmanFord.From(graph, end);
            var toEnd = BellmanFord.From(graph.Reversed(), end);
            Assert.All(nodes, node => Assert.Equal(Saturated(toEnd[node]), potential.LowerBound(node, end)));
            Assert.All(nodes, node => Assert.Equal(Saturated(fromEnd[node]), potential.LowerBoundFromSource(node, end)));
        }

        static int Saturated(long? distance) =>
            distance is { } length ? (int)Math.Min(length, Distances.Overflow<int>()) : Distances.Infinity<int>();
    }

    [Fact]
    public void The_potential_serves_filters_and_penalties() =>
        TestGraphs.Awkward().Check(graph =>
        {
            long? CostOf(int arc, long arrival) => arc % 4 == 0 ? null : graph.Weights[arc] + (arc % 3);
            BellmanFord.AssertAllPairs(graph, new Detouring(Detouring.Prepare(graph)), CostOf);
            BellmanFord.AssertAllPairs(graph, new DetouringBothWays(DetouringBothWays.Prepare(graph)), CostOf);
        });

    [Fact]
    public void A_warm_route_over_zero_weights_allocates_nothing()
    {
        var path = TestGraphs.Of(50, [.. Enumerable.Range(0, 49).Select(node => (node, node + 1, 0))]);
        var search = new Upward(Upward.Prepare(path));
        List<int> arcs = [];
        Enumerable.Range(0, 20).ToList().ForEach(_ => search.FindArcs(0, 49, arcs));

        long before = GC.GetAllocatedBytesForCurrentThread();
        search.FindArcs(0, 49, arcs);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(Enumerable.Range(0, 49), arcs);
    }

    [Fact]
    public void The_small_cases_have_their_known_answers()
    {
        Assert.All(
            [
                TestGraphs.Of(4, (0, 1, 2_000_000_000), (1, 2, 2_000_000_000), (2, 3, 2_000_000_000)),
                TestGraphs.Of(5, (0, 1, 5), (2, 3, 2_000_000_000), (3, 4, 2_000_000_000)),
                TestGraphs.Of(3, (0, 1, 0), (1, 0, 0), (0, 2, 4), (1, 2, 4)),
                TestGraphs.Of(1),
                TestGraphs.Of(3),
            ],
            graph => AssertAllPairs(graph, new Upward(Upward.Prepare(graph))));
        Assert.Equal([2], new Upward(Upward.Prepare(TestGraphs.Of(2, (0, 0, 0), (0, 1, 7), (0, 1, 3)))).FindRoute(0, 1).Arcs);
    }

    [Fact]
    public void A_hierarchy_as_deep_as_its_graph_does_not_overflow_the_stack()
    {
        // Contracting a path's inner nodes from one end nests each shortcut in the next.
        const int Last = 100_000;
        var graph = TestGraphs.Of(Last + 1, [.. Enumerable.Range(0, Last).Select(node => (node, node + 1, 1))]);
        var options = new PrepareOptions { Indexes = [Build(graph, new() { Order = [.. Enumerable.Range(1, Last), 0] })] };
        Assert.Equal(Enumerable.Range(0, Last), new Upward(Upward.Prepare(graph, options)).FindRoute(0, Last).Arcs);
        Assert.Equal(Last - 1, new Potential(Potential.Prepare(graph, options)).FindDistance(1, Last));
    }

    [Fact]
    public void A_node_is_stalled_only_by_a_strictly_shorter_way_from_above()
    {
        var rule = new BidirectionalCH();
        rule.Attach(Build(TestGraphs.Of(2, (1, 0, 3), (0, 1, 1)), new() { Order = [0, 1] }));
        Assert.True(rule.Stalls(0, 6, Side.Forward, [6, 2]));
        Assert.False(rule.Stalls(0, 5, Side.Forward, [5, 2]));
        Assert.True(rule.Stalls(0, 5, Side.Backward, [5, 2]));
        Assert.False(rule.Stalls(0, 5, Side.Backward, [5, int.MaxValue]));
    }

    [DataFact("dimacs/rome99.gr")]
    public void Rome_is_answered_exactly_from_few_nodes()
    {
        var graph = IO.Dimacs.Read(SharedData.PathOf("dimacs/rome99.gr")).Graph;
        var search = new Upward(Upward.Prepare(graph));
        var expected = BellmanFord.From(graph, 0);
        for (int target = 0; target < graph.NodeCount; target += 7)
        {
            BellmanFord.AssertRoute(graph, 0, target, expected[target], search.FindRoute(0, target));
            Assert.InRange(search.Counting.SettledNodes, 0, graph.NodeCount / 20);
        }
    }

    private static void AssertAllPairs(Graph<int> graph, ISearch<int> search)
    {
        for (int source = 0; source < graph.NodeCount; source++)
        {
            foreach (var (target, expected) in BellmanFord.From(graph, source).Index())
            {
                if (expected >= int.MaxValue - 1)
                {
                    Assert.Contains("Overflow", Assert.Throws<OverflowException>(() => search.FindRoute(source, target)).Message);
                    continue;
                }

                var route = search.FindRoute(source, target);
                BellmanFord.AssertRoute(graph, source, target, expected, route);
                Assert.Distinct(route.Nodes);
            }
        }
    }

    [Aspect]
    private readonly struct Roadworks : IArcFilter, IArcPenalty<int>
    {
        public bool Allows(int arc) => arc % 4 != 0;

        public int Penalty(int arc) => arc % 3;
    }

    [Search, Mixin<BidirectionalCH>, Mixin<Counting>]
    internal partial struct Upward;

    [Search, Mixin<BidirectionalCH>, Mixin<GoalDirected<Euclidean>>]
    private partial struct UpwardGuided;

    [Search, Mixin<CHPotential>]
    private partial struct Potential;

    [Search, Mixin<CHPotential>, Mixin<Roadworks>]
    private partial struct Detouring;

    [Search, Mixin<CHPotential>, Mixin<Roadworks>, Mixin<Bidirectional>]
    private partial struct DetouringBothWays;
}
