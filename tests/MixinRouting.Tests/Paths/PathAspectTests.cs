namespace MixinRouting.Tests;

public class PathAspectTests
{
    private static readonly Graph<int> Graph = TestGraphs.Of(2, (0, 1, 1), (0, 1, 2), (0, 1, 3));

    public static TheoryData<string, IArcFilter> Unsupported => new()
    {
        { "a timed penalty", new Timed() },
        { "a weight hook", new Weighing() },
        { "a walk state", new Stateful() },
        { "a stop rule", new Stopping() },
        { "a penalty for another weight type", new LongPenalty() },
        { "a rewriting layer", new Rewriting() },
        { "other aspects mixed in", new Bundle() },
        { "other aspects mixed in", new BundleOf<ArcCosts.ChargeByArc>() },
    };

    [Fact]
    public void An_aspect_with_both_hooks_counts_once_in_either_list_or_both()
    {
        Assert.Equal([12, 13], Lengths(new() { Filters = [new Toll(0, 10)] }));
        Assert.Equal([12, 13], Lengths(new() { Penalties = [new Toll(0, 10)] }));
        Assert.Equal([12, 13], Lengths(new() { Filters = [new Toll(0, 10)], Penalties = [new Toll(0, 10)] }));
    }

    [Fact]
    public void Different_aspects_of_one_type_add_up() =>
        Assert.Equal([113], Lengths(new() { Filters = [new Toll(0, 10)], Penalties = [new Toll(1, 100)] }));

    [Fact]
    public void An_aspect_is_started_before_it_is_asked() =>
        Assert.Equal([1, 2, 3], Lengths(new() { Filters = [new Starting()] }));

    [Theory]
    [MemberData(nameof(Unsupported))]
    public void A_hook_that_cannot_be_obeyed_is_refused(string cause, IArcFilter aspect) =>
        Assert.Contains(
            $"has {cause}",
            Assert.Throws<ArgumentException>("options", () => Lengths(new() { Filters = [aspect] })).Message);

    private static int[] Lengths(PathOptions options) =>
        [.. new KShortestPaths(Graph, options).FindLoopless(0, 1).Select(route => route.Distance)];

    private readonly struct Toll(int closedArc, int charge) : IArcFilter, IArcPenalty<int>
    {
        public bool Allows(int arc) => arc != closedArc;

        public int Penalty(int arc) => charge;
    }

    private struct Starting : IArcFilter, IStartObserver
    {
        private bool _isStarted;

        public void OnStart() => _isStarted = true;

        public readonly bool Allows(int arc) => _isStarted;
    }

    [Aspect, Mixin<ArcCosts.ChargeByArc>]
    internal readonly struct Bundle : IArcFilter
    {
        public bool Allows(int arc) => true;
    }

    [Aspect]
    internal readonly struct BundleOf<[Mixin] TAspect> : IArcFilter
        where TAspect : struct
    {
        public bool Allows(int arc) => true;
    }

    private class Open : IArcFilter
    {
        public bool Allows(int arc) => true;
    }

    private sealed class Timed : Open, ITimedArcPenalty<int>
    {
        public int Penalty(int arc, int arrival) => arrival;
    }

    private sealed class Weighing : Open, IArcWeight<int>
    {
        public int Weight(int arc, int storedWeight) => 1;
    }

    private sealed class Stateful : Open, IWalkState<int>
    {
        public bool TryAdvance(ref int state, int arc, out int cost) => (cost = state++) < 2;
    }

    private sealed class Stopping : Open, IStopRule<int>
    {
        public bool Stops(int node, int distance) => distance > 1;
    }

    private sealed class LongPenalty : Open, IArcPenalty<long>
    {
        public long Penalty(int arc) => 1;
    }

    private sealed class Rewriting : Open, IRewritingLayer<SplitGraph>;
}
