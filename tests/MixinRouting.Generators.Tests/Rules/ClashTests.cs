namespace MixinRouting.Generators.Tests.Rules;

/// <summary>The limits of the clash rules: the nearest searches on either side of each, and which remedy is offered.</summary>
public class ClashTests
{
    private const string Aspects = """
        interface IIdle : IStartObserver { void IStartObserver.OnStart() { } }
        interface IOpen : IArcFilter { bool IArcFilter.Allows(int arc) => true; }
        interface IFree : IArcPenalty<int> { int IArcPenalty<int>.Penalty(int arc) => 0; }
        interface IKeeps : INodePruner { bool INodePruner.PrunesNode(int node, int source, int target) => false; }
        interface IGoesOn : IStallRule<int>
        {
            bool IStallRule<int>.Stalls(int node, int distance, Side side, System.ReadOnlySpan<int> labels) => false;
        }

        [Aspect] struct FilterAndPruner : IOpen, IKeeps;
        [Aspect] struct OtherFilterAndPruner : IOpen, IKeeps;
        [Aspect] struct LayerAndFilter : IRewritingLayer<RoadworksLayer>, IOpen;
        [Aspect] struct LayerAndTwoHooks : IRewritingLayer<RoadworksLayer>, IOpen, IFree;
        [Aspect] struct LayerAndObserver : IRewritingLayer<RoadworksLayer>, IIdle;
        [Aspect(Effects = Effects.LowersWeights)] struct CheaperLayer : IRewritingLayer<RoadworksLayer>;
        [Aspect(Effects = Effects.ForwardOnly)] struct ForwardLayer : IRewritingLayer<RoadworksLayer>;
        [Aspect] struct InputStall : IGoesOn;
        [Aspect(Waives = Assumptions.ArcsAsPrepared)] struct TolerantStall : IGoesOn;
        [Aspect(Level = GraphLevel.Rewritten)] struct RewrittenStall : IGoesOn;
        [Aspect, Conflicts<IStartObserver>] struct OnlyObserver : IIdle;
        [Aspect, Requires<Counting>] struct Budget : IIdle;

        [Aspect, Alternative<Landmarks>] struct Prefers : IKeeps;
        [Aspect, Alternative<TightNodes>, Alternative<Landmarks>] struct PrefersSecond : IKeeps;
        [Aspect, Alternative<Budget>] struct PrefersNeedy : IKeeps;
        [Aspect, Alternative<Toll>] struct PrefersBreaker : IOpen;
        [Aspect, Alternative<BucketQueue<long>>] struct PrefersMisfit : IKeeps;
        [Aspect, Alternative<Bidirectional>] struct PrefersBothWays : IKeeps;
        [Aspect, Alternative<Counting>] struct PrefersCounting : IKeeps;
        [Aspect, Alternative<Stall>] struct PrefersTopStall : IGoesOn;
        [Aspect, Alternative<Counting>] struct Timed : ITimedArcPenalty<int> { public int Penalty(int arc, int arrival) => 0; }
        [Aspect, Mixin<Prefers>] struct BundleOfOne;
        [Aspect, Mixin<Prefers>, Mixin<Counting>] struct BundleOfTwo;
        class Grid : IGraph<int> { public int NodeCount => 1; public void AddOutgoingArcs(int node, ArcList<int> arcs) { } }
        """;

    [Theory]
    [InlineData("Mixin<FilterAndPruner>")]
    [InlineData("Mixin<LayerAndObserver>, Mixin<TightNodes>")]
    [InlineData("Mixin<CheaperLayer>, Mixin<Landmarks>")]
    [InlineData("Mixin<InputStall>")]
    [InlineData("Mixin<RewrittenStall>, Mixin<Roadworks>")]
    [InlineData("Mixin<OnlyObserver>")]
    public Task An_exact_search_is_accepted(string mixins) => ProjectOf($"Search, {mixins}").AssertReportsAsync();

