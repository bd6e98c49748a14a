using System.Numerics;
using MixinRouting.Tests.Searching;

namespace MixinRouting.Tests.Verifying;

/// <summary>Admissible, since it is the true distance or nothing, but not consistent.</summary>
[Aspect]
internal struct Jumpy : IUsesIndex<AllDistances>, IPotential<int>
{
    private AllDistances _distances;

    public void Attach(AllDistances index) => _distances = index;

    public readonly int LowerBound(int node, int target) =>
        node % 2 == 0 ? (int)Math.Min(_distances[node, target] ?? 0, 1000) : 0;
}

[Aspect]
internal readonly struct WrongBackward : IPotential<int>, IBackwardPotential<int>
{
    public int LowerBound(int node, int target) => 0;

    public int LowerBoundFromSource(int node, int source) => node == source ? 0 : 1;
}

[Aspect]
internal readonly struct Unscaled<TWeight>(Graph graph) : IPotential<TWeight>
    where TWeight : INumber<TWeight>
{
    public TWeight LowerBound(int node, int target) =>
        TWeight.CreateChecked(Math.Abs(graph.Coordinates[node].X - graph.Coordinates[target].X));
}

[Aspect]
internal readonly struct NeverBack(Graph graph) : IArcPruner
{
    public bool PrunesArc(int arc, int tail, int target) => graph.Heads[arc] < tail && tail < target;
}

/// <summary>Right, although a loop of weight 0 is on a shortest walk.</summary>
[Aspect]
internal readonly struct NoLoops(Graph graph) : IArcPruner
{
    public bool PrunesArc(int arc, int tail, int target) => graph.Heads[arc] == tail || tail == target;
}

[Aspect]
internal readonly struct NotThroughZero : INodePruner
{
    public bool PrunesNode(int node, int source, int target) => node == 0 && source != 0 && target != 0;
}

/// <summary>A delay of five minutes that ends at nine o'clock sharp.</summary>
[Aspect]
internal readonly struct UntilNine<TWeight> : ITimedArcPenalty<TWeight>
    where TWeight : INumber<TWeight>
{
    public TWeight Penalty(int arc, TWeight arrival) =>
        TWeight.CreateChecked(arrival < TWeight.CreateChecked(9 * 3600) ? 300 : 0);
}

[Aspect]
internal readonly struct Nearby : IStopRule<int>
{
    public bool Stops(int node, int distance) => distance > 3;
}

[Aspect]
internal readonly struct LastFirst() : IQueue<int>
{
    private readonly Stack<(int Key, int Label)> _entries = [];

    public void Push(int key, int label) => _entries.Push((key, label));

    public bool TryPop(out int key, out int label)
    {
        bool hasEntry = _entries.TryPop(out var entry);
        (key, label) = entry;
        return hasEntry;
    }

    public void Clear() => _entries.Clear();
}

[Search]
internal partial struct WithPotential<[Mixin] TPotential>
    where TPotential : struct, IPotential<int>;

[Search]
internal partial struct WithArcPruner<[Mixin] TPruner>
    where TPruner : struct, IArcPruner;

[Search, Mixin<WrongBackward>, Mixin<Bidirectional>]
internal partial struct WrongBackwardSearch;

[Search<Graph<float>, float>, Mixin<Unscaled<float>>]
internal partial struct UnscaledSearch;

[Search, Mixin<NotThroughZero>]
internal partial struct NotThroughZeroSearch;

[Search, Mixin<UntilNine<int>>]
internal partial struct UntilNineSearch;

[Search<Graph<double>, double>, Mixin<UntilNine<double>>]
internal partial struct UntilNineDoubleSearch;

[Search, Mixin<LastFirst>]
internal partial struct StackSearch;

[Search, Mixin<Nearby>, Mixin<CloseEveryFifth>, Mixin<HalveEven<int>>, Mixin<ArcPenalty<int>>,
    Mixin<Lights<int>>, Mixin<OneFerry>, Mixin<NoTwoOdd>]
internal partial struct EveryCostSearch;

[Search<Graph<long>, long>, Mixin<GoalDirected<GreatCircle>>, Mixin<Bidirectional>]
internal partial struct LongSearch;

[Search<Graph<float>, float>, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<ArcPenalty<float>>]
internal partial struct FloatSearch;

[Search<Graph<double>, double>, Mixin<CloseEveryFifth>]
internal partial struct DoubleSearch;

[Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>, Mixin<Landmarks>]
internal partial struct LayeredSearch;

[Search, Mixin<ContainerPruning<BoundingBox>>, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<Bidirectional>]
internal partial struct IndexedSearch;
