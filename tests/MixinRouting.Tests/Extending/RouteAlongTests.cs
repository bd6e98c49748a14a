namespace MixinRouting.Tests.Extending;

public class RouteAlongTests
{
    private static readonly Graph<int> Triangle = TestGraphs.Of(3, (0, 1, 4), (1, 2, 5), (2, 0, 6), (0, 1, 7));

    [Fact]
    public void The_nodes_follow_the_arcs_and_the_distance_is_the_callers()
    {
        int[] arcs = [0, 1, 2, 3];
        var route = Route<double>.Along(Triangle, 0, arcs, 99.5);
        arcs[0] = 3;

        Assert.Equal([0, 1, 2, 0, 1], route.Nodes);
        Assert.Equal([0, 1, 2, 3], route.Arcs);
        Assert.Equal(99.5, route.Distance);
    }

    [Fact]
    public void A_route_without_arcs_stays_at_its_source() => Assert.Equal([2], Route<int>.Along(Triangle, 2, [], 0).Nodes);

    [Theory]
    [InlineData(-1)]
    [InlineData(4)]
    [InlineData(int.MaxValue)]
    public void A_missing_node_or_arc_is_refused(int id)
    {
        Assert.Throws<ArgumentOutOfRangeException>("source", () => Route<int>.Along(Triangle, id, [], 0));
        Assert.Throws<ArgumentOutOfRangeException>("arcs", () => Route<int>.Along(Triangle, 0, [0, id], 0));
    }

    [Theory]
    [InlineData(new[] { 1, 0 }, "Arc 1 starts at node 1, but the route has reached node 0")]
    [InlineData(new[] { 0, 2 }, "Arc 2 starts at node 2, but the route has reached node 1")]
    public void Arcs_that_do_not_join_up_are_refused(int[] ids, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>("arcs", () => Route<int>.Along(Triangle, 0, ids, 9)).Message);

    [Fact]
    public void The_graph_is_required() => Assert.Throws<ArgumentNullException>("graph", () => Route<int>.Along(null, 0, [], 0));
}
