using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

/// <summary>Queries that are spread over several calls: their budgets, and all that can happen between two calls.</summary>
public partial class PausedQueryTests
{
    private static readonly Graph<int> Streets = GraphGenerator.Grid(12, 12);
    private static readonly int Last = Streets.NodeCount - 1;

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Each_call_settles_its_budget_and_all_together_no_more_than_one_query(int budget)
    {
        var oneWay = new Goal(Goal.Prepare(Streets));
        var bothWays = new BothWays(BothWays.Prepare(Streets));
        AssertBudgetKept(oneWay, () => oneWay.Counting.SettledNodes, budget);
        AssertBudgetKept(bothWays, () => bothWays.Counting.SettledNodes, budget);
    }

    [Fact]
    public void An_enumeration_settles_only_what_is_read()
    {
        var search = new Goal(Goal.Prepare(Streets));
        var nearest = search.EnumerateNearest(0);

        Assert.Equal(nearest.Take(5).ToList(), nearest.Take(5).ToList());
        Assert.Equal(5, search.Counting.SettledNodes);
        Assert.Throws<ArgumentOutOfRangeException>("source", () => search.EnumerateNearest(-1));
    }

    [Fact]
    public void The_next_query_ends_an_unfinished_one_but_leaves_a_finished_one_its_answer()
    {
        var search = new Plain(Plain.Prepare(Streets));
        var finished = search.BeginRoute(0, Last);
        var length = finished.Select(route => route.Distance);
        Assert.True(length.Advance(int.MaxValue));
        var unfinished = search.BeginRoute(0, Last);
        Assert.False(unfinished.Advance(1));
        using var nearest = search.EnumerateNearest(0).GetEnumerator();
        Assert.True(nearest.MoveNext());

        Assert.Equal(search.FindDistance(0, Last), length.Route);
        Assert.True(finished.Advance(1));
        Assert.Contains("next query", Assert.Throws<InvalidOperationException>(() => unfinished.Advance(1)).Message);
        Assert.Contains("next query", Assert.Throws<InvalidOperationException>(() => nearest.MoveNext()).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => unfinished.Advance(0));
    }

    [Fact]
    public void A_query_goes_on_after_a_cancellation_but_not_after_an_exception()
    {
        using var cancellation = new CancellationTokenSource();
        var search = new Meddling(Meddling.Prepare(Streets), new AtNode(40, cancellation.Cancel));
        var query = search.BeginRoute(0, Last);
        Assert.Throws<OperationCanceledException>(() => query.Advance(1000, cancellation.Token));
        Assert.True(query.Advance(1000));
        Assert.Equal(BellmanFord.From(Streets, 0)[Last], query.Route.Distance);

        search.AtNode = new(40, () => throw new FormatException());
        var failing = search.BeginRoute(0, Last);
        Assert.Throws<FormatException>(() => failing.Advance(1000));
        Assert.Contains("interrupted", Assert.Throws<InvalidOperationException>(() => failing.Advance(1000)).Message);
        Assert.True(search.BeginRoute(0, 0).Advance(1));
    }

    [Fact]
    public void A_changed_aspect_ends_a_paused_query_unless_it_only_observes()
    {
        var search = new Closing(Closing.Prepare(Streets));
        var query = search.BeginRoute(0, Last);
        search.ClosedArc.Arc = 1;
        Assert.False(query.Advance(5));
        search.Counting = default;
        search.ClosedArc.Arc = 1;
        Assert.False(query.Advance(5));
        search.ClosedArc.Arc = 2;

        Assert.Contains("aspect was changed", Assert.Throws<InvalidOperationException>(() => query.Advance(5)).Message);
        Assert.Throws<InvalidOperationException>(() => query.Advance(5));
        Assert.Equal(Streets.NodeCount, search.EnumerateNearest(0).Count());
        Assert.Throws<InvalidOperationException>(() => search.EnumerateNearest(0).Sum(_ => ++search.ClosedArc.Arc));
    }

    [Fact]
    public void A_change_of_the_graph_restarts_a_route_and_ends_an_enumeration()
    {
        var line = new Line();
        var search = new OnLine(OnLine.Prepare(line));
        var query = search.BeginRoute(0, 9);
        Assert.False(query.Advance(5));
        line.Close(2);
        Assert.True(query.Advance(100));
        Assert.False(query.Route.Found);

        using var nearest = search.EnumerateNearest(0).GetEnumerator();
        Assert.True(nearest.MoveNext());
        line.Close(9);
        Assert.Contains("has changed", Assert.Throws<InvalidOperationException>(() => nearest.MoveNext()).Message);
    }

    [Fact]
    public void A_query_that_changes_keep_from_finishing_says_so()
    {
        var line = new Line();
        var query = new OnLine(OnLine.Prepare(line)).BeginRoute(0, 9);
        for (int frame = 0; frame < 1000; frame++)
        {
            Assert.False(query.Advance(2));
            line.Close(100 + frame);
        }

        Assert.Contains("keeps changing", Assert.Throws<InvalidOperationException>(() => query.Advance(2)).Message);
    }

