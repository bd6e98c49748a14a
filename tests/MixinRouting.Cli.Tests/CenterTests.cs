using System.Text.Json.Nodes;

namespace MixinRouting.Cli.Tests;

public class CenterTests : ToolTest
{
    [Theory]
    [InlineData("1-2:3", "", "", "radius 3|optimal|node ")]
    [InlineData("1>2:3", "", "--absolute --undirected", "radius 1.5|optimal|edge 1 2 offset 1.5")]
    [InlineData("1-2:3", "2 2", "--absolute", "radius 2|optimal|edge 1 2 offset 2")]
    [InlineData("1-2:0.3", "1 0.5", "--absolute", "radius 0.1|optimal|edge 1 2 offset 0.2")]
    [InlineData("1-2:2 2-3:2 3-1:2", "", "", "radius 2|optimal|")]
    [InlineData("1-2:2 2-3:2 3-1:2", "", "--absolute", "radius 2|optimal|")]
    [InlineData("1-2 2-3 3-4:9 4-5 5-6", "", "-p 2 --time-limit 60", "radius 1|optimal|node 2|node 5")]
    [InlineData("1-2:0.1 2-3:0.1 3-4:0.9 4-5:0.1 5-6:0.1", "", "--radius 0.15", "radius 0.1|optimal|node 2|node 5")]
    [InlineData("1-2 3-4 4-5", "5 3", "--largest-component", "radius 2|optimal|node 5")]
    public void Centres_are_exact_and_in_the_unit_of_the_file(string edges, string weights, string flags, string expected) =>
        Assert.StartsWith(
            expected, Run($"center {WriteGraph(edges)} --node-weights {Write("weights", weights)}", flags)
                .Result.Replace('\n', '|'), StringComparison.Ordinal);

    [Fact]
    public void Json_and_GeoJson_name_the_edge()
    {
        string points = PathOf("centers.geojson");
        Assert.Equal(
            """{"radius":1.5,"optimal":true,"centers":[{"from":1,"to":2,"offset":1.5}],"radiusLowerBound":1.5}""",
            Run($"center {WriteGraph("1-2:3")} --absolute --json --geojson {points}").Result);
        Assert.Equal(
            "[1.5,2.5]", JsonNode.Parse(File.ReadAllText(points))["features"][0]["geometry"]["coordinates"].ToJsonString());
    }

    [Fact]
    public void Unsuitable_input_gets_the_flag_that_helps()
    {
        Run($"center {WriteGraph("1>2")}").AssertFailed(1, "--undirected");
        Run($"center {WriteGraph("1-2 3-4")}").AssertFailed(1, "disconnected. Its largest component, which --largest-component");
        Run($"center {WriteGraph("1-2")} -p 2 --radius 1").AssertFailed(2, "exclude each other");
    }
}
