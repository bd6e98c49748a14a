using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that obey turn rules. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class TurnSearches
{
    public static SearchDefinition[] All =>
    [
        new("turns", "turn rules by node splitting", Effort.None,
            () => Recipe<int>.WithStaticRules(
                Split<NoTracing>.Prepare, prepared => new(prepared, default),
                Split<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
            WithLongWeights = () => Recipe<long>.WithStaticRules(
                LongSplit<NoTracing>.Prepare, prepared => new(prepared, default),
                LongSplit<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("turns-expanded", "turn rules by fully expanded junctions", Effort.Linear,
            () => Recipe<int>.WithStaticRules(
                Expanded<NoTracing>.Prepare, prepared => new(prepared, default),
                Expanded<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
            WithLongWeights = () => Recipe<long>.WithStaticRules(
                LongExpanded<NoTracing>.Prepare, prepared => new(prepared, default),
                LongExpanded<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("turns-bridged", "turn rules by bridging arcs, where that can finish", Effort.Linear,
            () => Recipe<int>.WithStaticRules(
                Bridged<NoTracing>.Prepare, prepared => new(prepared, default),
                Bridged<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
            WithLongWeights = () => Recipe<long>.WithStaticRules(
                LongBridged<NoTracing>.Prepare, prepared => new(prepared, default),
                LongBridged<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("turns+ch", "node splitting under a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.WithStaticRules(
                SplitCh<NoTracing>.Prepare, prepared => new(prepared, default),
                SplitCh<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns+goal+box+ch", "node splitting, A*, bounding boxes and a hierarchy", Effort.Quadratic,
            () => Recipe<int>.WithStaticRules(
                AllFour<NoTracing>.Prepare, prepared => new(prepared, default),
                AllFour<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            Turns = TurnHandling.PerTurn,
        },
        new("turns-arcs", "turn rules by labels on arcs, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                OnArcs<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                OnArcs<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerTurn,
            WithLongWeights = () => Recipe<long>.WithDynamicRules(
                LongOnArcs<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                LongOnArcs<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)),
        },
        new("turns-copies", "turn rules by admitting a node more than once, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                Copies<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                Copies<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerRule,
            WithLongWeights = () => Recipe<long>.WithDynamicRules(
                LongCopies<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                LongCopies<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)),
        },
        new("turns-copies+ch-potential", "repeated admission, guided by a hierarchy that ignores the rules", Effort.Hierarchy,
            () => Recipe<int>.WithDynamicRules(
                CopiesChGuided<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                CopiesChGuided<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerRule,
            WithLongWeights = () => Recipe<long>.WithDynamicRules(
                LongCopiesChGuided<NoTracing>.Prepare, (prepared, rules) => new(prepared, rules, default),
                LongCopiesChGuided<Tracing>.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)),
        },
    ];

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct LongSplit<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct Expanded<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct LongExpanded<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    private partial struct Bridged<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<ArcBridging>>]
    private partial struct LongBridged<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    private partial struct SplitCh<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<StraightLine>>]
    [Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private partial struct AllFour<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct OnArcs<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct LongOnArcs<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Copies<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct LongCopies<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct CopiesChGuided<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct LongCopiesChGuided<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;
}
