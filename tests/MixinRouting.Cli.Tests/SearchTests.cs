using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Tests;

/// <summary>Every search on graphs by its name. <see cref="GridTests"/> has those on grids.</summary>
public class SearchTests : ToolTest
{
    private const string AllNames = "dijkstra bidirectional goal goal+bidirectional landmarks ch ch-potential "
        + "box sector disk sector-disk min-disk goal+box box+bidirectional box+ch "
        + "turns turns-expanded turns-bridged turns+ch turns+goal+box+ch turns-arcs turns-copies turns-copies+ch-potential "
        + "tnr separators separators-regional";

    public static TheoryData<string> Names => [.. AllNames.Split(' ')];

    [Fact]
    public void Searches_lists_each_name_first() =>
        Assert.Equal(
            $"{AllNames} grid jps", string.Join(' ', Run($"searches").Result.Split('\n').Select(line => line.Split(' ')[0])));

    [Theory]
    [MemberData(nameof(Names))]
    public void The_traced_twin_counts_the_work(string search)
    {
        var outcome = Run($"compare {WriteGraph("1-2 2-3 3-4 4-1:9")} --search {search} --queries 20 --cold --json");
        var measured = outcome.Json["searches"][0];
        Assert.Equal(0, (int)measured["mismatches"]);
        Assert.NotNull(measured["settledNodes"]);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_catalog_says_truly_whether_a_search_needs_coordinates_and_obeys_rules(string name)
    {
        var search = SearchCatalog.Named(name);
        var line = Graph.FromArcs<int>(3, tails: [0, 1], heads: [1, 2], weights: [1, 1]);
        var failure = Record.Exception(() => DistanceAlong(Networks.Generated(line)));
        Assert.Equal(search.NeedsCoordinates, failure is not null);

        var placed = line.WithCoordinates([new(0, 0), new(1, 0), new(2, 0)]);
        var banned = Networks.Generated(placed) with { Rules = new TurnRulesBuilder(placed).ForbidWalk([0, 1, 2]).Build() };
        Assert.Equal(search.ObeysRules ? null : 2, DistanceAlong(banned));

        int? DistanceAlong(InputNetwork network)
        {
            var prepared = search.Recipe.Prepare(network, new(), CancellationToken.None);
            return search.Recipe.Create(prepared, network).FindDistance(0, 2);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Awkward_arcs_give_the_right_answers_also_from_a_saved_index(string search)
    {
        const string Expected = "1 3 4|2 3 4|3 1 inf|4 5 3|6 6 0|6 1 inf";
        string graph = WriteGraph("1-2:0 1>3:4 2>3:4 4>4:0 4>5:7 4>5:3 6>6"), index = PathOf("index.mxr");
        AssertAnswers(graph, Expected, $"--search {search}");
        Assert.Equal("""{"distance":3,"nodes":[4,5]}""", Run($"route {graph} --from 4 --to 5 --search {search} --json").Result);

        Assert.Equal("", Run($"prepare {graph} --search {search} --output {index}").Result);
        string pairs = Write("pairs", Expected), lines = Expected.Replace('|', '\n');
        Assert.Equal(lines, Run($"query {graph} --pairs {pairs} --index {index} --search {search}").Result);
        Assert.Equal(lines, Run($"query {graph} --pairs {pairs} --index {index}").Result);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Huge_weights_fail_only_the_queries_that_need_them_and_only_searches_that_need_int(string search)
    {
        string graph = WriteGraph("1>2:5 3>4:2000000000 4>5:2000000000 5>6:2000000000 6>7:5000000000");
        AssertAnswers(graph, "1 2 5|3 4 2000000000", $"--search {search}");
        if (TakesAnyWeights(search))
        {
            AssertAnswers(graph, "3 6 6000000000|6 7 5000000000", $"--search {search}");
        }
        else
        {
            Run($"route {graph} --from 3 --to 6 --search {search}").AssertFailed(1, "Overflow: the route from 3 to 6");
            Run($"route {graph} --from 6 --to 7 --search {search}").AssertFailed(1, "Overflow: the route from 6 to 7");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Decimal_weights_come_back_in_their_own_unit(string search)
    {
        string edges = Write("edges.csv", "From;To;Length|Old Town;Mill;0,1|Mill;Port;0,2|Old Town;Port;0,35");
        string nodes = Write("nodes.csv", "name,lat,lon|Old Town,47,8|Mill,47.001,8|Port,47.001,8.002");
        var outcome = Run(
            $"query {edges} --coordinates {nodes} --pairs {Write("pairs", "Old Town,Port")} --nodes --search {search}");
        Assert.Equal("\"Old Town\" Port 0.3 \"Old Town\" Mill Port", outcome.Result);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Turn_rules_hold_beyond_int_in_every_search_that_obeys_them(string search)
    {
        if (!search.StartsWith("turns", StringComparison.Ordinal))
        {
            return;
        }

        const string Expected = "1 3 6000000000.5|1 2 0.5";
        string graph = WriteGraph("1>2:0.5 2>3:1 2>4:3000000000 4>3:3000000000"), index = PathOf("index.mxr");
        string rules = $"--forbid {Write("bans", "1 2 3")}";
        AssertAnswers(graph, Expected, rules);
        AssertAnswers(graph, Expected, $"{rules} --search {search}");
        Assert.Equal("", Run($"prepare {graph} --search {search} --output {index}", rules).Result);
        AssertAnswers(graph, Expected, $"{rules} --index {index}");
    }

    [Theory]
    [InlineData("")]
    [InlineData("--loopless")]
    public void Paths_go_on_beyond_int(string flag)
    {
        string graph = WriteGraph("1>2:1 2>3:1 1>3:7 2>4:2000000000 4>3:2000000000 1>4:5000000000");
        const string Longer = "7 1 3\n4000000001 1 2 4 3\n7000000000 1 4 3";
        Assert.Equal($"2 1 2 3\n{Longer}", Run($"paths {graph} --from 1 --to 3 -k 9", flag).Result);
        Assert.Equal(Longer, Run($"paths {graph} --from 1 --to 3 -k 9 --forbid {Write("bans", "1 2 3")}", flag).Result);
    }

    [Fact]
    public void The_default_search_answers_beyond_int_however_many_pairs_there_are() =>
        AssertAnswers(WriteGraph("1>2:2000000000 2>3:2000000000"), string.Join('|', Enumerable.Repeat("1 3 4000000000", 200)));

    [Fact]
    public void An_index_is_refused_if_it_is_damaged_or_for_other_input()
    {
        string graph = WriteGraph("1>2 2>3"), index = PathOf("index.mxr");
        Assert.Equal("", Run($"prepare {graph} --search ch --output {index}").Result);
        Run($"route {WriteGraph("1>2 2>3:2", "other")} --from 1 --to 3 --index {index}").AssertFailed(1, "another graph");
        Run($"route {graph} --from 1 --to 3 --index {index} --search landmarks")
            .AssertFailed(1, "index.mxr' was not prepared for 'landmarks'. Make an index with 'mixinroute prepare");
        Run($"route {graph} --from 1 --to 3 --index {index} --forbid {Write("bans", "1 2 3")} --search turns+ch")
            .AssertFailed(1, "index.mxr");
        File.WriteAllBytes(index, File.ReadAllBytes(index)[..^9]);
        Run($"route {graph} --from 1 --to 3 --index {index}").AssertFailed(1, "index.mxr");
    }

    [Fact]
    public void A_weak_bound_is_reported_once() =>
        Assert.Matches(
            "^warning: The straight-line bound is too weak[^\n]*\n$",
            Run($"route {WriteGraph("1>2 2>3:5000000000")} --from 1 --to 3 --search goal").Errors);

    private static bool TakesAnyWeights(string search) =>
        search is "dijkstra" or "bidirectional" or "goal" or "goal+bidirectional" or "landmarks" or "ch-potential"
        || (search.StartsWith("turns", StringComparison.Ordinal) && !search.EndsWith("+ch", StringComparison.Ordinal));
}
