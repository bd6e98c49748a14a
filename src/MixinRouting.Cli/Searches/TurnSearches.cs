using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that obey turn rules. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class TurnSearches
{
    public static SearchDefinition[] All =>
    [
        new("turns", "turn rules by node splitting", Effort.None,
            () => Recipe<int>.WithStaticRules(
                Split.Timed.Prepare, prepared => new(prepared),
                Split.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns-expanded", "turn rules by fully expanded junctions", Effort.Linear,
            () => Recipe<int>.WithStaticRules(
                Expanded.Timed.Prepare, prepared => new(prepared),
                Expanded.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns-bridged", "turn rules by bridging arcs, where that can finish", Effort.Linear,
            () => Recipe<int>.WithStaticRules(
                Bridged.Timed.Prepare, prepared => new(prepared),
                Bridged.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns+ch", "node splitting under a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.WithStaticRules(
                SplitCh.Timed.Prepare, prepared => new(prepared),
                SplitCh.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns+goal+box+ch", "node splitting, A*, bounding boxes and a hierarchy", Effort.Quadratic,
            () => Recipe<int>.WithStaticRules(
                AllFour.Timed.Prepare, prepared => new(prepared),
                AllFour.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            Turns = TurnHandling.PerTurn,
        },
        new("turns-arcs", "turn rules by labels on arcs, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                OnArcs.Timed.Prepare, (prepared, rules) => new(prepared, rules),
                OnArcs.Traced.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerTurn,
        },
        new("turns-copies", "turn rules by admitting a node more than once, with no preparation", Effort.None,
            () => Recipe<int>.WithDynamicRules(
                Copies.Timed.Prepare, (prepared, rules) => new(prepared, rules),
                Copies.Traced.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerRule,
        },
        new("turns-copies+ch-potential", "repeated admission, guided by a hierarchy that ignores the rules", Effort.Hierarchy,
            () => Recipe<int>.WithDynamicRules(
                CopiesChGuided.Timed.Prepare, (prepared, rules) => new(prepared, rules),
                CopiesChGuided.Traced.Prepare, (prepared, rules, tracing) => new(prepared, rules, tracing)))
        {
            Turns = TurnHandling.PerRule,
        },
    ];

    [Aspect, Mixin<TurnRestrictions<NodeSplitting>>]
    private readonly partial struct Split
    {
        [Search, Mixin<Split>]
        public partial struct Timed;

        [Search, Mixin<Split>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<JunctionExpansion>>]
    private readonly partial struct Expanded
    {
        [Search, Mixin<Expanded>]
        public partial struct Timed;

        [Search, Mixin<Expanded>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<ArcBridging>>]
    private readonly partial struct Bridged
    {
        [Search, Mixin<Bridged>]
        public partial struct Timed;

        [Search, Mixin<Bridged>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    private readonly partial struct SplitCh
    {
        [Search, Mixin<SplitCh>]
        public partial struct Timed;

        [Search, Mixin<SplitCh>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<StraightLine>>]
    [Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    private readonly partial struct AllFour
    {
        [Search, Mixin<AllFour>]
        public partial struct Timed;

        [Search, Mixin<AllFour>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<ArcLabels>>]
    private readonly partial struct OnArcs
    {
        [Search, Mixin<OnArcs>]
        public partial struct Timed;

        [Search, Mixin<OnArcs>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<RepeatedAdmission>>]
    private readonly partial struct Copies
    {
        [Search, Mixin<Copies>]
        public partial struct Timed;

        [Search, Mixin<Copies>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private readonly partial struct CopiesChGuided
    {
        [Search, Mixin<CopiesChGuided>]
        public partial struct Timed;

        [Search, Mixin<CopiesChGuided>, Mixin<Tracing>]
        public partial struct Traced;
    }
}
