using System.Numerics;

namespace MixinRouting.Tests.Searching;

/// <summary>The matrix checks tied routes in every composition. These are the cases that its small graphs do not have.</summary>
public partial class TiedRouteTests
{
    [Fact]
    public void Graphs_that_are_mostly_zero_weights_have_exactly_their_simple_paths() => TestGraphs.Awkward(8).Check(awkward =>
    {
        var graph = awkward.WithWeights<int>([.. awkward.Weights.ToArray().Select(weight => weight % 4 / 3)]);
        var search = new Goal(Goal.Prepare(graph));
        for (int target = 0; target < graph.NodeCount; target++)
        {
            string[] expected = SimplePaths.Shortest(graph, 0, node => node == target);
            var tied = search.FindTiedRoutes(0, target);
            search.FindRoute(target, 0);

            Assert.Equal(expected, SimplePaths.Lines(tied.Select(route => route.Arcs)));
            Assert.Equal((expected.Length > 0, expected.Length), (tied.Found, tied.CountRoutes()));
        }
    });

    [Fact]
    public void More_routes_than_a_long_can_hold_are_counted_and_begun()
    {
        const int Links = 20_000;
        var chain = TestGraphs.Of(Links + 1, [.. Enumerable.Range(0, 2 * Links).Select(arc => (arc / 2, (arc / 2) + 1, 1))]);
        var tied = new Plain(Plain.Prepare(chain)).FindTiedRoutes(0, Links);

        Assert.Equal(BigInteger.Pow(2, Links), tied.CountRoutes());
        Assert.Equal(3, SimplePaths.Lines(tied.Take(3).Select(route => route.Arcs)).Distinct().Count());
    }

    [Fact]
    public void A_clique_of_zero_weights_is_listed_at_once_and_its_count_is_refused()
    {
        const int Size = 30;
        var clique = Enumerable.Range(0, Size * Size).Select(arc => (arc / Size, arc % Size, 0));
        var graph = TestGraphs.Of(Size + 1, [.. clique, (1, Size, 1)]);
        var tied = new Plain(Plain.Prepare(graph)).FindTiedRoutes(0, Size);

        Assert.All(tied.Take(500), route => Assert.Distinct(route.Nodes));
        Assert.Contains("zero weight", Assert.Throws<InvalidOperationException>(() => tied.CountRoutes()).Message);
        Assert.Throws<OperationCanceledException>(() => tied.CountRoutes(new(canceled: true)));
    }

    [Fact]
    public void Sums_that_differ_only_by_rounding_tie()
    {
        var graph = Graph.FromArcs<double>(3, [0, 1, 0, 0], [1, 2, 2, 2], [0.1, 0.2, 0.3, 0.300000001]);
        var tied = new OnDoubles(OnDoubles.Prepare(graph)).FindTiedRoutes(0, 2);

        Assert.Equal(["0 1", "2"], SimplePaths.Lines(tied.Select(route => route.Arcs)));
    }

    [Fact]
    public void Whole_floats_in_the_millions_do_not_tie_with_their_neighbours()
    {
        var graph = Graph.FromArcs<float>(3, [0, 1, 1], [1, 2, 2], [2_000_000, 2, 1]);

        Assert.Equal([0, 2], Assert.Single(new OnFloats(OnFloats.Prepare(graph)).FindTiedRoutes(0, 2)).Arcs);
    }

    [Fact]
    public void A_long_two_way_chain_of_zero_weights_has_one_route()
    {
        const int Links = 100_000;
        var edges = Enumerable.Range(0, Links).SelectMany(node => new[] { (node, node + 1, 0), (node + 1, node, 0) });
        var tied = new Plain(Plain.Prepare(TestGraphs.Of(Links + 1, [.. edges]))).FindTiedRoutes(0, Links);

        Assert.Equal((Links, 1), (Assert.Single(tied).Arcs.Length, tied.CountRoutes()));
    }

    [Fact]
    public void A_distance_that_overflows_is_refused()
    {
        var graph = TestGraphs.Of(4, (0, 1, 2_000_000_000), (1, 2, 2_000_000_000));
        var search = new Plain(Plain.Prepare(graph));

        Assert.Throws<OverflowException>(() => search.FindTiedRoutes(0, 2));
        Assert.Throws<OverflowException>(() => search.EnumerateNearest(0).Count());
        Assert.Throws<OverflowException>(() => search.FindClosest(0, 3, node => -node));
        Assert.Throws<OverflowException>(() => search.BeginRoute(0, 2).Advance(9));
        Assert.Equal(1, search.FindTiedRoutes(0, 1).CountRoutes());
    }

    [Search<Graph<float>, float>]
    private partial struct OnFloats;

    [Search<Graph<double>, double>]
    private partial struct OnDoubles;
}
