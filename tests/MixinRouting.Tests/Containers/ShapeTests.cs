using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CsCheck;
using MixinRouting.Containers.Geometry;

namespace MixinRouting.Tests;

public sealed class ShapeTests
{
    private const int Max = GridPoint.MaxCoordinate;

    /// <summary>Clouds that are tiny, full of equal and collinear points, needle-thin, or in the corners of the grid.</summary>
    private static readonly Gen<GridPoint[]> Clouds = Gen.OneOf(
        PointsOf(Gen.Int[0, 3]),
        PointsOf(Gen.Int[0, Max]),
        PointsOf(Gen.Int[0, 4].Select(pick => new[] { 0, 1, Max / 2, Max - 1, Max }[pick])),
        PointsOf(Gen.Int[Max - 40, Max]),
        Gen.Int[0, Max / 3].Select(step => new GridPoint(step, Max - (3 * step))).Array[2, 30],
        Gen.Select(Gen.Int[0, Max - 1], Gen.Int[0, 1], (step, off) => new GridPoint(step, step + off)).Array[2, 30]);

    [Fact]
    public void No_shape_loses_a_point() => Clouds.Check(
        cloud =>
        {
            AssertHoldsAll<BoundingBox>(cloud);
            AssertHoldsAll<AngularSector>(cloud);
            AssertHoldsAll<TailDisk>(cloud);
            AssertHoldsAll<SectorDisk>(cloud);
            AssertHoldsAll<SmallestDisk>(cloud);
            AssertHoldsAll<ParallelRectangle>(cloud);
            AssertHoldsAll<EnclosingEllipse>(cloud);
            AssertHoldsAll<ContainerIntersection<ParallelRectangle, SmallestDisk>>(cloud);
        },
        count: 2000);

    [Fact]
    public void The_hull_has_every_point_on_its_left_and_only_true_corners() => Clouds.Check(
        cloud =>
        {
            var hull = ConvexHull.Of(cloud);
            Assert.Equal(hull.Length, hull.Intersect(cloud).Count());
            Assert.Contains(cloud.MinBy(point => (point.X, point.Y)), hull);
            Assert.Contains(cloud.MaxBy(point => (point.X, point.Y)), hull);
            for (int i = 0; i < hull.Length; i++)
            {
                var (corner, next) = (hull[i], hull[(i + 1) % hull.Length]);
                Assert.True(cloud.All(point => corner.Cross(next, point) >= 0));
                Assert.True(hull.Length < 3 || corner.Cross(next, hull[(i + 2) % hull.Length]) > 0);
            }
        },
        count: 1000);

    [Fact]
    public void Convex_shapes_need_only_the_hull() => Clouds.Check(
        cloud =>
        {
            var hull = ConvexHull.Of(cloud);
            var rectangle = ParallelRectangle.Enclose(new(cloud[0], cloud[1], hull));
            var ellipse = EnclosingEllipse.Enclose(new(cloud[0], cloud[1], hull));
            Assert.True(cloud.All(point => rectangle.Contains(cloud[0], point) && ellipse.Contains(cloud[0], point)));
        },
        count: 1000);

    [Fact]
    public void The_smallest_disk_is_as_small_as_a_numerical_search_finds() => PointsOf(Gen.Int[0, 1_000_000]).Check(
        cloud =>
        {
            var disk = SmallestDisk.Enclose(new(default, default, cloud));
            double smallest = Minimum(x => Minimum(y => cloud.Max(point => double.Hypot(point.X - x, point.Y - y))));
            Assert.InRange(Math.Sqrt(MemoryMarshal.Cast<SmallestDisk, long>([disk])[1]), smallest - 1, smallest + 2);
        },
        count: 30);

