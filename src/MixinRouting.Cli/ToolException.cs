namespace MixinRouting.Cli;

/// <summary>A failure whose message is already written for the user of the tool.</summary>
internal sealed class ToolException(string message, int status = ExitStatus.Failed) : Exception(message)
{
    public int Status => status;

    public static ToolException Usage(string message) => new(message, ExitStatus.BadUsage);
}
