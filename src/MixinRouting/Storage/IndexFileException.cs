namespace MixinRouting;

/// <summary>
/// A saved graph or index could not be loaded; <see cref="Fault"/> says why. An intact file for another graph gives an
/// <see cref="IndexMismatchException"/> instead.
/// </summary>
public sealed class IndexFileException : IOException
{
    internal IndexFileException(IndexFileFault fault, string path, string cause, Exception? inner = null)
        : base($"The file '{path}' {cause}", inner) => Fault = fault;

    /// <summary>Why the file was refused.</summary>
    public IndexFileFault Fault { get; }

    internal static IndexFileException Damaged(string path, string detail, Exception? inner = null) =>
        new(IndexFileFault.Damaged, path, $"is damaged: {detail.TrimEnd('.')}.", inner);
}

/// <summary>Why a saved graph or index was refused.</summary>
public enum IndexFileFault
{
    /// <summary>MixinRouting did not write the file.</summary>
    Foreign,

    /// <summary>The file, or an index in it, has a later version than this release reads.</summary>
    Newer,

    /// <summary>The file's end is missing.</summary>
    Truncated,

    /// <summary>A checksum is wrong, or the contents are impossible.</summary>
    Damaged,

    /// <summary>The file is intact, but does not hold what was asked of it.</summary>
    Incomplete,
}
