using static MixinRouting.Tests.HierarchyAssert;
using Upward = MixinRouting.Tests.HierarchySearchTests.Upward;

namespace MixinRouting.Tests;

/// <summary>A hierarchy splits shortcuts at first, and keeps them unpacked after many routes.</summary>
public class UnpackingTests
{
    [Fact]
    public void Routes_are_the_same_before_and_after_all_shortcuts_are_unpacked() =>
        HierarchyGraphs.Awkward(10).Check(count: 100, property: graph =>
        {
            // The poorest witnesses leave the most cycles in shortcuts.
            var options = new ContractionOptions { Witnesses = WitnessSearch.OneHop };
            var used = Build(graph, options);
            UnpackEachArc(used);
            var search = SearchOn(graph, used);
            for (int source = 0; source < graph.NodeCount; source++)
            {
                foreach (var (target, expected) in BellmanFord.From(graph, source).Index())
                {
                    if (expected < int.MaxValue - 1)
                    {
                        var route = search.FindRoute(source, target);
                        BellmanFord.AssertRoute(graph, source, target, expected, route);
                        Assert.Equal(SearchOn(graph, Build(graph, options)).FindRoute(source, target).Arcs, route.Arcs);
                    }
                }
            }
        });

    [Fact]
    public void Only_many_routes_make_the_hierarchy_grow()
    {
        var graph = HierarchyGraphs.Grid(12);
        var hierarchy = Build(graph);
        var search = SearchOn(graph, hierarchy);
        long size = hierarchy.SizeInBytes;
        for (int query = 0; query < hierarchy.ArcCount; query++)
        {
            search.FindDistance(0, query % graph.NodeCount);
        }

        search.FindRoute(0, graph.NodeCount - 1);
        Assert.Equal(size, hierarchy.SizeInBytes);

        UnpackEachArc(hierarchy);
        Assert.InRange(hierarchy.SizeInBytes - size, 8L * hierarchy.ArcCount, 24L * hierarchy.ArcCount);
    }

    [Fact]
    public void Unpacking_keeps_what_the_list_holds()
    {
        var hierarchy = Build(TestGraphs.Of(3, (0, 1, 1), (1, 2, 1)), new() { Order = [1, 0, 2] });
        var layer = (IGraphLayer)hierarchy;
        int shortcut = Enumerable.Range(0, hierarchy.ArcCount).Single(arc => layer.LowerArc(arc) < 0);
        var arcs = new List<int>();
        for (int repeat = 0; repeat < 4; repeat++)
        {
            hierarchy.Unpack([shortcut], arcs);
            hierarchy.Unpack([], arcs);
        }

        Assert.Equal([0, 1, 0, 1, 0, 1, 0, 1], arcs);
    }

    [Fact]
    public void A_shortcut_too_long_to_keep_is_still_unpacked()
    {
        // Contracting a path's inner nodes from one end nests each shortcut in the next.
        const int Last = 70_000;
        var graph = TestGraphs.Of(Last + 1, [.. Enumerable.Range(0, Last).Select(node => (node, node + 1, 1))]);
        var search = SearchOn(graph, Build(graph, new() { Order = [.. Enumerable.Range(1, Last), 0] }));
        foreach (int target in new[] { Last, Last, Last, ushort.MaxValue, ushort.MaxValue + 1 })
        {
            Assert.Equal(Enumerable.Range(0, target), search.FindRoute(0, target).Arcs);
        }
    }

    [Fact]
    public void Threads_get_right_routes_while_one_of_them_unpacks_all_shortcuts()
    {
        var graph = HierarchyGraphs.Grid(20, oneWayShare: 0.2);
        var hierarchy = Build(graph);
        Parallel.For(0, 8, source =>
        {
            var search = SearchOn(graph, hierarchy);
            foreach (var (target, expected) in BellmanFord.From(graph, source).Index())
            {
                BellmanFord.AssertRoute(graph, source, target, expected, search.FindRoute(source, target));
            }
        });
    }

    private static Upward SearchOn(Graph<int> graph, ContractionHierarchy hierarchy) =>
        new(Upward.Prepare(graph, new() { Indexes = [hierarchy] }));

    private static void UnpackEachArc(ContractionHierarchy hierarchy)
    {
        for (int arc = 0; arc < hierarchy.ArcCount; arc++)
        {
            hierarchy.Unpack([arc], []);
        }
    }
}
