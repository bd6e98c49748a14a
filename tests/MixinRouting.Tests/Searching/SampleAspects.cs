using System.Numerics;

namespace MixinRouting.Tests.Searching;

// Each sample is a function of the arc id alone, so that the reference can compute the same cost on any graph.

[Aspect]
internal struct CloseEveryFifth : IArcFilter
{
    public readonly bool Allows(int arc) => arc % 5 != 4;
}

[Aspect]
internal struct ArcPenalty<TWeight> : IArcPenalty<TWeight>
    where TWeight : INumber<TWeight>
{
    public readonly TWeight Penalty(int arc) => TWeight.CreateChecked(arc % 3);
}

/// <summary>A traffic light that opens every fourth tick: waiting for it never lets a later walk overtake.</summary>
[Aspect]
internal struct Lights<TWeight> : ITimedArcPenalty<TWeight>
    where TWeight : INumber<TWeight>
{
    public readonly TWeight Penalty(int arc, TWeight arrival) => TWeight.CreateChecked(Wait(arc, long.CreateChecked(arrival)));

    public static long Wait(int arc, long arrival) => (4 - ((arrival + arc) % 4)) % 4;
}

[Aspect]
internal struct HalveEven<TWeight> : IArcWeight<TWeight>
    where TWeight : INumber<TWeight>
{
    readonly TWeight IArcWeight<TWeight>.Weight(int arc, TWeight storedWeight) =>
        arc % 2 == 0 ? TWeight.CreateChecked(long.CreateChecked(storedWeight) / 2) : storedWeight;
}

/// <summary>Allows one arc with an id divisible by three on a route, and charges 2 for each arc after it.</summary>
[Aspect]
internal struct OneFerry : IWalkState<int>
{
    public readonly bool TryAdvance(ref int state, int arc, out int cost)
    {
        cost = 2 * state;
        state += arc % 3 == 0 ? 1 : 0;
        return state <= 1;
    }
}

/// <summary>Bans two odd arcs in a row.</summary>
[Aspect]
internal struct NoTwoOdd : IWalkState<int>
{
    public readonly bool TryAdvance(ref int state, int arc, out int cost)
    {
        bool isBanned = state == 1 && arc % 2 == 1;
        (state, cost) = (arc % 2, 0);
        return !isBanned;
    }
}

/// <summary>All true distances, from which the samples below give the tightest bounds and prune all that may be pruned.</summary>
internal sealed class AllDistances(Graph<int> graph) : IIndex<AllDistances, Graph<int>>
{
    private readonly long?[][] _from = [.. Enumerable.Range(0, graph.NodeCount).Select(node => BellmanFord.From(graph, node))];

    public Graph<int> Graph => graph;

    public long SizeInBytes => 16L * graph.NodeCount * graph.NodeCount;

    public long? this[int source, int target] => _from[source][target];

    public static AllDistances Build(Graph<int> graph, Preparation preparation) => new(graph);

    public bool Fits(Graph<int> other, Preparation preparation) => other.Fingerprint == graph.Fingerprint;
}

[Aspect]
internal struct PerfectPotential : IPotential<int>, IBackwardPotential<int>, IUsesIndex<AllDistances>
{
    private AllDistances _distances;

    public void Attach(AllDistances index) => _distances = index;

    public readonly int LowerBound(int node, int target) => (int?)_distances[node, target] ?? Distances.Infinity<int>();

    public readonly int LowerBoundFromSource(int node, int source) => LowerBound(source, node);
}

[Aspect]
internal struct PerfectPruner : IArcPruner, IBackwardArcPruner, INodePruner, IUsesIndex<AllDistances>
{
    private AllDistances _d;

    public void Attach(AllDistances index) => _d = index;

    public readonly bool PrunesArc(int arc, int tail, int target) =>
        _d.Graph.Weights[arc] + _d[_d.Graph.Heads[arc], target] != _d[tail, target];

    public readonly bool PrunesArcFromSource(int arc, int head, int source) =>
        _d[source, _d.Graph.Tails[arc]] + _d.Graph.Weights[arc] != _d[source, head];

    public readonly bool PrunesNode(int node, int source, int target) =>
        _d[source, node] + _d[node, target] != _d[source, target];
}

/// <summary>A queue as a user would write it, with explicit members.</summary>
[Aspect]
internal readonly struct LibraryQueue<TWeight>() : IQueue<TWeight>
{
    private readonly PriorityQueue<int, TWeight> _queue = new();

    void IQueue<TWeight>.Push(TWeight key, int label) => _queue.Enqueue(label, key);

    bool IQueue<TWeight>.TryPop(out TWeight key, out int label) => _queue.TryDequeue(out label, out key);

    void IQueue<TWeight>.Clear() => _queue.Clear();
}
