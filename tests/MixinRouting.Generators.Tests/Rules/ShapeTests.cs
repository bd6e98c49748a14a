using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Tests.Rules;

public class ShapeTests
{
    private const string Allows = "public bool Allows(int arc) => true;";
    private const string Queue =
        "public void Push(int k, int l) { } public bool TryPop(out int k, out int l) => (k = l = 0) > 0; public void Clear() { }";
    private const string NoHook =
        "would do nothing, because it has no hook and bundles no aspect; give it a hook interface such as IArcFilter";
    private const string LoneQueue =
        "each side of a search creates its own queue with new(), so a queue cannot have data, an index or other hooks; "
        + "move those to a second aspect";

    public static TheoryData<string, string> Searches => new()
    {
        { "[Search] struct S;", "MXR101 at S: 'S' must be partial, so that the members of 'S' can be generated" },
        {
            "class C { [Search] partial struct S; }",
            "MXR101 at S: 'C' must be partial, so that the members of 'S' can be generated"
        },
        {
            "[Search] file partial struct S;",
            "MXR102 at S: 'S' cannot be a search: generated code cannot reach the file type 'S'; remove 'file'"
        },
        { "[Search] ref partial struct S;", "MXR102 at S: 'S' cannot be a search: it is a ref struct; remove 'ref'" },
        {
            "[Search, Search<Graph<long>, long>] partial struct S;",
            "MXR102 at S: 'S' cannot be a search: it has two [Search] attributes; remove one"
        },
        {
            "[Search, Mixin<string>] partial struct S;",
            "MXR103 at Mixin<string>: 'string' is not an aspect; an aspect is a plain struct marked [Aspect]"
        },
        {
            $"struct A : IArcFilter {{ {Allows} }} [Search, Mixin<A>] partial struct S;",
            "MXR103 at Mixin<A>: 'A' is not an aspect; mark it [Aspect]"
        },
        {
            "[Search] partial struct S<[Mixin] T> where T : IArcFilter;",
            "MXR103 at T: 'T' is not an aspect; constrain it to 'struct'"
        },
        { "[Search] partial struct S<[Mixin] T> where T : struct;", $"MXR104 at T: 'T' {NoHook}" },
        {
            "[Search, Mixin<Toll>] [Mixin<Toll>] partial struct S;",
            "MXR106 at Mixin<Toll>: 'Toll' is listed twice, but takes effect only once; remove the second mixin"
        },
        {
            "[Search<Graph<decimal>, decimal>] partial struct S;",
            "MXR107 at S: 'S' has decimal weights; use int, long, float or double"
        },
        {
            "[Search<Graph<int>, long>] partial struct S;",
            "MXR108 at S: 'S' cannot search a Graph<int>; use Graph<long> or a type that implements IGraph<long> "
            + "or IStateSpace<TState, TMove, long>"
        },
        {
            $"[Aspect] file struct A : IArcFilter {{ {Allows} }} [Search, Mixin<A>] partial struct S;",
            "MXR109 at Mixin<A>: The generated code of 'S' cannot reach 'A'; remove 'file'"
        },
        {
            "[Mixin<Toll>] partial struct S;",
            "MXR111 at Mixin<Toll>: The mixin would be ignored, because 'S' is neither a search nor an aspect; "
            + "add [Search], or [Aspect] for a bundle"
        },
        {
            "partial class C<[Mixin] T> { [Search] partial struct S; }",
            "MXR111 at T: The mixin would be ignored, because 'C' is neither a search nor an aspect; "
            + "put the type parameter on the search or bundle itself"
        },
    };

