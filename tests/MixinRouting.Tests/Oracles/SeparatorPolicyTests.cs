using MixinRouting.NestedDissection.Policies;
using MixinRouting.Testing;
using static MixinRouting.Tests.SeparatorHierarchyTests;

namespace MixinRouting.Tests;

public class SeparatorPolicyTests
{
    [Fact]
    public void Lipton_and_Tarjan_keep_their_bounds_in_every_region()
    {
        var graphs = Enumerable.Range(0, 60).Select(
            seed => GraphGenerator.Planar(10 + (seed * seed / 4), meanDegree: 2.2 + (seed % 8 * 0.5), seed))
            .Concat([GraphGenerator.Grid(40, 40), GraphGenerator.Grid(300, 3)])
            .Concat([Web(1, 500), Web(3, 300), Web(20, 20), Web(200, 3), Stacked(6)]);
        foreach (var graph in graphs)
        {
            var oracle = Build(graph, policy: new LiptonTarjanSeparator());
            foreach (var region in RegionsOf(oracle.Root))
            {
                Assert.InRange(region.Separator.Length, 1, Math.Sqrt(8 * region.Nodes.Length));
                Assert.DoesNotContain(region.Subregions, part => 3 * part.Nodes.Length > 2 * region.Nodes.Length);
            }

            OracleCases.AssertExact(graph, oracle, sourceStep: graph.NodeCount);
        }
    }

