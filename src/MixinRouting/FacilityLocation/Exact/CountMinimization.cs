using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>The inverse problem. A step is one centre.</summary>
internal sealed class CountMinimization : Minimization
{
    private readonly Fraction _radius;
    private Placement _best;
    private int _lowerBound;

    public CountMinimization(CenterProblem problem, Fraction radius, CenterOptions options)
        : base(problem, options)
    {
        _radius = radius;
        _best = FarthestFirst(int.MaxValue);
        _lowerBound = GreedyCenters.Spread(problem, Cells, radius.Times(2).Floor);
    }

    protected override bool IsOptimal => LowStep == HighStep;

    protected override long LowStep => _lowerBound;

    protected override long HighStep => _best.Centers.Length;

    public CenterCover Run()
    {
        Improve();
        return new(_best, _lowerBound);
    }

    protected override bool IsWorthAnExactAttempt() => Decision.HasRoomFor(_lowerBound);

    protected override void Approximate()
    {
        for (long low = LowStep; low < HighStep;)
        {
            // A failure takes far longer than a success, and the lower bound is far too low, so the steps are cautious.
            int count = (int)(HighStep - 1 - ((HighStep - 1 - low) / 4));
            var placements = Relocation.Improvements(Problem, Cells, FarthestFirst(count), count);
            if (placements.FirstOrDefault(next => next.Radius <= _radius) is { } placement)
            {
                Offer(placement);
            }
            else
            {
                low = count + 1;
            }
        }
    }

    protected override Outcome TryBelow(long step, long effort)
    {
        var outcome = Decision.Decide((int)step - 1, new(_radius, IsStrict: false), effort, Offer);
        _lowerBound = outcome == Outcome.Impossible ? (int)step : _lowerBound;
        return outcome;
    }

    private Placement FarthestFirst(int count) =>
        GreedyCenters.FarthestFirst(Problem, Cells, [Center.At(Problem.Graph, Problem.HeaviestNode)], count, _radius.Floor);

    private void Offer(Placement placement) =>
        _best = placement.Radius <= _radius && placement.Centers.Length < HighStep ? placement : _best;
}
