using CsCheck;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public sealed partial class ShapeContractTests
{
    [Theory]
    [InlineData(400, null)]
    [InlineData(9000, null)]
    [InlineData(400, 40)]
    public void A_shape_that_is_not_convex_and_encloses_only_the_outline_is_refused(int nodeCount, int? budget)
    {
        var options = new PrepareOptions { Settings = [new ContainerOptions { NodeBudget = budget }] };
        var graph = GraphGenerator.Roads(nodeCount);
        var error = Assert.Throws<InvalidOperationException>(
            () => ContainerIndex<ContainerIntersection<BoundingBox, OutlineStripes>>.Build(graph, options));
        Assert.Contains("must enclose targets.All", error.Message);
    }

    [Fact]
    public void The_same_shape_around_all_targets_is_exact()
    {
        var graph = GraphGenerator.Roads(400);
        var search = new Striped(Striped.Prepare(graph));
        var expected = BellmanFord.From(graph, 7);
        for (int target = 0; target < graph.NodeCount; target++)
        {
            BellmanFord.AssertRoute(graph, 7, target, expected[target], search.FindRoute(7, target));
        }
    }

    [Fact]
    public void Shapes_that_are_tried_out_on_negative_coordinates_lose_no_point() =>
        Gen.Select(Gen.Int[-4, 4], Gen.Int[-4, 4], (x, y) => new GridPoint(100 * x, 100 * y)).Array[1, 12].Check(
            points =>
            {
                var disk = SmallestDisk.Enclose(new(default, default, points));
                var ellipse = EnclosingEllipse.Enclose(new(default, default, points));
                Assert.All(points, point => Assert.True(disk.Contains(default, point) && ellipse.Contains(default, point)));
            },
            count: 500);

    private static ulong StripesOf(ReadOnlySpan<GridPoint> points)
    {
        ulong stripes = 0;
        foreach (var point in points)
        {
            stripes |= 1UL << (point.X >> 24);
        }

        return stripes;
    }

    /// <summary>A bit for each of 64 upright stripes of the grid.</summary>
    internal readonly struct Stripes(ulong bits) : IGeometricContainer<Stripes>
    {
        public static Stripes Enclose(ArcTargets targets) => new(StripesOf(targets.All));

        public bool Contains(GridPoint origin, GridPoint point) => (bits & StripesOf([point])) != 0;
    }

    private readonly struct OutlineStripes(ulong bits) : IGeometricContainer<OutlineStripes>
    {
        public static OutlineStripes Enclose(ArcTargets targets) => new(StripesOf(targets.Outline));

        public bool Contains(GridPoint origin, GridPoint point) => (bits & StripesOf([point])) != 0;
    }

    [Search, Mixin<ContainerPruning<Stripes>>]
    private partial struct Striped;
}
