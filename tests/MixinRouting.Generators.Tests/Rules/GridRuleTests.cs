using System.Globalization;
using MixinRouting.Generators.Tests.Fixes;

namespace MixinRouting.Generators.Tests.Rules;

/// <summary>What the compiler accepts and refuses beside the aspects for grids.</summary>
public class GridRuleTests
{
    private const string Aspects = """
        [Aspect] struct Fence : IArcFilter { public bool Allows(int arc) => true; }
        [Aspect] struct Mud : IArcPenalty<double> { public double Penalty(int arc) => 0; }
        [Aspect] struct Tide : ITimedArcPenalty<double> { public double Penalty(int arc, double arrival) => 0; }
        [Aspect] struct Skis : IArcWeight<double> { public double Weight(int arc, double storedWeight) => 0; }
        [Aspect] struct Sight : IStopRule<double> { public bool Stops(int node, double distance) => false; }
        [Aspect] struct Guess : IPotential<double> { public double LowerBound(int node, int target) => 0; }
        [Aspect] struct Shears : IArcPruner { public bool PrunesArc(int arc, int tail, int target) => false; }
        [Aspect] struct Facing : IWalkState<double>
        {
            public bool TryAdvance(ref int state, int arc, out double cost) { cost = 0; return true; }
        }

        class Hexagons : IGraph<double>
        {
            public int NodeCount => 1;
            public void AddOutgoingArcs(int node, ArcList<double> arcs) { }
        }
        """;

    [Theory]
    [InlineData("Mixin<JumpPoints>")]
    [InlineData("Mixin<JumpPoints>, Mixin<OctileDistance>, Mixin<Guess>, Mixin<Counting>, Mixin<QuaternaryHeap<double>>")]
    [InlineData("Mixin<OctileDistance>, Mixin<Fence>, Mixin<Mud>, Mixin<Bidirectional>")]
    [InlineData("Mixin<ManhattanDistance>, Mixin<Tide>, Mixin<Facing>")]
    public Task An_exact_search_is_accepted(string mixins) =>
        new TestProject($"[Search<GridMap, double>, {mixins}] partial struct S;", Aspects).AssertReportsAsync();

    [Theory]
    [InlineData("Fence")]
    [InlineData("Mud")]
    [InlineData("Tide")]
    [InlineData("Skis")]
    [InlineData("Facing")]
    [InlineData("Sight")]
    [InlineData("Shears")]
    [InlineData("Bidirectional")]
    public async Task Jump_points_are_refused_beside_what_breaks_their_assumptions(string other)
    {
        var project = new TestProject($"[Search<GridMap, double>, Mixin<JumpPoints>, Mixin<{other}>] partial struct S;", Aspects);

        string message = Assert.Single(await project.DiagnoseAsync()).GetMessage(CultureInfo.InvariantCulture);

        Assert.Contains($"'{other}'", message, StringComparison.Ordinal);
        Assert.Contains("remove 'JumpPoints'", message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_fix_removes_jump_points_and_keeps_the_potential()
    {
        const string Before = "[Search<GridMap, double>, Mixin<OctileDistance>, {|MXR001:Mixin<JumpPoints>|}, Mixin<Fence>]";
        const string After = "[Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Fence>]";
        var test = new FixTest
        {
            TestState = { Sources = { $"{Before} partial struct S;", TestProject.Usings + Aspects } },
            FixedState = { Sources = { $"{After} partial struct S;", TestProject.Usings + Aspects } },
        };

        await test.RunAsync();

        Assert.Equal(["Remove 'JumpPoints'"], test.OfferedTitles);
    }

    [Theory]
    [InlineData("Search, Mixin<JumpPoints>", "declare the search as [Search<GridMap, double>]")]
    [InlineData("Search<Graph<double>, double>, Mixin<OctileDistance>", "declare the search as [Search<GridMap, double>]")]
    [InlineData("Search<GridMap, float>", "its weights are double, so declare the search as [Search<GridMap, double>]")]
    [InlineData("Search<GridMap, double>, Mixin<BidirectionalCH>", "or search the copy that its ToGraph() makes")]
    public async Task The_advice_names_the_grid(string attributes, string advice)
    {
        var diagnostics = await new TestProject($"[{attributes}] partial struct S;").DiagnoseAsync();
        Assert.EndsWith(advice, Assert.Single(diagnostics).GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Skis>", "MXR002")]
    [InlineData("Search<GridMap, double>, Mixin<ManhattanDistance>, Mixin<Skis>", "MXR002")]
    [InlineData("Search<Graph<double>, double>, Mixin<OctileDistance>", "MXR009")]
    [InlineData("Search<Hexagons, double>, Mixin<ManhattanDistance>", "MXR009")]
    [InlineData("Search<Hexagons, double>, Mixin<JumpPoints>", "MXR009")]
    [InlineData("Search<GridMap, double>, Mixin<Landmarks>", "MXR009")]
    [InlineData("Search<GridMap, int>", "MXR108")]
    public async Task Other_graphs_and_lower_weights_are_refused(string attributes, string id)
    {
        var diagnostics = await new TestProject($"[{attributes}] partial struct S;", Aspects).DiagnoseAsync();

        Assert.Equal([id], diagnostics.Select(diagnostic => diagnostic.Id));
    }
}
