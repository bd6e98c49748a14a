using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

public partial class GoalDirectedTests
{
    // Collinear points whose weights equal their lengths leave no room for a rounding error, least of all far from the origin.
    [Fact]
    public void The_bound_is_consistent_where_it_is_tight() =>
        Gen.Select(Gen.Double[0, 7], Gen.Double[1e-3, 1e6], Gen.Double[0, 1e12], Gen.Int[1, 50_000].Array[20]).Check(example =>
        {
            var (angle, scale, origin, weights) = example;
            Point[] points =
            [
                .. Enumerable.Range(0, 21)
                    .Select(node => scale * weights[..node].Sum())
                    .Select(at => new Point(origin + (at * Math.Cos(angle)), at * Math.Sin(angle))),
            ];
            var graph = TestGraphs.Of(21, [.. weights.Select((weight, arc) => (arc, arc + 1, weight))]).WithCoordinates(points);
            AssertConsistent<Euclidean>(graph);
            AssertConsistent<Manhattan>(graph);
            AssertConsistent<GreatCircle>(graph.WithGeographicCoordinates(
                [.. points.Select((_, node) => new GeoPoint(angle, 1e-7 * weights[..node].Sum()))]));
        });

    [Fact]
    public void Goal_direction_and_two_directions_settle_fewer_nodes()
    {
        var graph = GraphGenerator.Planar(3000);
        var (plain, goal, bothWays) =
            (new Counted(Counted.Prepare(graph)), new Goal(Goal.Prepare(graph)), new BothWays(BothWays.Prepare(graph)));
        long byPlain = 0, byGoal = 0, byBothWays = 0;
        foreach (var (source, target) in GraphGenerator.Pairs(graph.NodeCount, 50))
        {
            Assert.Equal(plain.FindDistance(source, target), goal.FindDistance(source, target));
            Assert.Equal(plain.FindDistance(source, target), bothWays.FindDistance(source, target));
            (byPlain, byGoal, byBothWays) = (
                byPlain + plain.Counting.SettledNodes,
                byGoal + goal.Counting.SettledNodes,
                byBothWays + bothWays.Counting.SettledNodes);
        }

        Assert.InRange(byGoal, 1, byPlain / 2);
        Assert.InRange(byBothWays, 1, byPlain * 4 / 5);
        Assert.Empty(Goal.Prepare(graph).Warnings);
    }

    [Fact]
    public void Fractional_weights_are_exact_up_to_their_own_rounding()
    {
        var planar = GraphGenerator.Planar(400);
        var graph = planar.WithWeights<double>([.. planar.Weights.ToArray().Select(weight => weight / 7.0)]);
        var search = new FractionalBothWays(FractionalBothWays.Prepare(graph));
        Assert.All(
            BellmanFord.From(planar, 0).Index(),
            node => Assert.Equal(node.Item.Value / 7.0, search.FindDistance(0, node.Index).Value, 1e-7));
    }

    [Fact]
    public void Missing_or_unsuitable_coordinates_are_explained()
    {
        var graph = TestGraphs.Of(1);
        Assert.Contains("WithCoordinates", Assert.Throws<ArgumentException>(() => Goal.Prepare(graph)).Message);
        Assert.Contains(
            "Use Euclidean",
            Assert.Throws<ArgumentException>(() => EarthBothWays.Prepare(graph.WithCoordinates([new(0, 0)]))).Message);
    }

    private static void AssertConsistent<TMetric>(Graph<int> graph)
        where TMetric : struct, IMetric
    {
        var aspect = default(GoalDirected<TMetric>);
        aspect.Attach(Preparation.Build<StraightLineIndex<TMetric>>(graph));
        var (whole, fractional) = ((IPotential<int>)aspect, (IPotential<double>)aspect);
        int target = graph.NodeCount - 1;
        Assert.Equal(0, whole.LowerBound(target, target));
        Assert.True(fractional.LowerBound(0, target) > 0);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            Assert.True(whole.LowerBound(arc, target) - whole.LowerBound(arc + 1, target) <= graph.Weights[arc]);
            Assert.True(fractional.LowerBound(arc, target) - fractional.LowerBound(arc + 1, target) <= graph.Weights[arc]);
        }
    }

    [Search<Graph<double>, double>, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>]
    private partial struct FractionalBothWays;
}