    [Fact]
    public void A_fundamental_cycle_alone_is_balanced_and_has_two_nodes_a_level()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var region = RegionGraph.Of(GraphGenerator.Planar(6 + (3 * seed), meanDegree: 2.1 + (seed % 8 * 0.5), seed));
            int[] levels = region.LevelsFrom(0).Levels;
            int[] cycle =
                [.. new FundamentalCycles(new(region), levels, -1, levels.Max() + 1).ShortestBalanced(2 * region.NodeCount / 3)];
            Assert.All(cycle.CountBy(node => levels[node]), level => Assert.InRange(level.Value, 1, 2));
            Assert.All(region.ComponentsWithout(cycle), part => Assert.InRange(part.NodeCount, 1, 2 * region.NodeCount / 3));
        }
    }

    [Fact]
    public void Lipton_and_Tarjan_refuse_crossing_edges_and_missing_coordinates()
    {
        var complete = TestGraphs.Of(5, [.. Enumerable.Range(0, 25).Select(arc => (arc / 5, arc % 5, 1))]);
        string Refusal(Graph<int> graph) =>
            Assert.Throws<InvalidOperationException>(() => Build(graph, policy: new LiptonTarjanSeparator())).Message;

        Assert.Contains("needs coordinates", Refusal(complete), StringComparison.Ordinal);
        Assert.Contains(
            "edges cross",
            Refusal(complete.WithCoordinates([new(0, 0), new(4, 0), new(5, 3), new(2, 5), new(-1, 3)])),
            StringComparison.Ordinal);
    }

    [Theory, InlineData(true), InlineData(false)]
    public void The_flow_finds_the_two_bridges_between_two_towns(bool hasCoordinates)
    {
        var grid = GraphGenerator.Grid(41, 20);
        var (river, bridges) = (grid.Coordinates[20].X, new[] { grid.Coordinates[41 * 4].Y, grid.Coordinates[41 * 15].Y });
        var towns = grid.InducedSubgraph(node => grid.Coordinates[node].X != river || bridges.Contains(grid.Coordinates[node].Y))
            .Graph;

        var root = Build(hasCoordinates ? towns : OracleCases.WithoutCoordinates(towns)).Root;
        Assert.Equal(2, root.Separator.Length);
        Assert.All(root.Subregions, town => Assert.InRange(town.Nodes.Length, 398, 402));
    }

    [Fact]
    public void Disjoint_paths_are_as_many_as_the_nodes_of_a_cut_that_separates_the_ends() =>
        TestGraphs.Awkward(40).Check(graph =>
        {
            var region = RegionGraph.Of(graph);
            var paths = new DisjointPaths(region);
            paths.Clear();
            int[] order = [.. Enumerable.Range(0, graph.NodeCount)];
            for (int size = 1; 2 * size <= order.Length; size *= 2)
            {
                var (sources, sinks) = (order[..size], order[^size..]);
                Assert.True(paths.Maximize(sources, sinks, double.PositiveInfinity, default));
                int[] nearSources = paths.Separator(sources);
                paths.ReachFromSinks(sinks);
                foreach (int[] cut in new[] { nearSources, paths.Separator(sinks) })
                {
                    Assert.Equal(paths.Count, cut.Length);
                    Assert.DoesNotContain(
                        region.ComponentsWithout(cut),
                        part => part.OriginalNodes.ContainsAny(sources) && part.OriginalNodes.ContainsAny(sinks));
                }
            }
        });

    [Theory, MemberData(nameof(Variants), MemberType = typeof(SeparatorHierarchyTests))]
    public void Any_choice_of_nodes_gives_exact_answers(SeparatorVariant variant)
    {
        var arbitrary = new Policy(
            region => [.. Enumerable.Range(0, region.NodeCount).Where(node => node == 1 || (node + region.NodeCount) % 5 == 0)]);
        OracleCases.Graphs(24).Check(graph => OracleCases.AssertExact(graph, Build(graph, variant, arbitrary)), count: 50);

        var deep = OracleCases.Roughened(GraphGenerator.Grid(14, 14), seed: 1);
        OracleCases.AssertExact(deep, Build(deep, variant, new Policy(_ => [0])), sourceStep: 13);
    }

    [Theory]
    [InlineData(new int[0], "no node"), InlineData(new[] { 9 }, "node 9 in"), InlineData(new[] { 1, 1 }, "node 1 twice")]
    public void A_choice_that_is_no_set_of_nodes_is_named(int[] choice, string expected)
    {
        var error = Assert.Throws<InvalidOperationException>(
            () => Build(GraphGenerator.Grid(3, 3), policy: new Policy(_ => choice)));
        Assert.Contains($"Policy chose {expected}", error.Message, StringComparison.Ordinal);
    }

    private static IEnumerable<SeparatorRegion> RegionsOf(SeparatorRegion region) =>
        region.Subregions.SelectMany(RegionsOf).Prepend(region);

    /// <summary>Rings round a centre. With few rings, every breadth-first level is far larger than the theorem allows.</summary>
    private static Graph<int> Web(int rings, int spokes)
    {
        int NodeAt(int ring, int spoke) => ring < 0 ? 0 : 1 + (ring * spokes) + (spoke % spokes);
        var places = Enumerable.Range(0, rings * spokes).Select(index => (Ring: index / spokes, Spoke: index % spokes)).ToList();
        var arcs = places.SelectMany(
            p => new[]
            {
                (NodeAt(p.Ring - 1, p.Spoke), NodeAt(p.Ring, p.Spoke), 1),
                (NodeAt(p.Ring, p.Spoke), NodeAt(p.Ring, p.Spoke + 1), 1),
            });
        var points =
            from place in places
            let radius = place.Ring + 1
            let halfTurns = 2.0 * place.Spoke / spokes
            select new Point(radius * double.CosPi(halfTurns), radius * double.SinPi(halfTurns));
        return TestGraphs.Of(1 + places.Count, [.. arcs]).WithCoordinates([new(0, 0), .. points]);
    }

    /// <summary>A node in the middle of every triangle, again and again: a triangulation of logarithmic diameter.</summary>
    private static Graph<int> Stacked(int depth)
    {
        List<Point> points = [new(0, 0), new(1, 0), new(0, 1)];
        List<(int, int, int)> arcs = [(0, 1, 1), (1, 2, 1), (2, 0, 1)];
        Split(0, 1, 2, depth);
        return TestGraphs.Of(points.Count, [.. arcs]).WithCoordinates([.. points]);

        void Split(int a, int b, int c, int remaining)
        {
            if (remaining > 0)
            {
                int middle = points.Count;
                points.Add(new((points[a].X + points[b].X + points[c].X) / 3, (points[a].Y + points[b].Y + points[c].Y) / 3));
                arcs.AddRange([(a, middle, 1), (b, middle, 2), (middle, c, 3)]);
                Split(a, b, middle, remaining - 1);
                Split(b, c, middle, remaining - 1);
                Split(c, a, middle, remaining - 1);
            }
        }
    }

    private sealed class Policy(Func<RegionGraph, int[]> choose) : ISeparatorPolicy
    {
        public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken) => choose(region);
    }
}
