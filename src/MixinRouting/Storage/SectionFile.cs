using System.Buffers;
using System.Text;
using Microsoft.Win32.SafeHandles;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Storage;

/// <summary>An open file whose header and checksums have all been verified.</summary>
internal sealed class SectionFile : IDisposable
{
    private readonly SafeFileHandle _handle;
    private readonly List<Section> _sections = [];

    public SectionFile(string path, CancellationToken cancellationToken)
    {
        Path = Directory.Exists(path) ? throw new IOException($"Cannot read '{path}': it is a folder.") : path;

        // Sharing deletion lets a new file be saved over this one while it is open.
        _handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            var header = ReadHeader();
            GraphFingerprint = header.GraphFingerprint;
            for (long position = FileFormat.HeaderBytes; position < header.FileBytes; position = _sections[^1].End)
            {
                _sections.Add(ReadSection(position, header.FileBytes, cancellationToken));
            }

            Require(
                _sections.Count == header.SectionCount, Invariant($"it has {_sections.Count} sections, not {header.SectionCount}"));
        }
        catch
        {
            _handle.Dispose();
            throw;
        }
    }

    public string Path { get; }

    public ulong GraphFingerprint { get; }

    public IReadOnlyList<Section> Sections => _sections;

    /// <summary>Reads a section with a function that must consume exactly its data.</summary>
    public T Read<T>(Section section, int newestVersion, Func<IndexReader, T> read, CancellationToken cancellationToken)
    {
        if (section.Version > newestVersion)
        {
            throw Newer(Invariant($"holds a {section.Kind} of version {section.Version}"), newestVersion);
        }

        var reader = new IndexReader(_handle, Path, section, cancellationToken);
        var result = read(reader);
        reader.Require(reader.RemainingBytes == 0, "data is left over");
        return result;
    }

    public IndexFileException Lacks(string what) =>
        new(IndexFileFault.Incomplete, Path, _sections.Count == 0
            ? $"holds no {what}, nor anything else."
            : $"holds no {what}, only: {string.Join(", ", _sections.Select(section => section.Kind).Distinct().Take(10))}.");

    public void Dispose() => _handle.Dispose();

    private FileFormat.Header ReadHeader()
    {
        long length = RandomAccess.GetLength(_handle);
        var header = default(FileFormat.Header);
        var bytes = FileFormat.BytesOf(ref header)[..(int)Math.Min(length, FileFormat.HeaderBytes)];
        FileFormat.ReadExactly(_handle, Path, bytes, 0);
        if (!FileFormat.Signature.StartsWith(bytes[..Math.Min(bytes.Length, FileFormat.Signature.Length)]))
        {
            throw new IndexFileException(
                IndexFileFault.Foreign, Path, "is not a MixinRouting graph or index file: its signature is wrong.");
        }

        if (length < FileFormat.HeaderBytes)
        {
            throw Truncated(length, Invariant($"at least {FileFormat.HeaderBytes}"));
        }

        bool isIntact = header.Checksum == header.ComputeChecksum();
        if (header.Version > FileFormat.Version)
        {
            throw Newer(Invariant($"{(isIntact ? "" : "is damaged or ")}has format version {header.Version}"), FileFormat.Version);
        }

        Require(isIntact, "the checksum of its header is wrong");
        Require(header.Version > 0, "its format version is 0");
        if (length < header.FileBytes)
        {
            throw Truncated(length, Invariant($"{header.FileBytes}"));
        }

        Require(length == header.FileBytes, Invariant($"it has {length} bytes, not {header.FileBytes}"));
        return header;
    }

    private Section ReadSection(long position, long fileBytes, CancellationToken cancellationToken)
    {
        long start = position + FileFormat.FrameBytes;
        var frame = default(FileFormat.Frame);
        Require(start <= fileBytes, "it ends inside a section's frame");
        FileFormat.ReadExactly(_handle, Path, FileFormat.BytesOf(ref frame), position);
        Require(frame.BodyBytes >= 0 && frame.BodyBytes <= fileBytes - start, "a section reaches beyond its end");
        long end = start + frame.BodyBytes;
        if (ChecksumOf(start, end, cancellationToken) != frame.Checksum)
        {
            throw IndexFileException.Damaged(Path, Invariant($"the checksum of bytes {start} to {end - 1} is wrong"));
        }

        var reader = new IndexReader(_handle, Path, new("section heading", 1, 0, start, end), cancellationToken);
        byte[] name = reader.ReadArray<byte>();
        string kind = name.Length <= FileFormat.MaxKindLength ? Encoding.Latin1.GetString(name) : "";
        reader.Require(FileFormat.IsValidKind(kind), "the kind is not a name");
        return new(kind, reader.ReadInRange(1, int.MaxValue), reader.Read<ulong>(), end - reader.RemainingBytes, end);
    }

    private ulong ChecksumOf(long start, long end, CancellationToken cancellationToken)
    {
        var hash = new Checksum();
        byte[] buffer = ArrayPool<byte>.Shared.Rent((int)Math.Min(FileFormat.PieceBytes, end - start));
        for (long position = start; position < end; position += buffer.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var piece = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - position));
            FileFormat.ReadExactly(_handle, Path, piece, position);
            hash.Append(piece);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return hash.Value;
    }

    private void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw IndexFileException.Damaged(Path, fault);
        }
    }

    private IndexFileException Truncated(long length, string expected) =>
        new(IndexFileFault.Truncated, Path, Invariant($"is truncated: it was cut off after {length} of {expected} bytes."));

    private IndexFileException Newer(string found, int newest) =>
        new(
            IndexFileFault.Newer, Path, Invariant(
                $"{found}, newer than the version {newest} that this release reads. Update, or build it again."));
}
