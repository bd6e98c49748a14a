using MixinRouting.Testing;

namespace MixinRouting.Tests;

public class OracleCompositionTests
{
    [Theory, MemberData(nameof(TransitNodeTests.Filters), MemberType = typeof(TransitNodeTests))]
    public void Transit_nodes_obey_turn_rules(LocalityFilter filter) =>
        AssertObeysTurns(
            rules => new TransitWithTurns(TransitWithTurns.Prepare(rules.Graph, rules, TransitNodeTests.Levels(filter, 12, 60))));

    [Fact]
    public void Separators_obey_turn_rules() =>
        AssertObeysTurns(rules => new SeparatorsWithTurns(SeparatorsWithTurns.Prepare(rules.Graph, rules)));

    [Fact]
    public void Separators_as_an_aspect_settle_nothing()
    {
        var graph = OracleCases.Roughened(GraphGenerator.Grid(7, 7), seed: 1);
        var search = new SeparatorsAlone(SeparatorsAlone.Prepare(graph));
        OracleCases.AssertExact(graph, search);
        search.FindRoute(0, 48);
        Assert.Equal(0, search.Counting.SettledNodes);
    }

    [DataFact(OracleCases.NewYork, OracleCases.NewYorkAnswers)]
    public void Both_oracles_give_the_published_distances_in_New_York()
    {
        var graph = OracleCases.Read(OracleCases.NewYork);
        var separators = SeparatorHierarchy.Build(graph);
        OracleCases.AssertNewYork(graph, separators);
        Assert.InRange(separators.SizeInBytes, 1, 300_000_000);

        var prepared = TransitOverHierarchy.Prepare(graph);
        OracleCases.AssertNewYork(graph, new TransitOverHierarchy(prepared));
        Assert.InRange(prepared.SizeInBytes, 1, 250_000_000);
    }

    /// <summary>The reference is Bellman and Ford's algorithm on the line graph, whose nodes are the arcs.</summary>
    private static void AssertObeysTurns(Func<TurnRules, ISearch<int>> newSearch)
    {
        var graph = OracleCases.Roughened(GraphGenerator.Grid(9, 9), seed: 6);
        var random = new Random(1);
        var builder = new TurnRulesBuilder(graph);
        var turns = new List<(int From, int To, int Weight)>();
        for (int from = 0; from < graph.ArcCount; from++)
        {
            turns.Add((graph.ArcCount + graph.Tails[from], from, graph.Weights[from]));
            foreach (var to in graph.Outgoing[graph.Heads[from]])
            {
                if (random.Next(4) == 0)
                {
                    builder.BanTurn(from, to.Id);
                    continue;
                }

                int cost = random.Next(3) * 20;
                builder.AddTurnCost(from, to.Id, cost);
                turns.Add((from, to.Id, cost + to.Weight));
            }
        }

        var (rules, lineGraph) = (builder.Build(), TestGraphs.Of(graph.ArcCount + graph.NodeCount, [.. turns]));
        var search = newSearch(rules);
        for (int source = 0; source < graph.NodeCount; source += 4)
        {
            var afterArcs = BellmanFord.From(lineGraph, graph.ArcCount + source);
            for (int target = 0; target < graph.NodeCount; target++)
            {
                long? expected = source == target ? 0 : graph.Incoming[target].ToArray().Min(arc => afterArcs[arc.Id]);
                var route = search.FindRoute(source, target);
                Assert.Equal(expected, search.FindDistance(source, target));
                Assert.Equal(
                    expected, route.Found ? rules.TurnCostOf(route.Arcs) + route.Arcs.Sum(arc => graph.Weights[arc]) : null);
                Assert.True(!route.Found || (route.Nodes[0], route.Nodes[^1]) == (source, target));
            }
        }
    }
}
