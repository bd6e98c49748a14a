using MixinRouting.Paths;

namespace MixinRouting.Tests;

/// <summary>Each aspect here judges three parallel arcs that weigh 1, 2 and 3.</summary>
public class PathHookTests
{
    private static readonly Graph<int> Parallel = TestGraphs.Of(2, (0, 1, 1), (0, 1, 2), (0, 1, 3));

    private interface IBudget : IArcFilter, IStartObserver
    {
        int Left { get; set; }

        void IStartObserver.OnStart() => Left += 2;

        bool IArcFilter.Allows(int arc) => Left-- > 0;
    }

    public static TheoryData<string, IArcFilter> Refused => new()
    {
        { "has a timed penalty", new LongTimed() },
        { "has a weight hook", new LongWeighing() },
        { "has a walk state", new LongStateful() },
        { "has a stop rule", new LongStopping() },
        { "has an index that is prepared from a String", new FromText() },
        { "requires Surcharge", new NeedsSurcharge() },
    };

    [Fact]
    public void Every_hook_is_accepted_or_refused_by_name()
    {
        var interfaces = AspectInfo.AllHooks.ToList();
        var unlisted = interfaces.Where(type => !PathHooks.Lists(type)).Select(type => type.Name).ToList();

        Assert.Contains(typeof(IWalkState<>), interfaces);
        Assert.False(PathHooks.Lists(typeof(IDisposable)));
        Assert.True(unlisted.Count == 0, $"Add {string.Join(", ", unlisted)} to one of the lists in {nameof(PathHooks)}.");
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void What_cannot_be_obeyed_is_refused(string cause, IArcFilter aspect) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>("options", () => Lengths(new() { Filters = [aspect] })).Message);

    [Fact]
    public void Interfaces_that_change_no_route_are_accepted() =>
        Assert.Equal([2, 3, 4], Lengths(new() { Filters = [new Busy()] }));

    [Fact]
    public void Requirements_and_conflicts_hold_among_the_aspects()
    {
        Assert.Equal([11, 12, 13], Lengths(new() { Filters = [new NeedsSurcharge()], Penalties = [new Surcharge()] }));
        Assert.Equal([1, 2, 3], Lengths(new() { Filters = [new ShunsSurcharge()] }));

        var both = new PathOptions { Filters = [new ShunsSurcharge()], Penalties = [new Surcharge()] };
        Assert.Contains("conflicts with Surcharge", Assert.Throws<ArgumentException>(() => Lengths(both)).Message);
    }

    [Fact]
    public void Default_interface_hooks_keep_their_state_and_leave_the_options_as_they_were()
    {
        var options = new PathOptions { Filters = [new Budget()] };
        Assert.Equal([1, 2], Lengths(options));
        Assert.Equal(0, ((IBudget)options.Filters[0]).Left);
        Assert.Equal([1, 2], Lengths(options));
    }

    [Fact]
    public void An_aspect_with_an_index_in_both_lists_counts_once_however_often_the_options_are_used()
    {
        var options = new PathOptions { Filters = [new Doubling()], Penalties = [new Doubling()] };
        Assert.Equal([2, 4, 6], Lengths(options));
        Assert.Equal([2, 4, 6], Lengths(options));
        Assert.Equal([10, 12, 14], Lengths(options, Parallel.WithWeights<int>([5, 6, 7])));
    }

