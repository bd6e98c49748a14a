using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

public class ContractionTests
{
    private static readonly Dictionary<string, ContractionOptions> Variants = new()
    {
        ["default"] = new(),
        ["full"] = With(WitnessSearch.Full),
        ["one hop"] = With(WitnessSearch.OneHop),
        ["two hops"] = With(WitnessSearch.TwoHop),
        ["two settled nodes"] = With(WitnessSearch.Settling(2)),
        ["staged hops"] = With(WitnessSearch.StagedHops(new(1, 2), new(2, 3), new(3, 4), new(5))),
        ["no edge reduction"] = new() { ReducesEdges = false },
        ["no terms"] = new() { Priority = new() },
        ["edge difference"] = new() { Priority = new() { EdgeDifference = 1 } },
        ["edge quotient"] = new() { Priority = new() { EdgeQuotient = 1 } },
        ["contraction cost"] = new() { Priority = new() { ContractionCost = 1 } },
        ["contracted neighbours"] = new() { Priority = new() { ContractedNeighbors = 1 } },
        ["hops"] = new() { Priority = new() { Hops = 1 } },
        ["depth"] = new() { Priority = new() { Depth = 1 } },
        ["Voronoi region"] = new() { Priority = new() { VoronoiRegion = 1 } },
        ["absorbed nodes"] = new() { Priority = new() { AbsorbedNodes = 1 } },
        ["betweenness"] = new() { Priority = new() { Betweenness = 1, SampledTrees = 4 } },
        ["reach"] = new() { Priority = new() { Reach = 1, SampledTrees = 4 } },
        ["extreme weights"] = new() { Priority = new() { EdgeDifference = double.MaxValue, Depth = double.MinValue } },
    };

    public static TheoryData<string> VariantNames => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void Every_option_keeps_all_distances(string variant) =>
        HierarchyGraphs.Awkward(24).Check(graph => IsExact(graph, Build(graph, Variants[variant])));

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void The_hierarchy_does_not_depend_on_the_threads(string variant)
    {
        var graph = HierarchyGraphs.Grid(14, maxWeight: 3, oneWayShare: variant.Length % 2 * 0.2);
        var (alone, together) = (Build(graph, Variants[variant]), Build(graph, Variants[variant], threads: 5));
        Assert.Equal(BytesOf(alone), BytesOf(together));
        IsExact(graph, together, sourceStep: 17);
    }

    [Fact]
    public void A_given_order_is_followed_exactly() =>
        HierarchyGraphs.Awkward(24).Check(graph =>
        {
            int[] order = [.. Enumerable.Range(0, graph.NodeCount)];
            new Random(graph.ArcCount).Shuffle(order);
            var hierarchy = Build(graph, new() { Order = order });
            Assert.Equal(order, hierarchy.Order);
            IsExact(graph, hierarchy);
        });

    private static ContractionOptions With(WitnessSearch search) => new() { Witnesses = search, EstimateWitnesses = search };

    private static byte[] BytesOf(IStorableIndex index)
    {
        using var stream = new MemoryStream();
        index.Write(new(stream, default));
        return stream.ToArray();
    }
}
