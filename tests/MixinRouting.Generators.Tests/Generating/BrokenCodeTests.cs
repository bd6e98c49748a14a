namespace MixinRouting.Generators.Tests.Generating;

public class BrokenCodeTests
{
    private const string Good =
        "[Search, Mixin<Counting>] partial struct Good { object Use() => FindDistance(0, 1) + Counting.SettledNodes ?? 0; }";

    [Theory]
    [InlineData("[Search, Mixin<Missing>] partial struct S;")]
    [InlineData("[Search, Mixin<GoalDirected<Missing>>] partial struct S;")]
    [InlineData("[Search, Mixin<GoalDirected<>>] partial struct S;")]
    [InlineData("[Search, Mixin<>] partial struct S;")]
    [InlineData("[Search, Mixin] partial struct S;")]
    [InlineData("[Search<Missing, int>, Mixin<Landmarks>] partial struct S;")]
    [InlineData("[Search<Graph<int>>] partial struct S;")]
    [InlineData("[Sear, Mixin<Counting>] partial struct S;")]
    [InlineData("struct P : IStateSpace<Missing, int, int>; [Search<P, int>] partial struct S;")]
    [InlineData("[Aspect] struct A : IMoveFilter<Missing, char>; [Search<Numbers, int>, Mixin<A>] partial struct S;")]
    [InlineData("[Search, Search] partial struct S;")]
    [InlineData("[Search] partial struct ;")]
    [InlineData("[Search] partial class S;")]
    [InlineData("[Aspect] struct A : IArcFil; [Search, Mixin<A>] partial struct S;")]
    [InlineData("[Aspect] struct A : IArcFilter; [Search, Mixin<A>] partial struct S;")]
    [InlineData("[Aspect, Requires<Missing>] struct A : IStartObserver { public void OnStart() { } } "
        + "[Search, Mixin<A>] partial struct S;")]
    [InlineData("[Aspect] struct A : IArcPenalty<Missing>; [Search, Mixin<A>] partial struct S;")]
    [InlineData("[Search] partial struct S<[Mixin] T> where T : struct, IMissing;")]
    [InlineData("[Search] partial struct S<[Mixin] T> where T : struct, IArcFilter; class C { S<Missing> P => default; }")]
    public async Task The_compiler_s_own_error_is_the_only_one(string broken)
    {
        var diagnostics = await new TestProject(broken, Good).DiagnoseAsync();
        Assert.NotEmpty(diagnostics);
        Assert.All(diagnostics, diagnostic => Assert.Matches(@"^File0\.cs.*error CS", diagnostic.ToString()));
    }

    [Fact]
    public async Task No_stage_of_typing_a_search_stops_the_generator_or_the_other_searches()
    {
        const string Finished =
            "[Search<Graph<int>, int>, Mixin<GoalDirected<Euclidean>>] "
            + "partial struct S<[Mixin] T> where T : struct, IArcFilter { }";
        for (int length = 1; length < Finished.Length; length += 2)
        {
            var diagnostics = await new TestProject(Finished[..length], Good).DiagnoseAsync();
            Assert.All(diagnostics, diagnostic =>
                Assert.True(diagnostic.Location.SourceTree?.FilePath == "File0.cs", $"{Finished[..length]}\n{diagnostic}"));
            int ownCount = diagnostics.Count(diagnostic => diagnostic.Id.StartsWith("MXR", StringComparison.Ordinal));
            Assert.True(ownCount <= 1, Finished[..length]);
        }
    }
}
