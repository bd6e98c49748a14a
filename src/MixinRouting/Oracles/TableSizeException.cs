using static System.FormattableString;

namespace MixinRouting;

/// <summary>An oracle's tables would be too large. They have not been allocated.</summary>
public sealed class TableSizeException : Exception
{
    private TableSizeException(string message, long requiredBytes, long limitBytes)
        : base(message) =>
        (RequiredBytes, LimitBytes) = (requiredBytes, limitBytes);

    /// <summary>The memory that the tables would need.</summary>
    public long RequiredBytes { get; }

    /// <summary>The limit that was set.</summary>
    public long LimitBytes { get; }

    /// <param name="oracle">The oracle's name in running text.</param>
    /// <param name="option">The option that sets the limit.</param>
    /// <param name="requiredBytes">The size to check.</param>
    /// <param name="limitBytes">The option's value.</param>
    /// <param name="longestArray">The number of elements that the longest array would have.</param>
    internal static void ThrowIfTooLarge(string oracle, string option, long requiredBytes, long limitBytes, long longestArray)
    {
        string? reason =
            requiredBytes > limitBytes ? Invariant($"the limit is {limitBytes:N0}. Raise {option}, or use a contraction hierarchy")
            : longestArray > Array.MaxLength ? Invariant($"one table holds at most {Array.MaxLength:N0} entries, not {longestArray:N0}")
            : null;
        if (reason is not null)
        {
            throw new TableSizeException(
                Invariant($"The {oracle} would need {requiredBytes:N0} bytes ({requiredBytes / 1e6:N1} MB), but {reason}."),
                requiredBytes,
                limitBytes);
        }
    }
}
