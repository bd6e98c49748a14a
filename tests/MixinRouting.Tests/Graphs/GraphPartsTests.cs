namespace MixinRouting.Tests.Graphs;

/// <summary>The members by which a technique of a user's own passes on a graph's coordinates and counts its memory.</summary>
public class GraphPartsTests
{
    private static readonly Point[] Points = [new(8, 49), new(9, 48), new(10, 47)];

    private static Graph<int> NewPath() => TestGraphs.Of(3, (0, 1, 4), (1, 2, 5));

    [Fact]
    public void Coordinates_of_every_system_can_be_passed_on()
    {
        var geographic = NewPath().WithGeographicCoordinates([new(49, 8), new(48, 9), new(47, 10)]);
        foreach (var original in new[] { NewPath(), NewPath().WithCoordinates(Points), geographic })
        {
            var other = TestGraphs.Of(3).WithCoordinates([new(0, 0), new(0, 1), new(0, 2)]);
            var copy = other.WithCoordinates(original.CoordinateSystem, original.Coordinates);

            Assert.Equal(original.CoordinateSystem, copy.CoordinateSystem);
            Assert.Equal(original.Coordinates.ToArray(), copy.Coordinates.ToArray());
            Assert.Equal(original.CoordinateFingerprint, copy.CoordinateFingerprint);
            Assert.Equal(other.Fingerprint, copy.Fingerprint);
        }
    }

    [Fact]
    public void The_points_are_copied()
    {
        Point[] points = [.. Points];
        var graph = NewPath().WithCoordinates(CoordinateSystem.Geographic, points);
        points[0] = new(double.NaN, 0);

        Assert.Equal(new GeoPoint(49, 8), graph.GeoPointOf(0));
    }

    [Theory]
    [InlineData(CoordinateSystem.None, 3, 0, "None takes no points")]
    [InlineData(CoordinateSystem.Planar, 0, 0, "3 nodes, but there are 0 points")]
    [InlineData(CoordinateSystem.Geographic, 4, 0, "3 nodes, but there are 4 points")]
    [InlineData(CoordinateSystem.Geographic, 3, 91, "latitude 91")]
    [InlineData(CoordinateSystem.Planar, 3, double.NaN, "must be finite")]
    [InlineData((CoordinateSystem)3, 3, 0, "no such system")]
    public void Points_that_do_not_suit_the_system_are_refused(CoordinateSystem system, int count, double y, string cause)
    {
        Point[] points = [.. Enumerable.Repeat(new Point(0, y), count)];
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => NewPath().WithCoordinates(system, points)).Message);
    }

    [Fact]
    public void The_size_counts_each_array_once_it_exists()
    {
        const int ListBytes = 2 * (4 + 4 + 4);
        const int AdjacencyBytes = (4 * 4) + (2 * 12);
        var graph = NewPath();

        Assert.Equal(ListBytes, graph.SizeInBytes);
        Assert.Equal(ListBytes + (3 * 16), graph.WithCoordinates(Points).SizeInBytes);
        Assert.Equal(ListBytes + (2 * 4), graph.WithWeights<double>([1, 2]).SizeInBytes);
        _ = graph.Outgoing;
        Assert.Equal(ListBytes + AdjacencyBytes, graph.SizeInBytes);
        _ = graph.Incoming;
        Assert.Equal(ListBytes + (2 * AdjacencyBytes), graph.SizeInBytes);
    }
}
