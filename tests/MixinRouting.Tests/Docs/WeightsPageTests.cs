using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs;

public sealed partial class WeightsPageTests
{
    [Fact]
    public void A_hierarchy_steers_a_search_in_hours()
    {
        var graph = Graph.FromArcs<double>(3, tails: [0, 1, 0], heads: [1, 2, 2], weights: [0.25, 0.5, 0.875]);
        var search = new HoursSearch(HoursSearch.Prepare(graph));
        double? hours = search.FindDistance(0, 2); // 0.75

        RoundedGraph rounded = RoundedGraph.Of(graph);
        var hierarchy = ContractionHierarchy.Build(rounded.Graph);
        var prepared = HoursSearch.Prepare(graph, new() { Indexes = [hierarchy] });

        Assert.Equal(0.75, hours);
        Assert.Same(hierarchy, prepared.Index<ContractionHierarchy>());
    }

    [Fact]
    public void Turns_cost_fractions()
    {
        var graph = Graph.FromArcs<double>(3, tails: [0, 1], heads: [1, 2], weights: [0.25, 0.5]);
        var rules = new TurnRulesBuilder(graph).AddTurnCost(0, 1, 0.125).SetUTurns(UTurnPolicy.Charged(0.05)).Build();

        var search = new LegalHoursSearch(LegalHoursSearch.Prepare(graph, rules));
        Route<double> route = search.FindRoute(0, 2); // 0.875 via 0 → 1 → 2
        double? turnHours = rules.TurnCostOf<double>(route.Arcs); // 0.125

        Assert.Equal((0.875, 0.125), (route.Distance, turnHours));
    }

    [Fact]
    public void Paths_have_the_graph_s_weight_type()
    {
        var graph = Graph.FromArcs<double>(3, tails: [0, 1, 0], heads: [1, 2, 2], weights: [0.25, 0.5, 0.875]);
        List<Route<double>> routes = [.. new KShortestPaths<double>(graph).FindLoopless(0, 2)]; // 0.75, 0.875

        Assert.Equal([0.75, 0.875], routes.Select(route => route.Distance));
    }

    [Fact]
    public void A_user_s_potential_serves_other_weights() =>
        SearchVerifier.Verify<double>(graph => new OwnSearch(OwnSearch.Prepare(graph)));

    [Search<Graph<double>, double>]
    [Mixin<CHPotential>]
    public partial struct HoursSearch;

    [Search<Graph<double>, double>]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<CHPotential>]
    public partial struct LegalHoursSearch;

    public sealed class LightestArc(ulong fingerprint, int weight) : IIndex<LightestArc, Graph<int>>
    {
        public int Weight => weight;

        public long SizeInBytes => sizeof(int);

        public static LightestArc Build(Graph<int> graph, Preparation preparation) =>
            new(graph.Fingerprint, graph.Weights.ToArray().DefaultIfEmpty().Min());

        public bool Fits(Graph<int> graph, Preparation preparation) => graph.Fingerprint == fingerprint;
    }

    [Aspect(IndexWeights = IndexWeights.RoundedDown)]
    public struct OneMoreArc : IUsesIndex<LightestArc>, IPotential<int>
    {
        private LightestArc _lightest;

        public void Attach(LightestArc index) => _lightest = index;

        public readonly int LowerBound(int node, int target) => node == target ? 0 : _lightest.Weight;
    }

    [Search<Graph<double>, double>, Mixin<OneMoreArc>]
    private partial struct OwnSearch;
}
