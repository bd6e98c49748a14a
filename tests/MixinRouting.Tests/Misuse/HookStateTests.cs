using MixinRouting.Testing;

namespace MixinRouting.Tests.Misuse;

public partial class HookStateTests
{
    private static readonly Graph<int> Fork = TestGraphs.Of(4, (0, 1, 1), (1, 2, 100), (1, 3, 1));
    private static readonly VerifierOptions<int> Few = new() { GraphCount = 60 };

    [Fact]
    public void An_aspect_with_state_for_one_run_is_started_before_each()
    {
        var search = new GuidedBattery(GuidedBattery.Prepare(Fork), new([1, 1, 1], 9));
        Assert.Equal([0, 1, 3], search.FindRoute([new(0)], [new(2), new(3)]).Nodes);
    }

    [Fact]
    public void Observers_count_all_runs_of_a_query()
    {
        var search = new GuidedBattery(GuidedBattery.Prepare(Fork), new([1, 1, 1], 9));
        search.FindDistance(0, 2);
        long first = search.Counting.SettledNodes;
        search.FindDistance(0, 3);
        long second = search.Counting.SettledNodes;
        search.FindDistance([new(0)], [new(2), new(3)]);
        Assert.Equal(first + second, search.Counting.SettledNodes);
    }

    [Fact]
    public void The_verifier_accepts_state_that_the_contracts_allow()
    {
        static int[] EnergyOf(Graph graph) => [.. Enumerable.Range(0, graph.ArcCount).Select(arc => arc % 3)];

        SearchVerifier.Verify(graph => new GuidedBattery(GuidedBattery.Prepare(graph), new(EnergyOf(graph), 4)), Few);
        SearchVerifier.Verify(graph => new Lazily(Lazily.Prepare(graph), new(graph)), Few);
    }

    [Fact]
    public void The_verifier_names_each_hook_whose_answer_depends_on_earlier_calls()
    {
        AssertChangesAnswer<OnceOnly>(
            "Allows(0) gave True and then False", graph => new Filtered(Filtered.Prepare(graph), new([])));
        AssertChangesAnswer<Congestion>("Penalty(0) gave 0 and then 1", graph => new Congested(Congested.Prepare(graph)));
        AssertChangesAnswer<Ticket>("TryAdvance from state 0", graph => new Ticketed(Ticketed.Prepare(graph)));
        AssertChangesAnswer<Fading>("LowerBound(0, 0) gave 1 and then 0", graph => new Faded(Faded.Prepare(graph)));
    }

    [Fact]
    public void The_verifier_finds_state_that_leaks_from_one_run_into_the_next()
    {
        var error = Assert.Throws<VerificationException>(() =>
            SearchVerifier.Verify(graph => new Unvisited(Unvisited.Prepare(graph), new(graph)), Few));
        Assert.Equal(SearchFault.WrongDistance, error.Fault);
        Assert.Contains("once for each end", error.Message);
    }

    private static void AssertChangesAnswer<TAspect>(string change, Func<Graph<int>, ISearch<int>> createSearch)
    {
        var error = Assert.Throws<VerificationException>(() => SearchVerifier.Verify(createSearch, Few));
        Assert.Equal((SearchFault.ChangedAnswer, typeof(TAspect)), (error.Fault, error.Aspect));
        Assert.Contains(change, error.Message);
    }

    /// <summary>
    /// Labels leave the queue by distance, so a later walk into an arc is of use only if it has used less energy.
    /// </summary>
    [Aspect]
    private readonly struct Battery(int[] energy, int capacity) : IWalkState<int>, IStartObserver
    {
        private readonly int[] _leastUsed = new int[energy.Length];

        public void OnStart() => Array.Fill(_leastUsed, int.MaxValue);

        public bool TryAdvance(ref int state, int arc, out int cost)
        {
            cost = 0;
            state += energy[arc];
            bool isOfUse = state <= capacity && state < _leastUsed[arc];
            _leastUsed[arc] = Math.Min(_leastUsed[arc], state);
            return isOfUse;
        }
    }

    /// <summary>Computes its bounds for the first target that it is asked about after a start.</summary>
    [Aspect]
    private struct FirstTarget(Graph<int> graph) : IPotential<int>, IStartObserver
    {
        private int[] _bounds;

        public void OnStart() => _bounds = null;

        public int LowerBound(int node, int target)
        {
            if (_bounds is null)
            {
                _bounds = new int[graph.NodeCount];
                var lastWeights = graph.Incoming[target].ToArray().Select(arc => arc.Weight);
                Array.Fill(_bounds, lastWeights.DefaultIfEmpty(int.MaxValue).Min());
                _bounds[target] = 0;
            }

            return _bounds[node];
        }
    }

    [Aspect]
    private readonly struct OnceOnly(HashSet<int> asked) : IArcFilter
    {
        public bool Allows(int arc) => asked.Add(arc);
    }

    [Aspect]
    private struct Congestion : IArcPenalty<int>
    {
        private int _cars;

        public int Penalty(int arc) => _cars++;
    }

    [Aspect]
    private struct Ticket : IWalkState<int>
    {
        private bool _isUsed;

        public bool TryAdvance(ref int state, int arc, out int cost)
        {
            cost = _isUsed ? 1 : 0;
            _isUsed = true;
            return true;
        }
    }

    [Aspect]
    private struct Fading : IPotential<int>
    {
        private int _calls;

        public int LowerBound(int node, int target) => _calls++ == 0 ? 1 : 0;
    }

    /// <summary>Skips arcs into settled nodes, which is harmless in one run and closes the graph for the next.</summary>
    [Aspect]
    private readonly struct SkipSettled(Graph<int> graph) : IArcFilter, ISettleObserver, IStartObserver
    {
        private readonly bool[] _isSettled = new bool[graph.NodeCount];

        public void OnStart() => Array.Clear(_isSettled);

        public void OnSettle(int node, Side side) => _isSettled[node] = true;

        public bool Allows(int arc) => !_isSettled[graph.Heads[arc]];
    }

    [Search, Mixin<Battery>, Mixin<CHPotential>, Mixin<Counting>]
    private partial struct GuidedBattery;

    [Search, Mixin<FirstTarget>]
    private partial struct Lazily;

    [Search, Mixin<OnceOnly>]
    private partial struct Filtered;

    [Search, Mixin<Congestion>]
    private partial struct Congested;

    [Search, Mixin<Ticket>]
    private partial struct Ticketed;

    [Search, Mixin<Fading>]
    private partial struct Faded;

    [Search, Mixin<SkipSettled>, Mixin<Landmarks>]
    private partial struct Unvisited;
}
