using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace MixinRouting.Storage;

/// <summary>The constants and fixed records of the format that docs/storage.md describes.</summary>
internal static class FileFormat
{
    public const int Version = 1;
    public const int HeaderBytes = 40;
    public const int FrameBytes = 16;
    public const int MaxKindLength = 255;
    public const int PieceBytes = 1 << 18;

    /// <summary>
    /// The first bytes of a file. One is not ASCII, and both kinds of line end occur, so a transfer in text mode changes them.
    /// </summary>
    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'M', (byte)'X', (byte)'R', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>
    /// The number of elements that are read or written at a time. The bytes of a large array do not fit in one span.
    /// </summary>
    public static int PieceLength<T>() => Math.Max(1, PieceBytes / Unsafe.SizeOf<T>());

    /// <summary>
    /// The number of zero bytes that follow a graph: one for each node beyond two for each arc. Without them, a tiny file could
    /// claim a huge number of nodes and make the reader allocate memory for them.
    /// </summary>
    public static int GraphPadding(int nodeCount, int arcCount) => (int)Math.Max(0, nodeCount - (2L * arcCount));

    public static bool IsValidKind(string kind) =>
        kind.Length is > 0 and <= MaxKindLength && !kind.AsSpan().ContainsAnyExceptInRange(' ', '~');

    public static Span<byte> BytesOf<T>(ref T record)
        where T : unmanaged =>
        BitConverter.IsLittleEndian
            ? MemoryMarshal.AsBytes(new Span<T>(ref record))
            : throw new PlatformNotSupportedException("Saved graphs and indexes need a little-endian processor.");

    public static void ReadExactly(SafeFileHandle file, string path, Span<byte> bytes, long position)
    {
        while (!bytes.IsEmpty)
        {
            int count = RandomAccess.Read(file, bytes, position);
            if (count == 0)
            {
                throw new IndexFileException(IndexFileFault.Truncated, path, "was truncated while it was being read.");
            }

            bytes = bytes[count..];
            position += count;
        }
    }

    /// <summary>The start of a file.</summary>
    public record struct Header(
        ulong Signature, uint Version, uint SectionCount, long FileBytes, ulong GraphFingerprint, ulong Checksum)
    {
        public readonly ulong ComputeChecksum()
        {
            var copy = this;
            return XxHash3.HashToUInt64(BytesOf(ref copy)[..^sizeof(ulong)]);
        }
    }

    /// <summary>What precedes each section's body.</summary>
    public record struct Frame(long BodyBytes, ulong Checksum);
}

/// <summary>One graph or index in a file. Its own data lies from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal sealed record Section(string Kind, int Version, ulong GraphFingerprint, long Start, long End);
