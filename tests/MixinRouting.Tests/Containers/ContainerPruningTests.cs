using CsCheck;
using MixinRouting.Testing;
using static MixinRouting.Tests.ContainerSearches;

namespace MixinRouting.Tests;

public sealed class ContainerPruningTests
{
    [Fact]
    public void Every_shape_finds_shortest_routes() =>
        TestGraphs.Awkward().Check(graph => AssertExact(graph, EveryShape(graph)), count: 100);

    [Fact]
    public void Every_composition_finds_shortest_routes() =>
        TestGraphs.Awkward(maxNodes: 24).Check(graph => AssertExact(graph, EveryComposition(graph)), count: 100);

    [Fact]
    public void Any_budget_keeps_routes_shortest() => Gen.Select(TestGraphs.Awkward(), Gen.Int[0, 13]).Check(
        test => AssertExact(test.Item1, EveryComposition(test.Item1, Budget(test.Item2))), count: 60);

    [Fact]
    public void Only_distances_that_overflow_fail() => TestGraphs.Awkward(maxNodes: 10).Select(WideGraphs.WithHugeWeights).Check(
        graph => AssertExact(graph, EveryComposition(graph)), count: 100);

    [Fact]
    public void Turn_rules_are_honoured() => RuleCase.Any(maxNodes: 8).Check(
        test =>
        {
            var (graph, rules) = (test.Graph, test.Build());
            test.AssertAllPairs([
                new WithTurns(WithTurns.Prepare(graph, rules)),
                new BothWaysWithTurns(BothWaysWithTurns.Prepare(graph, rules)),
                new Everything(Everything.Prepare(graph, rules))]);
        },
        count: 150);

    [Fact]
    public void A_zero_weight_edge_between_tied_routes_loses_neither()
    {
        var graph = TestGraphs.Of(3, (0, 1, 0), (1, 0, 0), (0, 2, 4), (1, 2, 4))
            .WithCoordinates([new(0, 0), new(1, 0), new(5, 5)]);
        AssertExact(graph, [.. EveryShape(graph), .. EveryComposition(graph)]);
    }

    [Fact]
    public void A_loop_and_a_parallel_arc_leave_the_lightest()
    {
        var graph = TestGraphs.Of(2, (0, 0, 0), (0, 1, 7), (0, 1, 3)).WithCoordinates([new(0, 0), new(1, 0)]);
        Assert.All(EveryShape(graph), search => Assert.Equal([2], search.FindRoute(0, 1).Arcs));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-320, 0)]
    [InlineData(1e-3, 1e12)]
    [InlineData(5e307, 0)]
    [InlineData(1, -1e300)]
    public void Coordinates_may_have_any_size(double scale, double offset) => TestGraphs.Awkward().Check(
        small =>
        {
            var graph = small.WithCoordinates(
                [.. small.Coordinates.ToArray().Select(point => new Point((point.X * scale) + offset, point.Y * scale))]);
            AssertExact(graph, EveryShape(graph));
        },
        count: 10);

    [Theory]
    [InlineData(30, 60)]
    [InlineData(1e-7, 1e-7)]
    public void Coordinates_may_be_geographic_up_to_pole_and_antimeridian(
        double north, double east) => TestGraphs.Awkward().Check(
        planar =>
        {
            var graph = planar.WithGeographicCoordinates(
                [.. planar.Coordinates.ToArray()
                    .Select(point => new GeoPoint(90 - ((point.Y + 3) * north), 180 - ((point.X + 3) * east)))]);
            AssertExact(graph, EveryShape(graph));
        },
        count: 15);

    [Fact]
    public void Pruning_grows_with_the_budget()
    {
        var graph = GraphGenerator.Roads(2000);
        long[] settled = [.. ((int[])[0, 200, 2000]).Select(budget =>
        {
            var search = new Box(Box.Prepare(graph, Budget(budget)));
            return GraphGenerator.Pairs(graph.NodeCount, 100).Sum(pair =>
            {
                search.FindDistance(pair.Source, pair.Target);
                return search.Counting.SettledNodes;
            });
        })];

        Assert.InRange(settled[1], 1.2 * settled[2], 0.8 * settled[0]);
        Assert.InRange(settled[2], 1, settled[0] / 8);
    }

    private static PrepareOptions Budget(int nodes) => new() { Settings = [new ContainerOptions { NodeBudget = nodes }] };

    private static void AssertExact(Graph<int> graph, IEnumerable<ISearch<int>> searches)
    {
        foreach (var search in searches)
        {
            WideGraphs.AssertAllPairs(graph, search);
        }
    }
}
