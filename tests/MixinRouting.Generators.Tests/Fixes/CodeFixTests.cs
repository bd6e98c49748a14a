namespace MixinRouting.Generators.Tests.Fixes;

public class CodeFixTests
{
    private const string Aspects = """
        [Aspect, Requires<Counting>] struct Budget : IStartObserver { public void OnStart() { } }
        [Aspect, Requires<Far.Away>] struct Homesick : IStartObserver { public void OnStart() { } }
        [Aspect, Requires<IMeetingRule>] struct Vague : IStartObserver { public void OnStart() { } }
        [Aspect, Mixin<ListQueue>, Mixin<Toll>] struct Kit;
        [Aspect, Mixin<BidirectionalCH>, Mixin<Counting>] struct Fast;
        [Aspect, Requires<BidirectionalCH>] struct Loyal : IStartObserver { public void OnStart() { } }
        namespace Far { [Aspect] struct Away : IStartObserver { public void OnStart() { } } }
        """;

    [Theory]
    [InlineData("[Search]\npublic readonly struct {|MXR101:S|};", "[Search]\npublic readonly partial struct S;")]
    [InlineData(
        "class C\n{\n    // Why.\n    record R\n    {\n        [Search]\n        struct {|MXR101:S|};\n    }\n}",
        "partial class C\n{\n    // Why.\n    partial record R\n    {\n        [Search]\n        partial struct S;\n    }\n}")]
    public Task Adds_partial(string before, string after) => AssertFixesAsync(before, ("Add 'partial'", after));

    [Theory]
    [InlineData("[Search, Mixin<Toll>, {|MXR106:Mixin<Toll>|}]", "[Search, Mixin<Toll>]")]
    [InlineData("[Mixin<Toll>, {|MXR106:Mixin<Toll>|}, Search]", "[Mixin<Toll>, Search]")]
    [InlineData("[Search, Mixin<Toll>] [{|MXR106:Mixin<Toll>|}]", "[Search, Mixin<Toll>]")]
    [InlineData(
        "[Search, Mixin<Toll>]\n// Why.\n[{|MXR106:Mixin<Toll>|}]\n[Mixin<Filter>]",
        "[Search, Mixin<Toll>]\n// Why.\n[Mixin<Filter>]")]
    public Task Removes_a_repeat(string before, string after) =>
        AssertFixesAsync($"{before} partial struct S;", ("Remove 'Toll'", $"{after} partial struct S;"));

    [Fact]
    public Task Removes_either_of_two_of_a_kind() => AssertFixesAsync(
        "/// <summary>Mine.</summary>\n[Mixin<Bidirectional>]\n[Search, {|MXR006:Mixin<BidirectionalCH>|}]\npartial struct S;",
        ("Remove 'BidirectionalCH'", "/// <summary>Mine.</summary>\n[Mixin<Bidirectional>]\n[Search]\npartial struct S;"),
        ("Remove 'Bidirectional'", "/// <summary>Mine.</summary>\n[Search, Mixin<BidirectionalCH>]\npartial struct S;"));

    [Theory]
    [InlineData("Mixin<BucketQueue<int>>, {|MXR006:Mixin<Kit>|}", "Remove 'BucketQueue<int>'", "Mixin<Kit>")]
    [InlineData("{|MXR007:Mixin<Budget>|}", "Add 'Counting'", "Mixin<Budget>, Mixin<Counting>")]
    [InlineData("{|MXR007:Mixin<Homesick>|}", "Add 'Away'", "Mixin<Homesick>, Mixin<Far.Away>")]
    [InlineData(
        "{|MXR001:Mixin<BidirectionalCH>|}, Mixin<Filter>",
        "Use 'CHPotential' in place of 'BidirectionalCH'",
        "Mixin<CHPotential>, Mixin<Filter>")]
    [InlineData(
        "Mixin<TurnRestrictions<RepeatedAdmission>>, {|MXR001:Mixin<BidirectionalCH>|}",
        "Use 'CHPotential' in place of 'BidirectionalCH'",
        "Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>")]
    [InlineData(
        "{|MXR003:Mixin<TurnRestrictions<ArcLabels>>|}, Mixin<Bidirectional>",
        "Use 'TurnRestrictions<NodeSplitting>' in place of 'TurnRestrictions<ArcLabels>'",
        "Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Bidirectional>")]
    public Task Repairs_the_list(string before, string title, string after) =>
        AssertFixesAsync($"[Search, {before}] partial struct S;", (title, $"[Search, {after}] partial struct S;"));

    [Theory]
    [InlineData("MXR010", "BidirectionalCH")]
    [InlineData("MXR009", "ContainerPruning<BoundingBox>")]
    public Task Replaces_an_aspect_that_needs_int(string id, string aspect) => AssertFixesAsync(
        $"[Search<Graph<double>, double>, {{|{id}:Mixin<{aspect}>|}}] partial struct S;",
        ($"Use 'CHPotential' in place of '{aspect}'", "[Search<Graph<double>, double>, Mixin<CHPotential>] partial struct S;"));

    [Theory]
    [InlineData("{|MXR007:Mixin<Vague>|}")]
    [InlineData("{|MXR001:Mixin<BidirectionalCH>|}, Mixin<Reweigh>")]
    [InlineData("{|MXR001:Mixin<Fast>|}, Mixin<Filter>")]
    [InlineData("{|MXR001:Mixin<BidirectionalCH>|}, Mixin<Filter>, Mixin<Loyal>")]
    public async Task Offers_nothing_that_would_lose_an_aspect_or_be_refused(string mixins)
    {
        string source = $"[Search, {mixins}] partial struct S;";
        var test = TestOf(source, source);
        await test.RunAsync();
        Assert.Empty(test.OfferedTitles);
    }

    /// <summary>Asserts every fix for the diagnostic that the source marks, and that each fix leaves no diagnostic.</summary>
    private static async Task AssertFixesAsync(string source, params (string Title, string Fixed)[] expected)
    {
        foreach (var (index, fix) in expected.Index())
        {
            var test = TestOf(source, fix.Fixed);
            test.CodeActionIndex = index;
            await test.RunAsync();
            Assert.Equal(expected.Select(other => other.Title), test.OfferedTitles);
        }
    }

    private static FixTest TestOf(string source, string fixedSource) => new()
    {
        TestState = { Sources = { source, TestProject.Usings + Aspects } },
        FixedState = { Sources = { fixedSource, TestProject.Usings + Aspects } },
    };
}
