namespace MixinRouting.Generators.Tests.Rules;

public class IndexUseTests
{
    [Fact]
    public async Task Only_an_index_on_a_rewriting_layer_is_pointed_out()
    {
        var project = new TestProject(
            """
            [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Separators>, Mixin<GoalDirected<Euclidean>>]
            partial struct Legal;
            [Search, Mixin<Separators>] partial struct Free;
            static class Program
            {
                public static object[] Run(PreparedSearch<Legal> legal, PreparedSearch<Free> free) =>
                [
                    legal.Index<SeparatorHierarchy>(), legal.Oracle<SeparatorHierarchy>(), legal.Index<SplitGraph>(),
                    legal.Index<StraightLineIndex<Euclidean>>(), free.Index<SeparatorHierarchy>(),
                ];
            }
            """);

        await project.AssertReportsAsync(
            "MXR015 at legal.Index<SeparatorHierarchy>(): 'SeparatorHierarchy' is built on the layer of "
            + "'TurnRestrictions<NodeSplitting>' and takes that layer's node ids, not yours; "
            + "to query with your own ids, use the search itself, "
            + "or call Oracle, FindTable or CreateSweep on the prepared search");
    }
}
