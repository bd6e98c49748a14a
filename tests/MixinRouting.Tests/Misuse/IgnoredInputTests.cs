namespace MixinRouting.Tests.Misuse;

public partial class IgnoredInputTests
{
    private static readonly Graph<int> Junction = TestGraphs.Of(4, (0, 1, 1), (1, 2, 1), (1, 3, 1), (3, 1, 1));
    private static readonly Graph<int> Line = TestGraphs.Of(5, (0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 4, 1));
    private static readonly TurnRules Ban = new TurnRulesBuilder(Junction).BanTurn(0, 1).Build();

    internal interface IBudget : IStopRule<int>
    {
        int Left { get; set; }

        bool IStopRule<int>.Stops(int node, int distance) => --Left == 0;
    }

    internal interface IMetered : IReversibleGraph<int>
    {
        int Calls { get; set; }

        // Each call makes the next arc dearer, which shows whether the count was kept.
        void IGraph<int>.AddOutgoingArcs(int node, ArcList<int> arcs) => arcs.Add(node + 1, id: node, weight: ++Calls);

        void IReversibleGraph<int>.AddIncomingArcs(int node, ArcList<int> arcs) => arcs.Add(node - 1, node - 1, weight: ++Calls);
    }

    internal interface IGrowing : IGraph<int>
    {
        int Count { get; set; }

        int IGraph<int>.NodeCount => Count;

        void IGraph<int>.AddOutgoingArcs(int node, ArcList<int> arcs)
        {
            Count = Math.Max(Count, node + 2);
            arcs.Add(node + 1, id: node, weight: 1);
        }
    }

    [Fact]
    public void Turn_rules_that_nothing_reads_are_refused()
    {
        var options = new PrepareOptions { Settings = [Ban] };
        Assert.Contains("TurnRestrictions", Assert.Throws<ArgumentException>(() => Fast.Prepare(Junction, options)).Message);
        Assert.Throws<ArgumentException>(() => ContractionHierarchy.Build(Junction, options));
        Assert.Throws<ArgumentException>(() => SeparatorHierarchy.Build(Junction, options));
        Assert.Throws<ArgumentException>(() => TransitNodeIndex.Build(Junction, options));
        Assert.Throws<ArgumentException>(() => Preparation.Build<ContractionHierarchy>(Junction, options));
        Assert.Throws<ArgumentException>(() => SeparatorHierarchy.Build(Junction).Update(Junction, options));
    }

    [Fact]
    public void Turn_rules_that_change_no_route_by_going_unread_are_accepted()
    {
        var options = new PrepareOptions { Settings = [Ban] };
        Assert.Empty(Legal.Prepare(Junction, Ban, options).Warnings);
        Assert.Single(Live.Prepare(Junction, options).Warnings);
        Assert.Single(Fast.Prepare(Line, options).Warnings);
        Assert.Single(Fast.Prepare(Junction, new() { Settings = [TurnRules.None(Junction)] }).Warnings);
        Assert.Empty(Fast.Prepare(Junction, options with { AllowsUnreadSettings = true }).Warnings);
    }

    [Fact]
    public void Each_setting_without_effect_gets_a_warning()
    {
        object[] settings =
            [new ContractionOptions(), new ContractionOptions { ReducesEdges = false }, new LandmarkOptions(), "typo"];
        Assert.Collection(
            Fast.Prepare(Junction, new() { Settings = settings }).Warnings,
            warning => Assert.StartsWith("A second ContractionOptions", warning),
            warning => Assert.StartsWith("The LandmarkOptions", warning),
            warning => Assert.StartsWith("The String", warning));
    }

    [Fact]
    public void Supplied_indexes_get_a_warning_if_none_is_used()
    {
        var split = SplitGraph.Build(Junction, Ban);
        Assert.EndsWith("any of them: SplitGraph.", Assert.Single(Fast.Prepare(Junction, new() { Indexes = [split] }).Warnings));
        Assert.Empty(Fast.Prepare(Junction, new() { Indexes = [split, ContractionHierarchy.Build(Junction)] }).Warnings);
    }

