using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>The inverse problem, which asks for the fewest centres for a radius. A step of the objective is one centre.</summary>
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

    protected override Placement Best => _best;

    protected override Fraction MaxRadius => _radius;

    protected override bool IsOptimal => LowStep == HighStep;

    protected override long LowStep => _lowerBound;

    protected override long HighStep => _best.Centers.Length;

    public CenterCover Run()
    {
        Improve();
        return new(_best, _lowerBound);
    }

    protected override void Approximate()
    {
        long low = LowStep;
        while (low < HighStep)
        {
            // A failure takes far longer than a success, and the lower bound is far too low, so each try goes only a quarter of
            // the way down to it.
            long most = HighStep - 1;
            int count = (int)(most - ((most - low) / 4));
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
        var outcome = Decision.Decide((int)step - 1, new(_radius, IsStrict: false), MaxRadius, effort, Offer);
        if (outcome == Outcome.Impossible)
        {
            _lowerBound = (int)step;
        }

        return outcome;
    }

    private Placement FarthestFirst(int count) =>
        GreedyCenters.FarthestFirst(Problem, Cells, [Center.At(Problem.Graph, Problem.HeaviestNode)], count, _radius.Floor);

    private void Offer(Placement placement)
    {
        if (placement.Radius <= _radius && placement.Centers.Length < _best.Centers.Length)
        {
            _best = placement;
        }
    }
}
