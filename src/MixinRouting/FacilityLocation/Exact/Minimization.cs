using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Closes the gap between a proven bound and the best placement by bisection, over whole steps of the objective. Questions near
/// the optimum are by far the hardest, so each gets a limited effort, which grows from round to round.
/// </summary>
internal abstract class Minimization
{
    private const long FirstEffort = 20_000_000;

    private readonly TimeSpan _timeLimit;

    protected Minimization(CenterProblem problem, CenterOptions options)
    {
        Problem = problem;
        Cells = new(problem);
        Decision = new(problem, Cells, options.MaxStoredDistances);
        _timeLimit = options.TimeLimit;
    }

    protected CenterProblem Problem { get; }

    protected Cells Cells { get; }

    protected CoverDecision Decision { get; }

    protected abstract bool IsOptimal { get; }

    /// <summary>The proven bound, rounded down.</summary>
    protected abstract long LowStep { get; }

    /// <summary>The best placement's value, rounded up.</summary>
    protected abstract long HighStep { get; }

    /// <summary>Improves the first placement and bound without the exact method.</summary>
    protected abstract void Approximate();

    /// <summary>Looks for a placement strictly below a step, and records it or the proof that there is none.</summary>
    protected abstract Outcome TryBelow(long step, long effort);

    protected void Improve()
    {
        // Where an exact attempt has a chance, approximations must leave time for it.
        bool sharesTime = _timeLimit > TimeSpan.Zero && IsWorthAnExactAttempt();
        Problem.Deadline.RunUntil(sharesTime ? _timeLimit / 2 : _timeLimit, Approximate);
        Problem.Deadline.RunUntil(_timeLimit, Bisect);
    }

    protected abstract bool IsWorthAnExactAttempt();

    private void Bisect()
    {
        bool needsMoreEffort = IsWorthAnExactAttempt();
        for (long effort = FirstEffort; needsMoreEffort; effort = Math.Min(4 * effort, long.MaxValue / 8))
        {
            needsMoreEffort = false;
            for (long low = LowStep; !IsOptimal && low < HighStep;)
            {
                long step = HighStep - ((HighStep - low) / 2);
                var outcome = TryBelow(step, step == HighStep ? effort : effort / 4);
                low = Math.Max(LowStep, outcome == Outcome.Found ? low : step);
                needsMoreEffort |= outcome == Outcome.OutOfEffort;
            }
        }
    }
}
