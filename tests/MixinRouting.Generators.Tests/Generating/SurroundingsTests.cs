using System.Globalization;
using Microsoft.CodeAnalysis;

namespace MixinRouting.Generators.Tests.Generating;

/// <summary>Wherever a search stands and however its project is set up, it compiles without a warning and runs.</summary>
public class SurroundingsTests
{
    // The graph has two arcs from node 0 to node 1, of weights 1 and 5. Each search closes the first.
    private const string Closes = "IArcFilter { public bool Allows(int arc) => arc != 0; }";
    private const string Aspect = $"[Aspect] public struct A : {Closes}";

    private const string Documented = """
        /// <summary>Closes an arc.</summary>
        [Aspect] public struct Inlet<TIgnored> : IArcFilter { bool IArcFilter.Allows(int arc) => arc != 0; }
        /// <summary>A search with many kinds of member.</summary>
        [Search, Mixin<Inlet<int>>, Mixin<GoalDirected<Euclidean>>, Mixin<Landmarks>, Mixin<Bidirectional>, Mixin<Counting>]
        public partial struct S;
        """;

    [Theory]
    [InlineData("S", $"{Aspect} [Search, Mixin<A>] partial struct S;")]
    [InlineData("N.M.S", $"namespace N {{ {Aspect} namespace M {{ [Search, Mixin<A>] partial struct S; }} }}")]
    [InlineData(
        "C.S", $"static partial class C {{ [Aspect] private struct A : {Closes} [Search, Mixin<A>] public partial struct S; }}")]
    [InlineData(
        "C.R.I.S",
        $"{Aspect} partial struct C {{ public partial record R {{ public partial interface I {{ "
        + $"[Search, Mixin<A>] partial struct S; }} }} }}")]
    [InlineData("C<string>.S", $"{Aspect} partial class C<T> where T : class {{ [Search, Mixin<A>] public partial struct S; }}")]
    [InlineData("S", $"class C<T> {{ {Aspect} }} [Search, Mixin<C<int[]>.A>] partial struct S;")]
    [InlineData("S", $"{Aspect} [Search, Mixin<A>] readonly partial record struct S;")]
    [InlineData("S", "[Search] partial struct S { public int Note = 1; }", $"{Aspect} [Mixin<A>] partial struct S;")]
    [InlineData("S", "[Aspect] partial struct A; [Search, Mixin<A>] partial struct S;", $"partial struct A : {Closes}")]
    [InlineData(
        "N.S",
        $"namespace N {{ {Aspect} [Search, Mixin<A>, Mixin<M.A>] partial struct S; }} "
        + $"namespace M {{ {Aspect} [Search] partial struct S; }}")]
    [InlineData(
        "S<int>",
        $"{Aspect} [Aspect] struct A<T> : {Closes} "
        + "[Search] partial struct S; [Search, Mixin<A>, Mixin<A<int>>] partial struct S<T>;")]
    [InlineData(
        "Find",
        $"[Aspect] struct Ab : {Closes} [Aspect] struct AB : {Closes} "
        + "[Search, Mixin<Ab>, Mixin<AB>] partial struct Find; [Search] partial struct FIND;")]
    [InlineData(
        "@namespace.@class",
        $"namespace @namespace {{ [Aspect] struct @int : {Closes} [Aspect] struct Event : {Closes} "
        + $"[Search, Mixin<@int>, Mixin<Event>] partial struct @class; }}")]
    [InlineData(
        "N.S",
        $"namespace N {{ class System; class Graph; class Route; class Side; class Route<T>; "
        + $"{Aspect} [Search, Mixin<A>, Mixin<Bidirectional>] partial struct S; }}")]
    [InlineData(
        "N.Route",
        $"namespace N {{ [Aspect] struct Graph : {Closes} [Aspect] struct System : {Closes} "
        + $"[Search, Mixin<Graph>, Mixin<System>] partial struct Route; }}")]
    [InlineData(
        "N.System",
        $"namespace N {{ [Aspect] struct Prepare : {Closes} [Aspect] struct Loop : {Closes} "
        + $"[Search, Mixin<Prepare>, Mixin<Loop>] partial struct System; }}")]
    [InlineData(
        "N.Counting",
        $"namespace N {{ {Aspect} [Search, Mixin<A>, Mixin<MixinRouting.Counting>] partial struct Counting; }}")]
    [InlineData("Größe", $"[Aspect] struct Ölspur : {Closes} [Search, Mixin<Ölspur>] partial struct Größe;")]
    [InlineData("S", $"[System.Obsolete] {Aspect} [System.Obsolete(\"Old.\")] [Search, Mixin<A>] partial struct S;")]
    [InlineData(
        "S",
        $"#pragma warning disable CS0618\n[System.Obsolete(\"Old.\")] {Aspect} [Search, Mixin<A>] partial struct S;")]
    [InlineData(
        "S",
        "[Aspect] struct A : IArcFilter { bool IArcFilter.Allows(int arc) => arc != 0; "
        + "public bool Allows(int arc) => true; } [Search, Mixin<A>] partial struct S;")]
    public async Task A_declaration_compiles_and_runs(string search, params string[] sources) =>
        Assert.Equal(5, await new TestProject([.. sources, ProgramFor(search)]).RunAsync());

