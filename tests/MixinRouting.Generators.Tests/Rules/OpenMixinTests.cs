namespace MixinRouting.Generators.Tests.Rules;

public class OpenMixinTests
{
    private const string Instead = "list it as a mixin on a search of your own";
    private const string Unknown =
        "is a type parameter, so 'Guided<T>' cannot be checked with it; "
        + "name a concrete aspect, and let generic code take the search as an ISearch<int>";

    private const string Library = """
        [Search] public partial struct Guided<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Filter>] public partial struct Filtered<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Roadworks>] public partial struct Layered<[Mixin] T> where T : struct, IPotential<int>;
        [Search, Mixin<Toll>] public partial struct Charged<[Mixin] T> where T : struct, IArcPenalty<int>;
        [Search, Mixin<Picky>] public partial struct Choosy<[Mixin] T> where T : struct, IPotential<int>;
        [Search] public partial struct Queued<[Mixin] T> where T : struct, IQueue<int>;
        [Aspect, Conflicts<GoalDirected<Manhattan>>] public struct Picky : IStartObserver { public void OnStart() { } }
        """;

    private const string Aspects = """
        interface IZero : IPotential<int> { int IPotential<int>.LowerBound(int node, int target) => 0; }
        [Aspect] struct AlsoFilter : IZero, IArcFilter { public bool Allows(int arc) => false; }
        [Aspect, Mixin<Toll>] struct AlsoBundle : IZero;
        [Aspect, PreparedFrom<TurnRules>] struct WantsRules : IZero;
        [Aspect, Requires<Counting>] struct WantsCounting : IZero;
        [Aspect(Assumes = Assumptions.ArcsAsPrepared)] struct Brittle : IZero;
        [Aspect(Effects = Effects.SkipsNodes)] struct Skipper : IArcPenalty<int> { public int Penalty(int arc) => 0; }
        [Aspect] record struct Table(int[] Bounds) : IPotential<int>
        {
            public int LowerBound(int node, int target) => Bounds[node];
        }
        struct Unmarked : IZero;
        """;

    public static TheoryData<string, string> Closings => new()
    {
        {
            "Guided<AlsoFilter>",
            "MXR012 at AlsoFilter: 'AlsoFilter' cannot be used as 'T' in 'Guided<T>': its filter would never be called; "
            + $"add IArcFilter to the constraint, or {Instead}"
        },
        {
            "Guided<AlsoBundle>",
            "MXR012 at AlsoBundle: 'AlsoBundle' cannot be used as 'T' in 'Guided<T>': "
            + $"the aspects that it bundles would be left out; {Instead}"
        },
        {
            "Guided<WantsRules>",
            "MXR012 at WantsRules: 'WantsRules' cannot be used as 'T' in 'Guided<T>': "
            + $"Prepare would not ask for its TurnRules; {Instead}"
        },
        {
            "Charged<Skipper>",
            "MXR012 at Skipper: 'Skipper' cannot be used as 'T' in 'Charged<T>': it skips nodes, "
            + $"but the search offers FindAll, which must reach them all; {Instead}"
        },
        {
            "Layered<CHPotential>",
            "MXR012 at CHPotential: 'CHPotential' cannot be used as 'T' in 'Layered<T>': it works on the Rewritten level, "
            + $"but would be given the input graph; {Instead}"
        },
        {
            "Charged<Toll>",
            "MXR012 at Toll: 'Toll' cannot be used as 'T' in 'Charged<T>': the search has that aspect already, "
            + "and would apply it twice; use another type argument"
        },
        {
            "Filtered<Brittle>",
            "MXR001 at Brittle: 'Brittle' relies on arcs and weights as they were prepared, but 'Filter' changes them, "
            + "so routes could be wrong; make the change in the graph before preparing, "
            + "or guide the search with a potential instead"
        },
        {
            "Guided<WantsCounting>",
            "MXR007 at WantsCounting: 'WantsCounting' does not work without 'Counting'; add [Mixin<Counting>]"
        },
        {
            "Choosy<GoalDirected<Manhattan>>",
            "MXR008 at GoalDirected<Manhattan>: 'Picky' declares that it cannot be combined with 'GoalDirected<Manhattan>'; "
            + "remove one of them"
        },
        { "Guided<Unmarked>", "MXR103 at Unmarked: 'Unmarked' is not an aspect; mark it [Aspect]" },
    };

