using MixinRouting;

namespace ReleasedProgram;

[Search, Mixin<Counting>]
internal partial struct PlainSearch;

[Search<Graph<double>, double>]
internal partial struct DoubleSearch;

[Search, Mixin<Bidirectional>, Mixin<QuaternaryHeap<int>>]
internal partial struct TwoWaySearch;

[Search, Mixin<GoalDirected<Euclidean>>]
internal partial struct StraightLineSearch;

[Search, Mixin<Landmarks>, Mixin<GoalDirected<Manhattan>>, Mixin<Bidirectional>]
internal partial struct LandmarkSearch;

[Search, Mixin<BidirectionalCH>]
internal partial struct HierarchySearch;

[Search, Mixin<ContainerPruning<BoundingBox>>]
internal partial struct BoxSearch;

[Search, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
internal partial struct TransitSearch;

[Search, Mixin<Separators>]
internal partial struct SeparatorSearch;

[Search, Mixin<TurnRestrictions<NodeSplitting>>]
internal partial struct SplitSearch;

[Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Landmarks>]
internal partial struct ExpandedSearch;

[Search, Mixin<TurnRestrictions<ArcBridging>>]
internal partial struct BridgedSearch;

[Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>]
internal partial struct FastLegalSearch;

[Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
internal partial struct LiveSearch;

[Search, Mixin<TurnRestrictions<ArcLabels>>]
internal partial struct ArcLabelSearch;

[Search, Mixin<AvoidTolls>, Mixin<CHPotential>]
internal partial struct TollFreeSearch;

[Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Surcharge>]
internal partial struct ChargedLegalSearch;

[Search, Mixin<Surcharge>, Mixin<Landmarks>]
internal partial struct ChargedSearch;

[Search, Mixin<Halved>, Mixin<RisingDelay>]
internal partial struct TimedSearch;

[Search, Mixin<OneToll>]
internal partial struct OneTollSearch;

[Search, Mixin<StopAfter>]
internal partial struct NearestSearch;

[Search, Mixin<CountedTollFree>]
internal partial struct Guided<[Mixin] TPotential>
    where TPotential : struct, IPotential<int>;

[Search<Staircase, float>, Mixin<StepsLeft>, Mixin<Bidirectional>]
internal partial struct Climb;

[Search, Mixin<Overestimate>]
internal partial struct FaultySearch;
