using MixinRouting.IO;
using MixinRouting.Turns.Rules;

namespace MixinRouting.Tests;

public class CityTests
{
    [DataTheory("osm")]
    [InlineData("milan")]
    [InlineData("sf-downtown")]
    [InlineData("portland")]
    [InlineData("yuba")]
    public void The_methods_agree_and_never_drive_through_a_restriction(string city)
    {
        var network = OsmNetwork.Read(SharedData.PathOf($"osm/{city}.osm.pbf"));
        var graph = network.Graph;
        var bannedPaths = network.Restrictions.AsGiven.SelectMany(rule => BannedPaths(graph, rule)).ToList();
        Assert.NotEmpty(bannedPaths);
        var bannedByFirstArc = bannedPaths.ToLookup(path => path[0]);
        var pairs = bannedPaths.Select(path => (graph.Tails[path[0]], graph.Heads[path[^1]]))
            .Concat(Testing.GraphGenerator.Pairs(graph.NodeCount, 10));
        foreach (var rules in new[] { network.Restrictions, network.TurnRules })
        {
            List<ISearch<int>> searches =
            [
                new TurnCompositionTests.SplitHierarchy(TurnCompositionTests.SplitHierarchy.Prepare(graph, rules)),
                .. TurnSearches.Each(rules),
            ];
            foreach (var (source, target) in pairs)
            {
                var routes = searches.Select(search => search.FindRoute(source, target)).ToList();
                Assert.Single(routes.DistinctBy(route => route.Distance));
                foreach (var (distance, arcs) in routes.Where(route => route.Found).Select(route => (route.Distance, route.Arcs)))
                {
                    Assert.Equal(distance, arcs.Sum(arc => graph.Weights[arc]) + rules.TurnCostOf(arcs));
                    Assert.DoesNotContain(
                        arcs.Index(), step => bannedByFirstArc[step.Item].Any(path => arcs.AsSpan(step.Index).StartsWith(path)));
                }
            }
        }
    }

    /// <summary>A restriction as plain arc sequences: for an only-turn, every way of leaving its chain.</summary>
    private static IEnumerable<int[]> BannedPaths(Graph<int> graph, TurnRule rule) => rule.Kind switch
    {
        TurnRuleKind.ForbiddenPath => [rule.Ids],
        TurnRuleKind.OnlyPath =>
            from step in Enumerable.Range(1, rule.Ids.Length - 1)
            from exit in graph.Outgoing[graph.Tails[rule.Ids[step]]].ToArray()
            where exit.Id != rule.Ids[step]
            select rule.Ids[..step].Append(exit.Id).ToArray(),
        _ => throw new InvalidOperationException($"A map gave the {rule}."),
    };
}
