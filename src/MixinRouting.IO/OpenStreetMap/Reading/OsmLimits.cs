using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Bounds on what a file can make the import do. All lie well above real data.</summary>
internal static class OsmLimits
{
    /// <summary>Set by the PBF format.</summary>
    public const int BlockHeaderBytes = 64 << 10;

    /// <summary>Set by the PBF format, before and after decompression.</summary>
    public const int BlockBytes = 32 << 20;

    /// <summary>One XML tag with its attributes, and the comments and white space before it.</summary>
    public const int XmlTagBytes = 4 << 20;

    public const int XmlDepth = 32;

    /// <summary>The tags, nodes or members of one element. OpenStreetMap allows 2,000 nodes and 32,000 members.</summary>
    public const int ElementParts = 1_000_000;

    public const int RestrictionMembers = 64;

    public const int RestrictionArcs = 500;

    /// <summary>The turns that one restriction may fit. Real ones fit a handful.</summary>
    public const int RestrictionPaths = 256;

    /// <summary>Real files grow by a factor of 2 to 20.</summary>
    public const int CompressionRatio = 100;

    private const long FreeDecompressedBytes = 64 << 20;

    public static void RequireModestExpansion(long compressedBytes, long decompressedBytes)
    {
        if (decompressedBytes > FreeDecompressedBytes + (CompressionRatio * compressedBytes))
        {
            throw new InvalidDataException(
                Invariant($"{compressedBytes} bytes decompress to {decompressedBytes}, beyond the limit of ")
                + Invariant($"{FreeDecompressedBytes >> 20} MiB plus {CompressionRatio} times the compressed size."));
        }
    }

    public static void RequireFewParts(int count, long elementId)
    {
        if (count > ElementParts)
        {
            throw new InvalidDataException(
                Invariant($"Element {elementId} has more than {ElementParts} tags, nodes or members."));
        }
    }
}
