using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs;

public sealed partial class ContainersPageTests
{
    private static readonly Graph<int> Roads = GraphGenerator.Roads(60);

    [Fact]
    public void The_example_finds_a_shortest_route()
    {
        var (graph, source, target) = (Roads, 3, 44);

        var search = new BoxSearch(BoxSearch.Prepare(graph));
        Route<int> route = search.FindRoute(source, target);

        BellmanFord.AssertRoute(graph, source, target, BellmanFord.From(graph, source)[target], route);
    }

    [Fact]
    public void A_budget_keeps_answers_exact()
    {
        var graph = Roads;

        var budget = new ContainerOptions { NodeBudget = graph.NodeCount / 10 };
        var prepared = BoxSearch.Prepare(graph, new() { Settings = [budget] });

        BellmanFord.AssertAllPairs(graph, new BoxSearch(prepared));
    }

    [Fact]
    public void A_users_shape_finds_shortest_routes() =>
        BellmanFord.AssertAllPairs(Roads, new OctagonSearch(OctagonSearch.Prepare(Roads)));

    [Search]
    [Mixin<ContainerPruning<BoundingBox>>]
    public partial struct BoxSearch;

    public readonly record struct Diamond(int MinSum, int MaxSum, int MinGap, int MaxGap) : IGeometricContainer<Diamond>
    {
        public static Diamond Enclose(ArcTargets targets)
        {
            var d = new Diamond(int.MaxValue, int.MinValue, int.MaxValue, int.MinValue);
            foreach (var (x, y) in targets.Outline)
            {
                int sum = x + y;
                int gap = x - y;
                d = new(Math.Min(d.MinSum, sum), Math.Max(d.MaxSum, sum), Math.Min(d.MinGap, gap), Math.Max(d.MaxGap, gap));
            }

            return d;
        }

        public bool Contains(GridPoint origin, GridPoint point) =>
            point.X + point.Y >= MinSum && point.X + point.Y <= MaxSum
            && point.X - point.Y >= MinGap && point.X - point.Y <= MaxGap;
    }

    [Search]
    [Mixin<ContainerPruning<ContainerIntersection<BoundingBox, Diamond>>>]
    public partial struct OctagonSearch;
}
