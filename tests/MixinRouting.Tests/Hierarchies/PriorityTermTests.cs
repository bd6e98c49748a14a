using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Hierarchies.Ordering;
using MixinRouting.Primitives;
using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

/// <summary>Any order gives exact distances, so these tests compare each term with its definition.</summary>
public class PriorityTermTests
{
    // The builder keeps priorities as floats.
    private const double Tolerance = 1e-4;
    private const int NodeCount = 40;
    private const int GraphCount = 6;

    private static readonly Dictionary<string, NodePriority> Unsimulated = new()
    {
        ["depth"] = new() { Depth = 1 },
        ["contracted neighbours"] = new() { ContractedNeighbors = 1 },
        ["absorbed nodes"] = new() { AbsorbedNodes = 1 },
        ["Voronoi region"] = new() { VoronoiRegion = 1 },
        ["betweenness"] = new() { Betweenness = 1 },
        ["reach"] = new() { Reach = 1 },
        ["betweenness against reach"] = new() { Betweenness = 3, Reach = -2 },
        ["history and reach"] = new() { Depth = 0.3, ContractedNeighbors = 0.2, AbsorbedNodes = 0.5, Reach = 2 },
        ["region and betweenness"] = new() { VoronoiRegion = 0.4, Betweenness = 2 },
    };

    private static readonly Dictionary<string, NodePriority> Simulated = new()
    {
        ["edge difference"] = new() { EdgeDifference = 1 },
        ["edge quotient"] = new() { EdgeQuotient = 1 },
        ["hops"] = new() { Hops = 1 },
        ["all three"] = new() { EdgeDifference = -0.5, EdgeQuotient = 4, Hops = 3 },
    };

    public static TheoryData<string> UnsimulatedNames => [.. Unsimulated.Keys];

    public static TheoryData<string> SimulatedNames => [.. Simulated.Keys];

    /// <summary>
    /// A round contracts only nodes whose priority is below their neighbours'. The replay takes a round's nodes one by one,
    /// which can only raise the priorities of the neighbours.
    /// </summary>
    [Theory, MemberData(nameof(UnsimulatedNames))]
    public void No_node_is_contracted_before_a_neighbour_of_lower_priority(string terms)
    {
        var weights = Unsimulated[terms] with { SampledTrees = NodeCount };
        for (int seed = 0; seed < GraphCount; seed++)
        {
            // Only in a tree can a node's region not grow through the other nodes of its round.
            var graph = RandomGraph(seed, extraArcs: weights.VoronoiRegion == 0 ? NodeCount : 0);
            var hierarchy = Build(graph, new() { Priority = weights, ReducesEdges = false });
            var replay = new OrderReplay(graph, hierarchy);
            foreach (int node in hierarchy.Order)
            {
                double priority = replay.PriorityOf(node, weights);
                Assert.All(replay.NeighborsOf(node), neighbor =>
                    Assert.InRange(replay.PriorityOf(neighbor, weights), priority - Tolerance, double.MaxValue));
                replay.Contract(node);
            }
        }
    }

    [Theory, MemberData(nameof(SimulatedNames))]
    public void A_round_takes_the_nodes_whose_simulated_contraction_is_cheapest(string terms)
    {
        for (int seed = 0; seed < GraphCount; seed++)
        {
            var graph = RandomGraph(seed, extraArcs: NodeCount);
            var remaining = new RemainingGraph(graph, default);
            SetHops(remaining);
            var order = OrderOf(graph, remaining, Simulated[terms], WitnessSearch.Full);
            var batch = new List<int>();
            order.ChooseBatch(batch, averageDegree: 3);

            double[] expected = [.. Enumerable.Range(0, NodeCount).Select(node => PriorityOf(graph, node, Simulated[terms]))];
            Assert.All(remaining.Nodes, node => Assert.Equal(expected[node.InputNode], node.SimulatedPriority, Tolerance));
            Assert.Equal(expected.Min(), batch.Min(node => expected[node]), Tolerance);
            Assert.All(batch, node => Assert.All(remaining.LinksOf(node).ToArray(), link =>
                Assert.InRange(expected[link.Neighbor], expected[node] - Tolerance, double.MaxValue)));
        }
    }

    [Fact]
    public void A_node_whose_links_have_changed_is_simulated_again_before_it_is_taken()
    {
        var graph = RandomGraph(seed: 1, extraArcs: 4 * NodeCount);
        var remaining = new RemainingGraph(graph, default);
        var weights = new NodePriority { Hops = -1 };
        var order = OrderOf(graph, remaining, weights, WitnessSearch.Full);
        order.ChooseBatch([], averageDegree: 3);

        SetHops(remaining);
        order.Update(batch: [], changed: [.. Enumerable.Range(0, NodeCount)]);
        var batch = new List<int>();
        order.ChooseBatch(batch, averageDegree: 3);

        Assert.NotEmpty(batch);
        Assert.All(batch, node =>
            Assert.Equal(PriorityOf(graph, node, weights), remaining.Nodes[node].SimulatedPriority, Tolerance));
    }

