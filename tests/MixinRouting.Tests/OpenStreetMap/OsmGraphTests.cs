using MixinRouting.IO;

namespace MixinRouting.Tests;

public class OsmGraphTests
{
    [Fact]
    public void Nodes_are_junctions_and_way_ends_and_arcs_keep_their_way_and_geometry()
    {
        var network = new TestMap()
            .Way(7, [11, 21, 31, 41], "highway=primary|maxspeed=36|maxspeed:backward=18")
            .Way(8, [31, 32], "highway=residential|oneway=-1")
            .Way(9, [21, 22], "highway=footway")
            .Import();

        Assert.Equal([11, 31, 32, 41], network.NodeIds.ToArray());
        Assert.Equal([7, 7, 7, 7, 8], network.WayIds.ToArray());
        int back = TestMap.Arcs(network, 31, 11)[0];
        Assert.Equal([new(0.001, 0.003), new(0.001, 0.002), new GeoPoint(0.001, 0.001)], network.GeometryOf(back));
        Assert.Equal(222.39, network.LengthsMeters[back], 0.01);
        Assert.Equal([22_240, 44_479], TestMap.Arcs(network, 11, 31, 11).Select(arc => network.Graph.Weights[arc]));
        Assert.Equal(8, network.WayIds[TestMap.Arcs(network, 32, 31)[0]]);
        Assert.Equal([1], network.NodesOf(31));
        Assert.Empty(network.NodesOf(21));
        Assert.True(network.Names.TryGetNode("41", out int node));
        Assert.Equal("41", network.Names.NameOf(node));
        Assert.Equal([new OsmSkip(OsmSkipReason.WayOfOtherKind, 9)], network.Report.Skipped);
    }

    [Fact]
    public void A_barrier_is_reached_from_both_sides_and_never_passed()
    {
        var network = new TestMap().Way(1, [11, 21, 31]).Node(21, "barrier=bollard").Import();

        Assert.Equal([11, 21, 21, 31], network.NodeIds.ToArray());
        Assert.Equal([1, 2], network.NodesOf(21));
        Assert.Equal([true, true, false, false], BellmanFord.From(network.Graph, 0).Select(distance => distance is not null));
        Assert.Equal([false, false, true, true], BellmanFord.From(network.Graph, 3).Select(distance => distance is not null));
        Assert.Equal(1, network.Report.BarrierCount);
    }

    [Fact]
    public void Ways_that_an_extract_cut_keep_their_whole_stretches()
    {
        var network = new TestMap()
            .Way(1, [11]).Way(2, []).Way(3, [11, 11]).Way(4, [91, 92]).Way(5, [11, 21, 21, 31, 41, 51, 61, 71]).Way(5, [11, 12])
            .Without(91, 92, 31, 61)
            .Import();

        Assert.Equal([11, 21, 41, 51], network.NodeIds.ToArray());
        Assert.Equal(4, network.Graph.ArcCount);
        Assert.Equal(
            """
            Imported ways: 1, turn restrictions: 0, barriers: 0
            Skipped ways without two consecutive nodes in the file: 4 (first id 1)
            Skipped parts of ways with missing nodes: 1 (first id 5)
            Skipped repeated ways: 1 (first id 5)
            """,
            network.Report.ToString());
    }

    [Fact]
    public void A_way_that_meets_itself_has_a_junction_there()
    {
        var network = new TestMap().Way(1, [11, 21, 31, 32, 22, 21]).Import();

        Assert.Equal([11, 21], network.NodeIds.ToArray());
        Assert.Equal([0, 1, 1, 1], network.Graph.Tails.ToArray());
        Assert.True(network.TurnRules.IsLegal(0, 2, 1));
        Assert.False(network.TurnRules.IsLegal(2, 3));
    }

    [Fact]
    public void A_map_without_roads_is_an_empty_network() => Assert.Equal(0, new TestMap().Import().Graph.NodeCount);

    [Fact]
    public void A_profile_with_an_impossible_speed_is_named()
    {
        var map = new TestMap().Way(7, [11, 21]).ToPbf();
        var error = Assert.Throws<InvalidOperationException>(() => TestMap.Import(map, new() { Profile = new Backwards() }));
        Assert.StartsWith("Backwards gives way 7 the speeds -1 and 5 km/h.", error.Message);
    }

    private sealed class Backwards : CarProfile
    {
        public override WaySpeeds? SpeedsOn(OsmTags way) => new(-1, 5);
    }
}
