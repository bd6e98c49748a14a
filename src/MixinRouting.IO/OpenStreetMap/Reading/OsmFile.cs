using System.Text;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Recognises a map's format by its first bytes, and reads it once from start to end.</summary>
internal static class OsmFile
{
    public static bool IsMap(Stream stream)
    {
        var file = new MeteredStream(stream);
        try
        {
            using var gzip = OpenGzip(file);
            var head = (gzip is null ? file : new MeteredStream(gzip)).Head;
            return IsPbf(head) || IsXml(head);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>
    /// Hands the file's batches to <paramref name="consume"/> in order, each with the number of bytes read so far.
    /// </summary>
    public static void Read(
        Stream stream, Func<ElementBatch> newBatch, Action<ElementBatch, long> consume, int maxThreads,
        CancellationToken cancellationToken)
    {
        var file = new MeteredStream(stream) { AfterRead = cancellationToken.ThrowIfCancellationRequested };
        using var gzip = OpenGzip(file);
        var content = gzip is null ? file : new MeteredStream(gzip);
        if (IsPbf(content.Head))
        {
            PbfReader.Read(file, content, newBatch, batch => consume(batch, file.Position), maxThreads);
        }
        else if (IsXml(content.Head))
        {
            using var reader = new OsmXmlReader(content);
            reader.Read(newBatch, batch => consume(batch, file.Position));
        }
        else
        {
            throw new InvalidDataException(content.Head switch
            {
                [] => "The file is empty.",
                [(byte)'B', (byte)'Z', (byte)'h', ..] => "The file is compressed with bzip2. Decompress it first.",
                _ => "The file is neither OpenStreetMap PBF nor OpenStreetMap XML.",
            });
        }
    }

    private static CheckedGzipStream? OpenGzip(MeteredStream file) =>
        file.Head is [0x1f, 0x8b, ..] ? new(file, OsmLimits.CompressionRatio) : null;

    private static bool IsPbf(ReadOnlySpan<byte> head) => head is [0, 0, ..] && head.IndexOf("OSMHeader"u8) >= 0;

    private static bool IsXml(ReadOnlySpan<byte> head)
    {
        using var reader =
            new StreamReader(new MemoryStream(head.ToArray()), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().AsSpan().TrimStart() is ['<', ..];
    }
}