    [Fact]
    public void An_unknown_key_gives_no_node()
    {
        var builder = new GraphBuilder<string, int>();
        builder.AddArc("Ulm", "Kiel", 1);
        var (_, keys) = builder.Build();
        Assert.Equal((false, -1), (keys.TryGetNode("Bonn", out int unknown), unknown));
        Assert.Equal((true, 0), (keys.TryGetNode("Ulm", out int known), known));
    }

    [Fact]
    public void A_query_of_early_answers_ends_when_it_is_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var search = new Answered(Answered.Prepare(Line), new(cancellation.Cancel, 1));
        Assert.Throws<OperationCanceledException>(
            () => search.FindDistance([new(0), new(1)], [new(3), new(4)], cancellation.Token));
        Assert.Equal(1, search.Constant.Calls);
        Assert.Throws<OperationCanceledException>(() => new Nearest(Nearest.Prepare(Line)).FindAll([], cancellation.Token));
    }

    [Fact]
    public void An_early_answer_without_its_arcs_or_with_a_negative_distance_is_refused()
    {
        var forgetful = new Answered(Answered.Prepare(Line), new(() => { }, 1));
        Assert.Contains("do not lead from node 0", Assert.Throws<InvalidDataException>(() => forgetful.FindRoute(0, 1)).Message);
        var negative = new Answered(Answered.Prepare(Line), new(() => { }, -1));
        Assert.Contains("distance -1", Assert.Throws<InvalidOperationException>(() => negative.FindDistance(0, 1)).Message);
        var tooFar = new Answered(Answered.Prepare(Line), new(() => { }, Distances.Overflow<int>()));
        Assert.Throws<OverflowException>(() => tooFar.FindRoute(0, 1));
    }

    [Fact]
    public void A_default_implementation_of_a_hook_changes_the_search_s_own_aspect()
    {
        var listed = new Nearest(Nearest.Prepare(Line));
        listed.Budget.Left = 2;
        Assert.Equal((2, 0), (listed.FindAll(0).NodeCount, listed.Budget.Left));

        var open = new Stopped<Budget>(Stopped<Budget>.Prepare(Line), new Budget { Left = 3 });
        Assert.Equal((3, 0), (open.FindAll(0).NodeCount, open.Rule.Left));
    }

    [Fact]
    public void A_default_implementation_changes_the_search_s_own_graph() =>
        Assert.Equal(6, new Climb(Climb.Prepare(new Growing { Count = 1 })).FindWithin(0, 5).NodeCount);

    [Fact]
    public void A_graph_with_some_default_members_keeps_its_state_in_both_directions() =>
        Assert.Equal(1 + 2 + 3 + 4, new Meter(Meter.Prepare(default)).FindDistance(1, 5));

    internal struct Metered : IMetered
    {
        public readonly int NodeCount => 10;

        public int Calls { get; set; }
    }

    [Search<Metered, int>, Mixin<Bidirectional>]
    private partial struct Meter;

    [Aspect]
    internal struct Budget : IBudget
    {
        public int Left { get; set; }
    }

    internal struct Growing : IGrowing
    {
        public int Count { get; set; }
    }

    [Aspect]
    internal struct Constant(Action onCall, int answer) : IEarlyAnswer<int>
    {
        public int Calls { get; private set; }

        public bool TryAnswer(int source, int target, List<int>? arcs, out int distance)
        {
            Calls++;
            onCall();
            distance = answer;
            return true;
        }
    }

    [Search, Mixin<BidirectionalCH>]
    private partial struct Fast;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Legal;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Live;

    [Search, Mixin<Constant>]
    private partial struct Answered;

    [Search, Mixin<Budget>]
    private partial struct Nearest;

    [Search]
    private partial struct Stopped<[Mixin] TRule>
        where TRule : struct, IStopRule<int>;

    [Search<Growing, int>]
    private partial struct Climb;
}
