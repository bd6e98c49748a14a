namespace MixinRouting.Generators.Tests.Rules;

public class ExactnessTests
{
    private const string ReliesOnArcs = "relies on arcs and weights as they were prepared, but";
    private const string ChangesThem = "changes them, so routes could be wrong";
    private const string ChangeTheGraph = "make the change in the graph before preparing";
    private const string OrGuide = "or guide the search with a potential instead";
    private const string ForwardOnly = "runs forward only, so the two halves could join to a wrong route";
    private const string OutOfOrder = "skips or reorders them, so the search could end at the wrong node";

    private const string Related = """
        public interface ILogger;
        [Aspect, Requires<Counting>] public struct Budget : IStartObserver { public void OnStart() { } }
        [Aspect, Requires<ILogger>] public struct Chatty : IStartObserver { public void OnStart() { } }
        [Aspect] public struct Log : ILogger, IStartObserver { public void OnStart() { } }
        [Aspect, Conflicts<IMeetingRule>] public struct OneWay : IStartObserver { public void OnStart() { } }
        [Aspect, Mixin<Filter>, Mixin<Counting>] public struct Truck;
        [Aspect, Mixin<Truck>, Mixin<BidirectionalCH>] public struct FastTruck;
        [Aspect] public struct Guided<[Mixin] T>;
        [Aspect(Effects = Effects.ChangesArcs)] public struct Meddler : IStartObserver { public void OnStart() { } }
        [Aspect(Waives = Assumptions.ArcsAsPrepared)]
        public struct DeadEnds : INodePruner { public bool PrunesNode(int n, int s, int t) => false; }
        [Aspect] public struct LowStall : IStallRule<int>
        {
            public bool Stalls(int n, int d, Side s, System.ReadOnlySpan<int> l) => false;
        }
        [Aspect] public struct StopAndSteer : IStopRule<int>, IPotential<int>
        {
            public bool Stops(int node, int distance) => false;
            public int LowerBound(int node, int target) => 0;
        }
        public class Grid : IGraph<int>
        {
            public int NodeCount => 1;
            public void AddOutgoingArcs(int node, ArcList<int> arcs) { }
        }
        """;

