using CsCheck;
using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.Testing;
using static MixinRouting.Tests.SeparatorHierarchyTests;

namespace MixinRouting.Tests;

public class SeparatorUpdateTests
{
    [Theory, MemberData(nameof(Variants), MemberType = typeof(SeparatorHierarchyTests))]
    public void An_update_is_exact_and_leaves_the_old_oracle_valid(SeparatorVariant variant) =>
        Gen.Select(OracleCases.Graphs(20), Gen.Int).Check(
            (Action<(Graph<int> Graph, int Seed)>)(sample =>
            {
                var (graph, changed) = (sample.Graph, Changed(sample.Graph, sample.Seed));
                var before = Build(graph, variant);
                var after = before.Update(changed);
                OracleCases.AssertExact(changed, after);
                OracleCases.AssertExact(graph, before);
                OracleCases.AssertExact(graph, after.Update(graph));
            }),
            count: 60,
            print: sample => $"{TestGraphs.Print(sample.Item1)}; seed {sample.Item2}");

    [Fact]
    public void A_series_of_updates_gives_the_tables_of_a_new_build()
    {
        var graph = GraphGenerator.Roads(1500);
        var oracle = Build(graph, SeparatorVariant.Regional);
        for (int seed = 0; seed < 8; seed++)
        {
            graph = Changed(graph, seed);
            oracle = oracle.Update(graph);
        }

        byte[] rebuilt = OracleCases.Saved(graph, Build(graph, SeparatorVariant.Regional));
        Assert.True(rebuilt.AsSpan().SequenceEqual(OracleCases.Saved(graph, oracle)));
        OracleCases.AssertExact(graph, oracle, sourceStep: 301);
    }

    [Fact]
    public void Only_the_regions_that_contain_the_arc_are_recomputed()
    {
        const int Arc = 700;
        var graph = GraphGenerator.Grid(20, 20);
        var whole = RegionGraph.Of(graph);
        var tree = Dissection.Run(whole, new(whole), new FlowSeparator(), new(null, runsBackward: true, default));
        int[] weights = graph.Weights.ToArray();
        weights[Arc]++;

        var changes = new ChangedRegions(tree, graph, graph.WithWeights<int>(weights));
        for (int position = 0; position < graph.NodeCount; position++)
        {
            var region = new SeparatorRegion(tree, tree.RegionAt(position));
            Assert.Equal(region.Nodes.ContainsAny(graph.Tails[Arc], graph.Heads[Arc]), changes.HasStaleShortcuts(position));
            while (!region.Nodes.Contains(graph.Tails[Arc]) || !region.Nodes.Contains(graph.Heads[Arc]))
            {
                region = region.Parent;
            }

            Assert.Equal(region.BoundarySize, changes.StaleColumns(position));
        }
    }

    [Fact]
    public void Other_arcs_and_a_second_table_beyond_the_limit_are_refused()
    {
        var graph = GraphGenerator.Grid(6, 6);
        var oracle = Build(graph, SeparatorVariant.Regional);
        int[] weights = graph.Weights.ToArray();
        weights[0]++;

        Assert.Throws<ArgumentException>(() => oracle.Update(GraphGenerator.Grid(4, 9)));
        var noRoomToGrow = new SeparatorOptions { MaxTableBytes = oracle.SizeInBytes };
        Assert.Throws<TableSizeException>(
            () => oracle.Update(graph.WithWeights<int>(weights), new() { Settings = [noRoomToGrow] }));
        Assert.Throws<IndexMismatchException>(
            () => SeparatorHierarchy.Build(graph.WithWeights<int>(weights), new() { Indexes = [oracle] }));
    }

    private static Graph<int> Changed(Graph<int> graph, int seed)
    {
        var random = new Random(seed);
        int[] weights = graph.Weights.ToArray();
        for (int change = 0; change < Math.Min(3, weights.Length); change++)
        {
            weights[random.Next(weights.Length)] = random.Next(2) == 0 ? random.Next(3) : random.Next(1_000_000);
        }

        return graph.WithWeights<int>(weights);
    }
}
