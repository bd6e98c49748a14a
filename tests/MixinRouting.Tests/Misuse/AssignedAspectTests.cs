using CsCheck;

namespace MixinRouting.Tests.Misuse;

public partial class AssignedAspectTests
{
    private static readonly Graph<int> Junction = TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (1, 3, 1), (3, 1, 1));
    private static readonly Graph<int> Road = TestGraphs.Of(2, (0, 1, 10)).WithCoordinates([new(0, 0), new(10, 0)]);

    [Fact]
    public void An_aspect_from_a_search_on_another_graph_gets_this_search_s_index()
    {
        Gen.Select(TestGraphs.Awkward(), TestGraphs.Awkward()).Check(
            graphs =>
            {
                var (graph, other) = graphs;
                var steered = new Steered(Steered.Prepare(graph));
                var foreignSteered = new Steered(Steered.Prepare(other));
                steered.Landmarks = foreignSteered.Landmarks;
                steered.CHPotential = foreignSteered.CHPotential;
                steered.GoalDirected = foreignSteered.GoalDirected;
                BellmanFord.AssertAllPairs(graph, steered);

                var pruned = new Pruned(Pruned.Prepare(graph));
                var foreignPruned = new Pruned(Pruned.Prepare(other));
                pruned.BidirectionalCH = foreignPruned.BidirectionalCH;
                pruned.ContainerPruning = foreignPruned.ContainerPruning;
                pruned.TransitNodes = foreignPruned.TransitNodes;
                BellmanFord.AssertAllPairs(graph, pruned);
            },
            count: 40);
    }

    [Fact]
    public void An_assignment_through_a_reference_that_outlived_a_query_is_noticed()
    {
        var search = new Steered(Steered.Prepare(Road));
        ref var landmarks = ref search.Landmarks;
        Assert.Equal(10, search.FindDistance(0, 1));
        landmarks = default;
        Assert.Equal(10, search.FindDistance(0, 1));
    }

    [Fact]
    public void An_open_aspect_can_be_assigned()
    {
        var search = new Guided<Landmarks>(Guided<Landmarks>.Prepare(Road)) { Potential = default };
        Assert.Equal(10, search.FindDistance(0, 1));
        search.Potential = new Guided<Landmarks>(Guided<Landmarks>.Prepare(Road.Reversed())).Potential;
        Assert.Equal(10, search.FindDistance(0, 1));
    }

    [Fact]
    public void Rules_for_another_graph_are_refused_until_better_ones_are_assigned()
    {
        var other = TestGraphs.Of(5, (4, 3, 1), (3, 2, 1), (2, 1, 1), (1, 0, 1));
        var foreign = new TurnRulesBuilder(other).BanTurn(0, 1).Build();
        var search = new Live(Live.Prepare(Junction), TurnRules.None(Junction)) { RepeatedAdmission = foreign };
        Assert.Contains("another graph", Assert.Throws<ArgumentException>(() => search.FindRoute(0, 2)).Message);
        Assert.Throws<ArgumentException>(() => search.FindAll(0));

        search.RepeatedAdmission = new TurnRulesBuilder(Junction).BanTurn(0, 1).Build();
        Assert.Throws<ArgumentException>(() => search.RepeatedAdmission.Rules = foreign);
        Assert.Equal([0, 2, 3, 1], search.FindRoute(0, 2).Arcs);
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(5, 7)]
    [InlineData(0, 7)]
    [InlineData(7, 0)]
    public void An_aspect_with_new_data_derives_its_values_again(int firstFee, int secondFee)
    {
        var search = new WithFee(WithFee.Prepare(Road), new Fee(firstFee));
        Assert.Equal(10 + firstFee, search.FindDistance(0, 1));
        search.Fee = new Fee(secondFee);
        Assert.Equal(10 + secondFee, search.FindDistance(0, 1));
    }

    [Fact]
    public void Reading_an_aspect_or_setting_a_value_keeps_its_state()
    {
        var attachments = new List<int>();
        var search = new WithTally(WithTally.Prepare(Road), new Tally(attachments));
        Assert.Equal(11, search.FindDistance(0, 1));
        search.Tally.Extra = 5;
        search.Tally.Raise();
        GC.Collect();
        Assert.Equal(16, search.FindDistance(0, 1));
        Assert.Equal((2, 1), (search.Tally.VisitsOf(0), attachments.Count));

        search.Tally = new Tally(attachments);
        search.Tally.Extra = 3;
        Assert.Equal(13, search.FindDistance(0, 1));
        Assert.Equal((1, 2), (search.Tally.VisitsOf(0), attachments.Count));
    }

    [Fact]
    public void A_change_by_a_setter_or_method_is_not_taken_for_an_assignment()
    {
        var holding = new WithClamp(WithClamp.Prepare(Road));
        holding.Clamp.Extra = 4;
        holding.Clamp.Name = "van";
        Assert.Equal(14, holding.FindDistance(0, 1));
        holding.Clamp = default;
        Assert.Equal(11, holding.FindDistance(0, 1));

        var bare = new WithDial(WithDial.Prepare(Road));
        bare.Dial.Turn();
        Assert.Equal(12, bare.FindDistance(0, 1));
        bare.Dial = default;
        Assert.Equal(11, bare.FindDistance(0, 1));

        var open = new Charged<Dial>(Charged<Dial>.Prepare(Road));
        open.Penalty.Turn();
        Assert.Equal(12, open.FindDistance(0, 1));
    }

    [Fact]
    public void What_hooks_change_is_not_taken_for_an_assignment()
    {
        WithOdometer search = default;
        bool readsDuringQuery = false;
        search = new(WithOdometer.Prepare(Road), new(() => _ = readsDuringQuery ? search.Odometer.Total : 0));
        search.FindAll(0);
        Assert.Equal(102, search.Odometer.Total);
        readsDuringQuery = true;
        search.FindAll(0);
        search.FindAll(0);
        Assert.Equal(106, search.Odometer.Total);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_new_aspect_with_a_mutator_is_recognised_whatever_attach_first_wrote(int firstFee)
    {
        var search = new WithSurcharge(WithSurcharge.Prepare(Road), new(firstFee));
        search.Surcharge = new(5);
        Assert.Equal(16, search.FindDistance(0, 1));
    }

    [Fact]
    public void A_setting_that_attach_initialised_can_be_changed()
    {
        var search = new WithPreset(WithPreset.Prepare(Road));
        search.Preset.Extra = 4;
        Assert.Equal(14, search.FindDistance(0, 1));
    }

    [Fact]
    public void A_copy_with_new_initial_data_is_an_assignment()
    {
        var search = new WithRate(WithRate.Prepare(Road)) { Rate = new() { Factor = 2 } };
        Assert.Equal(12, search.FindDistance(0, 1));
        search.Rate = search.Rate with { Factor = 5 };
        Assert.Equal(15, search.FindDistance(0, 1));
    }

    [Fact]
    public void An_aspect_with_mutators_is_told_from_another_graph_s_by_its_index()
    {
        var other = Road.WithWeights<int>([30]);
        var search = new WithClamp(WithClamp.Prepare(Road)) { Clamp = new WithClamp(WithClamp.Prepare(other)).Clamp };
        Assert.Equal(11, search.FindDistance(0, 1));

        var junction = new Live(Live.Prepare(Junction), TurnRules.None(Junction));
        junction.RepeatedAdmission = new Live(Live.Prepare(Road), TurnRules.None(Road)).RepeatedAdmission;
        Assert.Throws<ArgumentException>(() => junction.FindDistance(0, 2));

        var stubborn = new WithFirst(WithFirst.Prepare(Road)) { KeepsFirst = new WithFirst(WithFirst.Prepare(other)).KeepsFirst };
        Assert.Contains("must replace", Assert.Throws<InvalidOperationException>(() => stubborn.FindDistance(0, 1)).Message);
    }

    [Fact]
    public void A_pool_refuses_to_lend_one_search_twice()
    {
        var only = new WithDial(WithDial.Prepare(Road));
        var pool = new SearchPool<WithDial>(() => only);
        pool.Rent().Dispose();
        using var lease = pool.Rent();
        Assert.Contains("already on loan", Assert.Throws<InvalidOperationException>(pool.Rent).Message);
    }

    [Fact]
    public void Setting_a_value_between_queries_allocates_nothing()
    {
        var search = new WithTally(WithTally.Prepare(Road), new Tally([]));
        long Round(int extra)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            search.Tally.Extra = extra;
            search.FindDistance(0, 1);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, Enumerable.Range(2, 4).Min(Round));
    }

    [Aspect]
    internal struct Fee(int fee) : IArcPenalty<int>, IUsesIndex<StraightLineIndex<Euclidean>>
    {
        private int _scaled;

        public void Attach(StraightLineIndex<Euclidean> index) => _scaled = (int)Math.Round(fee * index.WeightPerLength);

        public readonly int Penalty(int arc) => _scaled;
    }

    [Aspect]
    internal struct Tally(List<int> attachments) : IArcPenalty<int>, ISettleObserver, IUsesIndex<LandmarkIndex>
    {
        private int[] _visits;
        private int _raised;

        public int Extra { get; set; }

        public void Attach(LandmarkIndex index)
        {
            attachments.Add(1);
            _visits = new int[2];
            Extra = 1;
        }

        public void Raise() => _raised++;

        public readonly int VisitsOf(int node) => _visits[node];

        public readonly int Penalty(int arc) => Extra + _raised;

        public readonly void OnSettle(int node, Side side) => _visits[node]++;
    }

    [Aspect]
    internal struct Clamp : IArcPenalty<int>, IUsesIndex<StraightLineIndex<Euclidean>>
    {
        private StraightLineIndex<Euclidean> _index;

        public string Name { get; set; }

        public int Extra { readonly get; set => field = Math.Max(0, value); }

        public void Attach(StraightLineIndex<Euclidean> index) => (_index, Name, Extra) = (index, "car", 1);

        public readonly int Penalty(int arc) => (int)Math.Round(Extra * _index.WeightPerLength);
    }

    [Aspect]
    internal struct Dial : IArcPenalty<int>, IUsesIndex<LandmarkIndex>
    {
        private int _position;

        public void Attach(LandmarkIndex index) => _position = 1;

        public void Turn() => _position++;

        public readonly int Penalty(int arc) => _position;
    }

    [Aspect]
    internal struct Rate : IArcPenalty<int>, IUsesIndex<StraightLineIndex<Euclidean>>
    {
        private int _scaled;

        public int Factor { get; init; }

        public void Attach(StraightLineIndex<Euclidean> index) => _scaled = (int)Math.Round(Factor * index.WeightPerLength);

        public readonly int Penalty(int arc) => _scaled;
    }

    [Aspect]
    internal struct KeepsFirst : IArcPenalty<int>, IUsesIndex<StraightLineIndex<Euclidean>>
    {
        private StraightLineIndex<Euclidean> _index;

        public void Attach(StraightLineIndex<Euclidean> index) => _index ??= index;

        public readonly int Penalty(int arc) => (int)_index.WeightPerLength;
    }

    [Aspect]
    internal struct Odometer(Action onSettle) : ISettleObserver, IUsesIndex<LandmarkIndex>
    {
        public int Total { get; private set; }

        public void Attach(LandmarkIndex index) => Total = 100;

        public void OnSettle(int node, Side side)
        {
            Total++;
            onSettle();
        }
    }

    [Search, Mixin<Odometer>]
    private partial struct WithOdometer;

    [Aspect]
    internal struct Surcharge(int fee) : IArcPenalty<int>, IUsesIndex<LandmarkIndex>
    {
        private int _total = 1;

        public void Attach(LandmarkIndex index) => _total = 1 + fee;

        public void Waive() => _total = 0;

        public readonly int Penalty(int arc) => _total;
    }

    [Aspect]
    internal struct Preset : IArcPenalty<int>, IUsesIndex<LandmarkIndex>
    {
        public int Extra { get; set; }

        public void Attach(LandmarkIndex index) => Extra = 1;

        public readonly int Penalty(int arc) => Extra;
    }

    [Search, Mixin<Surcharge>]
    private partial struct WithSurcharge;

    [Search, Mixin<Preset>]
    private partial struct WithPreset;

    [Search, Mixin<Clamp>]
    private partial struct WithClamp;

    [Search, Mixin<Dial>]
    private partial struct WithDial;

    [Search, Mixin<Rate>]
    private partial struct WithRate;

    [Search, Mixin<KeepsFirst>]
    private partial struct WithFirst;

    [Search]
    private partial struct Charged<[Mixin] TPenalty>
        where TPenalty : struct, IArcPenalty<int>;

    [Search, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<GoalDirected<Euclidean>>]
    private partial struct Steered;

    [Search, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>, Mixin<TransitNodes>]
    private partial struct Pruned;

    [Search]
    private partial struct Guided<[Mixin] TPotential>
        where TPotential : struct, IPotential<int>;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Live;

    [Search, Mixin<Fee>]
    private partial struct WithFee;

    [Search, Mixin<Tally>]
    private partial struct WithTally;
}
