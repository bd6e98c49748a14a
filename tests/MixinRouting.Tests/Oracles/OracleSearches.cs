namespace MixinRouting.Tests;

[Search]
[Mixin<TransitNodes>, Mixin<BidirectionalCH>, Mixin<Counting>]
internal partial struct TransitOverHierarchy;

[Search]
[Mixin<TransitNodes>]
internal partial struct TransitOverDijkstra;

[Search]
[Mixin<TurnRestrictions<NodeSplitting>>, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
internal partial struct TransitWithTurns;

[Search]
[Mixin<Separators>, Mixin<Counting>]
internal partial struct SeparatorsAlone;

[Search]
[Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Separators>]
internal partial struct SeparatorsWithTurns;
