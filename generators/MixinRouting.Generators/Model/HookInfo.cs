namespace MixinRouting.Generators.Model;

/// <summary>All that the generator knows about a hook. It knows nothing about any aspect.</summary>
/// <param name="Hook">The hook's flag.</param>
/// <param name="Interface">The interface's metadata name in the library's namespace.</param>
/// <param name="Noun">What messages and comments call the hook.</param>
/// <param name="Effects">What any aspect with this hook does to the problem.</param>
/// <param name="Assumes">What any aspect with this hook relies on.</param>
/// <param name="IsUnique">Whether a second aspect with this hook is refused.</param>
/// <param name="BackwardForm">The hook without which this one runs forward only.</param>
internal sealed record HookInfo(
    Hooks Hook,
    string Interface,
    string Noun,
    Effects Effects = Effects.None,
    Assumptions Assumes = Assumptions.None,
    bool IsUnique = false,
    Hooks BackwardForm = Hooks.None)
{
    public static IReadOnlyList<HookInfo> All { get; } =
    [
        new(Hooks.Filter, "IArcFilter", "filter", Effects.ChangesArcs, Assumptions.SeesEveryArc),
        new(Hooks.Penalty, "IArcPenalty`1", "penalty", Effects.ChangesArcs, Assumptions.SeesEveryArc),

        // Two penalties that each keep the order of arrivals can break it together.
        new(
            Hooks.TimedPenalty, "ITimedArcPenalty`1", "timed penalty", Effects.ChangesArcs | Effects.ForwardOnly,
            Assumptions.SeesEveryArc, IsUnique: true),
        new(
            Hooks.Weight, "IArcWeight`1", "weight", Effects.ChangesArcs | Effects.LowersWeights, Assumptions.SeesEveryArc,
            IsUnique: true),
        new(Hooks.WalkState, "IWalkState`1", "walk state", Effects.ChangesArcs | Effects.ForwardOnly, Assumptions.SeesEveryArc),
        new(
            Hooks.Potential, "IPotential`1", "potential", Effects.SkipsNodes, Assumptions.NoLowerWeights,
            BackwardForm: Hooks.BackwardPotential),
        new(Hooks.BackwardPotential, "IBackwardPotential`1", "backward potential", Assumes: Assumptions.NoLowerWeights),
        new(
            Hooks.ArcPruner, "IArcPruner", "arc pruner", Effects.SkipsNodes, Assumptions.ArcsAsPrepared,
            BackwardForm: Hooks.BackwardArcPruner),
        new(Hooks.BackwardArcPruner, "IBackwardArcPruner", "backward arc pruner", Assumes: Assumptions.ArcsAsPrepared),
        new(Hooks.NodePruner, "INodePruner", "node pruner", Effects.SkipsNodes, Assumptions.ArcsAsPrepared),
        new(Hooks.StallRule, "IStallRule`1", "stall rule", Effects.SkipsNodes, Assumptions.ArcsAsPrepared),
        new(Hooks.StopRule, "IStopRule`1", "stop rule", Assumes: Assumptions.SettlesInOrder),
        new(Hooks.EarlyAnswer, "IEarlyAnswer`1", "early answer", Effects.SkipsNodes, Assumptions.ArcsAsPrepared),
        new(Hooks.MeetingRule, "IMeetingRule", "direction", Effects.SkipsNodes, Assumptions.RunsBackward, IsUnique: true),
        new(Hooks.Queue, "IQueue`1", "queue", IsUnique: true),
        new(Hooks.StartObserver, "IStartObserver", "observer"),
        new(Hooks.SettleObserver, "ISettleObserver", "observer"),
        new(Hooks.DistanceObserver, "ISettleObserver`1", "observer"),
        new(Hooks.ScanObserver, "IScanObserver", "observer"),
        new(Hooks.RelaxObserver, "IRelaxObserver", "observer"),
        new(Hooks.RewritingLayer, "IRewritingLayer`1", "rewriting layer", Effects.ChangesArcs, IsUnique: true),
        new(
            Hooks.ShortcutLayer, "IShortcutLayer`1", "shortcut layer", Effects.MergesArcs | Effects.SkipsNodes,
            Assumptions.ArcsAsPrepared, IsUnique: true),
    ];

    /// <summary>
    /// The hooks whose answers may depend on one run's ends, or on what that run has seen. An aspect with one of them is started
    /// again before each further run of a query.
    /// </summary>
    public const Hooks WithRunState = Hooks.WalkState | Hooks.Potential | Hooks.BackwardPotential | Hooks.ArcPruner
        | Hooks.BackwardArcPruner | Hooks.NodePruner | Hooks.StallRule | Hooks.StopRule | Hooks.EarlyAnswer | Hooks.MeetingRule;

    private static readonly Dictionary<string, Hooks> ByInterface = All.ToDictionary(info => info.Interface, info => info.Hook);

    public bool IsLayer => Hook is Hooks.RewritingLayer or Hooks.ShortcutLayer;

    /// <summary>Whether the interface's type argument is the weight type.</summary>
    public bool TakesWeight => Interface.Contains("`") && !IsLayer;

    /// <summary>The interface as a user writes it, without type arguments.</summary>
    public string InterfaceName => Interface.Split('`')[0];

    public static Hooks Named(string metadataName) => ByInterface.TryGetValue(metadataName, out var hook) ? hook : Hooks.None;

    public static HookInfo Of(Hooks hook) => All.First(info => info.Hook == hook);

    /// <summary>What some hooks do to the problem together.</summary>
    public static Effects EffectsOf(Hooks hooks) => In(hooks).Aggregate(Effects.None, (all, info) => all | info.Effects);

    public static IEnumerable<HookInfo> In(Hooks hooks) => All.Where(info => (hooks & info.Hook) != 0);
}
