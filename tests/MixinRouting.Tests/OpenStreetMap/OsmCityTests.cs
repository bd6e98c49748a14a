using MixinRouting.IO;
using OsmSharp;
using OsmSharp.Streams;

namespace MixinRouting.Tests;

/// <summary>Checks imports of real cities against what OsmSharp reads from the same files.</summary>
public class OsmCityTests
{
    [DataTheory("osm")]
    [InlineData("milan")]
    [InlineData("sf-downtown")]
    [InlineData("portland")]
    [InlineData("yuba")]
    public void The_import_agrees_with_a_second_reader(string city)
    {
        string path = SharedData.PathOf($"osm/{city}.osm.pbf");
        var network = OsmNetwork.Read(path);
        using var file = File.OpenRead(path);
        List<OsmGeo> elements = [.. new PBFOsmStreamSource(file)];

        AssertArcsFollowTheirWays(network, elements);
        AssertBarriersEndTheirArcs(network, elements);
        AssertRestrictionsHold(network, elements);
        TestMap.AssertSame(network, OsmNetwork.Read(path, new() { MaxThreads = 1, MaxBufferedNodes = 10_000 }));
    }

    private static void AssertArcsFollowTheirWays(OsmNetwork network, List<OsmGeo> elements)
    {
        var positions = elements.OfType<Node>().ToDictionary(
            node => node.Id.Value, node => new GeoPoint(Math.Round(node.Latitude.Value, 7), Math.Round(node.Longitude.Value, 7)));
        var arcsByWay = Enumerable.Range(0, network.Graph.ArcCount).ToLookup(arc => network.WayIds[arc]);
        var profile = new CarProfile();
        foreach (var way in elements.OfType<Way>())
        {
            var (forward, backward) = profile.SpeedsOn(TagsOf(way)) ?? default;
            var steps = Steps(way.Nodes ?? [])
                .Where(step => step.From != step.To && positions.ContainsKey(step.From) && positions.ContainsKey(step.To))
                .Select(step => (From: positions[step.From], To: positions[step.To]));
            var expected =
                steps.Where(_ => forward > 0).Concat(steps.Where(_ => backward > 0).Select(step => (step.To, step.From)));
            var imported = arcsByWay[way.Id.Value].SelectMany(arc => Steps(network.GeometryOf(arc)));
            Assert.True(expected.ToHashSet().SetEquals(imported));
        }
    }

    private static void AssertBarriersEndTheirArcs(OsmNetwork network, List<OsmGeo> elements)
    {
        var (profile, graph) = (new CarProfile(), network.Graph);
        var barriers = elements.OfType<Node>().Where(node => profile.IsBlockedBy(TagsOf(node)))
            .Select(node => network.NodesOf(node.Id.Value)).Where(sides => sides.Length > 0).ToList();
        Assert.Equal(barriers.Count, network.Report.BarrierCount);
        Assert.All(barriers.SelectMany(sides => sides), node =>
            Assert.True(graph.Outgoing[node].Length <= 1 && graph.Incoming[node].Length <= 1));
    }

    /// <summary>
    /// Follows way ids through the graph: a ban must stop each such walk, and an only-turn each way of leaving it.
    /// </summary>
    private static void AssertRestrictionsHold(OsmNetwork network, List<OsmGeo> elements)
    {
        var graph = network.Graph;
        var arcsByWay = Enumerable.Range(0, graph.ArcCount).ToLookup(arc => network.WayIds[arc]);
        var skipped = network.Report.Skipped
            .Where(skip => skip.Reason >= OsmSkipReason.RestrictionForOtherVehicles)
            .Select(skip => skip.Id);
        var applied = elements.OfType<Relation>()
            .Where(relation => relation.Tags?.Contains("type", "restriction") == true)
                .ExceptBy(skipped, relation => relation.Id.Value).ToList();
        Assert.Equal(applied.Count, network.Report.RestrictionCount);
        Assert.NotEmpty(applied);

        foreach (var relation in applied)
        {
            long[] Members(string role) => [.. relation.Members.Where(member => member.Role == role).Select(member => member.Id)];
            bool hasViaNode = relation.Members.Any(member => member is { Role: "via", Type: OsmGeoType.Node });
            var walks = Members("from").SelectMany(way => arcsByWay[way])
                .Where(arc => !hasViaNode || network.NodeIds[graph.Heads[arc]] == Members("via")[0])
                .SelectMany(arc => Walks([arc], hasViaNode ? [] : Members("via"), Members("to")))
                .ToList();

            // Where a way runs on past the via node, only one of the walks is meant.
            bool isOnly = relation.Tags["restriction"].StartsWith("only_", StringComparison.Ordinal);
            Assert.Contains(walks, walk => isOnly ? Deviations(walk).All(IsIllegal) : IsIllegal(walk));
        }

        bool IsIllegal(int[] walk) => !network.Restrictions.IsLegal(walk) && !network.TurnRules.IsLegal(walk);

        int[] Exits(int arc) => [.. graph.Outgoing[graph.Heads[arc]].ToArray().Select(exit => exit.Id)];

        IEnumerable<int[]> Deviations(int[] walk) =>
            Enumerable.Range(1, walk.Length - 1)
                .SelectMany(i => Exits(walk[i - 1]).Except([walk[i]]).Select(exit => (int[])[.. walk[..i], exit]));

        IEnumerable<int[]> Walks(int[] walk, long[] via, long[] to) => Exits(walk[^1]).SelectMany(exit =>
            to.Contains(network.WayIds[exit]) && via.All(way => walk.Any(arc => network.WayIds[arc] == way)) ? [[.. walk, exit]]
            : via.Contains(network.WayIds[exit])
                && !walk.Any(arc => graph.Heads[arc] == graph.Heads[exit]) ? Walks([.. walk, exit], via, to)
            : []);
    }

    private static OsmTags TagsOf(OsmGeo element) =>
        new(element.Tags?.Select(tag => KeyValuePair.Create(tag.Key, tag.Value)).ToArray());

    private static IEnumerable<(T From, T To)> Steps<T>(T[] points) => points.Zip(points.Skip(1));
}
