using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

public partial class SilentObserverTests
{
    private static readonly Graph<int> Roads = GraphGenerator.Roads(5000);

    [Fact]
    public void A_silent_observer_is_not_called_and_the_routes_are_right()
    {
        var graph = GraphGenerator.Grid(4, 4);
        var search = new Watched<Silent>(Watched<Silent>.Prepare(graph), default);
        BellmanFord.AssertAllPairs(graph, search);
    }

    [Fact]
    public void A_silent_observer_needs_no_maps_of_ids()
    {
        var options = new PrepareOptions { Indexes = [ContractionHierarchy.Build(Roads)] };
        var plain = Unwatched.Prepare(Roads, options);
        var silent = Watched<Silent>.Prepare(Roads, options);
        var recording = Watched<Recording>.Prepare(Roads, options);

        long plainBytes = BytesAllocatedBy(() => _ = new Unwatched(plain));
        long nodeMapBytes = sizeof(int) * Roads.NodeCount;
        Assert.InRange(BytesAllocatedBy(() => _ = new Watched<Silent>(silent, default)), 1, plainBytes + nodeMapBytes - 1);
        Assert.InRange(
            BytesAllocatedBy(() => _ = new Watched<Recording>(recording, new([]))), plainBytes + nodeMapBytes, long.MaxValue);
    }

    [Fact]
    public void Another_observer_beside_a_silent_one_still_gets_input_ids()
    {
        var settled = new List<int>();
        var prepared = WatchedTwice<Silent, Recording>.Prepare(Roads);
        var search = new WatchedTwice<Silent, Recording>(prepared, default, new(settled));

        search.FindDistance(17, 4000);

        Assert.Equal([17, 4000], settled.Take(2).Order());
    }

    private static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>It breaks its promise on purpose, so that a call would be noticed.</summary>
    [Aspect]
    internal readonly struct Silent : ISettleObserver, IScanObserver, IRelaxObserver, ISilentObserver
    {
        public void OnSettle(int node, Side side) => Assert.Fail("OnSettle was called.");

        public void OnScan(int arc, Side side) => Assert.Fail("OnScan was called.");

        public void OnRelax(int arc, int node, Side side) => Assert.Fail("OnRelax was called.");
    }

    [Aspect]
    internal readonly struct Recording(List<int> settled) : ISettleObserver, IScanObserver, IRelaxObserver
    {
        public void OnSettle(int node, Side side) => settled.Add(node);

        public void OnScan(int arc, Side side) => Assert.InRange(arc, -1, Roads.ArcCount - 1);

        public void OnRelax(int arc, int node, Side side) => Assert.InRange(arc, -1, Roads.ArcCount - 1);
    }

    [Search, Mixin<BidirectionalCH>]
    private partial struct Unwatched;

    [Search, Mixin<BidirectionalCH>]
    private partial struct Watched<[Mixin] TObserver>
        where TObserver : struct, ISettleObserver, IScanObserver, IRelaxObserver;

    [Search, Mixin<BidirectionalCH>]
    private partial struct WatchedTwice<[Mixin] TFirst, [Mixin] TSecond>
        where TFirst : struct, ISettleObserver, IScanObserver, IRelaxObserver
        where TSecond : struct, ISettleObserver, IScanObserver, IRelaxObserver;
}
