namespace MixinRouting.Tests.Searching;

/// <summary>Small inputs that other libraries get wrong.</summary>
public partial class AwkwardCaseTests
{
    private const int Huge = 2_000_000_000;

    public static TheoryData<string> Names => CompositionTests.Names;

    [Fact]
    public void A_sum_beyond_int_throws_and_fits_in_long()
    {
        var graph = TestGraphs.Of(4, (0, 1, Huge), (1, 2, Huge), (2, 3, Huge));
        var search = new Plain(Plain.Prepare(graph));
        Assert.Contains(
            "Overflow: the distance from node 0 to node 3",
            Assert.Throws<OverflowException>(() => search.FindDistance(0, 3)).Message);
        Assert.Contains(
            "node 0 to node 2",
            Assert.Throws<OverflowException>(() => search.FindDistance([new(0)], [new(2), new(3)])).Message);
        Assert.Equal(Huge, search.FindAll(0).DistanceTo(1));
        Assert.Throws<OverflowException>(() => search.FindAll(0).CopyDistancesTo(new int[4]));
        Assert.Equal(
            6_000_000_000, new LongSearch(LongSearch.Prepare(graph.WithWeights<long>([Huge, Huge, Huge]))).FindDistance(0, 3));
    }

    [Fact]
    public void Long_and_float_sums_overflow_too()
    {
        var path = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1));
        Assert.Throws<OverflowException>(
            () => new LongSearch(LongSearch.Prepare(path.WithWeights<long>([1L << 62, 1L << 62]))).FindDistance(0, 2));
        Assert.Throws<OverflowException>(
            () => new FloatSearch(FloatSearch.Prepare(path.WithWeights<float>([3e38f, 3e38f]))).FindDistance(0, 2));
    }

    [Fact]
    public void Weights_that_a_query_does_not_need_never_fail_it()
    {
        var search = new Plain(Plain.Prepare(TestGraphs.Of(5, (0, 1, 5), (2, 3, Huge), (3, 4, Huge))));
        Assert.Equal(5, search.FindDistance(0, 1));
        Assert.Null(search.FindDistance(2, 0));
    }

    [Fact]
    public void A_far_detour_that_is_cheap_is_found_and_the_weak_bound_is_reported()
    {
        var graph = TestGraphs.Of(4, (0, 1, 10), (0, 2, 1), (2, 1, 1), (1, 3, 5000))
            .WithCoordinates([new(0, 0), new(10, 0), new(0, 1000), new(20, 0)]);
        var prepared = Goal.Prepare(graph);
        Assert.Equal(2, new Goal(prepared).FindDistance(0, 1));
        Assert.Contains("too weak to help", Assert.Single(prepared.Warnings));
    }

    [Theory, MemberData(nameof(Names))]
    public void Zero_cycles_loops_and_parallel_arcs(string name)
    {
        var cycle = Create(name, TestGraphs.Of(3, (0, 1, 0), (1, 0, 0), (0, 2, 4), (1, 2, 4)));
        Assert.Equal((4, 4), (cycle.FindRoute(0, 2).Distance, cycle.FindRoute(1, 2).Distance));
        Assert.Equal([2], Create(name, TestGraphs.Of(2, (0, 0, 0), (0, 1, 7), (0, 1, 3))).FindRoute(0, 1).Arcs);
    }

    [Theory, MemberData(nameof(Names))]
    public void Graphs_without_arcs(string name)
    {
        var stay = Create(name, TestGraphs.Of(1)).FindRoute(0, 0);
        Assert.Equal((true, 0, 1, 0), (stay.Found, stay.Distance, stay.Nodes.Length, stay.Arcs.Length));
        Assert.False(Create(name, TestGraphs.Of(2)).FindRoute(0, 1).Found);
        Assert.Contains(
            "no nodes",
            Assert.Throws<ArgumentOutOfRangeException>(() => Create(name, TestGraphs.Of(0)).FindRoute(0, 0)).Message);
    }

    private static ISearch<int> Create(string name, Graph<int> graph) =>
        CompositionTests.Searches[name](graph.WithCoordinates(new Point[graph.NodeCount]));

    [Search<Graph<long>, long>]
    private partial struct LongSearch;

    [Search<Graph<float>, float>]
    private partial struct FloatSearch;
}
