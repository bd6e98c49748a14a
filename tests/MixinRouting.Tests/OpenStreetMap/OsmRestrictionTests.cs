using MixinRouting.IO;
using static MixinRouting.IO.OsmSkipReason;

namespace MixinRouting.Tests;

public class OsmRestrictionTests
{
    private const string LeftFromWest = "from=w1 via=n22 to=w2";
    private static readonly long[] Arms = [12, 23, 32, 21];

    [Fact]
    public void An_only_turn_bans_every_other_exit_and_the_way_back() =>
        Assert.Equal([(12, 12), (12, 32), (12, 21)], Banned(Crossing().Restriction("restriction=only_left_turn", LeftFromWest)));

    [Fact]
    public void No_entry_and_no_exit_ban_each_pair()
    {
        Assert.Equal(
            [(12, 32), (23, 32)], Banned(Crossing().Restriction("restriction=no_entry", "from=w1 from=w2 via=n22 to=w3")));
        Assert.Equal([(12, 23), (12, 32)], Banned(Crossing().Restriction("restriction=no_exit", "from=w1 via=n22 to=w2 to=w3")));
        Assert.Equal([(12, 32)], Banned(Crossing().Restriction("restriction=no_entry", "from=w5 from=w1 via=n22 to=w3")));
    }

    [Fact]
    public void A_u_turn_may_have_one_way_as_from_and_to()
    {
        Assert.Equal([(12, 12)], Banned(Crossing().Restriction("restriction=no_u_turn", "from=w1 via=n22 to=w1")));
        Assert.Equal([(12, 12), (32, 32)], Banned(Unsplit().Restriction("restriction=no_u_turn", "from=w1 via=n22 to=w1")));
    }

    [Theory]
    [InlineData("restriction=no_left_turn")]
    [InlineData("restriction=no_left_turn|except=bicycle;psv")]
    [InlineData("restriction=no_left_turn|except=motorcycle")]
    [InlineData("restriction:motorcar=no_left_turn")]
    [InlineData("restriction:motorcar=no_left_turn|restriction=only_left_turn")]
    [InlineData("type=restriction:motorcar|restriction=no_left_turn")]
    [InlineData("restriction=no_left_turn|restriction:conditional=none @ (Su)")]
    public void These_tags_bind_a_car(string tags) =>
        Assert.Equal([(12, 23)], Banned(Crossing().Restriction(tags, LeftFromWest)));

    [Theory]
    [InlineData("restriction=no_right_turn_on_red", LeftFromWest, RestrictionBansNothing)]
    [InlineData("restriction=give_way", LeftFromWest, RestrictionBansNothing)]
    [InlineData("restriction=no_left_turn|except=bicycle; motorcar", LeftFromWest, RestrictionForOtherVehicles)]
    [InlineData("restriction:hgv=no_left_turn", LeftFromWest, RestrictionForOtherVehicles)]
    [InlineData("type=restriction:hgv|restriction=no_left_turn", LeftFromWest, RestrictionForOtherVehicles)]
    [InlineData("restriction:conditional=no_left_turn @ (Mo-Fr)", LeftFromWest, RestrictionConditional)]
    [InlineData("restriction=no_left_turn|hour_on=07:00|hour_off=09:00", LeftFromWest, RestrictionConditional)]
    [InlineData("restriction=no_dancing", LeftFromWest, RestrictionMalformed)]
    [InlineData("name=nothing", LeftFromWest, RestrictionMalformed)]
    [InlineData("restriction=only_left_turn", "from=w1 via=n22 to=w2 to=w3", RestrictionMalformed)]
    [InlineData("restriction=no_left_turn", "from=w1 via=n22 via=n12 to=w2", RestrictionMalformed)]
    [InlineData("restriction=no_left_turn", "from=w1 to=w2", RestrictionIncomplete)]
    [InlineData("restriction=only_left_turn", "from=w1 via=n22 to=w99", RestrictionIncomplete)]
    [InlineData("restriction=no_left_turn", "from=w1 via=n12 to=w2", RestrictionDisconnected)]
    [InlineData("restriction=no_left_turn", "from=w1 via=w3 to=w2", RestrictionDisconnected)]
    [InlineData("restriction=only_left_turn", "from=w1 via=n22 to=w5", RestrictionNotDrivable)]
    [InlineData("restriction=only_left_turn", "from=w1 via=n22 to=w6", RestrictionNotDrivable)]
    public void These_are_skipped_and_counted(string tags, string members, OsmSkipReason reason)
    {
        var map = Crossing().Way(6, [33, 22], "highway=service|oneway=yes").Restriction(tags, members);
        Assert.Empty(Banned(map));
        Assert.Equal((0, 1), (map.Import().Report.RestrictionCount, map.Import().Report.CountOf(reason)));
    }

    [Fact]
    public void Where_a_way_runs_on_past_the_via_node_the_angle_decides()
    {
        Assert.Equal([(12, 23)], Banned(Unsplit().Restriction("restriction=no_left_turn", LeftFromWest)));
        Assert.Equal([(32, 23)], Banned(Unsplit().Restriction("restriction=no_right_turn", LeftFromWest)));
        var unclear = Unsplit().Restriction("restriction=no_straight_on", LeftFromWest).Import();
        Assert.Equal(1, unclear.Report.CountOf(RestrictionAmbiguous));
    }

