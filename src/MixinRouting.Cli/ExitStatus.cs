namespace MixinRouting.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadUsage = 2;

    /// <summary>What shells report for a command that Ctrl+C ended.</summary>
    public const int Interrupted = 130;
}
