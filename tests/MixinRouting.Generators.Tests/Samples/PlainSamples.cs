using System.Numerics;

namespace MixinRouting.Generators.Tests.Samples;

// A user's aspect for each hook that needs no index. Costs follow from arc ids, so they apply to any graph.

[Aspect]
public readonly struct Filter : IArcFilter
{
    public bool Allows(int arc) => arc % 7 != 3;
}

[Aspect]
public readonly struct Toll : IArcPenalty<int>
{
    public int Penalty(int arc) => arc % 4;
}

/// <summary>Waits for a departure, of which each arc has one in every five ticks.</summary>
[Aspect]
public readonly struct Timetable : ITimedArcPenalty<int>
{
    public int Penalty(int arc, int arrival) => 4 - ((arrival + arc) % 5);
}

[Aspect]
public readonly struct Reweigh : IArcWeight<int>
{
    public int Weight(int arc, int storedWeight) => arc % 3 == 2 ? 0 : storedWeight + 1;
}

/// <summary>Some arcs load or unload a vehicle. While loaded, it pays for each arc and may not use some.</summary>
[Aspect]
public readonly struct Cargo : IWalkState<int>
{
    public bool TryAdvance(ref int state, int arc, out int cost)
    {
        bool isAllowed = state == 0 || arc % 5 != 2;
        (cost, state) = (state, arc % 4 == 1 ? 1 - state : state);
        return isAllowed;
    }
}

[Aspect]
public readonly struct Horizon : IStopRule<int>
{
    public const int Radius = 9;

    public bool Stops(int node, int distance) => distance > Radius;
}

/// <summary>Pohl's symmetric search: the smaller key goes next, and either side alone can prove the best route.</summary>
[Aspect]
public readonly struct Symmetric : IMeetingRule
{
    public bool AveragesPotentials => false;

    public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>
    {
        side = backwardKey < forwardKey ? Side.Backward : Side.Forward;
        return TWeight.Max(forwardKey, backwardKey) < shortest;
    }
}

/// <summary>Breaks ties the other way round than the built-in heap.</summary>
[Aspect]
public readonly struct ListQueue() : IQueue<int>
{
    private readonly List<(int Key, int Label)> _entries = [];

    public void Push(int key, int label) => _entries.Add((key, label));

    public bool TryPop(out int key, out int label)
    {
        (key, label) = _entries.DefaultIfEmpty().MinBy(entry => (entry.Key, -entry.Label));
        return _entries.Remove((key, label));
    }

    public void Clear() => _entries.Clear();
}

/// <summary>Throws unless each id that it hears of is one of the input graph.</summary>
[Aspect]
public struct Auditor : IUsesIndex<DistanceMatrix>, IStartObserver, ISettleObserver<int>, IScanObserver, IRelaxObserver
{
    private Graph<int> _graph;
    private bool _hasStarted;

    public void Attach(DistanceMatrix index) => _graph = index.Graph;

    public void OnStart() => _hasStarted = true;

    public readonly void OnSettle(int node, int distance, Side side) => Assert.True(_hasStarted && (uint)node < _graph.NodeCount);

    public readonly void OnScan(int arc, Side side) => Assert.True(arc >= -1 && arc < _graph.ArcCount);

    public readonly void OnRelax(int arc, int node, Side side) => Assert.True(arc >= -1 && (uint)node < _graph.NodeCount);
}