    [Fact]
    public void The_contraction_cost_counts_the_nodes_that_witness_searches_scan()
    {
        // The search for a way round node 1 scans 0, 3 and 4, and then reaches 2. No other node has a way round it.
        var graph = TestGraphs.Of(5, (0, 1, 5), (1, 2, 5), (0, 3, 1), (3, 4, 1), (4, 2, 1));
        var remaining = new RemainingGraph(graph, default);
        OrderOf(graph, remaining, new() { ContractionCost = 2 }, WitnessSearch.Full).ChooseBatch([], averageDegree: 3);
        Assert.Equal([0, 6, 0, 0, 0], remaining.Nodes.Select(node => node.SimulatedPriority));
    }

    [Fact]
    public void Hops_add_up_over_the_rounds()
    {
        // If every arc kept one hop, this term would be twice the edge quotient, and both would give the same order.
        var graph = HierarchyGraphs.Grid(12);
        var byHops = Build(graph, new() { Priority = new() { Hops = 1 } });
        var byQuotient = Build(graph, new() { Priority = new() { EdgeQuotient = 2 } });
        Assert.NotEqual(byQuotient.Order, byHops.Order);
    }

    [Fact]
    public void The_default_terms_leave_fewer_shortcuts_than_no_terms()
    {
        var graph = HierarchyGraphs.Grid(24);
        int shortcuts = Build(graph).ArcCount - graph.ArcCount;
        int unorderedShortcuts = Build(graph, new() { Priority = new() }).ArcCount - graph.ArcCount;
        Assert.InRange(shortcuts, 1, 0.7 * unorderedShortcuts);
    }

    /// <summary>A random two-way tree with more arcs, which are one-way for odd seeds. No arcs are parallel.</summary>
    private static Graph<int> RandomGraph(int seed, int extraArcs)
    {
        var random = new Random(seed);
        int Weight() => random.Next(1, 10_000_000);
        var tree = Enumerable.Range(1, NodeCount - 1).Select(node => (random.Next(Math.Max(0, node - 4), node), node, Weight()));
        var extra = Enumerable.Range(0, extraArcs).Select(_ => (random.Next(NodeCount), random.Next(NodeCount), Weight()));
        var arcs = HierarchyGraphs.BothWays(tree)
            .Concat(seed % 2 == 0 ? HierarchyGraphs.BothWays(extra) : extra)
            .Where(arc => arc.Item1 != arc.Item2)
            .DistinctBy(arc => (arc.Item1, arc.Item2));
        return TestGraphs.Of(NodeCount, [.. arcs]);
    }

    private static PriorityOrder OrderOf(Graph<int> graph, RemainingGraph remaining, NodePriority weights, WitnessSearch search)
    {
        var options = new ContractionOptions { Priority = weights, EstimateWitnesses = search };
        var workers = new Workers<ContractionWorker>(maxThreads: 1, () => new(remaining, default), default);
        return new(graph, remaining, options, workers, preparation: null);
    }

    private static ushort HopsOf(int tail, int head) => (ushort)(1 + ((tail + head) % 5));

    /// <summary>Lets each arc stand for several input arcs, as it would after some rounds.</summary>
    private static void SetHops(RemainingGraph remaining)
    {
        for (int node = 0; node < remaining.Nodes.Length; node++)
        {
            foreach (ref var link in remaining.LinksOf(node))
            {
                link.OutHops = HopsOf(node, link.Neighbor);
                link.InHops = HopsOf(link.Neighbor, node);
            }
        }
    }

    /// <summary>The terms that count shortcuts, by searching the graph without the node.</summary>
    private static double PriorityOf(Graph<int> graph, int node, NodePriority weights)
    {
        var arcs = HierarchyGraphs.ArcsOf(graph).ToList();
        var removed = arcs.FindAll(arc => arc.Tail == node || arc.Head == node);
        var rest = TestGraphs.Of(graph.NodeCount, [.. arcs.Except(removed)]);
        var hopsOfShortcuts =
            from entry in removed
            where entry.Head == node
            let detours = BellmanFord.From(rest, entry.Tail)
            from exit in removed
            where exit.Tail == node && !(detours[exit.Head] <= entry.Weight + exit.Weight)
            select HopsOf(entry.Tail, node) + HopsOf(node, exit.Head);
        int[] added = [.. hopsOfShortcuts];
        int removedHops = removed.Sum(arc => HopsOf(arc.Tail, arc.Head));
        return (weights.EdgeDifference * (added.Length - removed.Count))
            + (weights.EdgeQuotient * added.Length / removed.Count)
            + (weights.Hops * added.Sum() / removedHops);
    }
}
