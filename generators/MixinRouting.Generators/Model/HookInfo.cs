namespace MixinRouting.Generators.Model;

/// <summary>What the rules know about a hook. The generator knows hooks only, and no particular aspect.</summary>
/// <param name="Hook">The hook's flag.</param>
/// <param name="Interface">The interface's metadata name in the library's namespace.</param>
/// <param name="Noun">What messages and comments call the hook.</param>
/// <param name="Effects">What any aspect with this hook does to the problem.</param>
/// <param name="Assumes">What any aspect with this hook relies on.</param>
/// <param name="IsUnique">Whether a second aspect with this hook is refused.</param>
/// <param name="BackwardForm">The hook that an aspect needs beside this one to work in a backward search, if any.</param>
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

        // Only one is allowed, because the sum of two penalties with the FIFO (no overtaking) property may lack it.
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
        new(
            Hooks.SuccessorRule, "ISuccessorRule`1", "successor rule",
            Effects.MergesArcs | Effects.SkipsNodes | Effects.ForwardOnly, Assumptions.ArcsAsPrepared, IsUnique: true),
        new(Hooks.MoveFilter, "IMoveFilter`2", "filter", Effects.ChangesArcs, Assumptions.SeesEveryArc) { TypeParameters = "SM" },
        new(Hooks.MovePenalty, "IMovePenalty`3", "penalty", Effects.ChangesArcs, Assumptions.SeesEveryArc)
        { TypeParameters = "SMW" },
        new(Hooks.GoalPotential, "IGoalPotential`2", "potential", Effects.SkipsNodes, Assumptions.NoLowerWeights)
        { TypeParameters = "SW" },
        new(Hooks.StatePotential, "IStatePotential`2", "potential", Effects.SkipsNodes, Assumptions.NoLowerWeights)
        { TypeParameters = "SW" },
        new(Hooks.StateObserver, "IStateObserver`2", "observer") { TypeParameters = "SW" },
        new(Hooks.MoveObserver, "IMoveObserver`2", "observer") { TypeParameters = "SM" },
    ];

    /// <summary>
    /// The hooks whose answers may depend on the source and target of a run, or on what that run has seen. A run is one pass of
    /// the loop, and a query may take several. An aspect with one of these hooks is started again before each further run.
    /// </summary>
    public const Hooks WithRunState = Hooks.WalkState | Hooks.Potential | Hooks.BackwardPotential | Hooks.ArcPruner
        | Hooks.BackwardArcPruner | Hooks.NodePruner | Hooks.StallRule | Hooks.StopRule | Hooks.EarlyAnswer | Hooks.MeetingRule
        | Hooks.SuccessorRule | Hooks.GoalPotential | Hooks.StatePotential;

    /// <summary>The effects by which an aspect changes the routes' costs, and not just the way that they are found.</summary>
    public const Effects OnWeights = Effects.ChangesArcs | Effects.LowersWeights;

    public const Hooks Observers = Hooks.StartObserver | Hooks.SettleObserver | Hooks.DistanceObserver | Hooks.ScanObserver
        | Hooks.RelaxObserver | Hooks.StateObserver | Hooks.MoveObserver;

    /// <summary>The <see cref="TypeParameters"/> of <c>IStateSpace</c>.</summary>
    public const string ParametersOfSpace = "SMW";

    private static readonly Dictionary<string, Hooks> ByInterface = All.ToDictionary(info => info.Interface, info => info.Hook);

    public bool IsLayer => Hook is Hooks.RewritingLayer or Hooks.ShortcutLayer;

    /// <summary>
    /// A letter for each of the interface's type parameters: S for the state, M for the move, and W for the weight, which comes
    /// last. A layer's only parameter counts as W too, but takes the layer's type.
    /// </summary>
    public string TypeParameters { get; init; } = Interface.Contains("`") ? "W" : "";

    /// <summary>Whether the interface's last type argument is the weight type.</summary>
    public bool TakesWeight => TypeParameters.Contains("W") && !IsLayer;

    /// <summary>Whether the hook is for a state space.</summary>
    public bool SeesStates => TypeParameters.Contains("S");

    /// <summary>The interface as a user writes it, without type arguments.</summary>
    public string InterfaceName => Interface.Split('`')[0];

    /// <summary>The hook of a library interface, or <see cref="Hooks.None"/> if the interface is not a hook.</summary>
    public static Hooks Named(string metadataName) => ByInterface.TryGetValue(metadataName, out var hook) ? hook : Hooks.None;

    public static HookInfo Of(Hooks hook) => All.First(info => info.Hook == hook);

    /// <summary>The combined effects of the hooks.</summary>
    public static Effects EffectsOf(Hooks hooks) => In(hooks).Aggregate(Effects.None, (all, info) => all | info.Effects);

    public static IEnumerable<HookInfo> In(Hooks hooks) => All.Where(info => (hooks & info.Hook) != 0);

    /// <summary>The first of the hooks whose backward form is not among them, or null if none lacks it.</summary>
    public static HookInfo? FirstWithoutBackwardForm(Hooks hooks) =>
        In(hooks).FirstOrDefault(info => !hooks.HasFlag(info.BackwardForm));
}
