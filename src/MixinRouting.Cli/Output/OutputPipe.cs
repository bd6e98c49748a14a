using System.Runtime.InteropServices;

namespace MixinRouting.Cli.Output;

/// <summary>
/// Tells when nobody reads standard output any more. The console's stream hides that, and a command would run on.
/// </summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;

    // These are POLLERR and POLLHUP.
    private const short ErrorOrHangUp = 0x08 | 0x10;

    public static bool IsClosed()
    {
        if (OperatingSystem.IsWindows())
        {
            return false;
        }

        var request = new PollRequest(StandardOutput, Wanted: 0, Returned: 0);
        int readyCount = Poll(ref request, count: 1, timeoutMilliseconds: 0);
        return readyCount == 1 && (request.Returned & ErrorOrHangUp) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeoutMilliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Returned);
}

/// <summary>Ends a command whose output nobody reads any more.</summary>
internal sealed class OutputClosedException : IOException;
