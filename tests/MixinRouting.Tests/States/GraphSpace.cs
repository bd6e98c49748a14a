using System.Numerics;

namespace MixinRouting.Tests.States;

/// <summary>A state that is a class and has a poor hash code, so that many states share one.</summary>
internal sealed record Place(int Node)
{
    public override int GetHashCode() => Node / 3;
}

/// <summary>A stored graph as a state space, so that the reference can check it. A move is an arc's id.</summary>
internal sealed class GraphSpace<TWeight>(Graph<int> graph) : IStateSpace<Place, int, TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    public Graph<int> Graph => graph;

    void IStateSpace<Place, int, TWeight>.AddMoves(in Place state, MoveList<Place, int, TWeight> moves)
    {
        foreach (var arc in graph.Outgoing[state.Node])
        {
            moves.Add(new(arc.Neighbor), arc.Id, TWeight.CreateChecked(arc.Weight));
        }
    }
}

[Aspect]
internal readonly struct NoFifthMove : IMoveFilter<Place, int>
{
    public bool Allows(in Place state, int move, in Place nextState) => move % 5 != 0;
}

[Aspect]
internal readonly struct OddPlaceFee : IMovePenalty<Place, int, int>
{
    int IMovePenalty<Place, int, int>.Penalty(in Place state, int move, in Place nextState) => nextState.Node % 2;
}

/// <summary>The true distance to the goal state, or infinity.</summary>
[Aspect]
internal readonly struct ExactToState(Graph<int> graph) : IStatePotential<Place, int>
{
    public int LowerBound(in Place state, in Place goal) =>
        (int?)BellmanFord.From(graph, state.Node)[goal.Node] ?? Distances.Infinity<int>();
}

/// <summary>
/// Bounds the distance to the nearest multiple of 4. It is 0 at every other node, and so is not even consistent.
/// </summary>
[Aspect]
internal readonly struct PatchyToFours(Graph<int> graph) : IGoalPotential<Place, int>
{
    public int LowerBound(in Place state) =>
        state.Node % 2 == 0
            ? 0
            : (int?)BellmanFord.From(graph, state.Node).Where((_, node) => node % 4 == 0).Min() ?? Distances.Infinity<int>();
}

[Aspect]
internal readonly struct Diary() : IStartObserver, IStateObserver<Place, int>, IMoveObserver<Place, int>
{
    public List<string> Events { get; } = [];

    public void OnStart() => Events.Clear();

    public void OnSettle(in Place state, int distance) => Events.Add($"settle {state.Node} at {distance}");

    public void OnRelax(in Place state, int move, in Place nextState) =>
        Events.Add($"move {move} from {state.Node} to {nextState.Node}");
}

[Search<GraphSpace<int>, int>]
internal partial struct PlainStates;

[Search<GraphSpace<long>, long>]
internal partial struct LongStates;

[Search<GraphSpace<float>, float>]
internal partial struct FloatStates;

[Search<GraphSpace<double>, double>, Mixin<QuaternaryHeap<double>>]
internal partial struct HeapStates;

[Search<GraphSpace<int>, int>, Mixin<ExactToState>, Mixin<NoFifthMove>, Mixin<OddPlaceFee>, Mixin<Counting>]
internal partial struct RuledStates;

[Search<GraphSpace<int>, int>, Mixin<PatchyToFours>, Mixin<ExactToState>]
internal partial struct StatesToFours;

[Search<GraphSpace<int>, int>, Mixin<Diary>, Mixin<Counting>]
internal partial struct WatchedStates;

[Search<GraphSpace<int>, int>]
internal partial struct OpenStates<[Mixin] TPotential>
    where TPotential : struct, IStatePotential<Place, int>;
