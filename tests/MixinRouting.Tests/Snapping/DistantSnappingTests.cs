namespace MixinRouting.Tests;

public class DistantSnappingTests
{
    [Fact]
    public void A_position_whose_distances_all_overflow_is_refused()
    {
        var snapper = NodeSnapper.Create(TestGraphs.Of(2).WithCoordinates([new(0, 0), new(1e200, 0)]));

        Assert.Equal(1, snapper.FindNearest(new Point(1e200, 5)));
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => snapper.FindNearest(new Point(9e199, 0)));
        Assert.Contains("too far", error.Message);
    }
}
