namespace MixinRouting.Cli.Tests;

public class PathsTests : ToolTest
{
    [Theory]
    [InlineData("1>2:10 1>3:10 1>4:10 2>3:10 2>4:10 3>4:10", "--to 4 -k 10 --loopless --undirected", "10 20 20 30 30")]
    [InlineData("1>2:1 1>2:2 1>2:2", "--to 2 -k 5", "1 2 2")]
    [InlineData("1>2:5 1>3:6 2>3:7 2>4:8 3>4:9", "--to 4 -k 9", "13 15 21")]
    [InlineData("1>1:2 1>2:3 2>2:4", "--to 2 -k 4", "3 5 7 7")]
    [InlineData("1>2 2-3:0 2>4", "--to 4 -k 3", "2 2 2")]
    [InlineData("1-2:1.5", "--to 1 -k 2", "0 3")]
    [InlineData("2>1", "--to 2 -k 2", "")]
    public void Paths_come_shortest_first(string arcs, string flags, string distances) =>
        Assert.Equal(distances, string.Join(
            ' ',
            Run($"paths {WriteGraph(arcs)} --from 1 --json", flags).Json["paths"].AsArray().Select(path => path["distance"])));

    [Fact]
    public void A_forbidden_walk_may_overlap_itself() =>
        Assert.Equal(
            "2 1 2 5\n6 1 2 3 4 1 2 5",
            Run($"paths {WriteGraph("1>2 2>3 3>4 4>1 2>5")} --forbid {Write("bans", "1 2 3 4 1 2 3 4 1 2 5")}",
                "--from 1 --to 5 -k 9").Result);

    [Fact]
    public void A_loopless_path_that_repeats_a_node_under_rules_gives_a_warning()
    {
        string graph = WriteGraph("1-2 2-3 2-4");
        var outcome = Run($"paths {graph} --from 1 --to 3 -k 2 --loopless --u-turns dead-ends");
        Assert.Equal("2 1 2 3\n4 1 2 4 2 3", outcome.Result);
        Assert.Matches("^warning: A path repeats a node.*--u-turns banned.*\n$", outcome.Errors);
        Assert.Equal(new(0, "2 1 2 3\n", ""), Run($"paths {graph} --from 1 --to 3 -k 2 --loopless --u-turns banned"));
    }
}