    [Fact]
    public void A_sector_leaves_out_the_widest_gap_even_beyond_a_half_turn()
    {
        var tail = new GridPoint(1000, 1000);
        var sector = AngularSector.Enclose(new(tail, At(0), [tail, At(100), At(170), At(200), At(280), At(350), At(360)]));

        Assert.All([101, 180, 270, 315, 359], degrees => Assert.True(sector.Contains(tail, At(degrees))));
        Assert.All([1, 45, 99], degrees => Assert.False(sector.Contains(tail, At(degrees))));
        Assert.True(sector.Contains(tail, tail));

        GridPoint At(int degrees) =>
            new(1000 + (int)(900 * double.CosPi(degrees / 180.0)), 1000 + (int)(900 * double.SinPi(degrees / 180.0)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Shapes_cover_their_own_area_and_no_more(int variant)
    {
        // A square of side 50√2 standing on its corner, seen from its lowest corner; or no targets at all.
        GridPoint[] diamond = variant == 0 ? [new(100, 50), new(150, 100), new(100, 150), new(50, 100)] : [];
        AssertArea<BoundingBox>(diamond, 10_000);
        AssertArea<ParallelRectangle>(diamond, 5000);
        AssertArea<SmallestDisk>(diamond, Math.PI * 2500);
        AssertArea<EnclosingEllipse>(diamond, Math.PI * 2500);
        AssertArea<SectorDisk>(diamond, Math.PI * 2500);
        AssertArea<ContainerIntersection<BoundingBox, ParallelRectangle>>(diamond, 5000);
    }

    [Fact]
    public void An_ellipse_follows_a_slanted_cloud() =>
        AssertArea<EnclosingEllipse>([new(40, 60), new(60, 40), new(160, 140), new(140, 160), new(45, 55)], Math.PI / 2 * 4000);

    [Fact]
    public void Shapes_have_the_documented_sizes() => Assert.Equal(
        [16, 8, 8, 16, 16, 20, 24, 36],
        [
            Unsafe.SizeOf<BoundingBox>(), Unsafe.SizeOf<AngularSector>(), Unsafe.SizeOf<TailDisk>(), Unsafe.SizeOf<SectorDisk>(),
            Unsafe.SizeOf<SmallestDisk>(), Unsafe.SizeOf<ParallelRectangle>(), Unsafe.SizeOf<EnclosingEllipse>(),
            Unsafe.SizeOf<ContainerIntersection<ParallelRectangle, BoundingBox>>(),
        ]);

    private static Gen<GridPoint[]> PointsOf(Gen<int> coordinate) =>
        Gen.Select(coordinate, coordinate, (x, y) => new GridPoint(x, y)).Array[2, 30];

    private static void AssertHoldsAll<TContainer>(GridPoint[] cloud)
        where TContainer : unmanaged, IGeometricContainer<TContainer>
    {
        foreach (var targets in (GridPoint[][])[cloud, cloud[1..]])
        {
            var container = TContainer.Enclose(new(cloud[0], cloud[1], targets));
            Assert.True(targets.All(point => container.Contains(cloud[0], point)), typeof(TContainer).Name);
        }
    }

    private static void AssertArea<TContainer>(GridPoint[] targets, double expected)
        where TContainer : unmanaged, IGeometricContainer<TContainer>
    {
        var tail = new GridPoint(100, 50);
        var container = TContainer.Enclose(new(tail, new(110, 60), targets));
        int area = Enumerable.Range(0, 200 * 200).Count(cell => container.Contains(tail, new(cell % 200, cell / 200)));
        expected = targets.Length == 0 ? 0 : expected;
        Assert.InRange(area, 0.98 * expected, 1.08 * expected);
    }

    /// <summary>Ternary search on a convex function.</summary>
    private static double Minimum(Func<double, double> function)
    {
        double low = 0, high = 1_000_000;
        while (high - low > 0.01)
        {
            double third = (high - low) / 3;
            (low, high) = function(low + third) < function(high - third) ? (low, high - third) : (low + third, high);
        }

        return function(low);
    }
}
