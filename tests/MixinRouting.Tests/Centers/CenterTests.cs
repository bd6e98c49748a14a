using System.Globalization;
using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public class CenterTests
{
    private static readonly CenterOptions Absolute = new() { IsAbsolute = true };
    private static readonly CenterOptions Unhurried = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    [Fact]
    public void One_edge_has_its_absolute_centre_in_the_middle()
    {
        var graph = Undirected(2, (0, 1, 3));
        var placement = Centers.Find(graph, 1, Absolute);

        Assert.Equal(3, Centers.Find(graph).Radius);
        Assert.Equal((new Fraction(3, 2), true), (placement.Radius, placement.IsOptimal));
        Assert.Equal("3/2 from node 0 towards node 1", placement.Centers.Single().ToString());
    }

    [Fact]
    public void A_heavier_node_draws_the_centre()
    {
        var placement = Centers.Find(Undirected(2, (0, 1, 3)), 1, Absolute with { NodeWeights = [1, 2] });
        Assert.Equal(((Fraction)2, 0, (Fraction)2), (placement.Radius, placement.Centers[0].From, placement.Centers[0].Offset));
    }

    [Fact]
    public void A_triangle_gains_nothing_from_its_edges()
    {
        var graph = Undirected(3, (0, 1, 2), (1, 2, 2), (2, 0, 2));
        Assert.Equal([2, 2], new[] { Centers.Find(graph).Radius, Centers.Find(graph, 1, Absolute).Radius });
    }

    [Fact]
    public void Bad_input_is_told_what_to_do()
    {
        var edge = Undirected(2, (0, 1, 3));
        var apart = Undirected(3, (0, 1, 3));
        Assert.Matches("disconnected.*2 components.*LargestComponent", ErrorOf(() => Centers.Find(apart)));
        Assert.Matches("disconnected", ErrorOf(() => Centers.FindFewest(apart, 5)));
        Assert.Matches("directed: arc 0 from node 0 to node 1.*ToUndirected",
            ErrorOf(() => Centers.Find(TestGraphs.Of(2, (0, 1, 3), (1, 0, 4)))));
        Assert.Matches("without nodes", ErrorOf(() => Centers.Find(TestGraphs.Of(0))));
        Assert.Matches("not 0", ErrorOf(() => Centers.Find(edge, 0)));
        Assert.Matches("-1/2", ErrorOf(() => Centers.FindFewest(edge, (Fraction)(-0.5m))));
        Assert.Matches("2 nodes.*1 node weights", ErrorOf(() => Centers.Find(edge, 1, new() { NodeWeights = [1] })));
        Assert.Matches("Node 1 has the weight -2", ErrorOf(() => Centers.Find(edge, 1, new() { NodeWeights = [1, -2] })));
        Assert.Matches("disconnected", ErrorOf(() => Centers.FindLocal(apart, 0)));
        Assert.Matches("directed", ErrorOf(() => Centers.FindLocal(TestGraphs.Of(2, (0, 1, 3)), 0)));
        Assert.Matches("no arc 2.*2 arcs", ErrorOf(() => Centers.FindLocal(edge, 2)));
        Assert.Matches("no arc -1", ErrorOf(() => Centers.FindLocal(edge, -1)));
        Assert.Matches("2 nodes.*1 node weights", ErrorOf(() => Centers.FindLocal(edge, 0, new() { NodeWeights = [1] })));
        Assert.Matches("graph", ErrorOf(() => Centers.FindLocal(null, 0)));
        Assert.Matches("must not be negative.*MaxDistanceBytes", ErrorOf(() => new CenterOptions { MaxDistanceBytes = -1 }));

        static string ErrorOf(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
    }

    [Fact]
    public void The_largest_weights_stay_exact_and_longer_distances_are_an_overflow()
    {
        const int Huge = 2_000_000_000;
        var options = Absolute with { NodeWeights = [int.MaxValue, int.MaxValue - 1] };
        var expected = new Fraction((Int128)Huge * int.MaxValue * (int.MaxValue - 1), (2L * int.MaxValue) - 1);

        Assert.Equal(expected, Centers.Find(Undirected(2, (0, 1, Huge)), 1, options).Radius);
        Assert.Single(Centers.FindFewest(Undirected(2, (0, 1, Huge)), expected, options).Centers);
        Assert.Single(Centers.FindFewest(Undirected(2, (0, 1, Huge)), (Fraction)decimal.MaxValue, options).Centers);
        Assert.Throws<OverflowException>(() => Centers.Find(Undirected(4, (0, 1, Huge), (1, 2, Huge), (2, 3, Huge))));
        Assert.Equal(expected, Centers.FindLocal(Undirected(2, (0, 1, Huge)), 0, options).Radius);
        Assert.Throws<OverflowException>(() => Centers.FindLocal(Undirected(3, (0, 1, Huge), (1, 2, Huge)), 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_centres_agree_with_the_cubic_method(bool isAbsolute) =>
        Cases(maxNodes: 20).Check(problem =>
        {
            var reference = new CenterReference(problem.Graph, problem.Weights);
            var placement = Centers.Find(problem.Graph, 1, new() { IsAbsolute = isAbsolute, NodeWeights = problem.Weights });

            Assert.Equal(reference.OneCenterRadius(isAbsolute), placement.Radius);
            Assert.Equal(placement.Radius, reference.RadiusOf(placement.Centers));
            Assert.True(isAbsolute || placement.Centers[0].Node is not null);
        }, count: 300, print: Print);

    [Fact]
    public void Local_centres_agree_with_the_cubic_method() =>
        Cases(maxNodes: 12).Check(problem =>
        {
            var graph = problem.Graph;
            var reference = new CenterReference(graph, problem.Weights);
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                var local = Centers.FindLocal(graph, arc, new() { NodeWeights = problem.Weights });
                Assert.Equal((reference.LocalRadius(arc), true), (local.Radius, local.IsOptimal));
                Assert.Equal(local.Radius, reference.RadiusOf(local.Centers));

                var center = Assert.Single(local.Centers);
                int[] ends = [.. new[] { graph.Tails[arc], graph.Heads[arc] }.Order()];
                if (center.Arc is { } holder)
                {
                    Assert.Equal((ends[0], ends[1], graph.Weights[arc]), (center.From, center.To, graph.Weights[holder]));
                }
                else
                {
                    Assert.Contains(center.From, ends);
                }
            }
        }, count: 300, print: Print);

    [Fact]
    public void Only_the_node_weights_affect_a_local_centre()
    {
        var edge = Undirected(2, (0, 1, 3));
        var limited = new CenterOptions { IsAbsolute = false, TimeLimit = TimeSpan.Zero, MaxDistanceBytes = 0 };
        foreach (var options in new[] { null, Absolute, limited })
        {
            Assert.Equal("3/2 from node 0 towards node 1", Centers.FindLocal(edge, 1, options).Centers.Single().ToString());
        }
    }

    [Fact]
    public void A_ring_where_every_node_is_a_witness_has_its_centre_found()
    {
        var ring = Undirected(60, [.. Enumerable.Range(0, 60).Select(node => (node, (node + 1) % 60, node == 41 ? 13 : 10))]);
        var reference = new CenterReference(ring, [.. Enumerable.Repeat(1, 60)]);
        Assert.Equal(reference.OneCenterRadius(isAbsolute: true), Centers.Find(ring, 1, Absolute).Radius);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Several_centres_and_the_inverse_problem_agree_with_brute_force(bool isAbsolute) =>
        Cases(maxNodes: 7).Check(problem =>
        {
            var reference = new CenterReference(problem.Graph, problem.Weights);
            var options = Unhurried with { IsAbsolute = isAbsolute, NodeWeights = problem.Weights };
            var radii = reference.Radii(isAbsolute);
            for (int count = 1; count <= radii.Length; count++)
            {
                var placement = Centers.Find(problem.Graph, count, options);
                Assert.Equal((radii[count - 1], true), (placement.Radius, placement.IsOptimal));
                Assert.Equal(placement.Radius, reference.RadiusOf(placement.Centers));
                Assert.InRange(placement.Centers.Count, placement.Radius == 0 ? 1 : count, count);

                var justBelow =
                    new Fraction(Int128.Max(0, (placement.Radius.Numerator * 1000) - 1), placement.Radius.Denominator * 1000);
                foreach (var radius in new[] { placement.Radius, justBelow })
                {
                    var cover = Centers.FindFewest(problem.Graph, radius, options);
                    Assert.Equal(
                        (Array.FindIndex(radii, best => best <= radius) + 1, true), (cover.Centers.Count, cover.IsOptimal));
                    Assert.Equal(cover.Radius, reference.RadiusOf(cover.Centers));
                    Assert.True(cover.Radius <= radius);
                }
            }
        }, count: 120, print: Print);

    [Theory]
    [InlineData(false, false, 6)]
    [InlineData(true, true, 6)]
    [InlineData(true, false, 20)]
    [InlineData(false, true, 20)]
    [InlineData(true, true, 20)]
    public void Without_time_or_memory_the_bounds_enclose_the_optimum(bool isAbsolute, bool isWeighted, int count)
    {
        var graph = GraphGenerator.Roads(120, 3);
        int[] weights = [.. Enumerable.Range(0, graph.NodeCount).Select(node => isWeighted ? 1 + (node % 7) : 1)];
        var reference = new CenterReference(graph, weights);
        var exact = Unhurried with { IsAbsolute = isAbsolute, NodeWeights = weights };
        var best = Centers.Find(graph, count, exact);
        var placements = new List<CenterPlacement>();
        CenterOptions[] limited =
        [
            exact with { TimeLimit = TimeSpan.Zero },
            exact with { MaxDistanceBytes = 0 },
            exact with { MaxDistanceBytes = 32 * graph.NodeCount },
            exact with { MaxDistanceBytes = 64 * graph.NodeCount },
        ];
        foreach (var options in limited)
        {
            var placement = Centers.Find(graph, count, options);
            var cover = Centers.FindFewest(graph, best.Radius, options);
            Assert.True(placement.RadiusLowerBound <= best.Radius && best.Radius <= placement.Radius);
            Assert.Equal(placement.Radius, reference.RadiusOf(placement.Centers));
            Assert.True(reference.RadiusOf(cover.Centers) <= best.Radius && cover.CountLowerBound <= count);
            placements.Add(placement);
        }

        Assert.True(best.IsOptimal && !placements[0].IsOptimal);
        Assert.True(placements[1].Radius < placements[0].Radius);
        Assert.InRange((double)placements[1].Radius / (double)placements[1].RadiusLowerBound, 1, 2.1);
    }

    [Fact]
    public void More_memory_proves_more()
    {
        var graph = GraphGenerator.Grid(20, 20);
        var none = Centers.Find(graph, 12, Unhurried with { MaxDistanceBytes = 0 });
        var little = Centers.Find(graph, 12, Unhurried with { MaxDistanceBytes = 32 * graph.NodeCount });
        var plenty = Centers.Find(graph, 12, Unhurried with { MaxDistanceBytes = long.MaxValue });

        Assert.True(none.RadiusLowerBound < little.RadiusLowerBound);
        Assert.True(little.RadiusLowerBound < plenty.RadiusLowerBound);
        Assert.True(plenty.IsOptimal && plenty.Radius <= little.Radius);
    }

    [Fact]
    public void A_run_that_ends_by_itself_repeats_exactly()
    {
        var graph = GraphGenerator.Roads(1000, 2);
        Assert.Equal(Centers.Find(graph, 30, Unhurried).Centers, Centers.Find(graph, 30, Unhurried).Centers);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_cancelled_search_throws(int count) =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Centers.Find(GraphGenerator.Grid(5, 5), count, null, new(canceled: true)));

    [DataTheory("orlib")]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(13)]
    [InlineData(16)]
    [InlineData(20)]
    public void The_published_radius_is_proven(int instance)
    {
        int[][] lines =
            [.. File.ReadLines(SharedData.PathOf($"orlib/pmed{instance}.txt")).Select(Numbers).Where(line => line.Length == 3)];
        var edges =
            lines.Skip(1).GroupBy(edge => (Math.Min(edge[0], edge[1]), Math.Max(edge[0], edge[1]))).Select(same => same.Last());
        var graph = Undirected(lines[0][0], [.. edges.Select(edge => (edge[0] - 1, edge[1] - 1, edge[2]))]);
        int published = Numbers(File.ReadLines(SharedData.PathOf("orlib/optimal-radii.txt")).ElementAt(instance - 1)[4..])[1];

        var placement = Centers.Find(graph, lines[0][2], new() { TimeLimit = Timeout.InfiniteTimeSpan });
        Assert.Equal(((Fraction)published, true), (placement.Radius, placement.IsOptimal));

        static int[] Numbers(string line) =>
            [.. line.Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
    }

    private static Graph<int> Undirected(int nodeCount, params (int, int, int)[] edges) =>
        TestGraphs.Of(nodeCount, edges).ToUndirected();

    /// <summary>
    /// A random tree with more edges: loops, parallel ones, ones of length 0, and ones that are no shortest path.
    /// </summary>
    private static Gen<(Graph<int> Graph, int[] Weights)> Cases(int maxNodes) =>
        from nodeCount in Gen.Int[1, maxNodes]
        from maxLength in AnyOf(2, 9, 100_000_000)
        from maxWeight in AnyOf(0, 0, 3, 20, int.MaxValue)
        from edges in Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 1000], Gen.Int[0, maxLength]).Array[nodeCount - 1, 2 * nodeCount]
        from weights in (maxWeight == 0 ? Gen.Const(1) : Gen.Int[0, maxWeight]).Array[nodeCount]
        let ends = edges.Select((edge, i) => i < nodeCount - 1
            ? (edge.Item1 % (i + 1), i + 1, edge.Item3)
            : (edge.Item1 % nodeCount, edge.Item2 % nodeCount, edge.Item3))
        select (Undirected(nodeCount, [.. ends]), weights);

    private static Gen<int> AnyOf(params int[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string Print((Graph<int> Graph, int[] Weights) problem) =>
        $"{TestGraphs.Print(problem.Graph)}; node weights {string.Join(", ", problem.Weights)}";
}
