using static System.FormattableString;

namespace MixinRouting;

/// <summary>An oracle's tables would be too large. They have not been allocated.</summary>
public sealed class TableSizeException : Exception
{
    internal const long DefaultLimitBytes = 4_000_000_000;

    private TableSizeException(string message, long requiredBytes, long limitBytes)
        : base(message) =>
        (RequiredBytes, LimitBytes) = (requiredBytes, limitBytes);

    /// <summary>The memory that the tables would need. Where it is known only as a lower bound, the message says so.</summary>
    public long RequiredBytes { get; }

    /// <summary>The limit that they exceed: the one that was set, or else the most that fits into arrays.</summary>
    public long LimitBytes { get; }

    /// <param name="need">The start of the message, up to the figure.</param>
    /// <param name="requiredBytes">The size to check.</param>
    /// <param name="limitBytes">The limit that was set.</param>
    /// <param name="option">The option that sets it.</param>
    internal static void ThrowIfOverLimit(string need, long requiredBytes, long limitBytes, string option)
    {
        if (requiredBytes > limitBytes)
        {
            string reason = Invariant($"the limit is {limitBytes:N0}. Raise {option}, or use a contraction hierarchy");
            throw new TableSizeException(Describe(need, requiredBytes, reason), requiredBytes, limitBytes);
        }
    }

    /// <summary>Refuses a table of integers that no array can hold.</summary>
    internal static void ThrowIfTooLong(string need, long requiredBytes, long entryCount)
    {
        if (entryCount > Array.MaxLength)
        {
            string reason = Invariant($"one table holds at most {Array.MaxLength:N0} entries, not {entryCount:N0}");
            throw new TableSizeException(Describe(need, requiredBytes, reason), requiredBytes, 4L * Array.MaxLength);
        }
    }

    internal static long ValidLimit(long bytes, string option) =>
        bytes >= 0 ? bytes : throw new ArgumentOutOfRangeException(option, bytes, "A size cannot be negative.");

    private static string Describe(string need, long bytes, string reason) =>
        Invariant($"{need} {bytes:N0} bytes ({bytes / 1e6:N1} MB), but {reason}.");
}
