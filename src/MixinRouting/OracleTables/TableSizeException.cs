using static System.FormattableString;

namespace MixinRouting;

/// <summary>An oracle's tables would be too large. They have not been allocated.</summary>
public sealed class TableSizeException : Exception
{
    internal const long DefaultLimitBytes = 4_000_000_000;

    private TableSizeException(string cause, string? limitOption, long requiredBytes, long limitBytes)
        : base(limitOption is null ? cause : $"{cause} Raise {limitOption}, or use a contraction hierarchy.")
    {
        Cause = cause;
        CanRaiseLimit = limitOption is not null;
        RequiredBytes = requiredBytes;
        LimitBytes = limitBytes;
    }

    /// <summary>Which tables are too large and by how much, as a sentence. It is the message without the advice.</summary>
    public string Cause { get; }

    /// <summary>
    /// Whether the limit is the <c>MaxTableBytes</c> of the oracle's options. If not, one table would be longer than any array.
    /// </summary>
    public bool CanRaiseLimit { get; }

    /// <summary>The memory that the tables would need. Where it is known only as a lower bound, the message says so.</summary>
    public long RequiredBytes { get; }

    /// <summary>The limit that they exceed: the one that was set, or else the most that fits into arrays.</summary>
    public long LimitBytes { get; }

    /// <summary>Refuses tables that are larger than the user allows.</summary>
    /// <param name="need">The start of the message, up to the size, such as "The access nodes would need".</param>
    /// <param name="requiredBytes">The size to check.</param>
    /// <param name="limitBytes">The limit that was set.</param>
    /// <param name="option">The name of the option that sets the limit.</param>
    internal static void ThrowIfOverLimit(string need, long requiredBytes, long limitBytes, string option)
    {
        if (requiredBytes > limitBytes)
        {
            string cause = Describe(need, requiredBytes, Invariant($"the limit is {limitBytes:N0}"));
            throw new TableSizeException(cause, option, requiredBytes, limitBytes);
        }
    }

    /// <summary>Refuses a table of integers that no array can hold.</summary>
    internal static void ThrowIfTooLong(string need, long requiredBytes, long entryCount)
    {
        if (entryCount > Array.MaxLength)
        {
            string reason = Invariant($"one table holds at most {Array.MaxLength:N0} entries, not {entryCount:N0}");
            long limitBytes = (long)sizeof(int) * Array.MaxLength;
            throw new TableSizeException(Describe(need, requiredBytes, reason), limitOption: null, requiredBytes, limitBytes);
        }
    }

    internal static long ValidLimit(long bytes, string option) =>
        bytes >= 0 ? bytes : throw new ArgumentOutOfRangeException(option, bytes, "A size cannot be negative.");

    private static string Describe(string need, long bytes, string reason) =>
        Invariant($"{need} {bytes:N0} bytes ({bytes / 1e6:N1} MB), but {reason}.");
}
