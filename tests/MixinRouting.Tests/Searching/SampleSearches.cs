namespace MixinRouting.Tests.Searching;

[Search]
internal partial struct Plain;

[Search, Mixin<Counting>]
internal partial struct Counted;

[Search, Mixin<Bidirectional>, Mixin<Counting>]
internal partial struct BothWays;

[Search, Mixin<GoalDirected<Euclidean>>, Mixin<Counting>]
internal partial struct Goal;

[Search, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>]
internal partial struct GoalBothWays;

[Search, Mixin<GoalDirected<GreatCircle>>, Mixin<Bidirectional>]
internal partial struct EarthBothWays;

[Search, Mixin<GoalDirected<Manhattan>>, Mixin<PerfectPotential>, Mixin<QuaternaryHeap<int>>]
internal partial struct TwoPotentials;

[Search, Mixin<PerfectPotential>, Mixin<PerfectPruner>, Mixin<Bidirectional>, Mixin<LibraryQueue<int>>]
internal partial struct PerfectBothWays;

[Search, Mixin<PerfectPruner>]
internal partial struct Pruned;

[Search, Mixin<OneFerry>]
internal partial struct Ferry;

[Search, Mixin<OneFerry>, Mixin<NoTwoOdd>, Mixin<PerfectPotential>]
internal partial struct TwoWalkStates;

[Search]
internal partial struct Guided<[Mixin] TPotential>
    where TPotential : struct, IPotential<int>;
