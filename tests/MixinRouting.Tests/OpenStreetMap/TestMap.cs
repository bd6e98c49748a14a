using System.IO.Compression;
using System.Text;
using MixinRouting.IO;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;
using static System.FormattableString;

namespace MixinRouting.Tests;

/// <summary>
/// Writes small maps. Node 23 lies in column 2 and row 3 of a grid on the equator, about 111 m from its neighbours.
/// </summary>
internal sealed class TestMap
{
    private readonly SortedDictionary<long, string> _nodeTags = [];
    private readonly HashSet<long> _missingNodes = [];
    private readonly StringBuilder _ways = new();
    private readonly StringBuilder _relations = new();
    private int _relationCount;

    public TestMap Node(long id, string tags)
    {
        _nodeTags[id] = tags;
        return this;
    }

    public TestMap Without(params long[] nodes)
    {
        _missingNodes.UnionWith(nodes);
        return this;
    }

    public TestMap Way(long id, long[] nodes, string tags = "highway=residential")
    {
        Array.ForEach(nodes, node => _nodeTags.TryAdd(node, ""));
        string references = string.Concat(nodes.Select(node => Invariant($"<nd ref='{node}'/>")));
        _ways.Append(Invariant($"<way id='{id}'>{references}{TagsXml(tags)}</way>\n"));
        return this;
    }

    /// <param name="members">Such as "from=w1 via=n2 to=w3".</param>
    public TestMap Restriction(string tags, string members)
    {
        var xml = members.Split(' ').Select(member => member.Split('=')).Select(member =>
            $"<member type='{(member[1][0] == 'n' ? "node" : "way")}' ref='{member[1][1..]}' role='{member[0]}'/>");
        tags = tags.Contains("type=") ? tags : "type=restriction|" + tags;
        _relations.Append(Invariant($"<relation id='{++_relationCount}'>{string.Concat(xml)}{TagsXml(tags)}</relation>\n"));
        return this;
    }

    public byte[] ToXml()
    {
        var nodes = _nodeTags.Where(node => !_missingNodes.Contains(node.Key)).Select(node =>
            Invariant($"<node id='{node.Key}' lat='{node.Key % 10 / 1000.0}' lon='{node.Key / 10 / 1000.0}'>")
            + $"{TagsXml(node.Value)}</node>\n");
        return Encoding.UTF8.GetBytes(
            $"<?xml version='1.0'?>\n<osm version='0.6'>\n{string.Concat(nodes)}{_ways}{_relations}</osm>\n");
    }

    public byte[] ToPbf(bool compress = true)
    {
        var pbf = new MemoryStream();
        var target = new PBFOsmStreamTarget(pbf, compress);
        List<OsmGeo> elements = [.. new XmlOsmStreamSource(new MemoryStream(ToXml()))];
        elements.ForEach(e => (e.Version, e.ChangeSetId, e.UserId, e.UserName, e.TimeStamp) = (1, 1, 1, "", DateTime.UnixEpoch));

        // OsmSharp's writer shifts tags to the wrong nodes unless every node has a collection of them.
        elements.ForEach(element => element.Tags ??= new TagsCollection());
        target.RegisterSource(elements);
        target.Pull();
        return pbf.ToArray();
    }

    public OsmNetwork Import(OsmOptions options = null) => Import(ToXml(), options);

    public static OsmNetwork Import(byte[] file, OsmOptions options = null) =>
        OsmNetwork.Read(new MemoryStream(file), "map", options);

    public static byte[] Gzip(byte[] content)
    {
        var file = new MemoryStream();
        using (var gzip = new GZipStream(file, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return file.ToArray();
    }

    /// <param name="tags">Such as "highway=primary|oneway=yes".</param>
    public static KeyValuePair<string, string>[] Tags(string tags) =>
        [.. tags.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(tag => tag.Split('='))
            .Select(tag => KeyValuePair.Create(tag[0], tag[1]))];

    public static int[] Arcs(OsmNetwork network, params long[] nodes) =>
        [.. nodes.Zip(nodes.Skip(1), (tail, head) => Enumerable.Range(0, network.Graph.ArcCount).Single(
            arc => network.NodeIds[network.Graph.Tails[arc]] == tail && network.NodeIds[network.Graph.Heads[arc]] == head))];

    public static void AssertSame(OsmNetwork expected, OsmNetwork actual)
    {
        Assert.Equal(Summary(expected), Summary(actual));
        Assert.True(expected.NodeIds.SequenceEqual(actual.NodeIds) && expected.WayIds.SequenceEqual(actual.WayIds));
        Assert.Equal(expected.Report.Skipped, actual.Report.Skipped);

        static object Summary(OsmNetwork network) =>
            (network.Graph.Fingerprint, network.Graph.CoordinateFingerprint, network.TurnRules.Fingerprint);
    }

    private static string TagsXml(string tags) =>
        string.Concat(Tags(tags).Select(tag => $"<tag k='{tag.Key}' v='{tag.Value}'/>"));
}