    public static TheoryData<string, string> Aspects => new()
    {
        { "[Aspect, Mixin<int>] public struct A;", "MXR103 at Mixin<int>: 'int' is not an aspect; mark it [Aspect]" },
        {
            "[Aspect] struct B<[Mixin] T>; [Aspect, Mixin<B<int>>] struct A;",
            "MXR103 at Mixin<B<int>>: 'int' is not an aspect; mark it [Aspect]"
        },
        { "[Aspect] public struct A;", $"MXR104 at A: 'A' {NoHook}" },
        { "[Aspect, Mixin<A>] public struct A;", "MXR105 at Mixin<A>: 'A' contains itself (A > A); remove one of these mixins" },
        {
            $"[Aspect] public record struct A(int Size) : IQueue<int> {{ {Queue} }}",
            $"MXR110 at A: 'A' would not work as written: {LoneQueue}"
        },
        {
            $"[Aspect] public struct A : IQueue<int>, IArcFilter {{ {Queue} {Allows} }}",
            $"MXR110 at A: 'A' would not work as written: {LoneQueue}"
        },
        {
            "[Aspect(Effects = Effects.ChangesArcs), Mixin<Counting>] public struct A;",
            "MXR110 at A: 'A' would not work as written: it has no hook that its settings or index could apply to; "
            + "move them to the aspect that they describe"
        },
        {
            "[Aspect] public struct A : IRewritingLayer<RoadworksLayer>, IRewritingLayer<ExpressLayer>;",
            "MXR110 at A: 'A' would not work as written: a search builds only one rewriting layer; remove the others"
        },
        {
            "[Aspect] public struct A : IShortcutLayer<ContractionHierarchy>;",
            "MXR110 at A: 'A' would not work as written: its layer gives each direction only some of the arcs, "
            + "so a search in one direction would miss routes; implement IMeetingRule in the same aspect"
        },
        {
            $"[Aspect] public struct A : IArcFilter {{ internal A(int data) {{ }} {Allows} }}",
            "MXR110 at A: 'A' would not work as written: "
            + "searches in other projects cannot see its constructor and would create it without its data; "
            + "make a constructor public"
        },
    };

    [Theory, MemberData(nameof(Searches))]
    public Task A_misshapen_search_gets_one_diagnostic(string source, string expected) =>
        new TestProject(source).AssertReportsAsync(expected);

    [Theory, MemberData(nameof(Aspects))]
    public async Task A_misshapen_aspect_gets_one_diagnostic_whether_used_or_not(string source, string expected)
    {
        await new TestProject(source).AssertReportsAsync(expected);
        await new TestProject(source, "[Search, Mixin<A>] partial struct S;").AssertReportsAsync(expected);
    }

    [Fact]
    public Task Each_bundle_of_a_cycle_is_told() =>
        new TestProject("[Aspect, Mixin<B>] struct A; [Aspect, Mixin<A>] struct B; [Search, Mixin<A>] partial struct S;")
            .AssertReportsAsync(
                "MXR105 at Mixin<B>: 'A' contains itself (A > B > A); remove one of these mixins",
                "MXR105 at Mixin<A>: 'B' contains itself (B > A > B); remove one of these mixins");

    [Theory, InlineData(false), InlineData(true)]
    public Task Another_project_s_misshapen_aspect_is_reported_at_the_mixin(bool asFile) =>
        new TestProject("[Search, Mixin<A>] partial struct S;")
        {
            Dependency = new("[Aspect] public struct A;") { Name = "Library" },
            DependsOnFile = asFile,
        }
            .AssertReportsAsync($"MXR104 at Mixin<A>: 'A' {NoHook}");

    [Fact]
    public Task A_hook_on_the_search_itself_is_refused() =>
        new TestProject("[Search] partial struct S : IArcFilter { public bool Allows(int arc) => arc != 0; }").AssertReportsAsync(
            "MXR102 at S: 'S' cannot be a search: it implements IArcFilter, which its loop would never call; "
            + "move that hook to an aspect and mix it in");

    [Fact]
    public void The_manual_has_a_section_for_each_diagnostic_and_no_other()
    {
        // This one comes from a project of its own, which an old compiler can load.
        const string CompilerCheck = "### MXR113: The compiler is too old to generate searches";
        Assert.Equal(
            Descriptors.All.Select(descriptor => $"### {descriptor.Id}: {descriptor.Title}").Append(CompilerCheck).Order(),
            File.ReadLines(Manual.PathOf("diagnostics.md")).Where(line => line.StartsWith("### MXR", StringComparison.Ordinal)));
    }
}
