using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Closes the gap between a proven bound and the best placement by bisection, over whole steps of the objective. Questions near
/// the optimum are by far the hardest, so each gets a limited effort, which grows from round to round.
/// </summary>
internal abstract class Minimization
{
    // Each cover that is found costs a search of the whole graph, so on a large graph it does not pay to give up on one early.
    private const long FirstEffortPerNode = 200;
    private const long MinFirstEffort = 5_000_000;

    // The limit leaves room for multiples of the effort in a long.
    private const long MaxEffort = long.MaxValue / 32;
    private const int EffortGrowth = 4;

    // A round ends when the untried steps on each side of the undecided ones are at most one part in so many of the gap.
    private const int PartsOfGap = 4;

    // The size of a problem is its number of centres times its number of nodes.
    private const long MaxSmallProblemSize = 16 << 20;

    private readonly TimeSpan _timeLimit;

    protected Minimization(CenterProblem problem, CenterOptions options)
    {
        Problem = problem;
        Cells = new(problem);
        Decision = new(problem, Cells, options.MaxDistanceBytes);
        _timeLimit = options.TimeLimit;
    }

    protected CenterProblem Problem { get; }

    protected Cells Cells { get; }

    protected CoverDecision Decision { get; }

    /// <summary>The best placement so far.</summary>
    protected abstract Placement Best { get; }

    /// <summary>The largest radius that can still be asked about.</summary>
    protected abstract Fraction MaxRadius { get; }

    protected abstract bool IsOptimal { get; }

    /// <summary>The proven bound, rounded down.</summary>
    protected abstract long LowStep { get; }

    /// <summary>The best placement's value, rounded up.</summary>
    protected abstract long HighStep { get; }

    /// <summary>Improves the first placement and bound without the exact method.</summary>
    protected abstract void Approximate();

    /// <summary>Looks for a placement strictly below a step, and records it or the proof that there is none.</summary>
    protected abstract Outcome TryBelow(long step, long effort);

    /// <summary>Improves the placement and the bound until they meet, or until time or memory runs out.</summary>
    protected void Improve()
    {
        // On a small problem the approximations must leave time for the exact method, which may well finish. On a large one they
        // gain more in the same time, so they run to their end first.
        bool isSmall = (long)Best.Centers.Length * Problem.Graph.NodeCount <= MaxSmallProblemSize;
        bool sharesTime = isSmall && Decision.HasRoom && _timeLimit > TimeSpan.Zero;
        Problem.Deadline.RunUntil(sharesTime ? _timeLimit / 2 : _timeLimit, Approximate);
        Problem.Deadline.RunUntil(_timeLimit, Bisect);
    }

    private void Bisect()
    {
        if (IsOptimal || !Decision.HasRoom)
        {
            return;
        }

        Decision.Start(Best, MaxRadius);
        long effort = Math.Max(MinFirstEffort, FirstEffortPerNode * Problem.Graph.NodeCount);
        while (RunRound(effort))
        {
            effort = Math.Min(EffortGrowth * effort, MaxEffort);
        }
    }

    /// <summary>
    /// Asks what can be decided with one effort, and returns whether more effort could decide more. Once a step has stayed
    /// undecided, the round bisects below it to raise the bound and above it to improve the placement.
    /// </summary>
    private bool RunRound(long effort)
    {
        var undecided = new List<long>();
        bool needsMoreEffort = false;
        while (!IsOptimal)
        {
            undecided.RemoveAll(step => step <= LowStep || step > HighStep);
            var (first, last) = WidestUntriedRange(undecided);
            long untried = last - first + 1;
            long negligible = needsMoreEffort ? (HighStep - LowStep) / PartsOfGap : 0;
            if (untried <= negligible)
            {
                return needsMoreEffort;
            }

            long middle = last - (untried / 2);
            var outcome = TryBelow(middle, effort);
            if (outcome is Outcome.OutOfEffort or Outcome.OutOfMemory)
            {
                undecided.Add(middle);
                needsMoreEffort |= outcome == Outcome.OutOfEffort;
            }
        }

        return false;
    }

    /// <summary>The open steps below all undecided ones, or those above them if they are more. The range may be empty.</summary>
    private (long First, long Last) WidestUntriedRange(List<long> undecided)
    {
        if (undecided.Count == 0)
        {
            return (LowStep + 1, HighStep);
        }

        long countBelow = undecided.Min() - LowStep - 1;
        long countAbove = HighStep - undecided.Max();
        return countBelow >= countAbove ? (LowStep + 1, undecided.Min() - 1) : (undecided.Max() + 1, HighStep);
    }
}