    public static TheoryData<string, string> Refusals => new()
    {
        {
            "Search, Mixin<Filter>, Mixin<BidirectionalCH>",
            $"MXR001 at Mixin<BidirectionalCH>: 'BidirectionalCH' {ReliesOnArcs} 'Filter' {ChangesThem}; "
            + "use 'CHPotential' in place of 'BidirectionalCH'"
        },
        {
            "Search, Mixin<BidirectionalCH>, Mixin<TurnRestrictions<ArcLabels>>",
            $"MXR001 at Mixin<BidirectionalCH>: 'BidirectionalCH' {ReliesOnArcs} 'TurnRestrictions<ArcLabels>' {ChangesThem}; "
            + "use 'CHPotential' in place of 'BidirectionalCH'"
        },
        {
            "Search, Mixin<BidirectionalCH>, Mixin<Reweigh>",
            $"MXR001 at Mixin<BidirectionalCH>: 'BidirectionalCH' {ReliesOnArcs} 'Reweigh' {ChangesThem}; {ChangeTheGraph}"
        },
        {
            "Search, Mixin<TightArcs>, Mixin<Truck>",
            $"MXR001 at Mixin<TightArcs>: 'TightArcs' {ReliesOnArcs} 'Filter (in Truck)' {ChangesThem}; "
            + $"{ChangeTheGraph}, {OrGuide}"
        },
        {
            "Search, Mixin<Counting>, Mixin<FastTruck>",
            $"MXR001 at Mixin<FastTruck>: 'BidirectionalCH (in FastTruck)' {ReliesOnArcs} 'Filter (in FastTruck)' "
            + $"{ChangesThem}; {ChangeTheGraph}, {OrGuide}"
        },
        {
            "Search, Mixin<Meddler>, Mixin<Guided<Lookup>>",
            $"MXR001 at Mixin<Guided<Lookup>>: 'Guided<Lookup>' {ReliesOnArcs} 'Meddler' {ChangesThem}; "
            + $"{ChangeTheGraph}, {OrGuide}"
        },
        {
            "Search, Mixin<TightArcs>, Mixin<Roadworks>",
            $"MXR001 at Mixin<TightArcs>: 'TightArcs' {ReliesOnArcs} 'Roadworks' {ChangesThem}; "
            + $"{ChangeTheGraph}, or prepare the first aspect above the layer with [Aspect(Level = GraphLevel.Rewritten)]"
        },
        {
            "Search, Mixin<Landmarks>, Mixin<Reweigh>",
            "MXR002 at Mixin<Landmarks>: 'Landmarks' relies on no weight falling below its prepared value, "
            + "but 'Reweigh' may lower weights, so a shorter route could be missed; "
            + "prepare the graph with the lowest weights and add the rest as a penalty (IArcPenalty)"
        },
        {
            "Search, Mixin<Timetable>, Mixin<Bidirectional>",
            "MXR003 at Mixin<Bidirectional>: 'Bidirectional' also searches backward from the target, "
            + $"but 'Timetable' {ForwardOnly}; search in one direction"
        },
        {
            "Search, Mixin<ForwardBound>, Mixin<Bidirectional>",
            "MXR003 at Mixin<Bidirectional>: 'Bidirectional' also searches backward from the target, "
            + $"but 'ForwardBound' {ForwardOnly}; search in one direction, "
            + "or let the second aspect implement IBackwardPotential too"
        },
        {
            "Search, Mixin<Toll>, Mixin<TurnRestrictions<ArcBridging>>",
            "MXR004 at Mixin<TurnRestrictions<ArcBridging>>: 'Toll' must see every arc, "
            + "but 'TurnRestrictions<ArcBridging>' merges arcs, so routes could use arcs that it never saw; "
            + "use 'TurnRestrictions<NodeSplitting>' in place of 'TurnRestrictions<ArcBridging>'"
        },
        {
            "Search, Mixin<Horizon>, Mixin<Bidirectional>",
            "MXR005 at Mixin<Horizon>: 'Horizon' must see all nodes in the order of distance, "
            + $"but 'Bidirectional' {OutOfOrder}; remove one of them, or ask for the nearest of several targets"
        },
        {
            "Search, Mixin<StopAndSteer>",
            "MXR005 at Mixin<StopAndSteer>: 'StopAndSteer' must see all nodes in the order of distance, "
            + $"but 'StopAndSteer' {OutOfOrder}; remove one of them, or ask for the nearest of several targets"
        },
        {
            "Search, Mixin<Bidirectional>, Mixin<BidirectionalCH>",
            "MXR006 at Mixin<BidirectionalCH>: 'BidirectionalCH' and 'Bidirectional' are both the search's direction, "
            + "and there can be only one; remove one of them"
        },
        { "Search, Mixin<Budget>", "MXR007 at Mixin<Budget>: 'Budget' does not work without 'Counting'; add [Mixin<Counting>]" },
        {
            "Search, Mixin<Chatty>",
            "MXR007 at Mixin<Chatty>: 'Chatty' does not work without 'ILogger'; add an aspect that implements it"
        },
        {
            "Search, Mixin<Symmetric>, Mixin<OneWay>",
            "MXR008 at Mixin<OneWay>: 'OneWay' declares that it cannot be combined with 'Symmetric'; remove one of them"
        },
        {
            "Search<Grid, int>, Mixin<Bidirectional>",
            "MXR009 at Mixin<Bidirectional>: 'Bidirectional' needs incoming arcs, but 'S' searches a Grid; "
            + "let the graph implement IReversibleGraph<int>, or search in one direction"
        },
        {
            "Search<Grid, int>, Mixin<GoalDirected<Euclidean>>",
            "MXR009 at Mixin<GoalDirected<Euclidean>>: 'GoalDirected<Euclidean>' needs a Graph, but 'S' searches a Grid; "
            + "copy the graph with Graph.FromArcs and search the copy"
        },
        {
            "Search<Graph<double>, double>, Mixin<Toll>",
            "MXR010 at Mixin<Toll>: 'Toll' implements IArcPenalty<int>, "
            + "which would never be called because 'S' has double weights; "
            + "convert the graph with ScaleToIntegers() and declare a plain [Search]"
        },
        {
            "Search, Mixin<LowStall>, Mixin<Express>",
            "MXR011 at Mixin<LowStall>: 'LowStall' reads labels by node id, but 'Express' renumbers the nodes, "
            + "so the wrong labels would be read; give the stall rule [Aspect(Level = GraphLevel.Top)] and an index"
        },
    };

