using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using MixinRouting.IO;

namespace MixinRouting.Tests;

public class GeoJsonTests
{
    private static readonly Graph<int> Edge =
        TestGraphs.Of(2, (0, 1, 3)).ToUndirected().WithCoordinates([new(0, 0.5), new(6, 0.5)]);

    [Fact]
    public void A_route_on_a_map_has_its_geometry_ids_and_credit()
    {
        var network = new TestMap().Way(1, [11, 21, 22]).Way(2, [33, 23, 22]).Import();
        var route = new Route<int>(7, [0, 1, 2], TestMap.Arcs(network, 11, 22, 33));
        var json = JsonNode.Parse(Text(stream => GeoJson.WriteRoute(stream, network.Graph, route, network.GeoJsonOptions)));
        var feature = json["features"].AsArray().Single();

        Assert.Equal("[[0.001,0.001],[0.002,0.001],[0.002,0.002],[0.002,0.003],[0.003,0.003]]",
            feature["geometry"]["coordinates"].ToJsonString());
        Assert.Equal("""["11","22","33"]""", feature["properties"]["nodes"].ToJsonString());
        Assert.All([json, feature["properties"]], holder =>
            Assert.Contains("© OpenStreetMap contributors", (string)holder["attribution"]));
    }

    [Fact]
    public void Routes_are_written_alike_in_every_culture_and_an_empty_one_is_still_a_line()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        Route<double>[] routes = [new(1.5, [1, 0], [1]), default, new(0, [0], [])];
        string text = Text(stream => GeoJson.WriteRoutes(stream, Edge, routes));
        CultureInfo.CurrentCulture = culture;

        Assert.Equal(
            """{"type":"FeatureCollection","features":["""
            + """{"type":"Feature","geometry":{"type":"LineString","coordinates":[[6,0.5],[0,0.5]]},"""
            + "\"properties\":{\"distance\":1.5,\"nodes\":[1,0]}},"
            + """{"type":"Feature","geometry":{"type":"LineString","coordinates":[[0,0.5],[0,0.5]]},"""
            + "\"properties\":{\"distance\":0,\"nodes\":[0]}}]}"
            + "\n",
            text);
    }

    [Fact]
    public void Centres_are_points_at_nodes_or_along_arcs()
    {
        Center[] centers = [Center.At(Edge, 1), Center.Along(Edge, 0, 1)];
        var features = JsonNode.Parse(
            Text(stream => GeoJson.WriteCenters(stream, Edge, centers, new() { WeightFactor = 10 })))["features"].AsArray();

        Assert.Equal(["[6,0.5]", "[2,0.5]"], features.Select(feature => feature["geometry"]["coordinates"].ToJsonString()));
        Assert.Equal(["""{"node":1}""", """{"from":0,"to":1,"offset":0.1}"""],
            features.Select(feature => feature["properties"].ToJsonString()));
    }

    [Fact]
    public void A_centre_follows_the_bends_of_its_road()
    {
        var network = new TestMap().Way(1, [11, 41, 42]).Import();
        var centers = Centers.Find(network.Graph, 1, new() { IsAbsolute = true }).Centers;
        var json = JsonNode.Parse(Text(stream => GeoJson.WriteCenters(stream, network.Graph, centers, network.GeoJsonOptions)));
        var position = json["features"][0]["geometry"]["coordinates"];

        Assert.Equal(0.003, (double)position[0], 1e-9);
        Assert.Equal(0.001, (double)position[1], 1e-9);
    }

    [Fact]
    public void Refused_arguments_leave_the_stream_empty()
    {
        var stream = new MemoryStream();
        var foreign = new Route<int>(3, [0, 1], [1]);

        Assert.Contains(
            "coordinates", Assert.Throws<ArgumentException>(() => GeoJson.WriteRoute(stream, TestGraphs.Of(2), foreign)).Message);
        Assert.Contains(
            "another graph", Assert.Throws<ArgumentException>(() => GeoJson.WriteRoute(stream, Edge, foreign)).Message);
        Assert.Equal(0, stream.Length);
    }

    private static string Text(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
