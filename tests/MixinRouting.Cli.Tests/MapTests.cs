using System.Text.Json.Nodes;

namespace MixinRouting.Cli.Tests;

public class MapTests : ToolTest
{
    // From 11, the left turn at 12 to 13 is banned, so a car goes on to the dead end 14 and turns there. A bollard is at 16.
    private const string Town = """
        <osm version="0.6">
        <node id="11" lat="45.000" lon="9.000"/><node id="12" lat="45.000" lon="9.001"/><node id="13" lat="45.001" lon="9.001"/>
        <node id="14" lat="45.000" lon="9.002"/><node id="15" lat="45.0002" lon="9.0015"/>
        <node id="16" lat="45.002" lon="9.001"><tag k="barrier" v="bollard"/></node><node id="17" lat="45.003" lon="9.001"/>
        <way id="1"><nd ref="11"/><nd ref="12"/><tag k="highway" v="residential"/></way>
        <way id="2"><nd ref="12"/><nd ref="13"/><tag k="highway" v="residential"/></way>
        <way id="3"><nd ref="12"/><nd ref="15"/><nd ref="14"/><tag k="highway" v="residential"/></way>
        <way id="4"><nd ref="13"/><nd ref="16"/><nd ref="17"/><tag k="highway" v="residential"/></way>
        <relation id="1"><member type="way" ref="1" role="from"/><member type="node" ref="12" role="via"/>
        <member type="way" ref="2" role="to"/>
        <tag k="type" v="restriction"/><tag k="restriction" v="no_left_turn"/></relation>
        </osm>
        """;

    [Fact]
    public void A_route_between_positions_obeys_the_map_and_follows_its_roads()
    {
        string line = PathOf("route.geojson");
        var route = Run($"route {Write("town.osm", Town)} --from 45.0,8.9999 --to 45.001,9.001 --json --geojson {line}").Json;
        Assert.Equal("[11,12,14,12,13]", route["nodes"].ToJsonString());

        var feature = JsonNode.Parse(File.ReadAllText(line))["features"][0];
        Assert.Equal(
            (7, (long)route["distance"]),
            (feature["geometry"]["coordinates"].AsArray().Count, (long)feature["properties"]["distance"]));
        Assert.Contains("OpenStreetMap contributors", File.ReadAllText(line), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--from 11 --to 13 --u-turns banned", "[]")]
    [InlineData("--from 11 --to 13 --undirected", "[11,12,13]")]
    [InlineData("--from 17 --to 16", "[17,16]")]
    [InlineData("--from 13 --to 16", "[13,16]")]
    [InlineData("--from 13 --to 17", "[]")]
    public void Flags_and_barriers_decide_the_route(string flags, string nodes) =>
        Assert.Equal(nodes, Run($"route {Write("town.xml", Town)} --json", flags).Json["nodes"].ToJsonString());

    [Fact]
    public void A_position_off_the_map_or_off_the_Earth_is_pointed_out()
    {
        string town = Write("town.osm", Town);
        Assert.Contains("Is the latitude first?", Run($"route {town} --from -9,45 --to 11").Errors, StringComparison.Ordinal);
        Run($"route {town} --from 95,9 --to 11").AssertFailed(1, "±90");
    }

    [Fact]
    public void The_page_of_a_comparison_credits_the_map_and_says_how_it_measured()
    {
        string page = PathOf("report.html");
        var json = Run($"compare {Write("town.osm", Town)} --search turns --queries 7 --cold --json --html {page}",
            "--reference-seconds 60").Json;
        Assert.Equal((7, 7), ((int)json["pairs"], (int)json["referencePairs"]));
        Assert.Matches("(?s)all 7 pairs.*cold distance queries.*OpenStreetMap contributors", File.ReadAllText(page));
    }
}
