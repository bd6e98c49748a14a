using MixinRouting.Testing;

namespace MixinRouting.Tests;

public partial class TransitNodesPageTests
{
    [Fact]
    public void A_search_with_transit_nodes()
    {
        var (graph, source, target) = (GraphGenerator.Roads(1500), 3, 1400);
        var prepared = TransitSearch.Prepare(graph);
        var search = new TransitSearch(prepared);

        int? distance = search.FindDistance(source, target);
        Route<int> route = search.FindRoute(source, target);
        Assert.Equal(BellmanFord.From(graph, source)[target], distance);
        BellmanFord.AssertRoute(graph, source, target, distance, route);
        Assert.Equal([4 * 38, 32 * 38], prepared.Index<TransitNodeIndex>().LevelSizes);
    }

    [Fact]
    public void The_index_on_its_own()
    {
        var (graph, source, target) = (GraphGenerator.Grid(30, 30), 0, 899);
        var settings = new TransitNodeOptions { LevelSizes = [50, 400], Filter = LocalityFilter.Radius };
        TransitNodeIndex index = TransitNodeIndex.Build(graph, new() { Settings = [settings] });

        bool isLocal = index.IsLocal(source, target);
        bool isAnswered = index.TryFindDistance(source, target, out int? distance);
        Assert.Equal((false, true), (isLocal, isAnswered));
        Assert.Equal(BellmanFord.From(graph, source)[target], distance);
    }

    [Search]
    [Mixin<TransitNodes>, Mixin<BidirectionalCH>]
    internal partial struct TransitSearch;
}
