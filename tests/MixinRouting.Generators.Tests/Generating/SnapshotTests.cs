using System.Runtime.CompilerServices;

namespace MixinRouting.Generators.Tests.Generating;

/// <summary>
/// The emitted code and the diagnostics are meant to be read, so a change to them is reviewed. To accept a change, rename the
/// *.received.* file to *.verified.*.
/// </summary>
public class SnapshotTests
{
    [Theory]
    [InlineData("Dijkstra", "Search")]
    [InlineData("FilteredAStar", "Search, Mixin<GoalDirected<Euclidean>>, Mixin<Filter>, Mixin<Counting>")]
    [InlineData("BidirectionalAStar", "Search<Graph<double>, double>, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>")]
    [InlineData("Walks", "Search, Mixin<TurnRestrictions<ArcLabels>>, Mixin<Timetable>, Mixin<Horizon>")]
    [InlineData(
        "Layers",
        "Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>")]
    [InlineData("RoundedIndex", "Search<Graph<double>, double>, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<CHPotential>")]
    [InlineData("States", "Search<Numbers, int>, Mixin<NotYetAtGoal>, Mixin<NoDoublingOfFives>, Mixin<StateAuditor>")]
    [InlineData("Jumps", "Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>")]
    public Task The_emitted_code_is_as_reviewed(string name, string attributes) =>
        VerifyAsync(name, $"[{attributes}] public partial struct {name};");

    [Fact]
    public Task A_refused_search_gets_its_diagnostics_and_members_that_throw() => VerifyAsync("Refused", """
        [Search]
        [Mixin<Filter>]
        [Mixin<BidirectionalCH>]
        [Mixin<ListQueue>]
        [Mixin<BucketQueue<int>>]
        public partial struct Refused;
        """);

    [Fact]
    public Task A_search_that_is_not_partial_gets_a_diagnostic_and_no_code() => VerifyAsync("NotPartial", """
        [Search]
        public struct NotPartial;
        """);

    [Fact]
    public Task A_wrong_type_argument_is_reported_where_the_search_is_closed() => VerifyAsync("Open", """
        [Search, Mixin<Roadworks>]
        public partial struct Open<[Mixin] TPotential>
            where TPotential : struct, IPotential<int>;

        public static class Program
        {
            public static object Prepare(Graph<int> graph) => Open<CHPotential>.Prepare(graph);
        }
        """);

    [ModuleInitializer]
    internal static void InitializeVerify() => VerifySourceGenerators.Initialize();

    private static async Task VerifyAsync(string name, string source)
    {
        var project = new TestProject(source);
        var driver = project.NewDriver().RunGenerators(project.Parse());
        var snapshot = Verify(driver).UseDirectory("Snapshots").UseFileName(name).DisableDiff();

        // The driver knows only what the generator reports, so what the analyzer and the compiler report is added.
        var diagnostics = await project.DiagnoseAsync();
        if (diagnostics.Length > 0)
        {
            snapshot = snapshot.AppendValue("Reported", diagnostics);
        }

        await snapshot;
    }
}
