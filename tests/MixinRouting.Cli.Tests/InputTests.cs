namespace MixinRouting.Cli.Tests;

public class InputTests : ToolTest
{
    [Theory]
    [InlineData("", "command")]
    [InlineData("fly", "no command 'fly'")]
    [InlineData("rout {0} --from 1 --to 2", "no command 'rout'")]
    [InlineData("compare --queries 2000000000", "from 1 to 1000000")]
    [InlineData("center {0} --radius -1e30", "zero or more")]
    [InlineData("route --from 1 --to 2", "route")]
    [InlineData("route {0} --from 1", "--to")]
    [InlineData("route {0} --from 1 --to 2 --search fast", "no search 'fast'")]
    [InlineData("route {0} --from 1 --to 2 --u-turns often", "often")]
    [InlineData("route {0} --from 1 --to 2 --weight-column km", "does not apply to dimacs")]
    [InlineData("paths {0} --from 1 --to 2 -k 0", "-k takes a whole number")]
    [InlineData("compare --fast", "no option '--fast'")]
    [InlineData("compare {0} --queries many", "'many'")]
    [InlineData("compare {0} --queries 5 --pairs {0}", "exclude each other")]
    [InlineData("prepare {0} --output index.mxr", "--search")]
    [InlineData("prepare {0} --search ch --output {0}", "would be overwritten")]
    public void Bad_usage_has_the_status_2(string commandLine, string cause) =>
        Run(System.Runtime.CompilerServices.FormattableStringFactory.Create(commandLine, WriteGraph("1>2")))
            .AssertFailed(2, cause);

    [Fact]
    public void Bad_input_has_the_status_1_and_names_its_cause()
    {
        string graph = WriteGraph("1>2"), edges = Write("edges.csv", "from,to,minutes|A,B,1");
        Run($"route {PathOf("none.gr")} --from 1 --to 2").AssertFailed(1, "no file");
        Run($"route - --from 1 --to 2").AssertFailed(1, "/dev/stdin");
        Run($"route {Folder} --from 1 --to 2").AssertFailed(1, "is a folder");
        Run($"route {graph} --from 0 --to 2").AssertFailed(1, "no node '0'");
        Run($"route {graph} --from 45,9 --to 2").AssertFailed(1, "no geographic coordinates");
        Run($"query {graph} --pairs {Write("pairs", "1 2|1 3")}").AssertFailed(1, "pairs, line 2: The graph has no node '3'");
        Run($"route {edges} --from A --to B").AssertFailed(1, "The flag is --weight-column");
        Run($"route {edges} --from A --to B --weight-column minutes --search box").AssertFailed(1, "--coordinates");
        Run($"compare {graph} --html {PathOf("none/report.html")}").AssertFailed(1, "no folder");
    }

    [Fact]
    public void Help_is_no_failure() => Assert.Contains("--forbid", Run($"route --help").Result, StringComparison.Ordinal);

    [Fact]
    public void No_route_is_no_failure()
    {
        Assert.Equal("""{"distance":null,"nodes":[]}""", Run($"route {WriteGraph("1>2")} --from 2 --to 1 --json").Result);
        Assert.Equal("2 1 inf\n2 2 0 2", Run($"query {WriteGraph("1>2")} --pairs {Write("pairs", "2 1|2 2")} --nodes").Result);
    }

    [Theory]
    [InlineData("c no extension|p sp 2 1|a 1 2 5")]
    [InlineData("a 1 2 5")]
    [InlineData("source target cost|1 2 5")]
    public void The_content_tells_the_format_where_the_name_does_not(string text) =>
        AssertAnswers(Write("graph.txt", text), "1 2 5");

    [Fact]
    public void Rounding_is_reported_and_can_be_set()
    {
        string edges = Write("edges.csv", "from,to,cost|@A,B,1000.123456789|B,C,1000.000000001");
        var rounded = Run($"route {edges} --from @A --to C --json");
        Assert.Equal("""{"distance":2000.1235,"nodes":["@A","B","C"]}""", rounded.Result);
        Assert.Contains("rounded to multiples of 0.0001,", rounded.Errors, StringComparison.Ordinal);

        var exact = Run($"route {edges} --from @A --to C --decimals 9");
        Assert.Equal(("distance 2000.12345679\nnodes @A B C", ""), (exact.Result, exact.Errors));
        AssertAnswers(edges, "@A C 2000", "--decimals -2");
    }

    [Fact]
    public void A_coordinate_file_that_nobody_named_cannot_stop_a_command()
    {
        string graph = WriteGraph("1>2"), points = Write("graph.co", "v 1 0 0");
        AssertAnswers(graph, "1 2 1");
        Run($"route {graph} --coordinates {points} --from 1 --to 2").AssertFailed(1, "Node 2 has no coordinates");
    }

    [Theory]
    [InlineData("--forbid", "", "no walks")]
    [InlineData("--node-weights", "node,weight", "no weights")]
    public void An_empty_list_gives_a_warning(string flag, string text, string warning) =>
        Assert.Contains(
            warning, Run($"center {WriteGraph("1-2")} {flag} {Write("list", text)}").Errors, StringComparison.Ordinal);
}
