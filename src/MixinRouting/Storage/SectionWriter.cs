using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using MixinRouting.Primitives;

namespace MixinRouting.Storage;

/// <summary>Saves a file that consists of a header and sections. Readers see the old file or the whole new one.</summary>
internal static class SectionWriter
{
    public static void Save(
        string path, ulong graphFingerprint, IReadOnlyList<Content> sections, CancellationToken cancellationToken) =>
        AtomicFile.Write(path, stream => WriteFile(stream, graphFingerprint, sections, cancellationToken), cancellationToken);

    private static void WriteFile(
        Stream stream, ulong graphFingerprint, IReadOnlyList<Content> sections, CancellationToken cancellationToken)
    {
        // The header holds the length of the file, so it is written last.
        stream.Position = FileFormat.HeaderBytes;
        foreach (var section in sections)
        {
            WriteSection(stream, section, cancellationToken);
        }

        ulong signature = MemoryMarshal.Read<ulong>(FileFormat.Signature);
        long fileLength = stream.Position;
        var header = new FileFormat.Header(signature, FileFormat.Version, (uint)sections.Count, fileLength, graphFingerprint, 0);
        header.Checksum = header.ComputeChecksum();
        stream.Position = 0;
        stream.Write(FileFormat.BytesOf(ref header));
    }

    private static void WriteSection(Stream stream, Content section, CancellationToken cancellationToken)
    {
        if (!FileFormat.IsValidKind(section.Kind) || section.Version < 1)
        {
            throw new InvalidOperationException(string.Create(
                CultureInfo.InvariantCulture,
                $"A kind is 1 to 255 printable ASCII characters with a version of 1 or more, "
                + $"not '{section.Kind}' with {section.Version}."));
        }

        // The frame before the content holds the content's length and checksum, so it too is written last.
        long start = stream.Position;
        stream.Position += FileFormat.FrameBytes;
        var writer = new IndexWriter(stream, cancellationToken);
        writer.WriteArray<byte>(Encoding.ASCII.GetBytes(section.Kind));
        writer.Write(section.Version);
        writer.Write(section.GraphFingerprint);
        section.Write(writer);

        long end = stream.Position;
        var frame = new FileFormat.Frame(end - start - FileFormat.FrameBytes, writer.Checksum);
        stream.Position = start;
        stream.Write(FileFormat.BytesOf(ref frame));
        stream.Position = end;
    }

    /// <summary>A section that is about to be written.</summary>
    public sealed record Content(string Kind, int Version, ulong GraphFingerprint, Action<IndexWriter> Write);
}
