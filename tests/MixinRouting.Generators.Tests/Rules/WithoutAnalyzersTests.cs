using System.Reflection;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Tests.Rules;

/// <summary>With analyzers off, a search that the analyzer would refuse must throw, and every other must work.</summary>
public class WithoutAnalyzersTests
{
    private const string Bound = "public int LowerBound(int node, int target) => 0;";
    private const string Observe = "public void OnScan(int arc, Side side) { }";

    private static readonly string[] Searches =
    [
        "[Search] partial struct S{0}<[Mixin] T> where T : struct, IPotential<int>;",
        "[Search, Mixin<Closed>, Mixin<Counting>] partial struct S{0}<[Mixin] T> where T : struct, IPotential<int>;",
        "[Search, Mixin<BidirectionalCH>] partial struct S{0}<[Mixin] T> "
            + "where T : struct, IPotential<int>, IBackwardPotential<int>;",
        "[Search, Mixin<Picky>, Mixin<Landmarks>] partial struct S{0}<[Mixin] T> where T : struct, IPotential<int>;",
        "[Search] partial struct S{0}<[Mixin] T> where T : struct, IScanObserver;",
        "[Search, Mixin<Separators>] partial struct S{0}<[Mixin] T> where T : struct, IScanObserver;",
    ];

    private static readonly string[] Declarations =
    [
        "[Aspect]",
        "[Aspect(Effects = Effects.ChangesArcs)]",
        "[Aspect(Effects = Effects.LowersWeights)]",
        "[Aspect(Effects = Effects.ForwardOnly)]",
        "[Aspect(Effects = Effects.MergesArcs)]",
        "[Aspect(Effects = Effects.SkipsNodes)]",
        "[Aspect(Assumes = Assumptions.ArcsAsPrepared)]",
        "[Aspect(Assumes = Assumptions.SeesEveryArc)]",
        "[Aspect(Assumes = Assumptions.SettlesInOrder)]",
        "[Aspect(Level = GraphLevel.Rewritten)]",
        "[Aspect(Level = GraphLevel.Top)]",
        "[Aspect, Requires<Counting>]",
        "[Aspect, Conflicts<IArcFilter>]",
        "[Aspect, Mixin<Counting>]",
        "[Aspect, PreparedFrom<string>]",
    ];

    [Fact]
    public async Task Prepare_refuses_exactly_the_type_arguments_that_the_analyzer_refuses()
    {
        const string Both =
            $"IPotential<int>, IBackwardPotential<int> {{ {Bound} public int LowerBoundFromSource(int n, int s) => 0; }}";
        var potentials = Declarations.Select(attributes => (attributes, Both))
            .Append(("[Aspect]", $"IArcFilter, {Both.Replace("{ ", "{ public bool Allows(int arc) => arc != 0; ")}"))
            .Append(("[Aspect]", $"IUnwelcome, {Both}"));
        var observers = Declarations.Select(attributes => (attributes, $"IScanObserver {{ {Observe} }}"));
        var aspects = potentials.Select((aspect, index) => (Name: $"P{index}", aspect))
            .Concat(observers.Select((aspect, index) => (Name: $"O{index}", aspect)))
            .ToList();
        string[] closings =
        [
            .. from search in Searches.Index()
               let kind = search.Item.Contains("IScanObserver") ? "O" : "P"
               from name in aspects.Select(aspect => aspect.Name).Append(kind == "P" ? "Landmarks" : "Counting")
               where name.StartsWith(kind, StringComparison.Ordinal) || name.Length > 3
               select $"S{search.Index}<{name}>",
        ];
        string[] types =
        [
            "interface IUnwelcome;",
            "[Aspect] struct Closed : IArcFilter { public bool Allows(int arc) => true; }",
            "[Aspect, Conflicts<IUnwelcome>] struct Picky : IStartObserver { public void OnStart() { } }",
            .. Searches.Select((search, index) => search.Replace("{0}", $"{index}")),
            .. aspects.Select(entry => $"{entry.aspect.Item1} struct {entry.Name} : {entry.aspect.Item2}"),
        ];
        string calls = string.Join('\n', closings.Select(closing => $"Try(() => {closing}.Prepare(G)),"));
        var project = new TestProject(
            $$"""
            static class Program { static Graph<int> G = Graph.FromArcs<int>(2, [0], [1], [1]); public static bool[] Run() => [
            {{calls}}
            ];
            static bool Try(System.Func<object> prepare)
            {
                try { return prepare() is not null; } catch (System.InvalidOperationException) { return false; }
            } }
            """,
            string.Join('\n', types));

        var refusedLines =
            (await project.DiagnoseAsync()).Select(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line);
        string[] refusedByAnalyzer = [.. refusedLines.Distinct().Select(line => closings[line - 1])];
        var isPrepared = (bool[])project.Run(project.Generate());

        Assert.Equal(string.Join(' ', refusedByAnalyzer), string.Join(' ', closings.Where((_, index) => !isPrepared[index])));
        Assert.InRange(refusedByAnalyzer.Length, closings.Length / 4, 3 * closings.Length / 4);
    }

    [Theory]
    [InlineData("Guided<Closure>.Prepare(graph)", "with Closure: its IArcFilter would never be called")]
    [InlineData("Generic<Closure>(graph)", "with Closure: its IArcFilter would never be called")]
    [InlineData("new Guided<Table>(Guided<Table>.Prepare(graph))", "Table carries data")]
    [InlineData("Pair<Table, Cheaper>.Prepare(graph)", "LowersWeights would break the assumption NoLowerWeights")]
    [InlineData("Unsound.Prepare(graph)", "refused with MXR001: 'BidirectionalCH' relies on arcs")]
    public void The_exception_says_why(string call, string reason)
    {
        var project = new TestProject(
            $$"""
            [Aspect] struct Closure : IArcFilter, IPotential<int> { public bool Allows(int arc) => arc != 0; {{Bound}} }
            [Aspect] struct Table(int[] bounds) : IPotential<int> { public int LowerBound(int node, int target) => bounds[node]; }
            [Aspect(Effects = Effects.LowersWeights)] struct Cheaper : IScanObserver { {{Observe}} }
            [Search] partial struct Guided<[Mixin] T> where T : struct, IPotential<int>;
            [Search] partial struct Pair<[Mixin] T, [Mixin] U> where T : struct, IPotential<int> where U : struct, IScanObserver;
            [Search, Mixin<BidirectionalCH>, Mixin<Closure>] partial struct Unsound;
            static class Program
            {
                public static object Run() { var graph = Graph.FromArcs<int>(2, [0], [1], [1]); return {{call}}; }
                static object Generic<T>(Graph<int> graph) where T : struct, IPotential<int> => Guided<T>.Prepare(graph);
            }
            """);

        var error = Assert.Throws<TargetInvocationException>(() => project.Run(project.Generate()));
        Assert.Contains(reason, Assert.IsType<InvalidOperationException>(error.InnerException).Message);
    }

    [Fact]
    public void The_library_knows_the_same_hooks_as_the_generator()
    {
        var hooks = typeof(AspectInfo).GetProperty("AllHooks", BindingFlags.NonPublic | BindingFlags.Static).GetValue(null);
        Assert.Equivalent(
            HookInfo.All.Select(info => info.Interface), ((IEnumerable<Type>)hooks).Select(type => type.Name), true);
    }
}
