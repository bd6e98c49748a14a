using MixinRouting.Testing;

namespace MixinRouting.Tests;

public partial class SeparatorsPageTests
{
    [Fact]
    public void Queries_and_regions()
    {
        var graph = GraphGenerator.Grid(12, 12);
        var (source, target, pairs) = (0, 143, GraphGenerator.Pairs(graph.NodeCount, 50));
        SeparatorHierarchy oracle = SeparatorHierarchy.Build(graph);

        int? distance = oracle.FindDistance(source, target);
        Route<int> route = oracle.FindRoute(source, target);

        var distances = new int?[pairs.Length];
        oracle.FindDistances(pairs, distances);
        Assert.Equal(BellmanFord.From(graph, source)[target], distance);
        BellmanFord.AssertRoute(graph, source, target, distance, route);
        Assert.Equal(pairs.Select(pair => (int?)BellmanFord.From(graph, pair.Source)[pair.Target]), distances);

        SeparatorRegion region = oracle.RegionOf(source);
        IReadOnlyList<int> name = region.Name;
        SeparatorRegion common = oracle.LastCommonRegion(source, target);
        Assert.Equal(common.Name, name.Take(common.Name.Count));
        Assert.Contains(target, common.Nodes.ToArray());
    }

    [Fact]
    public void Turn_restrictions()
    {
        var graph = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1), (0, 2, 5));
        var search = new LegalOracle(LegalOracle.Prepare(graph, new TurnRulesBuilder(graph).BanTurn(0, 1).Build()));
        Assert.Equal(5, search.FindDistance(0, 2));
    }

    [Fact]
    public void Changing_weights()
    {
        var (graph, jammedArc) = (TestGraphs.Of(3, (0, 1, 1), (1, 2, 1), (0, 2, 5)), 1);
        var options = new PrepareOptions { Settings = [new SeparatorOptions { Variant = SeparatorVariant.Regional }] };
        SeparatorHierarchy before = SeparatorHierarchy.Build(graph, options);

        int[] weights = graph.Weights.ToArray();
        weights[jammedArc] *= 10;
        SeparatorHierarchy after = before.Update(graph.WithWeights<int>(weights));
        Assert.Equal((2, 5), (before.FindDistance(0, 2), after.FindDistance(0, 2)));
    }

    [Fact]
    public void A_policy_of_your_own()
    {
        var graph = GraphGenerator.Grid(7, 4);
        var oracle = SeparatorHierarchy.Build(graph, new() { Settings = [new SeparatorOptions { Policy = new MiddleColumn() }] });
        Assert.Equal([3, 10, 17, 24], oracle.Root.Separator.ToArray().Order());
        BellmanFord.AssertAllPairs(graph, oracle);
    }

    [Search]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Separators>]
    internal partial struct LegalOracle;

    internal sealed class MiddleColumn : ISeparatorPolicy
    {
        public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken)
        {
            var nodes = Enumerable.Range(0, region.NodeCount);
            double middle = nodes.Select(node => region.PointOf(node).X).Order().ElementAt(region.NodeCount / 2);
            return [.. nodes.Where(node => region.PointOf(node).X == middle)];
        }
    }
}
