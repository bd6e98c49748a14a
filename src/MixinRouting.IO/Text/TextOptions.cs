namespace MixinRouting.IO;

/// <summary>What all text readers can be told.</summary>
public record TextOptions
{
    /// <summary>Receives a message, with the file and line, for each irregularity that the reader worked around.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// The decimal mark, <c>'.'</c> or <c>','</c>; the other one may then group thousands. By default the file must tell.
    /// </summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new ArgumentOutOfRangeException(nameof(DecimalMark), value, "The decimal mark is a point or a comma.");
    }

    /// <summary>The most bytes that a file may hold, counted after decompression. The default is 32 GiB.</summary>
    public long MaxBytes { get; init; } = 32L << 30;

    /// <summary>The most bytes in one line. The default is 1 MiB.</summary>
    public int MaxLineBytes
    {
        get;
        init => field = value is > 0 and <= 1 << 29
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxLineBytes), value, "The limit must be from 1 byte to 512 MiB.");
    } = 1 << 20;

    /// <summary>How many times its own size a gzip file may grow, beyond its first 64 MiB. The default is 100.</summary>
    public int MaxCompressionRatio { get; init; } = 100;

    /// <summary>The most nodes that a graph may have. The default is 250 million.</summary>
    public int MaxNodes { get; init; } = 250_000_000;
}
