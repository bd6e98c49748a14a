using System.Numerics;
using MixinRouting.Runtime;

namespace MixinRouting.Tests.Searching;

/// <summary>Cases of the engine that random queries do not reach.</summary>
public partial class EngineEdgeTests
{
    private static readonly Graph<int> Line = TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (2, 3, 1));

    [Fact]
    public void No_route_leaves_the_list_of_arcs_empty()
    {
        var plain = new Plain(Plain.Prepare(Line));
        foreach (var search in new ISearch<int>[] { plain, new PairsOnly(plain) })
        {
            var arcs = new List<int>();
            Assert.Equal(3, search.FindArcs(0, 3, arcs));
            Assert.Null(search.FindArcs(3, 0, arcs));
            Assert.Empty(arcs);
        }
    }

    [Fact]
    public void Bad_ends_are_refused_on_both_sides()
    {
        var plain = new Plain(Plain.Prepare(Line));
        foreach (var search in new ISearch<int>[] { plain, new PairsOnly(plain) })
        {
            Assert.Throws<ArgumentOutOfRangeException>("source", () => search.FindDistance(4, 0));
            Assert.Throws<ArgumentOutOfRangeException>("sources", () => search.FindDistance([new(0, -1)], [new(1)]));
            Assert.Throws<ArgumentOutOfRangeException>("targets", () => search.FindDistance([new(0)], [new(1, -1)]));
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => plain.FindAll(0).DistanceTo(4));
        Assert.Throws<ArgumentOutOfRangeException>(() => plain.FindAll(0).CopyDistancesTo(new int[3]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Route<int>(0, [0, 1], []));
    }

    [Fact]
    public void Targets_of_one_query_do_not_count_in_the_next()
    {
        var search = new Plain(Plain.Prepare(Line));
        Assert.Equal(0, search.FindDistance([new(0)], [new(0), new(3)]));
        Assert.Equal(4, search.FindAll(0).NodeCount);
        Assert.Equal(8, search.FindDistance([new(0)], [new(0, 9), new(3, 5)]));
    }

    [Fact]
    public void A_key_below_the_ring_does_not_move_the_ring_down()
    {
        var queue = new BucketQueue<int>();
        int Pop() => queue.TryPop(out int key, out _) ? key : -1;

        queue.Push(0, 0);
        queue.Push(1000, 0);
        Assert.Equal((0, 1000), (Pop(), Pop()));
        Array.ForEach([17_000, 1010, 0], key => queue.Push(key, 0));
        Assert.Equal((0, 1010, 17_000), (Pop(), Pop(), Pop()));
    }

    [Theory]
    [InlineData(10, 7, 2, 12, 8)]
    [InlineData(10, 2, 7, 7, 13)]
    [InlineData(1, 0, 8, 0, 5)]
    public void Averaged_keys_round_the_potential_down(int distance, int toTarget, int fromSource, int forward, int backward)
    {
        Assert.Equal((forward, backward), Keys<int>.Of(distance, toTarget, fromSource));
        Assert.Equal(((long)forward, (long)backward), Keys<long>.Of(distance, toTarget, fromSource));
    }

    [Fact]
    public void Averaged_keys_keep_infinity_and_saturation()
    {
        const int Infinity = int.MaxValue, Overflow = int.MaxValue - 1;
        Assert.Equal((Infinity, Infinity), Keys<int>.Of(1, Infinity, 0));
        Assert.Equal((Infinity, Infinity), Keys<int>.Of(1, 0, Infinity));
        Assert.Equal((Overflow, Overflow), Keys<int>.Of(Overflow, 8, 0));
        Assert.Equal((Overflow, Overflow - 5), Keys<int>.Of(Overflow - 1, 8, 0));
    }

    [Fact]
    public void Walk_labels_keep_their_numbers_when_the_table_grows()
    {
        var walks = new WalkLabels<int, int>(new Labels<int>(1, hasKeys: false), denseCount: 1);
        int[] labels = [.. Enumerable.Range(1, 500).Select(state => walks.LabelOf(0, state))];
        Assert.Equal(labels, Enumerable.Range(1, 500).Select(state => walks.LabelOf(0, state)));
    }

    [Fact]
    public void A_node_is_settled_once_whatever_its_labels()
    {
        var settled = new SettledNodes<int>();
        settled.EnsureCapacity(2);
        Assert.Equal((true, false), (settled.TryAdd(1, 1, 0), settled.TryAdd(1, 5, 3)));
        Assert.Equal((1, -1), (settled.LabelOf(1), settled.LabelOf(2)));
    }

    [Fact]
    public void A_turn_cost_is_paid_before_a_timed_penalty_reads_the_clock()
    {
        var rules = new TurnRulesBuilder(Line).AddTurnCost(0, 1, 10).Build();

        // Arc 1 is entered at 1 + 10, weighs 1, and has a penalty of that time.
        Assert.Equal(23, new Timed(Timed.Prepare(Line, rules)).FindDistance(0, 2));
    }

    [Fact]
    public void An_own_graph_gives_parents_and_may_not_name_the_node_after_its_last()
    {
        Assert.Equal(1, new OnChain(OnChain.Prepare(new(3))).FindWithin(0, 1).ParentArcOf(1));
        Assert.Throws<InvalidOperationException>(() => new OnChain(OnChain.Prepare(new(3))).FindWithin(2, 0));
    }

    [Fact]
    public void A_batch_returns_its_searches_to_the_pool()
    {
        int created = 0;
        var pool = new SearchPool<Plain>(() =>
        {
            created++;
            return new(Plain.Prepare(Line));
        });
        pool.RunBatch([0], (search, node) => search.FindDistance(node, 3), maxThreads: 1);
        pool.Rent().Dispose();
        Assert.Equal(1, created);
    }

    /// <summary>Each node has an arc to the next, even the last.</summary>
    private readonly record struct Chain(int NodeCount) : IGraph<int>
    {
        public void AddOutgoingArcs(int node, ArcList<int> arcs) => arcs.Add(node + 1, id: node + 1, weight: 1);
    }

    [Aspect]
    private readonly struct Clock : ITimedArcPenalty<int>
    {
        public int Penalty(int arc, int arrival) => arrival;
    }

    [Search]
    private partial struct Plain;

    [Search<Chain, int>]
    private partial struct OnChain;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Clock>]
    private partial struct Timed;

    private sealed class PairsOnly(ISearch<int> search) : ISearch<int>
    {
        public int? FindDistance(int source, int target, CancellationToken cancellationToken) =>
            search.FindDistance(source, target, cancellationToken);

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken) =>
            search.FindRoute(source, target, cancellationToken);
    }

    private abstract class Keys<TWeight>() : SearchEngine<TWeight>(null, SearchTraits.None)
        where TWeight : unmanaged, INumber<TWeight>
    {
        public static (TWeight Forward, TWeight Backward) Of(TWeight distance, TWeight toTarget, TWeight fromSource) =>
            (AveragedKey(distance, toTarget, fromSource, Forward), AveragedKey(distance, toTarget, fromSource, Backward));
    }
}
