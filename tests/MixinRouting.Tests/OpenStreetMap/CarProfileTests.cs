using MixinRouting.IO;

namespace MixinRouting.Tests;

public class CarProfileTests
{
    [Theory]
    [InlineData("", 30, 30)]
    [InlineData("oneway=yes", 30, 0)]
    [InlineData("oneway=-1", 0, 30)]
    [InlineData("oneway=reversible", 0, 0)]
    [InlineData("oneway=alternating", 30, 30)]
    [InlineData("oneway=yes|oneway:bicycle=no", 30, 0)]
    [InlineData("oneway=yes|oneway:motorcar=no", 30, 30)]
    [InlineData("junction=roundabout", 30, 0)]
    [InlineData("junction=circular|oneway=no", 30, 30)]
    [InlineData("highway=motorway", 110, 0)]
    [InlineData("highway=motorway|oneway=no", 110, 110)]
    [InlineData("highway=motorway_link", 60, 60)]
    [InlineData("access=private", 0, 0)]
    [InlineData("access=destination", 30, 30)]
    [InlineData("access=unknown", 30, 30)]
    [InlineData("access=no|motor_vehicle=yes", 30, 30)]
    [InlineData("motor_vehicle=yes|motorcar=no", 0, 0)]
    [InlineData("vehicle=agricultural;forestry", 0, 0)]
    [InlineData("vehicle=delivery; destination", 30, 30)]
    [InlineData("motor_vehicle:backward=no", 30, 0)]
    [InlineData("highway=service|service=emergency_access", 0, 0)]
    [InlineData("highway=track|motorcar=yes", 10, 10)]
    [InlineData("maxspeed=70", 70, 70)]
    [InlineData("maxspeed=7.5 km/h", 7.5, 7.5)]
    [InlineData("maxspeed=25 mph", 40.2336, 40.2336)]
    [InlineData("maxspeed=10 knots", 18.52, 18.52)]
    [InlineData("maxspeed=70; 50", 50, 50)]
    [InlineData("maxspeed=none", 130, 130)]
    [InlineData("maxspeed=DE:zone20", 20, 20)]
    [InlineData("maxspeed=IT:urban", 50, 50)]
    [InlineData("maxspeed=signals", 30, 30)]
    [InlineData("maxspeed=0", 30, 30)]
    [InlineData("maxspeed=-50", 30, 30)]
    [InlineData("maxspeed=60|maxspeed:backward=40", 60, 40)]
    public void Tags_give_speeds(string tags, double forward, double backward)
    {
        var speeds = new CarProfile().SpeedsOn(new(TestMap.Tags(tags + "|highway=residential"))).Value;
        Assert.Equal(forward, speeds.ForwardKilometersPerHour, 1e-9);
        Assert.Equal(backward, speeds.BackwardKilometersPerHour, 1e-9);
    }

    [Theory]
    [InlineData("highway=footway")]
    [InlineData("highway=track")]
    [InlineData("highway=construction")]
    [InlineData("highway=service|area=yes")]
    [InlineData("route=ferry")]
    [InlineData("building=yes")]
    public void Other_ways_are_no_roads(string tags) => Assert.Null(new CarProfile().SpeedsOn(new(TestMap.Tags(tags))));

    [Theory]
    [InlineData("highway=traffic_signals", false)]
    [InlineData("barrier=bollard", true)]
    [InlineData("barrier=bollard|motorcar=yes", false)]
    [InlineData("barrier=gate", false)]
    [InlineData("barrier=gate|access=private", true)]
    [InlineData("barrier=gate|locked=yes", true)]
    [InlineData("barrier=toll_booth", false)]
    [InlineData("barrier=kerb|kerb=raised", true)]
    [InlineData("barrier=something_new", true)]
    public void Barriers_block_unless_known_or_tagged_open(string tags, bool blocks) =>
        Assert.Equal(blocks, new CarProfile().IsBlockedBy(new(TestMap.Tags(tags))));
}
