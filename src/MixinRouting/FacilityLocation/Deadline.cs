using System.Diagnostics;

namespace MixinRouting.FacilityLocation;

/// <summary>
/// Ends the work on a centre problem. It reads the clock itself, because a timer may fire late on a busy machine.
/// </summary>
internal sealed class Deadline(CancellationToken cancellationToken)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private TimeSpan _limit = Timeout.InfiniteTimeSpan;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Runs work until it is done or the time, counted from this object's creation, is over.</summary>
    public void RunUntil(TimeSpan limit, Action work)
    {
        _limit = limit;
        try
        {
            work();
        }
        catch (TimeoutException)
        {
            // The work keeps its best result as it goes.
        }
        finally
        {
            _limit = Timeout.InfiniteTimeSpan;
        }
    }

    /// <summary>Throws if the call is cancelled, or if the time given to <see cref="RunUntil"/> is over.</summary>
    public void Check()
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_limit >= TimeSpan.Zero && Stopwatch.GetElapsedTime(_start) >= _limit)
        {
            throw new TimeoutException();
        }
    }
}
