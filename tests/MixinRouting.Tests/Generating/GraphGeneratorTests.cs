using MixinRouting.Testing;
using MixinRouting.Testing.Generating;

namespace MixinRouting.Tests;

public class GraphGeneratorTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(130)]
    [InlineData(5003)]
    public void Every_graph_is_connected_and_has_its_arcs_in_pairs(int nodeCount)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            Graph<int>[] graphs =
                [GraphGenerator.Grid(nodeCount, 1, seed: seed), GraphGenerator.Planar(nodeCount, 2, seed),
                    GraphGenerator.Roads(nodeCount, seed)];
            foreach (var graph in graphs)
            {
                Assert.Equal(
                    (nodeCount, nodeCount, 1), (graph.NodeCount, graph.Coordinates.Length, StrongComponents.Of(graph).Count));
                Assert.True(Enumerable.Range(0, graph.ArcCount).All(
                    arc => graph.Tails[arc] == graph.Heads[arc ^ 1] && graph.Weights[arc] == graph.Weights[arc ^ 1]
                        && graph.Weights[arc] > 0));
            }
        }
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(5)]
    public void A_planar_graph_has_the_chosen_degree_and_Euclidean_weights(double meanDegree)
    {
        var graph = GraphGenerator.Planar(1000, meanDegree);
        Assert.Equal(1000 * meanDegree, graph.ArcCount);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head) = (graph.Coordinates[graph.Tails[arc]], graph.Coordinates[graph.Heads[arc]]);
            Assert.InRange(graph.Weights[arc] - double.Hypot(tail.X - head.X, tail.Y - head.Y), -1e-9, 1);
        }
    }

    [Theory]
    [InlineData(6)]
    [InlineData(10_000)]
    public void The_triangulation_is_plane_and_complete_also_on_collinear_and_cocircular_points(int side)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new SplitMix(seed);
            (int X, int Y)[] points = [.. Enumerable.Range(0, 2 + seed).Select(
                _ => (random.Next(side), random.Next(side))).Distinct().Order()];
            var edges = Delaunay.EdgesOf(points);
            for (int first = 0; first < points.Length; first++)
            {
                for (int second = first + 1; second < points.Length; second++)
                {
                    bool isBlocked = edges.Any(edge => Separates(first, second, edge.First, edge.Second)
                            && Separates(edge.First, edge.Second, first, second))
                        || Enumerable.Range(first + 1, second - first - 1).Any(between => Turn(first, second, between) == 0);
                    Assert.Equal(isBlocked ? 0 : 1, edges.Count(edge => edge == (first, second)));
                }
            }

            int Turn(int a, int b, int c) => Math.Sign(
                ((points[b].X - points[a].X) * (points[c].Y - points[a].Y))
                - ((points[b].Y - points[a].Y) * (points[c].X - points[a].X)));

            bool Separates(int a, int b, int c, int d) => Turn(a, b, c) * Turn(a, b, d) < 0;
        }
    }

    [Fact]
    public void Roads_have_the_density_of_a_real_map_and_speeds_far_apart()
    {
        var graph = GraphGenerator.Roads(100_000);
        Assert.InRange(graph.ArcCount, 238_000, 240_000);
        var speeds = Enumerable.Range(0, graph.ArcCount).Select(arc =>
        {
            var (tail, head) = (graph.Coordinates[graph.Tails[arc]], graph.Coordinates[graph.Heads[arc]]);
            return 3600 * double.Hypot(tail.X - head.X, tail.Y - head.Y) / graph.Weights[arc];
        }).Order().ToArray();
        Assert.InRange(speeds[speeds.Length / 2], 25, 35);
        Assert.InRange(speeds[^1], 100, 130);
    }

    [Fact]
    public void A_seed_gives_the_same_graph_everywhere()
    {
        Graph<int>[] graphs = [GraphGenerator.Grid(20, 30), GraphGenerator.Planar(500), GraphGenerator.Roads(2000)];
        Assert.Equal(
            "ED51C9 3B78D4 6C2183",
            string.Join(' ', graphs.Select(graph => $"{(graph.Fingerprint ^ graph.CoordinateFingerprint) >> 40:X6}")));
        Assert.NotEqual(graphs[2].Fingerprint, GraphGenerator.Roads(2000, seed: 2).Fingerprint);
        Assert.Equal(GraphGenerator.Pairs(50, 5), GraphGenerator.Pairs(50, 9)[..5]);
    }
}
