using System.Globalization;

namespace MixinRouting.Cli.Tests;

public class WeightTests : ToolTest
{
    [Theory]
    [InlineData("4,5,999999999")]
    [InlineData("4,5,9999999999.5")]
    [InlineData("4,5,1e300")]
    [InlineData("4,5,1e-300")]
    [InlineData("4,5,0.000000001")]
    [InlineData("4,5,0.3333333333333333")]
    [InlineData("4,5,999999999|5,6,999999999|6,7,999999999|7,8,999999999|8,9,999999999")]
    public void Weights_that_a_query_does_not_need_leave_it_alone(string others)
    {
        string edges = Write("edges.csv", $"from,to,w|1,2,0.4|2,3,0.4|1,3,0.6|{others}");
        Assert.All(["", "--search ch", "--search dijkstra", "--u-turns banned"], flags =>
            Assert.Equal("distance 0.6\nnodes 1 3", Run($"route {edges} --from 1 --to 3", flags).Result));
        Assert.Equal("0.6 1 3\n0.8 1 2 3", Run($"paths {edges} --from 1 --to 3 -k 2").Result);
    }

    [Fact]
    public void Small_and_huge_weights_are_both_exact() =>
        AssertAnswers(
            Write("edges.csv", "from,to,w|1,2,5.4|3,4,9999999999|4,5,0.0000001"),
            "1 2 5.4|3 4 9999999999|3 5 9999999999.0000001");

    [Fact]
    public void A_named_search_gives_way_where_decimals_leave_it_no_room()
    {
        var outcome = Run($"route {Write("edges.csv", "from,to,w|1,2,5000|3,4,0.000001")} --from 1 --to 2 --search ch");
        Assert.Equal("distance 5000\nnodes 1 2", outcome.Result);
        Assert.Contains("in place of 'ch'", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1e15")]
    [InlineData("1e-9")]
    public void Full_precision_is_rounded_by_the_typical_weight(string outlier)
    {
        var rows = Enumerable.Range(1, 50)
            .Select(node => string.Create(CultureInfo.InvariantCulture, $"{node},{node + 1},{Math.PI}"));
        string edges = Write("edges.csv", $"from,to,w|{string.Join('|', rows)}|A,B,{outlier}");
        var outcome = Run($"paths {edges} --from 1 --to 51 -k 1 --json");
        Assert.Equal(50 * 3.141593m, (decimal)outcome.Json["paths"][0]["distance"]);
        Assert.Contains("rounded to multiples of 0.000001,", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "radius 0.4")]
    [InlineData("--absolute", "radius 0.4")]
    [InlineData("--radius 1e30", "radius 0.")]
    public void Centres_pass_over_a_huge_edge(string flags, string expected) =>
        Assert.StartsWith(
            expected, Run($"center {WriteGraph("1-2:0.4 2-3:0.4 1-3:9999999999")}", flags).Result, StringComparison.Ordinal);
}
