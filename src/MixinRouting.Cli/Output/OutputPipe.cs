using System.Runtime.InteropServices;

namespace MixinRouting.Cli.Output;

/// <summary>
/// Tells when nobody reads standard output any more. The console's stream hides that, and a command would run on.
/// </summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;
    private const short ErrorOrHangUp = 0x08 | 0x10;

    public static bool IsClosed()
    {
        var request = new PollRequest(StandardOutput, 0, 0);
        return !OperatingSystem.IsWindows() && Poll(ref request, 1, 0) == 1 && (request.Returned & ErrorOrHangUp) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeoutMilliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Returned);
}

internal sealed class OutputClosedException : IOException;
