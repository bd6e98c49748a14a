namespace MixinRouting.Tests.Searching;

public class CompositionTests
{
    public static TheoryData<string> Names => [.. Searches.Keys];

    internal static Dictionary<string, Func<Graph<int>, ISearch<int>>> Searches { get; } = new()
    {
        [nameof(Plain)] = graph => new Plain(Plain.Prepare(graph)),
        [nameof(BothWays)] = graph => new BothWays(BothWays.Prepare(graph)),
        [nameof(Goal)] = graph => new Goal(Goal.Prepare(graph)),
        [nameof(GoalBothWays)] = graph => new GoalBothWays(GoalBothWays.Prepare(graph)),
        [nameof(EarthBothWays)] = graph => new EarthBothWays(EarthBothWays.Prepare(
            graph.WithGeographicCoordinates([.. graph.Coordinates.ToArray().Select(point => new GeoPoint(30 * point.Y, 60 * point.X))]))),
        [nameof(TwoPotentials)] = graph => new TwoPotentials(TwoPotentials.Prepare(graph)),
        [nameof(PerfectBothWays)] = graph => new PerfectBothWays(PerfectBothWays.Prepare(graph)),
        [nameof(Pruned)] = graph => new Pruned(Pruned.Prepare(graph)),
        ["Guided"] = graph => new Guided<GoalDirected<Euclidean>>(Guided<GoalDirected<Euclidean>>.Prepare(graph)),
    };

    [Theory, MemberData(nameof(Names))]
    public void Matches_the_reference(string name) => TestGraphs.Awkward().Check(graph => BellmanFord.AssertAllPairs(graph, Searches[name](graph)));
}
