using MixinRouting;

namespace ReleasedProgram;

[Aspect]
internal readonly struct AvoidTolls(bool[] hasToll) : IArcFilter
{
    public bool Allows(int arc) => !hasToll[arc];
}

[Aspect, Mixin<AvoidTolls>, Mixin<Counting>]
internal readonly struct CountedTollFree;

[Aspect]
internal struct Surcharge : IArcPenalty<int>
{
    public int Amount { get; set; }

    public readonly int Penalty(int arc) => Amount;
}

[Aspect]
internal readonly struct Halved : IArcWeight<int>
{
    public int Weight(int arc, int storedWeight) => storedWeight / 2;
}

[Aspect]
internal readonly struct RisingDelay : ITimedArcPenalty<int>
{
    public int Penalty(int arc, int arrival) => arrival / 10;
}

/// <summary>Lets a route pay one toll at most.</summary>
[Aspect]
internal readonly struct OneToll : IWalkState<int>
{
    public bool TryAdvance(ref int state, int arc, out int cost)
    {
        cost = 0;
        state += Town.HasToll[arc] ? 1 : 0;
        return state <= 1;
    }
}

[Aspect]
internal struct StopAfter(int nodeCount) : IStopRule<int>, IStartObserver
{
    private int _settledCount;

    public void OnStart() => _settledCount = 0;

    public bool Stops(int node, int distance) => ++_settledCount == nodeCount;
}

/// <summary>No stride on a <see cref="Staircase"/> costs less than three quarters for each step.</summary>
[Aspect]
internal readonly struct StepsLeft : IPotential<float>, IBackwardPotential<float>
{
    public float LowerBound(int node, int target) => 0.75f * Math.Abs(target - node);

    public float LowerBoundFromSource(int node, int source) => 0.75f * Math.Abs(node - source);
}

/// <summary>Breaks the contract of a potential, for the verifier to find.</summary>
[Aspect]
internal readonly struct Overestimate : IPotential<int>
{
    public int LowerBound(int node, int target) => node == target ? 0 : 1000;
}
