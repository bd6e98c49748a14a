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

        // A block is the length of its header in four bytes, the header, and the data.
        long headerBytes = BinaryPrimitives.ReadUInt32BigEndian([(byte)firstByte, .. ReadExactly(stream, 3)]);
        var header = new ProtoMessage(ReadExactly(stream, Within(headerBytes, OsmLimits.BlockHeaderBytes, "header")));
        string type = "";
        long storedBytes = 0;
        while (header.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.BlobHeader.Type: type = header.ReadString(); break;
                case PbfFields.BlobHeader.DataSize: storedBytes = header.ReadInteger(); break;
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
        ArraySegment<byte>? raw = null;
        ArraySegment<byte>? zlib = null;
        long statedBytes = 0;
        while (blob.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Blob.Raw: raw = blob.ReadBytes(); break;
                case PbfFields.Blob.RawSize: statedBytes = blob.ReadInteger(); break;
                case PbfFields.Blob.Zlib: zlib = blob.ReadBytes(); break;
                case PbfFields.Blob.Lzma: throw Unsupported("LZMA");
                case PbfFields.Blob.Bzip2: throw Unsupported("bzip2");
                case PbfFields.Blob.Lz4: throw Unsupported("LZ4");
                case PbfFields.Blob.Zstandard: throw Unsupported("Zstandard");
                default: blob.Skip(); break;
            }
        }

        if (raw is { } plain)
        {
            return new(type, plain, IsCompressed: false, plain.Count);
        }

        var compressed = zlib ?? throw new InvalidDataException("It holds no data.");
        return new(type, compressed, IsCompressed: true, Within(statedBytes, OsmLimits.BlockBytes, "decompressed data"));
    }

    private static InvalidDataException Unsupported(string method) =>
        new($"It is compressed with {method}, not zlib. Convert the file with 'osmium cat'.");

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
