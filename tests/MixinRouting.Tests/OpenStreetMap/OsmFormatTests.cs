using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Google.Protobuf;
using MixinRouting.IO;
using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.Tests;

public class OsmFormatTests
{
    private static readonly TestMap Town = new TestMap()
        .Way(1, [11, 21]).Way(2, [21, 31, 41], "highway=primary|maxspeed=30 mph")
            .Way(3, [41, 42, 22, 21], "highway=service|oneway=yes")
        .Way(4, [31, 30, 20]).Way(5, [11, 12], "highway=steps").Node(30, "barrier=bollard")
        .Restriction("restriction=no_right_turn", "from=w3 via=n21 to=w1")
        .Restriction("restriction=only_left_turn", "from=w1 via=w2 to=w3");

    private static readonly byte[] Header = Block("OSMHeader", Field(1, Field(4, "OsmSchema-V0.6"u8.ToArray())));

    public static TheoryData<string> Formats => ["xml", "xml.gz", "utf-16", "pbf", "raw pbf", "pbf.gz"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_network_in_one_pass_or_two_and_from_a_pipe(string format)
    {
        var (expected, file) = (Town.Import(), FileIn(format));
        Assert.Equal(2, expected.Report.RestrictionCount);
        Assert.True(OsmFile.IsMap(new MemoryStream(file)));
        TestMap.AssertSame(expected, TestMap.Import(file));
        TestMap.AssertSame(expected, TestMap.Import(file, new() { MaxBufferedNodes = 0, MaxThreads = 1 }));
        using var pipe = new GZipStream(new MemoryStream(TestMap.Gzip(file)), CompressionMode.Decompress);
        TestMap.AssertSame(expected, OsmNetwork.Read(pipe, "pipe", new() { MaxBufferedNodes = 0 }));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_mutated_file_gives_a_clear_error_or_a_sound_network(string format)
    {
        var (random, original, errors) = (new Random(7), FileIn(format), 0);
        for (int i = 0; i < 1000; i++)
        {
            try
            {
                var network = TestMap.Import(Mutate(original, random));
                for (int arc = 0; arc < network.Graph.ArcCount; arc++)
                {
                    Assert.Equal(network.Graph.GeoPointOf(network.Graph.Heads[arc]), network.GeometryOf(arc)[^1]);
                }
            }
            catch (InputFormatException error)
            {
                Assert.StartsWith("map", error.Message);
                errors++;
            }
        }

        Assert.InRange(errors, 300, 1000);
    }

    [Fact]
    public void Plain_nodes_unpacked_lists_and_scaled_coordinates_are_read()
    {
        byte[] strings = [.. Field(1, []), .. Field(1, "highway"u8.ToArray()), .. Field(1, "road"u8.ToArray())];

        // In zigzag coding, 2n stands for n.
        byte[] nodes = [.. Field(1, [.. Field(1, 2), .. Field(8, 0), .. Field(9, 0)]),
            .. Field(1, [.. Field(1, 4), .. Field(8, 6), .. Field(9, 0)])];
        byte[] way = [.. Field(1, 9), .. Field(2, 1), .. Field(3, 2), .. Field(8, 2), .. Field(8, 2)];
        byte[] block = [.. Field(2, Field(3, way)), .. Field(2, nodes), .. Field(1, strings), .. Field(17, 1_000_000),
            .. Field(20, 2_000_000_000)];

        var network = TestMap.Import([.. Header, .. Block("OSMData", Field(1, block))]);
        Assert.Equal([new(0, 2), new GeoPoint(0.003, 2)], network.GeometryOf(0));
    }

    [Fact]
    public void Deleted_elements_are_ignored_and_order_and_negative_ids_do_not_matter()
    {
        const string Road = "<nd ref='-1'/><nd ref='5'/><tag k='highway' v='road'/>";
        var network = TestMap.Import(Encoding.UTF8.GetBytes(
            $"<osm><way id='-2'>{Road}</way><way id='3' action='delete'>{Road}</way><node id='9' visible='false'/>"
            + "<node id='5' lat='1' lon='2'/><node id='-1' lat='1' lon='2.001'/></osm>"));

        Assert.Equal([-1, 5], network.NodeIds.ToArray());
        Assert.Equal([-2, -2], network.WayIds.ToArray());
    }

    [Theory]
    [InlineData("", "map: The file is empty.")]
    [InlineData("p sp 1 0", "map: The file is neither")]
    [InlineData("BZh91AY", "map: The file is compressed with bzip2.")]
    [InlineData("<osmChange/>", "map, line 1: The root element is 'osmChange', not 'osm'.")]
    [InlineData("<osm>\n<node id='1' lat='91' lon='0'/></osm>", "map, line 2: Node 1 has latitude 91 and longitude 0.")]
    [InlineData(
        "<osm>\n\n<node id='1' lat='1,5' lon='0'/></osm>", "map, line 3: The attribute 'lat' of 'node' is '1,5', not a number.")]
    [InlineData("<osm><way/></osm>", "map, line 1: The element 'way' lacks the attribute 'id'.")]
    [InlineData("<osm>\n<way id='1'>", "map, line 2: The XML is not well formed.")]
    public void Bad_text_is_named(string text, string message) =>
        Assert.StartsWith(message, ErrorOf(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void Entities_are_never_expanded_or_fetched()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "<node id='1' lat='0' lon='0'/>");
            foreach (string entity in new[] { $"SYSTEM '{new Uri(path)}'", "'text'" })
            {
                Assert.Contains(
                    "not well formed", ErrorOf(Encoding.UTF8.GetBytes($"<!DOCTYPE osm [<!ENTITY e {entity}>]><osm>&e;</osm>")));
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void Xml_beyond_a_limit_is_refused()
    {
        Assert.Contains("longer than 4 MiB", ErrorOf(Encoding.UTF8.GetBytes($"<osm a='{new string('x', 5 << 20)}'/>")));
        Assert.Contains("longer than 4 MiB", ErrorOf(Encoding.UTF8.GetBytes($"<osm>{new string('x', 5 << 20)}</osm>")));
        Assert.Contains("more than 32 deep", ErrorOf(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("<osm>", 40)))));
        byte[] padding = TestMap.Gzip(Encoding.UTF8.GetBytes("<a/>".PadRight(1 << 20)));
        Assert.Contains(
            "100 times", ErrorOf([.. TestMap.Gzip("<osm>"u8.ToArray()), .. Enumerable.Repeat(padding, 70).SelectMany(b => b)]));
    }

    [Fact]
    public void Pbf_that_is_cut_off_unsupported_or_beyond_a_limit_is_refused()
    {
        Assert.Contains("The file ends in the middle of it.", ErrorOf(Town.ToPbf()[..^5]));
        Assert.Contains(
            "'HistoricalInformation'", ErrorOf(Block("OSMHeader", Field(1, Field(4, "HistoricalInformation"u8.ToArray())))));
        Assert.Contains("Zstandard", ErrorOf([.. Header, .. Block("OSMData", Field(7, [1]))]));
        Assert.Contains("2147483647 bytes for its header", ErrorOf([.. Header, 0x7f, 0xff, 0xff, 0xff]));
        Assert.Contains(
            "2000000000 bytes", ErrorOf([.. Header, .. Block("OSMData", [.. Field(2, 2_000_000_000), .. Field(3, [1])])]));

        byte[] padding = Field(99, new byte[24 << 20]);
        var zlib = new MemoryStream();
        using (var compressor = new ZLibStream(zlib, CompressionLevel.Optimal))
        {
            compressor.Write(padding);
        }

        Assert.Contains(
            "to the 10 bytes", ErrorOf([.. Header, .. Block("OSMData", [.. Field(2, 10), .. Field(3, zlib.ToArray())])]));
        byte[] large = Block("OSMData", [.. Field(2, padding.Length), .. Field(3, zlib.ToArray())]);
        Assert.Contains("100 times", ErrorOf([.. Header, .. large, .. large, .. large, .. large]));
    }

    [Theory]
    [InlineData("xml")]
    [InlineData("pbf")]
    public void An_import_reports_progress_and_can_be_cancelled(string format)
    {
        using var cancellation = new CancellationTokenSource();
        var options = new OsmOptions { Progress = new Cancelling(cancellation) };
        Assert.ThrowsAny<OperationCanceledException>(() =>
            OsmNetwork.Read(new MemoryStream(FileIn(format)), "map", options, cancellation.Token));
    }

    private static byte[] FileIn(string format) => format switch
    {
        "xml" => Town.ToXml(),
        "utf-16" => [0xff, 0xfe, .. Encoding.Convert(Encoding.UTF8, Encoding.Unicode, Town.ToXml())],
        "pbf" => Town.ToPbf(),
        "raw pbf" => Town.ToPbf(compress: false),
        _ => TestMap.Gzip(FileIn(format[..^3])),
    };

    private static byte[] Mutate(byte[] file, Random random)
    {
        var (start, length) = (random.Next(file.Length), random.Next(1, 20));
        int end = Math.Min(file.Length, start + length);
        return random.Next(8) switch
        {
            0 => file[..start],
            1 => [.. file[..start], .. file[end..]],
            2 => [.. file[..end], .. file[start..]],
            3 => [.. file[..start], .. Enumerable.Repeat((byte)0xff, end - start), .. file[end..]],
            4 => [.. file[..start], (byte)random.Next(256), .. file[(start + 1)..]],
            _ => [.. file[..start], (byte)(file[start] ^ (1 << random.Next(4))), .. file[(start + 1)..]],
        };
    }

    private static string ErrorOf(byte[] file) => Assert.Throws<InputFormatException>(() => TestMap.Import(file)).Message;

    private static byte[] Block(string type, byte[] blob)
    {
        byte[] header = [.. Field(1, Encoding.UTF8.GetBytes(type)), .. Field(3, blob.Length)];
        var length = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(length, header.Length);
        return [.. length, .. header, .. blob];
    }

    private static byte[] Field(int number, long value) =>
        Encode(number, WireFormat.WireType.Varint, output => output.WriteInt64(value));

    private static byte[] Field(int number, byte[] value) =>
        Encode(number, WireFormat.WireType.LengthDelimited, output => output.WriteBytes(ByteString.CopyFrom(value)));

    private static byte[] Encode(int number, WireFormat.WireType type, Action<CodedOutputStream> write)
    {
        var bytes = new MemoryStream();
        using (var output = new CodedOutputStream(bytes))
        {
            output.WriteTag(number, type);
            write(output);
        }

        return bytes.ToArray();
    }

    private sealed class Cancelling(CancellationTokenSource cancellation) : IProgress<PrepareProgress>
    {
        public void Report(PrepareProgress value) => cancellation.Cancel();
    }
}
