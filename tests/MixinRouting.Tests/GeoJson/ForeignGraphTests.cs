using System.Text.Json.Nodes;
using MixinRouting.IO;

namespace MixinRouting.Tests;

public class ForeignGraphTests
{
    /// <summary>The island comes first, so the largest component gives its ids to other nodes.</summary>
    private static readonly OsmNetwork Map = new TestMap().Way(1, [11, 12]).Way(2, [31, 32]).Way(3, [32, 33]).Import();

    private static readonly Graph<int> Part = Map.Graph.LargestComponent().Graph;

    [Fact]
    public void The_centre_of_a_subgraph_is_refused_with_the_whole_graph()
    {
        var centers = Centers.Find(Part).Centers;

        Assert.Equal("[0.003,0.002]", CoordinatesOf(stream => GeoJson.WriteCenters(stream, Part, centers)));
        AssertRefused("The centre belongs", stream => GeoJson.WriteCenters(stream, Map.Graph, centers));
    }

    [Fact]
    public void The_names_and_geometry_of_a_map_are_refused_with_a_subgraph()
    {
        var route = new KShortestPaths(Part).FindLoopless(0, 1).First();

        AssertRefused("The names belong", stream => GeoJson.WriteRoute(stream, Part, route, new() { Names = Map.Names }));
        AssertRefused(
            "The geometry belongs", stream => GeoJson.WriteRoute(stream, Part, route, new() { GeometryOf = Map.GeometryOf }));
    }

    [Fact]
    public void A_subgraph_that_keeps_the_ids_may_use_the_names_and_geometry()
    {
        var island = Map.Graph.InducedSubgraph(node => node < 2).Graph;
        var route = new KShortestPaths(island).FindLoopless(0, 1).First();

        Assert.Equal(
            "[[0.001,0.001],[0.001,0.002]]",
            CoordinatesOf(stream => GeoJson.WriteRoute(stream, island, route, Map.GeoJsonOptions)));
    }

    [Fact]
    public void A_centre_from_scaled_weights_lies_at_its_place_on_the_original_graph()
    {
        var graph = Graph.FromArcs<double>(2, [0], [1], [0.25]).ToUndirected().WithCoordinates([new(0, 0), new(6, 0)]);
        var scaled = graph.ScaleToIntegers();
        var centers = Centers.Find(scaled.Graph, 1, new() { IsAbsolute = true }).Centers;
        var options = new GeoJsonOptions { WeightFactor = scaled.Factor };

        Assert.Equal("[3,0]", CoordinatesOf(stream => GeoJson.WriteCenters(stream, graph, centers, options)));
    }

    [Fact]
    public void Centres_at_the_same_ids_are_equal_on_any_graph()
    {
        var copy = Part.WithWeights<int>(Part.Weights);
        var center = Centers.Find(copy).Centers[0];

        Assert.Same(copy, center.GetGraph());
        Assert.Contains(center, Centers.Find(Part).Centers.ToHashSet());
    }

    [Fact]
    public void Geometry_that_both_directions_share_is_turned_round()
    {
        GeoPoint[] road = [new(0, 0), new(1, 1), new(0, 2)];
        var graph = TestGraphs.Of(2, (0, 1, 1)).ToUndirected().WithGeographicCoordinates([road[0], road[2]]);
        var back = new Route<int>(1, [1, 0], [1]);

        Assert.Equal(
            "[[2,0],[1,1],[0,0]]",
            CoordinatesOf(stream => GeoJson.WriteRoute(stream, graph, back, new() { GeometryOf = _ => road })));
    }

    private static void AssertRefused(string start, Action<Stream> write) =>
        Assert.StartsWith(start, Assert.Throws<ArgumentException>(() => write(new MemoryStream())).Message);

    private static string CoordinatesOf(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return JsonNode.Parse(stream.ToArray())["features"][0]["geometry"]["coordinates"].ToJsonString();
    }
}
