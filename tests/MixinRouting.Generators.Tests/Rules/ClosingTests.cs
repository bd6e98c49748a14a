namespace MixinRouting.Generators.Tests.Rules;

/// <summary>The limits of the rules for closing an open search: the nearest type arguments on either side of each.</summary>
public class ClosingTests
{
    private const string Declarations = """
        interface IZero : IPotential<int> { int IPotential<int>.LowerBound(int node, int target) => 0; }
        interface IFree : IArcPenalty<int> { int IArcPenalty<int>.Penalty(int arc) => 0; }
        interface IIdle : IStartObserver { void IStartObserver.OnStart() { } }

        [Aspect] struct Zero : IZero;
        [Aspect] struct Free : IFree;
        [Aspect] struct Disliked : IZero;
        [Aspect, Conflicts<Disliked>] struct Picky : IIdle;
        [Aspect, PreparedFrom<TurnRules>] struct WantsRules : IZero;
        [Aspect, PreparedFrom<TurnRules>] struct BringsRules : IIdle;
        [Aspect(Effects = Effects.SkipsNodes)] struct Skipper : IFree;
        [Aspect(Assumes = Assumptions.ArcsAsPrepared), Alternative<Zero>] struct Brittle : IZero;
        [Aspect(Effects = Effects.LowersWeights)] struct Discount : IFree;
        [Aspect, Requires<Counting>] struct WantsCounting : IZero;
        [Aspect(Level = GraphLevel.Rewritten)] struct BoundAboveLayer : IRewritingLayer<RoadworksLayer>, IZero;
        [Aspect] struct PrunesBackward : IFree, IBackwardArcPruner
        {
            public bool PrunesArcFromSource(int arc, int head, int source) => false;
        }
        [Aspect, Mixin<Free>, Mixin<Counting>] struct Kit;

        [Search] partial struct Guided<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Counting>, Mixin<BringsRules>] partial struct Ruled<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Express>] partial struct Fast<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Zero>] partial struct Steered<[Mixin] T> where T : struct, IArcPenalty<int>;
        [Search, Mixin<Kit>] partial struct Equipped<[Mixin] T> where T : struct, IArcPenalty<int>;
        [Search] partial struct Twice<[Mixin] T, [Mixin] U>
            where T : struct, IArcPenalty<int> where U : struct, IArcPenalty<int>;
        [Search, Mixin<Picky>] partial struct Mixed<[Mixin] T, [Mixin] U>
            where T : struct, IArcPenalty<int> where U : struct, IPotential<int>;
        [Search, Mixin<Bidirectional>] partial struct BothWaysGuided<[Mixin] T>
            where T : struct, IPotential<int>, IBackwardPotential<int>;
        [Search, Mixin<Bidirectional>] partial struct BothWays<[Mixin] T> where T : struct, IArcPenalty<int>;
        [Search] partial struct Pruned<[Mixin] T> where T : struct, IArcPruner;
        [Search] partial struct Layered<[Mixin] T> where T : struct, IRewritingLayer<RoadworksLayer>, IPotential<int>;
        """;

    [Theory]
    [InlineData("Guided<Landmarks>")]
    [InlineData("Pruned<TightArcs>")]
    [InlineData("BothWaysGuided<Landmarks>")]
    [InlineData("Ruled<WantsRules>")]
    [InlineData("Ruled<WantsCounting>")]
    [InlineData("Fast<CHPotential>")]
    [InlineData("Steered<Skipper>")]
    [InlineData("Twice<Free, Toll>")]
    public Task An_argument_that_loses_nothing_is_accepted(string search) => ProjectOf(search).AssertReportsAsync();

    [Theory]
    [InlineData("Fast<Landmarks>", "MXR012", "Landmarks>")]
    [InlineData("Layered<BoundAboveLayer>", "MXR012", "BoundAboveLayer>")]
    [InlineData("BothWays<PrunesBackward>", "MXR012", "PrunesBackward>")]
    [InlineData("Equipped<Free>", "MXR012", "Free>")]
    [InlineData("Twice<Free, Free>", "MXR012", "Free>")]
    [InlineData("Mixed<Free, WantsCounting>", "MXR007", "WantsCounting>")]
    [InlineData("Mixed<Discount, Zero>", "MXR002", "Discount, Zero>")]
    [InlineData("Mixed<Free, Disliked>", "MXR008", "Disliked>")]
    public async Task A_refusal_stands_at_the_argument_that_causes_it(string search, string id, string rest)
    {
        var diagnostic = Assert.Single(await ProjectOf(search).DiagnoseAsync());
        string source = diagnostic.Location.SourceTree.ToString();
        Assert.Equal(id, diagnostic.Id);
        Assert.StartsWith(rest, source[diagnostic.Location.SourceSpan.Start..]);
    }

    [Fact]
    public async Task An_argument_s_alternative_is_not_suggested()
    {
        var diagnostic = Assert.Single(await ProjectOf("Mixed<Free, Brittle>").DiagnoseAsync());
        Assert.EndsWith("or guide the search with a potential instead", diagnostic.GetMessage(formatProvider: null));
    }

    private static TestProject ProjectOf(string search) => new($"class User {{ object Use({search} s) => s; }}", Declarations);
}
