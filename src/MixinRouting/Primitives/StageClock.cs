using System.Diagnostics;

namespace MixinRouting.Primitives;

/// <summary>Predicts how long the current stage still takes, from its pace so far. It serves one thread at a time.</summary>
internal sealed class StageClock
{
    // Less progress than this says nothing about the pace, and dividing by it could overflow.
    private const double MinShare = 1e-6;

    private string? _stage;
    private long _startTimestamp;

    /// <summary>
    /// Returns the time left, or null at the start of a stage. Another name, or a share of zero, starts a new stage.
    /// </summary>
    public TimeSpan? Remaining(string stage, double doneShare)
    {
        if (stage != _stage || doneShare <= 0)
        {
            _stage = stage;
            _startTimestamp = Stopwatch.GetTimestamp();
            return null;
        }

        double remainingShare = Math.Max(0, 1 - doneShare);
        return doneShare < MinShare ? null : Stopwatch.GetElapsedTime(_startTimestamp) * (remainingShare / doneShare);
    }
}
