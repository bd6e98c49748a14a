using System.Globalization;
using MixinRouting.Testing;
using MixinRouting.Testing.Verifying;
using MixinRouting.Tests.Searching;

namespace MixinRouting.Tests.Verifying;

public class SearchVerifierTests
{
    private static readonly PrepareOptions OneThread = new() { MaxThreads = 1 };

    [Fact]
    public void Exact_searches_pass_with_every_weight_type()
    {
        SearchVerifier.Verify<int>(
            graph => new IndexedSearch(IndexedSearch.Prepare(graph, OneThread)), new() { GraphCount = 60 });
        SearchVerifier.Verify<long>(
            graph => new LongSearch(LongSearch.Prepare(graph)), new() { CoordinateSystem = CoordinateSystem.Geographic });
        SearchVerifier.Verify<float>(graph => new FloatSearch(FloatSearch.Prepare(graph)));
        SearchVerifier.Verify<double>(
            graph => new DoubleSearch(DoubleSearch.Prepare(graph)), new() { MaxNodes = 60, GraphCount = 30 });
    }

    [Fact]
    public void The_reference_obeys_the_search_s_own_costs() =>
        SearchVerifier.Verify<int>(graph => new EveryCostSearch(EveryCostSearch.Prepare(graph)), new() { GraphCount = 60 });

    [Fact]
    public void The_reference_agrees_with_bellman_ford() =>
        TestGraphs.Awkward().Check(graph => BellmanFord.AssertAllPairs(graph, new ReferenceSearch<int>(graph)));

