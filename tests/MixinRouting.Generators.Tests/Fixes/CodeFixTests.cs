using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.CodeFixes;
using MixinRouting.Generators.Analysis;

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

    private static readonly CodeFixProvider[] Providers = [new AddPartialFix(), new RemoveMixinFix(), new SuggestedAspectFix()];

    [Theory]
    [InlineData("[Search]\npublic readonly struct S;", "[Search]\npublic readonly partial struct S;")]
    [InlineData(
        "class C\n{\n    // Why.\n    record R\n    {\n        [Search]\n        struct S;\n    }\n}",
        "partial class C\n{\n    // Why.\n    partial record R\n    {\n        [Search]\n        partial struct S;\n    }\n}")]
    public Task Adds_partial(string before, string after) => AssertFixesAsync(before, ("Add 'partial'", after));

    [Theory]
    [InlineData("[Search, Mixin<Toll>, Mixin<Toll>]", "[Search, Mixin<Toll>]")]
    [InlineData("[Mixin<Toll>, Mixin<Toll>, Search]", "[Mixin<Toll>, Search]")]
    [InlineData("[Search, Mixin<Toll>] [Mixin<Toll>]", "[Search, Mixin<Toll>]")]
    [InlineData("[Search, Mixin<Toll>]\n// Why.\n[Mixin<Toll>]\n[Mixin<Filter>]", "[Search, Mixin<Toll>]\n// Why.\n[Mixin<Filter>]")]
    public Task Removes_a_repeat(string before, string after) =>
        AssertFixesAsync($"{before} partial struct S;", ("Remove 'Toll'", $"{after} partial struct S;"));

    [Fact]
    public Task Removes_either_of_two_of_a_kind() => AssertFixesAsync(
        "/// <summary>Mine.</summary>\n[Mixin<Bidirectional>]\n[Search, Mixin<BidirectionalCH>]\npartial struct S;",
        ("Remove 'BidirectionalCH'", "/// <summary>Mine.</summary>\n[Mixin<Bidirectional>]\n[Search]\npartial struct S;"),
        ("Remove 'Bidirectional'", "/// <summary>Mine.</summary>\n[Search, Mixin<BidirectionalCH>]\npartial struct S;"));

    [Theory]
    [InlineData("Mixin<BucketQueue<int>>, Mixin<Kit>", "Remove 'BucketQueue<int>'", "Mixin<Kit>")]
    [InlineData("Mixin<Budget>", "Add 'Counting'", "Mixin<Budget>, Mixin<Counting>")]
    [InlineData("Mixin<Homesick>", "Add 'Away'", "Mixin<Homesick>, Mixin<Far.Away>")]
    [InlineData(
        "Mixin<BidirectionalCH>, Mixin<Filter>",
        "Use 'CHPotential' in place of 'BidirectionalCH'",
        "Mixin<CHPotential>, Mixin<Filter>")]
    [InlineData(
        "Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<BidirectionalCH>",
        "Use 'CHPotential' in place of 'BidirectionalCH'",
        "Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>")]
    [InlineData(
        "Mixin<TurnRestrictions<ArcLabels>>, Mixin<Bidirectional>",
        "Use 'TurnRestrictions<NodeSplitting>' in place of 'TurnRestrictions<ArcLabels>'",
        "Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Bidirectional>")]
    public Task Repairs_the_list(string before, string title, string after) =>
        AssertFixesAsync($"[Search, {before}] partial struct S;", (title, $"[Search, {after}] partial struct S;"));

    [Theory]
    [InlineData("Mixin<Vague>")]
    [InlineData("Mixin<BidirectionalCH>, Mixin<Reweigh>")]
    [InlineData("Mixin<Fast>, Mixin<Filter>")]
    [InlineData("Mixin<BidirectionalCH>, Mixin<Filter>, Mixin<Loyal>")]
    public Task Offers_nothing_that_would_lose_an_aspect_or_be_refused(string mixins) =>
        AssertFixesAsync($"[Search, {mixins}] partial struct S;");

    /// <summary>Asserts every fix for the source's one diagnostic, and that each leaves none.</summary>
    private static async Task AssertFixesAsync(string source, params (string Title, string Fixed)[] expected)
    {
        using var workspace = new AdhocWorkspace();
        var settings = new TestProject();
        var document = workspace.AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(settings.Options).WithParseOptions(settings.ParseOptions)
            .WithMetadataReferences(TestProject.Libraries)
            .AddDocument("Aspects.cs", TestProject.Usings + Aspects).Project.AddDocument("Search.cs", source);
        var compilation = await document.Project.GetCompilationAsync();
        var diagnostic = Assert.Single(await compilation.WithAnalyzers([new SearchAnalyzer()]).GetAnalyzerDiagnosticsAsync());

        var actions = new List<CodeAction>();
        foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await provider.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        Assert.Equal(expected.Select(fix => fix.Title), actions.Select(action => action.Title));
        foreach (var (action, fix) in actions.Zip(expected))
        {
            var change = (ApplyChangesOperation)Assert.Single(await action.GetOperationsAsync(default));
            Assert.Equal(fix.Fixed, (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString());
            await new TestProject(fix.Fixed, Aspects).AssertReportsAsync();
        }
    }
}
