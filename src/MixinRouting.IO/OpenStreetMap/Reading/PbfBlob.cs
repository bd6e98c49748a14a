using System.Buffers.Binary;
using System.IO.Compression;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>One block of a PBF file as it is stored, usually compressed.</summary>
internal sealed record PbfBlob(string Type, ArraySegment<byte> Data, bool IsCompressed, int DecompressedBytes)
{
    /// <summary>The next block, or null at the end of the file.</summary>
    public static PbfBlob? Read(Stream stream)
    {
        int firstByte = stream.ReadByte();
        if (firstByte < 0)
        {
            return null;
        }

        long headerBytes = BinaryPrimitives.ReadUInt32BigEndian([(byte)firstByte, .. ReadExactly(stream, 3)]);
        var header = new ProtoMessage(ReadExactly(stream, Within(headerBytes, OsmLimits.BlockHeaderBytes, "header")));
        var (type, storedBytes) = ("", 0L);
        while (header.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: type = header.ReadString(); break;
                case 3: storedBytes = header.ReadInteger(); break;
                default: header.Skip(); break;
            }
        }

        return Parse(type, new(ReadExactly(stream, Within(storedBytes, OsmLimits.BlockBytes, "stored data"))));
    }

    public ArraySegment<byte> Decompress()
    {
        if (!IsCompressed)
        {
            return Data;
        }

        // Asking for one byte too many makes the decompressor reach the checksum.
        var content = GC.AllocateUninitializedArray<byte>(DecompressedBytes + 1);
        int length;
        try
        {
            using var zlib = new ZLibStream(new MemoryStream(Data.Array!, Data.Offset, Data.Count), CompressionMode.Decompress);
            length = zlib.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new InvalidDataException("Its compressed data is damaged.", error);
        }

        return length == DecompressedBytes
            ? new(content, 0, length)
            : throw new InvalidDataException(
                Invariant($"Its data does not decompress to the {DecompressedBytes} bytes that it states."));
    }

    private static PbfBlob Parse(string type, ProtoMessage blob)
    {
        ArraySegment<byte>? raw = null, zlib = null;
        long statedBytes = 0;
        while (blob.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: raw = blob.ReadBytes(); break;
                case 2: statedBytes = blob.ReadInteger(); break;
                case 3: zlib = blob.ReadBytes(); break;
                case >= 4 and <= 7:
                    string method = field switch { 4 => "LZMA", 5 => "bzip2", 6 => "LZ4", _ => "Zstandard" };
                    throw new InvalidDataException(
                        $"It is compressed with {method}, not zlib. Convert the file with 'osmium cat'.");
                default: blob.Skip(); break;
            }
        }

        return raw is { } plain ? new(type, plain, false, plain.Count)
            : zlib is { } compressed ? new(type, compressed, true, Within(statedBytes, OsmLimits.BlockBytes, "decompressed data"))
            : throw new InvalidDataException("It holds no data.");
    }

    private static int Within(long bytes, int limit, string part) =>
        bytes >= 0 && bytes <= limit
            ? (int)bytes
            : throw new InvalidDataException(Invariant($"It states {bytes} bytes for its {part}; the limit is {limit}."));

    private static byte[] ReadExactly(Stream stream, int count)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(count);
        return stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
            ? bytes
            : throw new InvalidDataException("The file ends in the middle of it. The download may be incomplete.");
    }
}
