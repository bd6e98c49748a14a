using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Tests;

public class TurnTests : ToolTest
{
    [Theory]
    [InlineData("")]
    [InlineData("turns")]
    [InlineData("turns-expanded")]
    [InlineData("turns+ch")]
    [InlineData("turns+goal+box+ch")]
    [InlineData("turns-arcs")]
    [InlineData("turns-copies")]
    [InlineData("turns-copies+ch-potential")]
    public void Forbidden_walks_hold_however_they_overlap(string search)
    {
        void Check(string arcs, string bans, string expected, string flags = "")
        {
            var outcome = Run(
                $"query {WriteGraph(arcs)} --forbid {Write("bans", bans)} --pairs {Write("pairs", expected)}",
                search.Length == 0 ? flags : $"{flags} --search {search}");
            Assert.Equal(expected, outcome.Result.Replace('\n', '|'));
        }

        Check("1-2 2-3 3-4 4-5 5-2 2-6", "1 2 6", "1 6 4");
        Check("1>2 2>3 3>4 4>5 5>2 2>6", "1 2 6", "1 6 6", "--undirected --u-turns banned");
        Check("1>2 2>3 3>4 4>5 5>6 6>7 6>8 8>4", "3 4 5 6 7|4 5 6 8", "1 7 inf|4 8 inf|4 7 3|5 8 2");
        Check("1>3 2>3 3>4 4>5 4>6", "1 3 4 5|2 3 4 6", "1 5 inf|2 6 inf|1 6 3|2 5 3");
        Check("1>2 1>2:2 2>3 2>3:2", "1 2 3", "1 3 inf");
    }

    [Fact]
    public void Bridging_obeys_a_ban_or_says_that_it_cannot_finish()
    {
        string graph = WriteGraph("1-2 2-3 3-4 4-5 5-2 2-6"), bans = Write("bans", "1 2 6");
        Assert.Equal(
            4, (int)Run($"route {graph} --forbid {bans} --from 1 --to 6 --search turns-bridged --json").Json["distance"]);
        Run($"route {graph} --u-turns banned --from 1 --to 6 --search turns-bridged").AssertFailed(1, "--split-cycles");
        AssertAnswers(graph, "1 6 2", "--u-turns banned --search turns-bridged --split-cycles");
    }

    [Fact]
    public void A_search_that_ignores_the_rules_gives_a_warning()
    {
        var outcome = Run($"route {WriteGraph("1>2 2>3")} --forbid {Write("bans", "1 2 3")} --from 1 --to 3 --search dijkstra");
        Assert.Equal("distance 2\nnodes 1 2 3", outcome.Result);
        Assert.StartsWith("warning: The search 'dijkstra' ignores", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_index_holds_its_rules()
    {
        string graph = WriteGraph("1>2 2>3 1>3:5 3>4"), bans = Write("bans", "1 2 3"), index = PathOf("index.mxr");
        Assert.Equal("", Run($"prepare {graph} --forbid {bans} --search turns+ch --output {index}").Result);
        Assert.Equal("distance 5\nnodes 1 3", Run($"route {graph} --forbid {bans} --index {index} --from 1 --to 3").Result);
        Run($"route {graph} --forbid {Write("others", "2 3 4")} --index {index} --from 1 --to 3")
            .AssertFailed(1, "index.mxr' was prepared with other turn rules (--forbid, --u-turns)");
    }

    [Fact]
    public void Bridging_names_the_nodes_of_its_cycle() =>
        Assert.Matches(
            "legal cycle ([ABC]) [ABC] [ABC] \\1,",
            Run($"route {Write("edges.csv", "from,to,w|A,B,1|B,C,1|C,A,1")} --from A --to B --search turns-bridged",
                "--undirected --u-turns banned").Errors);

    [Theory]
    [InlineData(5, "turns")]
    [InlineData(10_000, "turns-copies")]
    public void A_hub_is_not_split(int leafCount, string search)
    {
        var star = Networks.Undirected(Networks.Generated(
            Graph.FromArcs<int>(leafCount + 1, new int[leafCount], [.. Enumerable.Range(1, leafCount)], new int[leafCount])));
        star = star with { Rules = star.Rules.WithUTurns(UTurnPolicy.Banned) };
        Assert.Equal(search, Suitability.BestFor(star, pairCount: 20).Name);
        Assert.Equal("turns-copies", Suitability.BestFor(star, pairCount: 19).Name);
        Assert.Equal(search == "turns", Suitability.ObjectionTo(SearchCatalog.Named("turns+ch"), star) is null);
    }
}
