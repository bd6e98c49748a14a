using CsCheck;

namespace MixinRouting.Tests;

public class NodeSnapperTests
{
    [Fact]
    public void The_nearest_planar_node_is_the_one_that_a_scan_finds() =>
        Gen.Select(Gen.Int[-9, 9], Gen.Int[-9, 9], (x, y) => new Point(x, y)).Array[1, 300].Check(points =>
        {
            var snapper = NodeSnapper.Create(TestGraphs.Of(points.Length).WithCoordinates(points));
            for (int i = 0; i < 100; i++)
            {
                var (x, y) = ((i % 10 * 2.5) - 12, (i / 10 * 2.5) - 12);
                int expected = Enumerable.Range(0, points.Length)
                    .MinBy(node => Math.Pow(points[node].X - x, 2) + Math.Pow(points[node].Y - y, 2));
                Assert.Equal(expected, snapper.FindNearest(new Point(x, y)));
            }
        }, count: 50);

    [Fact]
    public void The_nearest_node_on_the_globe_is_found_across_poles_and_the_antimeridian()
    {
        var random = new Random(1);
        GeoPoint Anywhere(int _) => new((random.NextDouble() * 180) - 90, (random.NextDouble() * 360) - 180);
        GeoPoint[] points = [.. Enumerable.Range(0, 1000).Select(Anywhere)];
        var snapper = NodeSnapper.Create(TestGraphs.Of(points.Length).WithGeographicCoordinates(points));

        foreach (var position in Enumerable.Range(0, 300).Select(Anywhere).Concat([new(90, 0), new(10, 180), new(10, -180)]))
        {
            Assert.Equal(points.MinBy(position.MetersTo), points[snapper.FindNearest(position)]);
        }
    }

    [Fact]
    public void Components_below_the_size_are_avoided()
    {
        var graph = OnALine(TestGraphs.Of(6, (0, 1, 1), (1, 2, 1), (2, 0, 1), (2, 3, 1), (3, 4, 1), (4, 3, 1), (4, 5, 1)));

        Assert.Equal(2, NodeSnapper.AvoidingSmallComponents(graph).FindNearest(new Point(9, 0)));
        Assert.Equal(4, NodeSnapper.AvoidingSmallComponents(graph, minNodeCount: 2).FindNearest(new Point(9, 0)));
        Assert.Equal(5, NodeSnapper.AvoidingSmallComponents(graph, minNodeCount: 1).FindNearest(new Point(9, 0)));
        Assert.Equal(1, NodeSnapper.AvoidingSmallComponents(OnALine(TestGraphs.Of(2, (0, 1, 1)))).FindNearest(new Point(9, 0)));
    }

    [Fact]
    public void A_street_that_turns_make_impossible_to_leave_is_avoided()
    {
        var graph = OnALine(TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (2, 0, 1), (2, 3, 1), (3, 2, 1)));
        var rules = new TurnRulesBuilder(graph).BanTurn(4, 2).Build();

        Assert.Equal(3, NodeSnapper.AvoidingSmallComponents(graph, TurnRules.None(graph)).FindNearest(new Point(9, 0)));
        Assert.Equal(2, NodeSnapper.AvoidingSmallComponents(graph, rules).FindNearest(new Point(9, 0)));
    }

    [Fact]
    public void Legal_routes_join_all_nodes_that_are_snapped_to() =>
        TestGraphs.Awkward(8).Check(awkward =>
        {
            var (graph, random) = (OnALine(awkward), new Random(awkward.ArcCount));
            var (arcs, nodes) = (Enumerable.Range(0, graph.ArcCount), Enumerable.Range(0, graph.NodeCount));
            var builder = new TurnRulesBuilder(graph).SetUTurns(UTurnPolicy.OnlyAtDeadEnds);
            foreach (var (from, to) in arcs.SelectMany(from =>
                arcs.Where(to => graph.Heads[from] == graph.Tails[to]), (from, to) => (from, to)))
            {
                _ = random.Next(3) == 0 ? builder.BanTurn(from, to) : builder;
            }

            var rules = builder.Build();
            var snapper = NodeSnapper.AvoidingSmallComponents(graph, rules);
            int[] snapped = [.. nodes.Select(node => snapper.FindNearest(graph.Coordinates[node])).Distinct()];
            foreach (int source in snapped.Length < graph.NodeCount ? snapped : [])
            {
                var reached = arcs.Where(arc => graph.Tails[arc] == source).ToList();
                for (int i = 0; i < reached.Count; i++)
                {
                    reached.AddRange([.. arcs.Except(reached).Where(arc => rules.IsLegal(reached[i], arc))]);
                }

                Assert.Empty(snapped.Except([source, .. reached.Select(arc => graph.Heads[arc])]));
            }
        });

    [Fact]
    public void Misuse_is_named()
    {
        var planar = NodeSnapper.Create(OnALine(TestGraphs.Of(1)));
        var globe = NodeSnapper.Create(TestGraphs.Of(1).WithGeographicCoordinates([new(0, 0)]));

        Assert.Contains("no coordinates", Assert.Throws<ArgumentException>(() => NodeSnapper.Create(TestGraphs.Of(1))).Message);
        Assert.Contains("no nodes", Assert.Throws<ArgumentException>(() => NodeSnapper.Create(TestGraphs.Of(0))).Message);
        Assert.Throws<InvalidOperationException>(() => planar.FindNearest(new GeoPoint(0, 0)));
        Assert.Throws<ArgumentOutOfRangeException>(() => planar.FindNearest(new Point(double.NaN, 0)));
        Assert.Contains(
            "Latitude 91", Assert.Throws<ArgumentOutOfRangeException>(() => globe.FindNearest(new GeoPoint(91, 0))).Message);
    }

    private static Graph<int> OnALine(Graph<int> graph) =>
        graph.WithCoordinates([.. Enumerable.Range(0, graph.NodeCount).Select(node => new Point(node, 0))]);
}
