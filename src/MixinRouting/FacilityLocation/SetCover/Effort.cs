namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>The answer to the question whether a cover of some size exists.</summary>
internal enum Outcome
{
    Found,

    /// <summary>It is proven that there is no solution.</summary>
    Impossible,

    OutOfEffort,

    OutOfMemory,
}

/// <summary>
/// An allowance of work, counted in inner-loop steps and not in time, so that runs repeat exactly until the deadline.
/// </summary>
internal sealed class Effort(long steps, Deadline deadline)
{
    private const long StepsBetweenChecks = 200_000;

    private long _spent;
    private long _nextCheck;

    public bool IsSpent => _spent > steps;

    public void Spend(long amount)
    {
        _spent += amount;
        if (_spent >= _nextCheck)
        {
            deadline.Check();
            _nextCheck = _spent + StepsBetweenChecks;
        }
    }
}
