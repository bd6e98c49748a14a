namespace MixinRouting.Generators.Tests.Rules;

public class IndexWeightsTests
{
    private const string Aspects = """
        [Aspect] struct Unrounded : IUsesIndex<LandmarkIndex>, IPotential<int>
        {
            public void Attach(LandmarkIndex index) { }
            public int LowerBound(int node, int target) => 0;
        }

        [Aspect(IndexWeights = IndexWeights.RoundedDown)] struct Hidden : IUsesIndex<LandmarkIndex>, IPotential<int>
        {
            public void Attach(LandmarkIndex index) { }
            int IPotential<int>.LowerBound(int node, int target) => 0;
        }

        struct Steps : IGraph<double>
        {
            public int NodeCount => 1;
            public void AddOutgoingArcs(int node, ArcList<double> arcs) { }
        }
        """;

    [Theory]
    [InlineData("long", "Mixin<Landmarks>, Mixin<CHPotential>, Mixin<Bidirectional>")]
    [InlineData("float", "Mixin<TurnRestrictions<ArcBridging>>, Mixin<Landmarks>")]
    [InlineData("double", "Mixin<TurnRestrictions<ArcLabels>>, Mixin<CHPotential>")]
    [InlineData("double", "Mixin<Hidden>, Mixin<GoalDirected<Euclidean>>")]
    public Task Indexes_that_need_no_true_weights_serve_every_type(string weight, string mixins) =>
        new TestProject($"[Search<Graph<{weight}>, {weight}>, {mixins}] partial struct S;", Aspects).AssertReportsAsync();

    [Theory]
    [InlineData("BidirectionalCH", "MXR010")]
    [InlineData("Separators", "MXR010")]
    [InlineData("ContainerPruning<BoundingBox>", "MXR009")]
    public async Task An_aspect_that_needs_int_points_to_one_that_does_not(string aspect, string id)
    {
        var project = new TestProject($"[Search<Graph<double>, double>, Mixin<{aspect}>] partial struct S;");
        var diagnostic = Assert.Single(await project.DiagnoseAsync());
        Assert.Equal(id, diagnostic.Id);
        Assert.EndsWith(
            $"use 'CHPotential' in place of '{aspect}', or convert the graph with ScaleToIntegers() and declare a plain [Search]",
            diagnostic.GetMessage(null),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Search<Graph<double>, double>, Mixin<Unrounded>", "MXR010")]
    [InlineData("Search<Steps, double>, Mixin<Landmarks>", "MXR009")]
    [InlineData("Search<Steps, double>, Mixin<TurnRestrictions<NodeSplitting>>", "MXR009")]
    [InlineData("Search<Steps, double>, Mixin<TurnRestrictions<ArcLabels>>", "MXR009")]
    [InlineData("Search<Graph<double>, double>, Mixin<Express>", "MXR009")]
    public async Task Only_aspects_that_ask_for_it_get_other_weights_and_only_on_a_stored_graph(string attributes, string id)
    {
        var project = new TestProject($"[{attributes}] partial struct S;", Aspects);
        Assert.Equal(id, Assert.Single(await project.DiagnoseAsync()).Id);
    }

    [Theory]
    [InlineData(
        "IUsesIndex<LandmarkIndex>, INodePruner",
        "public void Attach(LandmarkIndex index) { } public bool PrunesNode(int node, int source, int target) => false;",
        "its node pruner needs true distances")]
    [InlineData("IPotential<int>", "public int LowerBound(int node, int target) => 0;", "it has no index")]
    public async Task Rounding_is_refused_where_it_would_be_wrong(string interfaces, string members, string reason)
    {
        var project = new TestProject($"[Aspect(IndexWeights = IndexWeights.RoundedDown)] struct A : {interfaces} {{{members}}}");
        var diagnostic = Assert.Single(await project.DiagnoseAsync());
        Assert.Equal("MXR110", diagnostic.Id);
        Assert.Contains(reason, diagnostic.GetMessage(null), StringComparison.Ordinal);
    }
}
