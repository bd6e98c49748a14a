using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that obey turn rules, each with a twin that is traced.</summary>
internal static partial class TurnSearches
{
    public static SearchDefinition[] All =>
    [
        new("turns", "turn rules by node splitting", Effort.None,
            () => Recipe<int>.WithStaticRules(Split.Prepare, p => new(p), TracedSplit.Prepare, (p, t) => new(p, t))),
        new("turns-expanded", "turn rules by fully expanded junctions", Effort.Linear,
            () => Recipe<int>.WithStaticRules(Expanded.Prepare, p => new(p), TracedExpanded.Prepare, (p, t) => new(p, t))),
        new("turns-bridged", "turn rules by bridging arcs, where that can finish", Effort.Linear,
            () => Recipe<int>.WithStaticRules(Bridged.Prepare, p => new(p), TracedBridged.Prepare, (p, t) => new(p, t))),
        new("turns+ch", "node splitting under a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.WithStaticRules(SplitCh.Prepare, p => new(p), TracedSplitCh.Prepare, (p, t) => new(p, t))),
        new("turns+goal+box+ch", "node splitting, A*, bounding boxes and a hierarchy; needs coordinates", Effort.Quadratic,
            () => Recipe<int>.WithStaticRules(AllFour.Prepare, p => new(p), TracedAllFour.Prepare, (p, t) => new(p, t))),
        new("turns-arcs", "turn rules by labels on arcs, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                OnArcs.Prepare, (p, r) => new(p, r), TracedOnArcs.Prepare, (p, r, t) => new(p, r, t))),
        new("turns-copies", "turn rules by admitting a node more than once, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                Copies.Prepare, (p, r) => new(p, r), TracedCopies.Prepare, (p, r, t) => new(p, r, t))),
        new("turns-copies+ch-potential", "repeated admission, guided by a hierarchy that ignores the rules", Effort.Hierarchy,
            () => Recipe<int>.WithDynamicRules(
                CopiesChGuided.Prepare, (p, r) => new(p, r), TracedCopiesChGuided.Prepare, (p, r, t) => new(p, r, t))),
    ];

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Tracing>]
    private partial struct TracedSplit;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>]
    private partial struct Expanded;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Tracing>]
    private partial struct TracedExpanded;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    private partial struct Bridged;

    [Search, Mixin<TurnRestrictions<ArcBridging>>, Mixin<Tracing>]
    private partial struct TracedBridged;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    private partial struct SplitCh;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>, Mixin<Tracing>]
    private partial struct TracedSplitCh;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<StraightLine>>]
    [Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private partial struct AllFour;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<StraightLine>>]
    [Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>, Mixin<Tracing>]
    private partial struct TracedAllFour;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct OnArcs;

    [Search, Mixin<TurnRestrictions<ArcLabels>>, Mixin<Tracing>]
    private partial struct TracedOnArcs;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private partial struct Copies;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<Tracing>]
    private partial struct TracedCopies;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct CopiesChGuided;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>, Mixin<Tracing>]
    private partial struct TracedCopiesChGuided;
}