    [Fact]
    public async Task An_aspect_that_is_listed_twice_takes_effect_once()
    {
        var project = new TestProject(Aspect, "[Search, Mixin<A>, Mixin<Toll>, Mixin<Toll>] partial struct S;", ProgramFor("S"));
        Assert.Equal(DiagnosticSeverity.Info, Assert.Single(await project.DiagnoseAsync()).Severity);
        Assert.Equal(5 + 1, project.Run(project.Generate()));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task Another_project_s_aspect_keeps_its_data_and_its_bundle(bool asFile)
    {
        var library = new TestProject("""
            [Aspect] public readonly struct Closed(int closed) : IArcFilter { bool IArcFilter.Allows(int arc) => arc != closed; }
            [Aspect, Mixin<Closed>, Mixin<Counting>] public struct Bundle;
            """)
        { Name = "Library" };
        var project = new TestProject("[Search, Mixin<Bundle>] partial struct S;", ProgramFor("S", ", new Closed(0)"));
        Assert.Equal(5, await (project with { Dependency = library, DependsOnFile = asFile }).RunAsync());
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_friend_project_may_use_the_generator_too(bool asFile)
    {
        var library = new TestProject($"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            [Aspect] struct A : {Closes}
            [Search, Mixin<A>] partial struct Theirs;
            """)
        { Name = "Library" };
        var project = new TestProject("[Search, Mixin<A>] public partial struct S;", ProgramFor("S"));
        Assert.Equal(5, await (project with { Dependency = library, DependsOnFile = asFile }).RunAsync());
    }

    [Theory]
    [InlineData(NullableContextOptions.Enable, "fi-FI")]
    [InlineData(NullableContextOptions.Disable, "tr-TR")]
    public async Task A_strict_project_compiles_to_the_same_code_in_any_culture(NullableContextOptions nullable, string culture)
    {
        var lenient = new TestProject(Documented, ProgramFor("S"));
        var strict = lenient with
        {
            Options = lenient.Options.WithNullableContextOptions(nullable).WithOverflowChecks(true)
                .WithGeneralDiagnosticOption(ReportDiagnostic.Error),
            ParseOptions = lenient.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose),
        };
        string expected = lenient.Generate().SyntaxTrees.Last().ToString();

        // The culture flows with this test's execution context, and ends with it.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(culture);
        Assert.Equal(expected, strict.Generate().SyntaxTrees.Last().ToString());
        Assert.Equal(5, await strict.RunAsync());
    }

    private static string ProgramFor(string search, string data = "") => $$"""
        #pragma warning disable CS0612, CS0618
        static class Program
        {
            public static int? Run()
            {
                var graph = Graph.FromArcs<int>(2, [0, 0], [1, 1], [1, 5]).WithCoordinates([new(0, 0), new(1, 0)]);
                return new {{search}}({{search}}.Prepare(graph){{data}}).FindDistance(0, 1);
            }
        }
        """;
}