    [Fact]
    public void An_index_that_is_prepared_from_turn_rules_gets_those_of_the_options()
    {
        var rules = new TurnRulesBuilder(Parallel).ForbidPath(0).Build();
        Assert.Equal([102, 103], Lengths(new() { Rules = rules, Penalties = [new ChargePerRule()] }));
        Assert.Equal([1, 2, 3], Lengths(new() { Penalties = [new ChargePerRule()] }));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_arc_is_asked_about_after_cancellation(bool isFilter)
    {
        using var cancellation = new CancellationTokenSource();
        var aspect = new Cancelling(cancellation, isFilter);
        var options = new PathOptions { Filters = [aspect] };
        Assert.Throws<OperationCanceledException>(() => new KShortestPaths(Parallel, options, cancellation.Token));
        Assert.Equal(1, aspect.CallCount);
        Assert.Throws<OperationCanceledException>(() => new KShortestPaths(Parallel, null, cancellation.Token));
    }

    [Fact]
    public void An_enumeration_is_not_disturbed_by_later_calls_or_changed_lists()
    {
        var graph = Testing.GraphGenerator.Grid(6, 6);
        List<IArcFilter> filters = [new ArcCosts.CloseEveryFifth()];
        var paths = new KShortestPaths(graph, new() { Filters = filters });
        var routes = paths.FindLoopless(0, 28).Take(20);
        var expected = routes.Select(route => route.ToString()).ToList();
        filters.Clear();

        List<string> listed = [];
        foreach (var route in routes)
        {
            listed.Add(route.ToString());
            Assert.Equal(expected[..3], routes.Take(3).Select(again => again.ToString()));
            Assert.NotEmpty(paths.FindWalks(route.Nodes[1], 28, WalkMethod.PathDeletion).Take(3).ToList());
        }

        Assert.Equal(20, listed.Count);
        Assert.Equal(expected, listed);
    }

    private static int[] Lengths(PathOptions options, Graph<int> graph = null) =>
        [.. new KShortestPaths(graph ?? Parallel, options).FindLoopless(0, 1).Select(route => route.Distance)];

    private struct Budget : IBudget
    {
        public int Left { get; set; }
    }

    private readonly struct Surcharge : IArcPenalty<int>
    {
        public int Penalty(int arc) => 10;
    }

    [Requires<Surcharge>, Requires<Counting>]
    private readonly struct NeedsSurcharge : IArcFilter
    {
        public bool Allows(int arc) => true;
    }

    [Conflicts<Surcharge>]
    private readonly struct ShunsSurcharge : IArcFilter
    {
        public bool Allows(int arc) => true;
    }

    private struct Doubling : IArcFilter, IArcPenalty<int>, IUsesIndex<Facts>
    {
        private Facts _facts;

        public void Attach(Facts index) => _facts = index;

        public readonly bool Allows(int arc) => true;

        public readonly int Penalty(int arc) => _facts.Graph.Weights[arc];
    }

    [PreparedFrom<TurnRules>]
    private struct ChargePerRule : IArcPenalty<int>, IUsesIndex<Facts>
    {
        private int _charge;

        public void Attach(Facts index) => _charge = 100 * (index.Rules?.Count ?? 0);

        public readonly int Penalty(int arc) => _charge;
    }

    [PreparedFrom<string>]
    private struct FromText : IArcFilter, IUsesIndex<Facts>
    {
        private Facts _facts;

        public void Attach(Facts index) => _facts = index;

        public readonly bool Allows(int arc) => _facts is not null;
    }

    private sealed record Facts(Graph<int> Graph, TurnRules Rules) : IIndex<Facts, Graph<int>>
    {
        public long SizeInBytes => 0;

        public static Facts Build(Graph<int> graph, Preparation preparation) => new(graph, preparation.Setting<TurnRules>());

        public bool Fits(Graph<int> graph, Preparation preparation) => graph == Graph;
    }

    private sealed class Cancelling(CancellationTokenSource cancellation, bool isFilter) : IArcFilter, IArcPenalty<int>
    {
        public int CallCount { get; private set; }

        public bool Allows(int arc) => !isFilter || Cancel() > 0;

        public int Penalty(int arc) => Cancel();

        private int Cancel()
        {
            cancellation.Cancel();
            return ++CallCount;
        }
    }

    private class Open : IArcFilter
    {
        public bool Allows(int arc) => true;
    }

    private sealed class Busy : Open, IArcPenalty<int>, IArcPenalty<long>, IPotential<int>, IIndex, ICloneable
    {
        public long SizeInBytes => 0;

        public int Penalty(int arc) => 1;

        long IArcPenalty<long>.Penalty(int arc) => 1;

        public int LowerBound(int node, int target) => 0;

        public object Clone() => this;
    }

    private sealed class LongTimed : Open, ITimedArcPenalty<long>
    {
        public long Penalty(int arc, long arrival) => arrival;
    }

    private sealed class LongWeighing : Open, IArcWeight<long>
    {
        public long Weight(int arc, long storedWeight) => 1;
    }

    private sealed class LongStateful : Open, IWalkState<long>
    {
        public bool TryAdvance(ref int state, int arc, out long cost) => (cost = state++) < 2;
    }

    private sealed class LongStopping : Open, IStopRule<long>
    {
        public bool Stops(int node, long distance) => distance > 1;
    }
}
