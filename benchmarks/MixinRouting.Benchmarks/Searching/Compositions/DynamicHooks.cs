namespace MixinRouting.Benchmarks.Searching;

// The type argument is a tag that gives each composition its own compiled loop and its own profile. That is the best case for
// these two forms: the JIT sees one target at each call and can guess it. A process with several compositions does worse.

/// <summary>Aspects as objects behind their hook interfaces.</summary>
internal readonly struct InterfaceHooks<TTag>(object[] aspects) : IHooks
    where TTag : struct
{
    private readonly IArcFilter? _filter = aspects.OfType<IArcFilter>().SingleOrDefault();
    private readonly IArcPenalty<int>? _penalty = aspects.OfType<IArcPenalty<int>>().SingleOrDefault();
    private readonly ITimedArcPenalty<int>? _timed = aspects.OfType<ITimedArcPenalty<int>>().SingleOrDefault();
    private readonly IPotential<int>? _potential = aspects.OfType<IPotential<int>>().SingleOrDefault();
    private readonly ISettleObserver? _settle = aspects.OfType<ISettleObserver>().SingleOrDefault();
    private readonly IScanObserver? _scan = aspects.OfType<IScanObserver>().SingleOrDefault();
    private readonly IRelaxObserver? _relax = aspects.OfType<IRelaxObserver>().SingleOrDefault();

    public bool HasPotential => _potential is not null;

    public bool Allows(int arc) => _filter?.Allows(arc) ?? true;

    public int Cost(int arc, int weight, int arrival)
    {
        weight = _penalty is null ? weight : Distances.Add(weight, _penalty.Penalty(arc));
        return _timed is null ? weight : Distances.Add(weight, _timed.Penalty(arc, arrival));
    }

    public int Bound(int node, int target) => _potential?.LowerBound(node, target) ?? 0;

    public void OnSettle(int node) => _settle?.OnSettle(node, Side.Forward);

    public void OnScan(int arc) => _scan?.OnScan(arc, Side.Forward);

    public void OnRelax(int arc, int head) => _relax?.OnRelax(arc, head, Side.Forward);
}

/// <summary>Aspects as lambdas.</summary>
internal readonly struct DelegateHooks<TTag> : IHooks
    where TTag : struct
{
    public Func<int, bool>? Filter { get; init; }

    public Func<int, int>? Penalty { get; init; }

    public Func<int, int, int>? TimedPenalty { get; init; }

    public Func<int, int, int>? Potential { get; init; }

    public Action<int>? Settle { get; init; }

    public Action<int>? Scan { get; init; }

    public Action<int, int>? Relax { get; init; }

    public bool HasPotential => Potential is not null;

    public bool Allows(int arc) => Filter?.Invoke(arc) ?? true;

    public int Cost(int arc, int weight, int arrival)
    {
        weight = Penalty is null ? weight : Distances.Add(weight, Penalty(arc));
        return TimedPenalty is null ? weight : Distances.Add(weight, TimedPenalty(arc, arrival));
    }

    public int Bound(int node, int target) => Potential?.Invoke(node, target) ?? 0;

    public void OnSettle(int node) => Settle?.Invoke(node);

    public void OnScan(int arc) => Scan?.Invoke(arc);

    public void OnRelax(int arc, int head) => Relax?.Invoke(arc, head);
}
