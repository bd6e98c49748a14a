namespace MixinRouting.Tests;

/// <summary>
/// In a layer a node's source and target differ, and a cycle of zero weight between them ties with the empty route.
/// </summary>
public partial class EmptyRouteTests
{
    [Fact]
    public void A_forbidden_lap_of_a_free_cycle_leaves_the_empty_route()
    {
        var graph = TestGraphs.Of(2, (0, 1, 0), (1, 0, 0)).WithCoordinates([new(0, 0), new(1, 0)]);
        AssertEmptyRoutes(new TurnRulesBuilder(graph).ForbidWalk(0, 1, 0, 1).Build());
    }

    [Fact]
    public void Every_method_gives_the_empty_route_where_all_arcs_are_free() => RuleCase.Any(maxNodes: 8).Check(
        count: 100, property: example =>
        {
            var freeGraph = example.Graph.WithWeights<int>(new int[example.Graph.ArcCount]);
            AssertEmptyRoutes((example with { Graph = freeGraph }).Build());
        });

    private static void AssertEmptyRoutes(TurnRules rules)
    {
        ISearch<int>[] searches =
        [
            .. TurnSearches.Each(rules),
            new OverHierarchy(OverHierarchy.Prepare(rules.Graph, rules)),
            new Pruned(Pruned.Prepare(rules.Graph, rules)),
        ];
        foreach (var search in searches)
        {
            for (int node = 0; node < rules.Graph.NodeCount; node++)
            {
                var route = search.FindRoute(node, node);
                Assert.Empty(route.Arcs);
                Assert.Equal([node], route.Nodes);
                Assert.Equal(0, route.Distance);
            }
        }
    }

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    internal partial struct OverHierarchy;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>, Mixin<ContainerPruning<BoundingBox>>]
    [Mixin<BidirectionalCH>]
    internal partial struct Pruned;
}
