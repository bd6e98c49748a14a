using System.Runtime.InteropServices;

namespace MixinRouting.Cli;

/// <summary>
/// Turns Ctrl+C and SIGTERM into cancellation. Work that cannot see it, such as waiting for a pipe, is ended with the process
/// a moment later, though never in the middle of writing a file.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource _cancellation = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM], signal => PosixSignalRegistration.Create(signal, Interrupt));

    /// <summary>Whoever writes a temporary file holds this lock, so that the process does not end and leave it behind.</summary>
    public static Lock Writing { get; } = new();

    public CancellationToken Token => _cancellation.Token;

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private static void ExitSoon()
    {
        Thread.Sleep(Grace);
        lock (Writing)
        {
            Environment.Exit(ExitStatus.Interrupted);
        }
    }

    private void Interrupt(PosixSignalContext context)
    {
        context.Cancel = true;
        new Thread(ExitSoon) { IsBackground = true }.Start();
        _cancellation.Cancel();
    }
}
