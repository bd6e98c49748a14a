using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>The p-centre problem. A step is one unit of radius for vertex centres, and half a unit for absolute ones.</summary>
internal sealed class RadiusMinimization : Minimization
{
    // The bisection on the spacing of weighted nodes ends when it is known to one part in so many.
    private const int SpacingPrecision = 32;

    private readonly int _count;
    private readonly int _stepsPerUnit;
    private Placement _best;
    private Fraction _lowerBound;

    public RadiusMinimization(CenterProblem problem, int count, CenterOptions options)
        : base(problem, options)
    {
        _count = count;
        _stepsPerUnit = problem.IsAbsolute ? 2 : 1;
        _best = GreedyCenters.FarthestFirst(problem, Cells, [Center.At(problem.Graph, problem.HeaviestNode)], count);
        if (problem.HasEqualWeights)
        {
            // The centres and the farthest node are all at least a radius apart, and in any placement two of them share a centre.
            ProveHalfOf(_best.Radius.Floor);
        }
    }

    protected override Placement Best => _best;

    protected override Fraction MaxRadius => _best.Radius;

    protected override bool IsOptimal => _lowerBound == _best.Radius;

    protected override long LowStep => _lowerBound.Times(_stepsPerUnit).Floor;

    protected override long HighStep => _best.Radius.Times(_stepsPerUnit).Ceiling;

    public CenterPlacement Run()
    {
        Improve();
        bool hasSpareCenters = _best.Centers.Length < _count && _best.Radius > 0;
        return new(hasSpareCenters ? FilledUp(_best) : _best, _lowerBound);
    }

    protected override void Approximate()
    {
        if (!Problem.HasEqualWeights)
        {
            SpreadOut();
        }

        if (IsOptimal)
        {
            return;
        }

        foreach (var placement in Relocation.Improvements(Problem, Cells, _best, _count))
        {
            Offer(placement);
        }
    }

    protected override Outcome TryBelow(long step, long effort)
    {
        var radius = step == HighStep ? _best.Radius : new(step, _stepsPerUnit);
        var outcome = Decision.Decide(_count, new(radius, IsStrict: true), MaxRadius, effort, Offer);
        if (outcome == Outcome.Impossible)
        {
            _lowerBound = radius;
        }

        return outcome;
    }

    /// <summary>Farthest-first proves little about weighted nodes. This brings the gap down to a factor of about 2.</summary>
    private void SpreadOut()
    {
        long low = 0;
        long high = 2 * _best.Radius.Floor;
        while (high - low > high / SpacingPrecision)
        {
            long spacing = low + ((high - low) / 2);
            if (GreedyCenters.Spread(Problem, Cells, spacing, _count) > _count)
            {
                low = spacing + 1;
                ProveHalfOf(low);
            }
            else
            {
                high = spacing;
                Offer(GreedyCenters.FarthestFirst(Problem, Cells, [.. Cells.Centers], _count));
            }
        }
    }

    /// <summary>
    /// Spends centres that the best placement does not need. Farthest-first overlooks nodes less than one unit from a centre,
    /// so the worst node of each cell is added too, if there is room left.
    /// </summary>
    private Placement FilledUp(Placement placement)
    {
        GreedyCenters.FarthestFirst(Problem, Cells, placement.Centers, _count);
        while (Cells.Centers.Count < _count)
        {
            var unserved = Cells.Farthest().Where(worst => worst.Distance > 0).ToList();
            if (unserved.Count == 0)
            {
                break;
            }

            var added = unserved.Select(worst => Center.At(Problem.Graph, worst.Node));
            Cells.Assign([.. Cells.Centers.Concat(added).Take(_count)]);
        }

        return Cells.ToPlacement();
    }

    /// <summary>Records the bound that follows if two nodes at least this weighted distance apart must share a centre.</summary>
    private void ProveHalfOf(long distance) =>
        _lowerBound = Problem.IsAbsolute ? new Fraction(distance, 2) : (distance + 1) / 2;

    private void Offer(Placement placement)
    {
        if (placement.Radius < _best.Radius)
        {
            _best = placement;
        }
    }
}