    [Theory]
    [InlineData("via=w2 via=w3 via=w4")]
    [InlineData("via=w4 via=w2 via=w3")]
    [InlineData("via=w3 via=w4 via=w2")]
    public void Via_ways_may_be_out_of_order_reversed_and_hold_junctions(string via)
    {
        var network = Chain().Restriction("restriction=no_straight_on", $"to=w5 {via} from=w1").Import();

        Assert.False(IsLegal(network, 11, 21, 31, 41, 51, 61, 71));
        Assert.True(IsLegal(network, 11, 21, 31, 41, 51, 61, 62));
        Assert.True(IsLegal(network, 11, 21, 31, 41, 42));
        Assert.True(IsLegal(network, 21, 31, 41, 51, 61, 71));
        Assert.True(IsLegal(network, 71, 61, 51, 41, 31, 21, 11));
    }

    [Fact]
    public void An_only_turn_with_via_ways_bans_leaving_the_chain_at_any_point()
    {
        var network = Chain().Restriction("restriction=only_straight_on", "from=w1 via=w3 via=w2 via=w4 to=w5").Import();

        Assert.True(IsLegal(network, 11, 21, 31, 41, 51, 61, 71));
        Assert.False(IsLegal(network, 11, 21, 22));
        Assert.False(IsLegal(network, 11, 21, 31, 21));
        Assert.False(IsLegal(network, 11, 21, 31, 41, 42));
        Assert.False(IsLegal(network, 11, 21, 31, 41, 51, 61, 62));
        Assert.True(IsLegal(network, 22, 21, 31, 41, 42));
    }

    [Fact]
    public void A_via_way_with_a_gap_makes_the_restriction_incomplete()
    {
        var map = new TestMap().Way(1, [11, 21]).Way(2, [21, 31, 41, 51, 61]).Way(3, [61, 71]).Without(41);
        Assert.Equal(
            1, map.Restriction("restriction=no_u_turn", "from=w1 via=w2 to=w3").Import().Report.CountOf(RestrictionIncomplete));
    }

    [Fact]
    public void A_car_cannot_dodge_a_via_way_ban_by_reversing()
    {
        var network = Chain().Restriction("restriction=no_straight_on", "from=w1 via=w2 to=w3").Import();
        int[] dodge = TestMap.Arcs(network, 11, 21, 31, 21, 31, 41);

        Assert.True(network.Restrictions.IsLegal(dodge));
        Assert.False(network.TurnRules.IsLegal(dodge));
    }

    [Fact]
    public void A_car_reverses_only_where_it_has_no_other_way_on()
    {
        var network = Crossing().Restriction("restriction=no_exit", "from=w1 via=n22 to=w2 to=w3 to=w4").Import();

        Assert.True(network.TurnRules.IsLegal(TestMap.Arcs(network, 22, 23, 22)));
        Assert.False(network.TurnRules.IsLegal(TestMap.Arcs(network, 23, 22, 23)));
        Assert.True(network.TurnRules.IsLegal(TestMap.Arcs(network, 12, 22, 12)));
    }

    [Fact]
    public void Going_back_by_another_street_is_no_u_turn()
    {
        var network = new TestMap().Way(1, [11, 21]).Way(2, [21, 22, 12, 11]).Way(3, [21, 31]).Import();
        Assert.True(network.TurnRules.IsLegal(0, 2));
        Assert.False(network.TurnRules.IsLegal(0, 1));
    }

    [Fact]
    public void A_restriction_of_absurd_size_is_skipped()
    {
        string members = LeftFromWest + string.Concat(Enumerable.Range(100, 70).Select(way => $" from=w{way}"));
        Assert.Equal(1, Crossing().Restriction("restriction=no_entry", members).Import().Report.CountOf(RestrictionTooLarge));
    }

    [Fact]
    public void Snapping_avoids_a_street_that_turns_make_impossible_to_enter()
    {
        var network = Crossing().Restriction("restriction=no_entry", "from=w1 from=w3 from=w4 via=n22 to=w2").Import();
        var north = new GeoPoint(0.003, 0.002);

        Assert.Equal(23, network.NodeIds[NodeSnapper.AvoidingSmallComponents(network.Graph).FindNearest(north)]);
        var underRules = NodeSnapper.AvoidingSmallComponents(network.Graph, network.TurnRules);
        Assert.Equal(22, network.NodeIds[underRules.FindNearest(north)]);
    }

    /// <summary>Ways 1 to 4 lead west, north, east and south from node 22, and way 5 is a footway.</summary>
    private static TestMap Crossing() =>
        new TestMap().Way(1, [12, 22]).Way(2, [22, 23]).Way(3, [32, 22]).Way(4, [22, 21]).Way(5, [22, 11], "highway=footway");

    private static TestMap Unsplit() => new TestMap().Way(1, [12, 22, 32]).Way(2, [22, 23]).Way(4, [22, 21]);

    /// <summary>A street from node 11 to node 71 in five ways, with side streets at nodes 21, 41 and 61.</summary>
    private static TestMap Chain() => new TestMap()
        .Way(1, [11, 21]).Way(2, [21, 31]).Way(3, [51, 41, 31]).Way(4, [51, 61]).Way(5, [71, 61])
        .Way(6, [21, 22]).Way(7, [41, 42]).Way(8, [61, 62]);

    private static bool IsLegal(OsmNetwork network, params long[] nodes) =>
        network.Restrictions.IsLegal(TestMap.Arcs(network, nodes));

    private static (long From, long To)[] Banned(TestMap map)
    {
        var network = map.Import();
        return [.. from start in Arms from end in Arms where !IsLegal(network, start, 22, end) select (start, end)];
    }
}
