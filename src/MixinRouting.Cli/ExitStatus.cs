namespace MixinRouting.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadUsage = 2;

    /// <summary>What shells report for a command that Ctrl+C ended.</summary>
    public const int Interrupted = 130;
}

/// <summary>A failure whose message is already written for the user of the tool.</summary>
internal sealed class ToolException(string message, int status = ExitStatus.Failed) : Exception(message)
{
    public int Status => status;

    public static ToolException Usage(string message) => new(message, ExitStatus.BadUsage);
}
