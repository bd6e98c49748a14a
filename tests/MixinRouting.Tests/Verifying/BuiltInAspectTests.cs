using MixinRouting.Testing;

namespace MixinRouting.Tests.Verifying;

public partial class BuiltInAspectTests
{
    private static readonly PrepareOptions OneThread = new() { MaxThreads = 1 };

    private static readonly Dictionary<string, Func<Graph<int>, ISearch<int>>> Searches = new()
    {
        [nameof(Boxes)] = graph => new Boxes(Boxes.Prepare(graph, OneThread)),
        [nameof(Sectors)] = graph => new Sectors(Sectors.Prepare(graph, OneThread)),
        [nameof(Rounds)] = graph => new Rounds(Rounds.Prepare(graph, OneThread)),
        [nameof(BoxesBothWays)] = graph => new BoxesBothWays(BoxesBothWays.Prepare(graph, OneThread)),
        [nameof(Potentials)] = graph => new Potentials(Potentials.Prepare(graph, OneThread)),
        [nameof(Observed)] = graph => new Observed(Observed.Prepare(graph, OneThread)),
        [nameof(Hierarchy)] = graph => new Hierarchy(Hierarchy.Prepare(graph, OneThread)),
        [nameof(Transit)] = graph => new Transit(Transit.Prepare(graph, OneThread)),
        [nameof(Oracle)] = graph => new Oracle(Oracle.Prepare(graph, OneThread)),
    };

    public static TheoryData<string> Names => [.. Searches.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_verifier_accepts(string name) => SearchVerifier.Verify(Searches[name], new() { GraphCount = 40 });

    [Fact]
    public void The_verifier_accepts_great_circles() => SearchVerifier.Verify<int>(
        graph => new OnEarth(OnEarth.Prepare(graph, OneThread)),
        new() { GraphCount = 40, CoordinateSystem = CoordinateSystem.Geographic });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_verifier_accepts_each_turn_method(int method) => SearchVerifier.Verify<int>(
        graph => TurnSearches.Each(RulesOf(graph)).ElementAt(method),
        new() { GraphCount = 40, ReferenceAspects = graph => [new ArcLabels(RulesOf(graph))] });

    [Fact]
    public void These_tests_cover_every_aspect_of_the_library()
    {
        var graph = SavedSearches.Graph;
        var covered = Searches.Values.Select(create => create(graph)).Concat(TurnSearches.Each(RulesOf(graph)))
            .SelectMany(search => search.GetType().CustomAttributes)
            .SelectMany(mixin => mixin.AttributeType.GenericTypeArguments)
            .SelectMany(aspect => aspect.GenericTypeArguments.Append(aspect));

        // GridVerifierTests has the aspects for grids.
        var all = typeof(IIndex).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(AspectAttribute), inherit: false))
            .Where(type => !type.IsAssignableTo(typeof(IUsesIndex<GridMap>)));
        Assert.Empty(all.Select(type => type.Name).Except(covered.Select(type => type.Name)));
    }

    private static TurnRules RulesOf(Graph<int> graph) => Enumerable.Range(0, graph.ArcCount)
        .Where(arc => arc % 4 == 0 && !graph.Outgoing[graph.Heads[arc]].IsEmpty)
        .Aggregate(new TurnRulesBuilder(graph), (rules, arc) => rules.BanTurn(arc, graph.Outgoing[graph.Heads[arc]][0].Id))
        .Build();

    [Search, Mixin<ContainerPruning<BoundingBox>>]
    internal partial struct Boxes;

    [Search, Mixin<ContainerPruning<AngularSector>>, Mixin<ContainerPruning<TailDisk>>, Mixin<ContainerPruning<SectorDisk>>]
    internal partial struct Sectors;

    [Search, Mixin<ContainerPruning<SmallestDisk>>, Mixin<ContainerPruning<EnclosingEllipse>>,
        Mixin<ContainerPruning<ParallelRectangle>>]
    internal partial struct Rounds;

    [Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Bidirectional>, Mixin<Landmarks>, Mixin<CHPotential>]
    internal partial struct BoxesBothWays;

    [Search, Mixin<GoalDirected<Euclidean>>, Mixin<GoalDirected<Manhattan>>, Mixin<Landmarks>,
        Mixin<CHPotential>, Mixin<BucketQueue<int>>]
    internal partial struct Potentials;

    [Search, Mixin<Counting>, Mixin<QuaternaryHeap<int>>]
    internal partial struct Observed;

    [Search, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>, Mixin<GoalDirected<Euclidean>>]
    internal partial struct Hierarchy;

    [Search, Mixin<TransitNodes>]
    internal partial struct Transit;

    [Search, Mixin<Separators>]
    internal partial struct Oracle;

    [Search, Mixin<GoalDirected<GreatCircle>>, Mixin<ContainerPruning<ContainerIntersection<BoundingBox, TailDisk>>>]
    internal partial struct OnEarth;
}