    public static TheoryData<string, string> Detours => new()
    {
        {
            "static object Make<P>(Graph<int> g) where P : struct, IPotential<int> => new Guided<P>(Guided<P>.Prepare(g));",
            $"MXR013 at P: 'P' {Unknown}"
        },
        {
            "class Box<P> where P : struct, IPotential<int> { public Guided<P> Search { get; set; } }",
            $"MXR013 at P: 'P' {Unknown}"
        },
        {
            "static object Make<M>(Graph<int> g) where M : struct, IMetric => Choosy<GoalDirected<M>>.Prepare(g);",
            $"MXR013 at GoalDirected<M>: 'M' {Unknown.Replace("Guided", "Choosy")}"
        },
        {
            "static Guided<Table> Make(Graph<int> g) => new(Guided<Table>.Prepare(g));",
            "MXR014 at new(Guided<Table>.Prepare(g)): 'Table' carries data, "
            + "which this constructor of 'Guided<Table>' would leave empty; pass the aspect as an argument"
        },
        {
            "[Search] partial struct S<[Mixin] T> where T : struct, IArcFilter { public S(Graph<int> g) : this(Prepare(g)) { } }",
            "MXR014 at : this(Prepare(g)): 'T' may carry data, which this constructor of 'S<T>' would leave empty; "
            + "pass the aspect as an argument"
        },
    };

    [Theory, MemberData(nameof(Closings))]
    public async Task A_wrong_type_argument_gets_one_error(string search, string expected)
    {
        string method = $"static {search} Make(Graph<int> graph) => new {search}({search}.Prepare(graph));";
        string use = $"static class Program {{ {method} }}";
        var library = new TestProject(Library) { Name = "Library" };
        await new TestProject(use, Aspects, Library).AssertReportsAsync(expected);
        await new TestProject(use, Aspects) { Dependency = library }.AssertReportsAsync(expected);
        await new TestProject(use, Aspects) { Dependency = library, DependsOnFile = true }.AssertReportsAsync(expected);
    }

    [Theory, MemberData(nameof(Detours))]
    public Task Neither_generic_code_nor_the_short_constructor_is_a_way_round(string member, string expected) =>
        new TestProject($"static partial class Program {{ {member} }}", Aspects, Library).AssertReportsAsync(expected);

    [Fact]
    public async Task An_alias_is_checked_too()
    {
        var project = new TestProject(
            "using Fast = Guided<AlsoFilter>; class C { object Make(Graph<int> g) => Fast.Prepare(g); }", Aspects, Library);
        Assert.Equal("MXR012", Assert.Single(await project.DiagnoseAsync()).Id);
    }

    [Fact]
    public async Task The_listed_mixins_are_checked_against_the_constraints()
    {
        var project = new TestProject("""
            [Search, Mixin<Reweigh>] partial struct S<[Mixin] T> where T : struct, IPotential<int>;
            class C { object Make(Graph<int> g) => S<Landmarks>.Prepare(g); }
            """);
        Assert.Equal("MXR002", Assert.Single(await project.DiagnoseAsync()).Id);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task Sound_closings_run(bool asFile)
    {
        const string Use = """
            public static class Program
            {
                [Aspect] private struct Secret : IZero;

                static ISearch<int> Steered<M>(Graph<int> g) where M : struct, IMetric =>
                    new Guided<GoalDirected<M>>(Guided<GoalDirected<M>>.Prepare(g));

                public static object? Run()
                {
                    var g = Graph.FromArcs<int>(2, [0], [1], [7]).WithCoordinates([new(0, 0), new(1, 1)]);
                    return Steered<Euclidean>(g).FindDistance(0, 1)
                        + new Guided<CHPotential>(Guided<CHPotential>.Prepare(g)).FindDistance(0, 1)
                        + new Guided<Table>(Guided<Table>.Prepare(g), new([7, 0])).FindDistance(0, 1)
                        + new Filtered<Secret>(Filtered<Secret>.Prepare(g)).FindDistance(0, 1)
                        + new Queued<ListQueue>(Queued<ListQueue>.Prepare(g)).FindDistance(0, 1)
                        + typeof(Guided<>).GenericTypeArguments.Length;
                }
            }
            """;
        var project = new TestProject(Use, Aspects) { Dependency = new(Library) { Name = "Library" }, DependsOnFile = asFile };
        Assert.Equal(35, await project.RunAsync());
    }
}