    [Theory, MemberData(nameof(Refusals))]
    public async Task A_refusal_is_the_same_wherever_the_aspects_come_from(string attributes, string expected)
    {
        string search = $"[{attributes}] partial struct S;";
        var library = new TestProject(Related) { Name = "Library" };
        await new TestProject(search, Related).AssertReportsAsync(expected);
        await new TestProject(search) { Dependency = library }.AssertReportsAsync(expected);
        await new TestProject(search) { Dependency = library, DependsOnFile = true }.AssertReportsAsync(expected);
    }

    [Theory]
    [InlineData("Mixin<Budget>, Mixin<Truck>")]
    [InlineData("Mixin<Chatty>, Mixin<Log>")]
    [InlineData("Mixin<OneWay>, Mixin<Landmarks>")]
    [InlineData("Mixin<DeadEnds>, Mixin<Filter>")]
    [InlineData("Mixin<Truck>, Mixin<Counting>, Mixin<CHPotential>")]
    [InlineData(
        "Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<BoundingBox>>, "
        + "Mixin<BidirectionalCH>, Mixin<Counting>")]
    public Task Sound_compositions_compile(string mixins) =>
        new TestProject($"[Search, {mixins}] partial struct S;", Related).AssertReportsAsync();

    [Theory]
    [InlineData("Mixin<BidirectionalCH>", "MXR001")]
    [InlineData("Mixin<Budget>, Mixin<OneWay>, Mixin<Symmetric>", "MXR008")]
    [InlineData("Mixin<ListQueue>, Mixin<BucketQueue<int>>", "MXR006")]
    [InlineData("Mixin<BucketQueue<long>>", "MXR010")]
    [InlineData("Mixin<string>", "MXR103")]
    public async Task Using_a_refused_search_adds_no_error(string mixins, string id)
    {
        var project = new TestProject(Related, $$"""
            [Aspect] public readonly struct Closed(int closed) : IArcFilter { public bool Allows(int arc) => arc != closed; }
            [Search, Mixin<Closed>, Mixin<Counting>, Mixin<TurnRestrictions<NodeSplitting>>, {{mixins}}] partial struct S;
            static class Program
            {
                public static object Use(Graph<int> graph, TurnRules rules)
                {
                    var search = new S(S.Prepare(graph, rules), new Closed(1));
                    ISearch<int> any = search;
                    var distance = search.FindDistance([new(0)], [new(1)]);
                    return (any, search.FindRoute(0, 1), distance, search.FindAll(0), search.Counting.SettledNodes);
                }
            }
            """);
        Assert.Equal(id, Assert.Single(await project.DiagnoseAsync()).Id);
    }

    [Fact]
    public async Task A_refusal_cannot_be_silenced()
    {
        var project = new TestProject(
            "#pragma warning disable MXR001\n[Search, Mixin<Filter>, Mixin<BidirectionalCH>] partial struct S;");
        var silenced = project.Options.WithSpecificDiagnosticOptions(
            [new("MXR001", Microsoft.CodeAnalysis.ReportDiagnostic.Suppress)]);
        Assert.Equal("MXR001", Assert.Single(await (project with { Options = silenced }).DiagnoseAsync()).Id);
    }

    [Theory]
    [InlineData("Landmarks")]
    [InlineData("Bidirectional")]
    [InlineData("TightArcs")]
    [InlineData("Lookup")]
    public async Task A_search_that_skips_nodes_has_no_one_to_all(string aspect)
    {
        var project = new TestProject($"[Search, Mixin<{aspect}>] partial struct S {{ object All() => this.FindAll(0); }}");
        Assert.Equal("CS1061", Assert.Single(await project.DiagnoseAsync()).Id);
    }
}