    [Fact]
    public void A_rewriting_layer_needs_a_stand_in()
    {
        static TurnRules RulesOf(Graph<int> graph) =>
            graph.ArcCount > 1 && graph.Heads[0] == graph.Tails[1]
                ? new TurnRulesBuilder(graph).BanTurn(0, 1).Build()
                : TurnRules.None(graph);
        static ISearch<int> Create(Graph<int> graph) =>
            new LayeredSearch(LayeredSearch.Prepare(graph, RulesOf(graph), OneThread));

        var line = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1)).WithCoordinates(new Point[3]);
        Assert.Contains(
            "ReferenceAspects", Assert.Throws<VerificationException>(() => SearchVerifier.Verify([line], Create)).Message);
        VerifierOptions<int> options = new() { GraphCount = 40, ReferenceAspects = graph => [new ArcLabels(RulesOf(graph))] };
        SearchVerifier.Verify([line], Create, options);
        SearchVerifier.Verify(Create, options);
    }

    [Fact]
    public void An_admissible_potential_that_is_not_consistent_has_its_arc_named()
    {
        var error = FailureOf(graph => new WithPotential<Jumpy>(WithPotential<Jumpy>.Prepare(graph)));
        var graph = (Graph<int>)error.Graph;
        var potential = new WithPotential<Jumpy>(WithPotential<Jumpy>.Prepare(graph)).Potential;
        var (arc, target) = (error.Arc.Value, error.TargetNode.Value);

        Assert.Equal((SearchFault.InconsistentPotential, typeof(Jumpy), 2), (error.Fault, error.Aspect, graph.ArcCount));
        Assert.True(
            potential.LowerBound(graph.Tails[arc], target) > graph.Weights[arc] + potential.LowerBound(graph.Heads[arc], target));
        Assert.StartsWith(
            $"Jumpy is not consistent on arc {arc} ({graph.Tails[arc]} → {graph.Heads[arc]}): towards node {target}, ",
            error.Message);
    }

    [Fact]
    public void A_backward_potential_is_checked_too()
    {
        var error = FailureOf(graph => new WrongBackwardSearch(WrongBackwardSearch.Prepare(graph)));
        Assert.Equal((SearchFault.InconsistentPotential, 0, error.Graph.Tails[0]), (error.Fault, error.Arc, error.SourceNode));
    }

    [Fact]
    public void The_message_gives_the_graph_as_code_in_any_culture()
    {
        var graph = Graph.FromArcs<float>(4, [3, 1, 0], [2, 2, 3], [9, 0.5f, 9])
            .WithCoordinates([new(0, 0), new(1.5, 0), new(0, -1), new(2, 0)]);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("fi-FI");
        var error = Record.Exception(
            () => SearchVerifier.Verify([graph], part => new UnscaledSearch(UnscaledSearch.Prepare(part), new(part))));
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(
            "Unscaled<Single> is not consistent on arc 0 (0 → 1): towards node 1, "
            + """
            its bound falls from 1.5 at node 0 to 0 at node 1, but the arc costs only 0.5.
            Graph.FromArcs<float>(2, tails: [0], heads: [1], weights: [0.5f])
                .WithCoordinates([new(1.5, 0), new(0, -1)])
            """,
            error.Message);
    }

    [Fact]
    public void A_pruner_that_drops_a_shortest_path_is_named()
    {
        var error = FailureOf(graph => new WithArcPruner<NeverBack>(WithArcPruner<NeverBack>.Prepare(graph), new(graph)));
        Assert.Equal((SearchFault.PrunedShortestPath, typeof(NeverBack)), (error.Fault, error.Aspect));
        Assert.StartsWith(
            $"NeverBack prunes arc {error.Arc} (1 → 0) towards node 2, and so drops the shortest path 1 → 0 → 2.", error.Message);

        error = FailureOf(graph => new NotThroughZeroSearch(NotThroughZeroSearch.Prepare(graph)));
        Assert.StartsWith(
            $"NotThroughZero prunes node 0, which lies on the shortest path {error.SourceNode} → 0 → {error.TargetNode}.",
            error.Message);
    }

    [Fact]
    public void A_pruner_may_drop_what_is_only_on_a_cycle_of_zero_weight() =>
        SearchVerifier.Verify<int>(graph => new WithArcPruner<NoLoops>(WithArcPruner<NoLoops>.Prepare(graph), new(graph)));

    [Fact]
    public void A_timed_penalty_that_ends_abruptly_is_named_with_the_time()
    {
        var error = FailureOf(graph => new UntilNineSearch(UntilNineSearch.Prepare(graph)));
        Assert.Equal((SearchFault.Overtaking, typeof(UntilNine<int>), 1), (error.Fault, error.Aspect, error.Graph.ArcCount));
        Assert.Matches(@"not FIFO on arc 0 .* falls from 300 at time 32[1-3]\d\d to 0 at time 32[4-6]\d\d,", error.Message);
        Assert.Equal(
            SearchFault.Overtaking,
            Assert.Throws<VerificationException>(
                () => SearchVerifier.Verify<double>(
                    graph => new UntilNineDoubleSearch(UntilNineDoubleSearch.Prepare(graph)))).Fault);
    }

    [Fact]
    public void A_wrong_distance_shrinks_to_a_few_light_arcs()
    {
        var error = FailureOf(graph => new StackSearch(StackSearch.Prepare(graph)));
        var graph = (Graph<int>)error.Graph;
        Assert.True(error.Fault == SearchFault.WrongDistance, error.ToString());
        Assert.InRange(graph.ArcCount, 2, 4);
        Assert.All(graph.Weights.ToArray(), weight => Assert.InRange(weight, 0, 2));
        Assert.ThrowsAny<Exception>(() => BellmanFord.AssertAllPairs(graph, new StackSearch(StackSearch.Prepare(graph))));
    }

    [Theory]
    [InlineData("ends", "that route has other ends")]
    [InlineData("arcs", "arc -1 does not lead from node")]
    public void A_wrong_route_of_the_right_length_is_found(string flaw, string message)
    {
        var error = FailureOf(graph => new Tampered(new Plain(Plain.Prepare(graph)), route => flaw == "ends"
            ? new(route.Distance, [route.Nodes[0]], [])
            : new(route.Distance, route.Nodes, [.. route.Arcs.Select(_ => -1)])));
        Assert.Equal((SearchFault.WrongRoute, 1), (error.Fault, error.Graph.ArcCount));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void An_exception_is_a_failure_but_cancellation_is_not()
    {
        var error = FailureOf(
            graph => graph.ArcCount < 3 ? new Plain(Plain.Prepare(graph)) : throw new FormatException("Too many."));
        Assert.Equal((SearchFault.Threw, 3, "Too many."), (error.Fault, error.Graph.ArcCount, error.InnerException.Message));
        Assert.Throws<OperationCanceledException>(
            () => SearchVerifier.Verify<int>(graph => new Plain(Plain.Prepare(graph)), null, new(canceled: true)));
    }

    private static VerificationException FailureOf(Func<Graph<int>, ISearch<int>> createSearch) =>
        Assert.Throws<VerificationException>(() => SearchVerifier.Verify(createSearch));

    private sealed class Tampered(ISearch<int> search, Func<Route<int>, Route<int>> change) : ISearch<int>
    {
        public int? FindDistance(int source, int target, CancellationToken cancellationToken) =>
            search.FindDistance(source, target, cancellationToken);

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken) =>
            search.FindRoute(source, target, cancellationToken) is { Found: true } route ? change(route) : default;
    }
}
