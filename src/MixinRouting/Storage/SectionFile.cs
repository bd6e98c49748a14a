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
        if (Directory.Exists(path))
        {
            throw new IOException($"Cannot read '{path}': it is a folder.");
        }

        Path = path;

        // Sharing deletion lets a new file be saved over this one while it is open.
        _handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            var header = ReadHeader();
            GraphFingerprint = header.GraphFingerprint;
            long position = FileFormat.HeaderBytes;
            while (position < header.FileBytes)
            {
                var section = ReadSection(position, header.FileBytes, cancellationToken);
                _sections.Add(section);
                position = section.End;
            }

            int count = _sections.Count;
            Require(count == header.SectionCount, Invariant($"it has {count} sections, not {header.SectionCount}"));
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

    /// <summary>The exception for a section that the file does not have. It lists the kinds that the file has.</summary>
    public IndexFileException Lacks(string what)
    {
        const int MaxListedKinds = 10;
        var kinds = _sections.Select(section => section.Kind).Distinct().Take(MaxListedKinds);
        string contents = _sections.Count == 0 ? "nor anything else" : $"only: {string.Join(", ", kinds)}";
        return new(IndexFileFault.Incomplete, Path, $"holds no {what}, {contents}.");
    }

    public void Dispose() => _handle.Dispose();

    private FileFormat.Header ReadHeader()
    {
        long length = RandomAccess.GetLength(_handle);
        var header = default(FileFormat.Header);
        int availableBytes = (int)Math.Min(length, FileFormat.HeaderBytes);
        var bytes = FileFormat.BytesOf(ref header)[..availableBytes];
        FileFormat.ReadExactly(_handle, Path, bytes, 0);

        // A file that ends inside a correct signature is truncated, not foreign.
        var signature = bytes[..Math.Min(availableBytes, FileFormat.Signature.Length)];
        if (!FileFormat.Signature.StartsWith(signature))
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
            // A later format may compute its checksum in another way, so a wrong one does not prove damage.
            string doubt = isIntact ? "" : "is damaged or ";
            throw Newer(Invariant($"{doubt}has format version {header.Version}"), FileFormat.Version);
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

        // The body begins with a heading, which is read as if it were a section of its own.
        var heading = new Section("section heading", Version: 1, GraphFingerprint: 0, start, end);
        var reader = new IndexReader(_handle, Path, heading, cancellationToken);
        byte[] name = reader.ReadArray<byte>();
        string kind = name.Length <= FileFormat.MaxKindLength ? Encoding.Latin1.GetString(name) : "";
        reader.Require(FileFormat.IsValidKind(kind), "the kind is not a name");
        int version = reader.ReadInRange(1, int.MaxValue);
        ulong graphFingerprint = reader.Read<ulong>();
        long dataStart = end - reader.RemainingBytes;
        return new(kind, version, graphFingerprint, dataStart, end);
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
