using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Tests.Generating;

public class IncrementalTests
{
    private const string Searches = """
        [Aspect] struct Mine : IArcFilter { public bool Allows(int arc) => true; }
        [Search, Mixin<Mine>, Mixin<Landmarks>] partial struct First;
        [Search, Mixin<BidirectionalCH>, Mixin<Filter>] partial struct Refused;
        [Search<Graph<long>, long>] partial struct Third { int Helper() => 1; }
        class Unrelated { }
        """;

    [Theory]
    [InlineData("class Unrelated { }", "class Unrelated { int Added => 1; } class Another;")]
    [InlineData("[Aspect]", "// Everything moves down.\n\n[Aspect]")]
    [InlineData("=> true", "=> arc > 3")]
    [InlineData("Helper() => 1", "Helper() => 2")]
    public void An_unrelated_edit_regenerates_nothing(string old, string replacement) =>
        Assert.Empty(RegeneratedBy(Searches, old, replacement));

    [Fact]
    public void A_new_hook_regenerates_the_searches_with_that_aspect()
    {
        const string WithObserver = "IArcFilter, IStartObserver { public void OnStart() { }";
        Assert.Equal(["First"], RegeneratedBy(Searches, "IArcFilter {", WithObserver));
    }

    [Fact]
    public void An_edit_to_one_of_200_searches_regenerates_only_that_one()
    {
        string source = string.Concat(
            Enumerable.Range(0, 200).Select(index => $"[Search, Mixin<Landmarks>, Mixin<Counting>] partial struct S{index};\n"));
        Assert.Equal(["S77"], RegeneratedBy(source, "Counting>] partial struct S77;", "Toll>] partial struct S77;"));
    }

    private static string[] RegeneratedBy(string source, string old, string replacement)
    {
        Assert.Contains(old, source);
        var project = new TestProject(source);
        var before = project.Parse();
        var after = before.ReplaceSyntaxTree(
            before.SyntaxTrees[0],
            CSharpSyntaxTree.ParseText(source.Replace(old, replacement), project.ParseOptions, before.SyntaxTrees[0].FilePath));
        var result = project.NewDriver().RunGenerators(before).RunGenerators(after).GetRunResult().Results.Single();
        var steps = result.TrackedOutputSteps.SelectMany(output => output.Value).ToList();

        // One step emits each search, and one more checks the project's language version.
        Assert.Equal(result.GeneratedSources.Length + 1, steps.Count);
        return
        [
            .. from step in steps
               where step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached)
               let input = step.Inputs.Single()
               let searchAndLanguage = ((Model.SearchModel, LanguageVersion))input.Source.Outputs[input.OutputIndex].Value
               select searchAndLanguage.Item1.Declaration.Type.Simple,
        ];
    }
}
