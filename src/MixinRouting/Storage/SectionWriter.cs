using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace MixinRouting.Storage;

/// <summary>Writes a whole file under a temporary name and then renames it, so that readers see the old file or the new one.</summary>
internal static class SectionWriter
{
    public static void Save(string path, ulong graphFingerprint, IReadOnlyList<Content> sections, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        path = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(path) ?? path;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"Cannot save '{path}': there is no folder '{folder}'.");
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"Cannot save '{path}': it is a folder.");
        }

        // Beside the target, because a rename is atomic only within one file system.
        string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);
        try
        {
            using (stream)
            {
                WriteFile(stream, graphFingerprint, sections, cancellationToken);
                stream.Flush(flushToDisk: true);
            }

            cancellationToken.ThrowIfCancellationRequested();
            File.Move(temporary, path, overwrite: true);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }

    private static void WriteFile(
        Stream stream, ulong graphFingerprint, IReadOnlyList<Content> sections, CancellationToken cancellationToken)
    {
        stream.Position = FileFormat.HeaderBytes;
        foreach (var section in sections)
        {
            WriteSection(stream, section, cancellationToken);
        }

        var header = new FileFormat.Header(
            MemoryMarshal.Read<ulong>(FileFormat.Signature), FileFormat.Version, (uint)sections.Count, stream.Position,
            graphFingerprint, 0);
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