    [Theory]
    [InlineData("Mixin<LayerAndFilter>, Mixin<TightNodes>", "MXR001")]
    [InlineData("Mixin<LayerAndTwoHooks>, Mixin<TightNodes>", "MXR001")]
    [InlineData("Mixin<CheaperLayer>, Mixin<ForwardBound>", "MXR002")]
    [InlineData("Mixin<ForwardLayer>, Mixin<BidirectionalCH>", "MXR003")]
    [InlineData("Mixin<TolerantStall>, Mixin<Roadworks>", "MXR011")]
    [InlineData("Mixin<RewrittenStall>, Mixin<Express>", "MXR011")]
    [InlineData("Mixin<RewrittenStall>, Mixin<Roadworks>, Mixin<Express>", "MXR011")]
    [InlineData("Mixin<OnlyObserver>, Mixin<Counting>", "MXR008")]
    public async Task An_inexact_search_is_refused(string mixins, string id) =>
        Assert.Equal(id, Assert.Single(await ProjectOf($"Search, {mixins}").DiagnoseAsync()).Id);

    [Theory]
    [InlineData("Mixin<FilterAndPruner>, Mixin<OtherFilterAndPruner>", 1)]
    [InlineData("Mixin<TightNodes>, Mixin<Filter>, Mixin<Toll>", 2)]
    [InlineData("Mixin<Filter>, Mixin<Toll>, Mixin<TightNodes>", 2)]
    public async Task Each_pair_of_mixins_that_clashes_is_reported_once(string mixins, int count)
    {
        var diagnostics = await ProjectOf($"Search, {mixins}").DiagnoseAsync();
        Assert.Equal(Enumerable.Repeat("MXR001", count), diagnostics.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("Search, Mixin<Prefers>, Mixin<Filter>", "global::MixinRouting.Landmarks")]
    [InlineData("Search, Mixin<BundleOfOne>, Mixin<Filter>", "global::MixinRouting.Landmarks")]
    [InlineData("Search, Mixin<BundleOfTwo>, Mixin<Filter>", null)]
    [InlineData("Search, Mixin<PrefersSecond>, Mixin<Filter>", "global::MixinRouting.Landmarks")]
    [InlineData("Search, Mixin<PrefersNeedy>, Mixin<Filter>", null)]
    [InlineData("Search, Mixin<PrefersNeedy>, Mixin<Filter>, Mixin<Counting>", "global::Budget")]
    [InlineData("Search, Mixin<TightNodes>, Mixin<PrefersBreaker>", null)]
    [InlineData("Search, Mixin<PrefersMisfit>, Mixin<Filter>", null)]
    [InlineData("Search, Mixin<PrefersBothWays>, Mixin<Filter>", "global::MixinRouting.Bidirectional")]
    [InlineData("Search<Grid, int>, Mixin<PrefersBothWays>, Mixin<Filter>", null)]
    [InlineData("Search<Grid, int>, Mixin<PrefersCounting>, Mixin<Filter>", "global::MixinRouting.Counting")]
    [InlineData("Search, Mixin<Timetable>, Mixin<Timed>", null)]
    [InlineData("Search, Mixin<PrefersTopStall>, Mixin<Express>", null)]
    public async Task An_alternative_is_suggested_only_where_it_repairs_the_search(string attributes, string? suggestion)
    {
        var diagnostic = Assert.Single(await ProjectOf(attributes).DiagnoseAsync());
        Assert.Equal(suggestion, diagnostic.Properties.GetValueOrDefault("Suggestion"));
    }

    [Fact]
    public async Task Dropping_an_aspect_is_no_remedy_for_a_broken_assumption()
    {
        var diagnostic = Assert.Single(await ProjectOf("Search, Mixin<TightNodes>, Mixin<Filter>").DiagnoseAsync());
        Assert.Empty(diagnostic.AdditionalLocations);
    }

    [Theory]
    [InlineData("[Search, Mixin<string>] struct S;", "MXR101")]
    [InlineData("[Search, Mixin<string>, Mixin<Budget>] partial struct S;", "MXR103")]
    public async Task A_misshapen_search_gets_no_further_diagnostics(string search, string id) =>
        Assert.Equal(id, Assert.Single(await new TestProject(search, Aspects).DiagnoseAsync()).Id);

    private static TestProject ProjectOf(string attributes) => new($"[{attributes}] partial struct S;", Aspects);
}
