namespace MixinRouting.IO;

/// <summary>An input file is damaged, ambiguous or beyond a limit.</summary>
public sealed class InputFormatException : FormatException
{
    /// <summary>Describes a fault in a file.</summary>
    /// <param name="file">The file's path or name.</param>
    /// <param name="line">The line, counted from 1, or null if the fault is not on one line.</param>
    /// <param name="cause">What is wrong, as a sentence.</param>
    /// <param name="innerException">The failure that revealed it, if any.</param>
    public InputFormatException(string file, long? line, string cause, Exception? innerException = null)
        : base(Describe(file, line, cause), innerException)
    {
        File = file;
        Line = line;
        Cause = cause;
    }

    /// <summary>The file's path or name.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, or null if the fault is not on one line.</summary>
    public long? Line { get; }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>
    /// The option to set or correct if the reader could not tell how to interpret the file. It is the name of
    /// <see cref="TextOptions.DecimalMark"/> or of a column option such as <see cref="CsvOptions.WeightColumn"/>, as
    /// <c>nameof</c> gives it. It is null for all other faults.
    /// </summary>
    public string? OptionName { get; internal init; }

    internal static string Describe(string file, long? line, string cause) =>
        line is null ? $"{file}: {cause}" : FormattableString.Invariant($"{file}, line {line}: {cause}");
}
