using System.Text.Json.Nodes;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Tests;

public class CompareTests : ToolTest
{
    private const string Cold = "--cold";

    [Fact]
    public void With_no_file_it_measures_a_generated_network()
    {
        string page = PathOf("report.html");
        var searches = Run($"compare --search dijkstra --search ch --queries 20 --seed 3 --json --html {page}", Cold)
            .Json["searches"].AsArray();
        Assert.Equal(
            ["name", "prepareSeconds", "indexBytes", "queryMicroseconds", "settledNodes", "scannedArcs", "mismatches"],
            searches[0].AsObject().Select(member => member.Key));
        Assert.Equal("dijkstra:0 ch:0", Summary(searches));
        Assert.InRange((double)searches[1]["settledNodes"], 10, (double)searches[0]["settledNodes"] / 20);
        Assert.Contains("The nodes that ch settles", File.ReadAllText(page), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_search_is_either_compared_or_named_as_left_out()
    {
        var outcome = Run($"compare {Write("edges.csv", "from,to,cost|A,B,1|B,C,2")} --queries 5 --json", Cold);
        Assert.Equal(
            "dijkstra:0 bidirectional:0 landmarks:0 ch:0 ch-potential:0 tnr:0 separators:0 separators-regional:0",
            Summary(outcome.Json["searches"]));
        Assert.Matches("left out goal, .*box\\+ch: The graph has no coordinates", outcome.Errors);
        Assert.Matches("left out turns, .*: The input has no turn rules", outcome.Errors);
        Assert.Matches("left out grid, jps: The input is not a grid", outcome.Errors);
    }

    [Fact]
    public void Under_rules_the_reference_obeys_them_and_a_search_that_does_not_is_a_mismatch()
    {
        string graph = WriteGraph("1-2 2-3 3-4 4-5 5-2 2-6"), bans = Write("bans", "1 2 6"), pairs = Write("pairs", "1 6|6 1");
        var chosen = Run($"compare {graph} --forbid {bans} --u-turns banned --pairs {pairs} --json", Cold);
        Assert.Matches("^(turns[^:]*:0 ?){7}$", Summary(chosen.Json["searches"]));
        Assert.Contains("left out turns-bridged: Bridging cannot finish", chosen.Errors, StringComparison.Ordinal);

        var named = Run($"compare {graph} --forbid {bans} --pairs {pairs} --search dijkstra --search turns --json", Cold);
        Assert.Equal((1, "dijkstra:1 turns:0"), (named.Status, Summary(JsonNode.Parse(named.Output)["searches"])));
    }

    [Fact]
    public void Distances_beyond_int_leave_the_searches_that_take_any_weights()
    {
        string graph = WriteGraph("1>2:2000000000 2>3:2000000000"), pairs = Write("pairs", "1 3");
        Assert.Equal(
            "dijkstra:0 bidirectional:0 goal:0 goal+bidirectional:0 landmarks:0 ch-potential:0", Summary(
                Run($"compare {graph} --pairs {pairs} --json", Cold).Json["searches"]));
        Assert.Equal(
            "turns:0 turns-expanded:0 turns-bridged:0 turns-arcs:0 turns-copies:0 turns-copies+ch-potential:0", Summary(
                Run($"compare {graph} --pairs {pairs} --u-turns banned --json", Cold).Json["searches"]));
        Run($"compare {graph} --pairs {pairs} --search ch").AssertFailed(1, "Overflow");
    }

    [Fact]
    public void The_table_has_a_row_for_each_search() =>
        Assert.Matches(
            @"^Search +Preparation +Memory +Query +Speed-up +Settled +Scanned +Mismatches\ngoal .* 0$",
            Run($"compare {WriteGraph("1-2")} --search goal", Cold).Result);

    [Fact]
    public void Quadratic_preparation_does_not_suit_a_large_graph()
    {
        var network = Networks.Generated(Testing.GraphGenerator.Grid(300, 300));
        Assert.Null(Suitability.ObjectionTo(SearchCatalog.Named("ch"), network));
        Assert.Contains("minutes", Suitability.ObjectionTo(SearchCatalog.Named("box"), network), StringComparison.Ordinal);
    }

    private static string Summary(JsonNode searches) =>
        string.Join(' ', searches.AsArray().Select(search => $"{search["name"]}:{search["mismatches"]}"));
}
