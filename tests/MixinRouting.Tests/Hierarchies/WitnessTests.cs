using System.Runtime.Intrinsics;
using CsCheck;
using MixinRouting.Hierarchies.Contracting;
using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

/// <summary>A needless shortcut changes no distance, so these tests compare the shortcuts with their definition.</summary>
public class WitnessTests
{
    private const int NodeCount = 30;

    // Nodes have from none to over twenty neighbours, so some need several searches. Weights tie often, or saturate.
    private static readonly Gen<Graph<int>> DenseGraphs =
        from isSymmetric in Gen.Bool
        from maxWeight in Gen.OneOf(4, 1000, int.MaxValue)
        from arcCount in Gen.Int[NodeCount, 10 * NodeCount]
        from arcs in Gen.Select(Gen.Int[0, NodeCount - 1], Gen.Int[0, NodeCount - 1], Gen.Int[0, maxWeight]).Array[arcCount]
        select TestGraphs.Of(NodeCount, [.. isSymmetric ? HierarchyGraphs.BothWays(arcs) : arcs]);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(WitnessSearch.Unlimited)]
    public void A_shortcut_is_added_exactly_where_no_witness_has_few_enough_hops(int maxHops) =>
        DenseGraphs.Check(graph =>
        {
            var remaining = new RemainingGraph(graph, default);
            var contractor = new NodeContractor(remaining, default);
            var limits = new WitnessLimits(WitnessSearch.Unlimited, maxHops, WitnessSearch.Unlimited);
            for (int node = 0; node < NodeCount; node += 7)
            {
                var expected = NeededShortcuts(graph, node, maxHops);
                contractor.Shortcuts.Clear();
                contractor.AddShortcuts(node, remaining.LinksOf(node), limits, reducesEdges: false);
                var found = contractor.Shortcuts.Select(shortcut => (shortcut.Tail, shortcut.Head, shortcut.Weight));
                Assert.Equal(expected.Order(), (remaining.IsSymmetric ? HierarchyGraphs.BothWays(found) : found).Order());
                Assert.Equal(expected.Count, contractor.Simulate(node, limits).AddedArcs);
            }
        });

    [Fact]
    public void Dense_graphs_keep_all_distances() => DenseGraphs.Check(graph => IsExact(graph, Build(graph), sourceStep: 3));

    [Fact]
    public void A_search_that_meets_thousands_of_nodes_finds_its_witness()
    {
        // Node 0 joins the ends of a long path, and is only just no shorter than it.
        const int Length = 5000;
        var path = Enumerable.Range(1, Length).Select(node => (node, node + 1, 1));
        var graph = TestGraphs.Of(Length + 2, [.. path, (1, 0, 0), (0, Length + 1, Length)]);
        var contractor = new NodeContractor(new(graph, default), default);
        long AddedArcs(WitnessSearch search) => contractor.Simulate(0, WitnessLimits.Of(search, averageDegree: 2)).AddedArcs;
        Assert.Equal(0, AddedArcs(WitnessSearch.Settling(Length)));
        Assert.Equal(1, AddedArcs(WitnessSearch.Settling(Length - 1)));
        Assert.Equal(0, AddedArcs(WitnessSearch.StagedHops(new HopStage(Length))));
        Assert.Equal(1, AddedArcs(WitnessSearch.StagedHops(new HopStage(Length - 1))));
    }

    [Fact]
    public void Keys_saturate_and_keep_their_batch_bit()
    {
        const uint Overflow = WitnessKeys.Overflow;
        const uint Unreached = WitnessKeys.Unreached;
        var keys = Vector256.Create(0, 1, 2, 3, Overflow - 2, Overflow, Overflow + 1, Unreached);
        var sums = WitnessKeys.Extend(keys, WitnessKeys.Headroom(keys), int.MaxValue - 1);
        Assert.Equal(
            Vector256.Create(Overflow, Overflow + 1, Overflow, Overflow + 1, Overflow, Overflow, Overflow + 1, Unreached), sums);
    }

    private static List<(int, int, int)> NeededShortcuts(Graph<int> graph, int node, int maxHops)
    {
        var arcs = HierarchyGraphs.ArcsOf(graph)
            .Where(arc => arc.Tail != arc.Head)
            .OrderBy(arc => arc.Weight)
            .DistinctBy(arc => (arc.Tail, arc.Head))
            .ToList();
        var rest = arcs.FindAll(arc => arc.Tail != node && arc.Head != node);
        var shortcuts =
            from entry in arcs
            where entry.Head == node
            let detours = DistancesWithin(maxHops, entry.Tail, rest)
            from exit in arcs
            where exit.Tail == node
            let weight = Saturated((long)entry.Weight + exit.Weight)
            where Saturated(detours[exit.Head]) > weight
            select (entry.Tail, exit.Head, weight);
        return [.. shortcuts];
    }

    private static long?[] DistancesWithin(int maxHops, int source, List<(int Tail, int Head, int Weight)> arcs)
    {
        var distances = new long?[NodeCount];
        distances[source] = 0;
        for (int hops = 0; hops < Math.Min(maxHops, NodeCount); hops++)
        {
            long?[] before = [.. distances];
            foreach (var (tail, head, weight) in arcs)
            {
                if (before[tail] + weight is { } distance && !(distances[head] <= distance))
                {
                    distances[head] = distance;
                }
            }
        }

        return distances;
    }
}
