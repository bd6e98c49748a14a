using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

/// <summary>What a search promises about its own state: across copies, threads, exceptions and queries.</summary>
public partial class SearchStateTests
{
    private static readonly Graph<int> Grid = GraphGenerator.Grid(12, 12);

    [Fact]
    public void Copies_of_a_search_share_one_state()
    {
        var search = new Counted(Counted.Prepare(Grid));
        var copy = search;
        var expected = BellmanFord.From(Grid, 5);
        for (int target = 0; target < Grid.NodeCount; target++)
        {
            copy.FindDistance(target, 0);
            Assert.Equal(expected[target], search.FindDistance(5, target));
            Assert.Equal(search.Counting.SettledNodes, copy.Counting.SettledNodes);
        }
    }

    [Fact]
    public void The_query_after_an_exception_is_right()
    {
        int fuse = -1;
        var search = new Watched(Watched.Prepare(Grid), new(() => _ = fuse-- == 0 ? throw new TimeoutException() : 0));
        var expected = BellmanFord.From(Grid, 7);
        for (int length = 0; length < 60; length++)
        {
            fuse = length;
            Assert.Throws<TimeoutException>(() => search.FindAll(143));
            BellmanFord.AssertRoute(Grid, 7, length, expected[length], search.FindRoute(7, length));
        }
    }

    [Fact]
    public void A_second_thread_is_refused_and_the_first_is_undisturbed()
    {
        Exception intruder = null;
        var search = default(Watched);
        search = new Watched(Watched.Prepare(Grid), new(() =>
        {
            var other = new Thread(() => intruder = Record.Exception(() => search.FindDistance(1, 2)));
            other.Start();
            other.Join();
        }));

        Assert.Equal(BellmanFord.From(Grid, 0)[13], search.FindDistance(0, 13));
        Assert.Contains("one search for each thread", Assert.IsType<InvalidOperationException>(intruder).Message);
    }

    [Fact]
    public void Cancellation_ends_a_query_at_the_next_node()
    {
        using var cancellation = new CancellationTokenSource();
        var search = new Watched(Watched.Prepare(Grid), new(cancellation.Cancel));
        Assert.Throws<OperationCanceledException>(() => search.FindDistance(0, 143, cancellation.Token));
        Assert.Equal(1, search.Counting.SettledNodes);
        Assert.Throws<OperationCanceledException>(() => search.FindAll(0, cancellation.Token));
        Assert.Throws<OperationCanceledException>(() => Goal.Prepare(Grid, null, cancellation.Token));
    }

    [Fact]
    public void A_warm_query_allocates_nothing()
    {
        var (plain, bothWays, ferry) =
            (new Plain(Plain.Prepare(Grid)), new GoalBothWays(GoalBothWays.Prepare(Grid)), new Ferry(Ferry.Prepare(Grid)));
        var arcs = new List<int>();
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            plain.FindDistance(0, 143);
            plain.FindDistance([new(0), new(5, 1)], [new(100), new(143, 2)]);
            plain.FindWithin(0, 300).DistanceTo(1);
            bothWays.FindArcs(0, 143, arcs);
            ferry.FindDistance(0, 143);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();
        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ => Round()));
        Assert.Equal(bothWays.FindRoute(0, 143).Arcs, arcs);
    }

    [Fact]
    public void An_outdated_tree_refuses_to_answer()
    {
        var search = new Plain(Plain.Prepare(Grid));
        var tree = search.FindAll(0);
        search.FindDistance(5, 6);
        Assert.Throws<InvalidOperationException>(() => tree.DistanceTo(1));
        Assert.Throws<InvalidOperationException>(() => default(SearchTree<int>).Nodes.Length);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var search = new Plain(Plain.Prepare(Grid));
        Assert.Contains(
            "no node 144",
            Assert.Throws<ArgumentOutOfRangeException>("target", () => search.FindDistance(0, 144)).Message);
        Assert.Contains("no node -1", Assert.Throws<ArgumentOutOfRangeException>("source", () => search.FindAll(-1)).Message);
        Assert.Contains(
            "offset -4",
            Assert.Throws<ArgumentOutOfRangeException>("sources", () => search.FindRoute([new(0, -4)], [new(1)])).Message);
        Assert.Contains("radius is -2", Assert.Throws<ArgumentOutOfRangeException>(() => search.FindWithin(0, -2)).Message);
        var notConstructed = Assert.Throws<InvalidOperationException>(() => default(Plain).FindDistance(0, 1));
        Assert.Contains("default value", notConstructed.Message);
    }

    [Fact]
    public void An_aspect_that_gives_a_negative_value_is_named()
    {
        var prepared = Faulty.Prepare(Grid);
        Assert.Contains(
            "Constant gave the cost -3 for arc",
            Assert.Throws<InvalidOperationException>(() => new Faulty(prepared, new(-3, 0)).FindDistance(0, 9)).Message);
        Assert.Contains(
            "Constant gave the bound -8 for node 0",
            Assert.Throws<InvalidOperationException>(() => new Faulty(prepared, new(0, -8)).FindDistance(0, 9)).Message);
    }

    [Fact]
    public void An_index_is_built_once_reused_when_offered_and_refused_for_other_weights()
    {
        var graph = TestGraphs.Of(2, (0, 1, 1));
        var index = Assert.Single(PerfectBothWays.Prepare(graph).Indexes);
        var options = new PrepareOptions { Indexes = [index] };
        Assert.Same(index, Pruned.Prepare(TestGraphs.Of(2, (0, 1, 1)), options).Index<AllDistances>());
        Assert.Contains(
            "pass it in Indexes",
            Assert.Throws<ArgumentException>(() => new PrepareOptions { Settings = [index] }).Message);
        Assert.Contains(
            "AllDistances",
            Assert.Throws<IndexMismatchException>(() => Pruned.Prepare(graph.WithWeights<int>([2]), options)).Message);
    }

    [Aspect]
    private readonly struct Callback(Action action) : IRelaxObserver
    {
        public void OnRelax(int arc, int node, Side side) => action();
    }

    [Aspect]
    private readonly struct Constant(int penalty, int bound) : IArcPenalty<int>, IPotential<int>
    {
        public int Penalty(int arc) => penalty;

        public int LowerBound(int node, int target) => bound;
    }

    [Search, Mixin<Callback>, Mixin<Counting>]
    private partial struct Watched;

    [Search, Mixin<Constant>]
    private partial struct Faulty;
}