    [Fact]
    public void No_query_begins_or_ends_at_a_closed_node()
    {
        var line = new Line();
        var search = new OnLine(OnLine.Prepare(line));
        line.Close(4);

        Assert.Null(search.FindDistance(4, 4));
        Assert.Equal(2, search.FindDistance([new(4), new(1)], [new(4), new(3)]));
        Assert.Equal(0, search.FindAll(4).NodeCount);
        Assert.Empty(search.EnumerateNearest(4));
        Assert.Empty(search.FindTiedRoutes(4, 4));
        Assert.False(search.FindClosest(4, 4, node => node).Found);
        Assert.Equal([0, 1, 2, 3], search.FindClosest(0, 4, node => -node).Nodes);
    }

    [Fact]
    public void The_closest_node_is_measured_on_the_coordinates_if_there_are_any()
    {
        var graph = TestGraphs.Of(4, (0, 1, 1), (0, 2, 9));
        var plane = graph.WithCoordinates([new(0, 0), new(10, 0), new(0, 9), new(0, 10)]);

        // At this latitude, a degree of longitude is much shorter than one of latitude.
        var earth = graph.WithGeographicCoordinates([new(0, 0), new(79, 0), new(80, 3), new(80, 0)]);
        var bare = new Plain(Plain.Prepare(graph));

        Assert.Equal([0, 2], new Plain(Plain.Prepare(plane)).FindClosest(0, 3).Nodes);
        Assert.Equal([0, 2], new Plain(Plain.Prepare(earth)).FindClosest(0, 3).Nodes);
        Assert.Contains("no coordinates", Assert.Throws<InvalidOperationException>(() => bare.FindClosest(0, 3)).Message);
        Assert.Throws<ArgumentException>("gap", () => bare.FindClosest(0, 3, _ => double.NaN));
    }

    [Fact]
    public void The_queries_take_the_user_s_ids_once_a_large_graph_has_its_local_copy()
    {
        var graph = GraphGenerator.Roads(40_000);
        var search = new Goal(Goal.Prepare(graph));
        var plain = new Plain(Plain.Prepare(graph));
        long sizeWithoutCopy = graph.SizeInBytes;
        plain.FindAll(0);
        plain.FindAll(0);
        var tree = plain.FindAll(7);
        var (farthest, near) = (tree.NodeAt(tree.NodeCount - 1), tree.NodeAt(50));
        Assert.True(graph.SizeInBytes > sizeWithoutCopy);

        var query = search.BeginRoute(7, farthest);
        Assert.False(query.Advance(10));
        Assert.True(query.Advance(int.MaxValue));
        BellmanFord.AssertRoute(graph, 7, farthest, tree.DistanceTo(farthest), query.Route);
        BellmanFord.AssertRoute(graph, 7, near, tree.DistanceTo(near), search.FindTiedRoutes(7, near).First());
        Assert.All(search.EnumerateNearest(7).Take(99), next => Assert.Equal(tree.DistanceTo(next.Node), next.Distance));
        Assert.Equal(tree.DistanceTo(farthest), search.FindDistance(7, farthest));
    }

    private static void AssertBudgetKept(IResumableSearch<int> search, Func<long> settledNodes, int budget)
    {
        var route = search.FindRoute(0, Last);
        long needed = settledNodes();
        var query = search.BeginRoute(0, Last);
        for (int calls = 1; !query.Advance(budget); calls++)
        {
            Assert.Equal(calls * budget, settledNodes());
        }

        Assert.Equal(needed, settledNodes());
        Assert.Equal(route.Arcs, query.Route.Arcs);
    }

    [Aspect]
    private readonly struct AtNode(int chosen, Action act) : ISettleObserver
    {
        public void OnSettle(int node, Side side)
        {
            if (node == chosen)
            {
                act();
            }
        }
    }

    [Aspect]
    private struct ClosedArc : IArcFilter
    {
        public int Arc { get; set; }

        public readonly bool Allows(int arc) => arc != Arc;
    }

    /// <summary>Ten nodes, each with an arc to the next.</summary>
    private sealed class Line : IGraph<int>, IChangingGraph
    {
        private readonly HashSet<int> _closed = [];

        public int NodeCount => 10;

        public long Version => _closed.Count;

        public void Close(int node) => _closed.Add(node);

        public bool IsOpen(int node) => node < NodeCount && !_closed.Contains(node);

        public void AddOutgoingArcs(int node, ArcList<int> arcs)
        {
            if (IsOpen(node) && IsOpen(node + 1))
            {
                arcs.Add(node + 1, node, 1);
            }
        }
    }

    [Search, Mixin<AtNode>]
    private partial struct Meddling;

    [Search, Mixin<ClosedArc>, Mixin<Landmarks>, Mixin<Counting>]
    private partial struct Closing;

    [Search<Line, int>]
    private partial struct OnLine;
}
