using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs;

public sealed partial class LandmarksPageTests
{
    [Fact]
    public void The_example_finds_a_shortest_route()
    {
        var (graph, source, target) = (GraphGenerator.Roads(500), 3, 444);

        var prepared = LandmarkSearch.Prepare(graph, new() { Settings = [new LandmarkOptions { Count = 8 }] });
        Route<int> route = new LandmarkSearch(prepared).FindRoute(source, target);

        BellmanFord.AssertRoute(graph, source, target, BellmanFord.From(graph, source)[target], route);
        Assert.Equal(8, prepared.Index<LandmarkIndex>().Nodes.Length);
    }

    [Search]
    [Mixin<Landmarks>]
    public partial struct LandmarkSearch;
}
