using MixinRouting.Testing;

namespace MixinRouting.Cli.Tests;

/// <summary>Messages name the flag that helps, and nothing of the library's API.</summary>
public class FailureTests : ToolTest
{
    [Theory]
    [InlineData("here,to,cost|A,B,1", "--from-column", "here")]
    [InlineData("from,there,cost|A,B,1", "--to-column", "there")]
    [InlineData("from,to,cost,length|A,B,1,2", "--weight-column", "cost")]
    [InlineData("from\tto\tcost|A\tB\t1,000", "--decimal-mark", ",")]
    public void The_flag_that_is_named_for_an_edge_list_makes_it_readable(string text, string flag, string value)
    {
        string edges = Write("edges.csv", text);
        Run($"route {edges} --from A --to B").AssertFailed(1, $". The flag is {flag}.");
        AssertAnswers(edges, "A B 1", $"{flag} {value}");
    }

    [Theory]
    [InlineData("odd,x,y", "--node-column")]
    [InlineData("id,odd,y", "--x-column")]
    [InlineData("id,x,odd", "--y-column")]
    [InlineData("id,odd,lon", "--latitude-column")]
    [InlineData("id,lat,odd", "--longitude-column")]
    public void The_flag_that_is_named_for_a_node_list_makes_it_readable(string header, string flag)
    {
        string edges = Write("edges.csv", "from,to,cost|A,B,1");
        string nodes = Write("nodes.csv", $"{header}|A,1,2|B,2,3");
        Run($"route {edges} --coordinates {nodes} --from A --to B").AssertFailed(1, $". The flag is {flag}.");
        Assert.Equal("distance 1\nnodes A B", Run($"route {edges} --coordinates {nodes} --from A --to B {flag} odd").Result);
    }

    [Fact]
    public void Words_from_the_file_cannot_bring_up_a_flag()
    {
        var outcome = Run($"route {Write("edges.csv", "from,to,cost|A,B,decimal mark")} --from A --to B");
        outcome.AssertFailed(1, "'decimal mark' is not a number.");
        Assert.DoesNotContain("The flag", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tnr")]
    [InlineData("separators")]
    public void Tables_that_are_too_large_name_the_flag_of_their_limit(string search)
    {
        var grid = GraphGenerator.Grid(80, 80);
        var arcs = Enumerable.Range(0, grid.ArcCount).Select(arc => $"{grid.Tails[arc]},{grid.Heads[arc]},{grid.Weights[arc]}");
        string edges = Write("edges.csv", $"from,to,cost|{string.Join('|', arcs)}");
        Run($"route {edges} --from 0 --to 1 --search {search} --max-table-megabytes 1")
            .AssertFailed(1, "MB), but the limit is 1,000,000. Raise --max-table-megabytes, or use a contraction hierarchy.");
    }

    [Fact]
    public void A_refused_argument_is_described_without_its_parameter()
    {
        Assert.Equal("It is too late.", Failures.Describe(new ArgumentOutOfRangeException("hour", 25, "It is too late.")));
        Assert.Equal("Keep (Parameter 'x').", Failures.Describe(new ArgumentException("Keep (Parameter 'x').", "name")));
        Assert.Equal("There is no parameter.", Failures.Describe(new ArgumentException("There is no parameter.")));
    }
}
