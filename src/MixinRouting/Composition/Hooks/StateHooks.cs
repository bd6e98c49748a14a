namespace MixinRouting;

/// <summary>The filter hook of a state space: bans moves at query time.</summary>
public interface IMoveFilter<TState, TMove>
{
    /// <summary>Whether routes may make a move from a state to the next. The answer must not change during a query.</summary>
    bool Allows(in TState state, TMove move, in TState nextState);
}

/// <summary>The penalty hook of a state space: adds a cost to moves at query time.</summary>
public interface IMovePenalty<TState, TMove, TWeight>
{
    /// <summary>The cost, zero or more, to add to the move's own. It must not change during a query.</summary>
    TWeight Penalty(in TState state, TMove move, in TState nextState);
}

/// <summary>
/// The potential hook of a state space, for a goal that the aspect knows itself: the heuristic of A*. It guides every query that
/// has a goal, whether that is a state or a predicate.
/// </summary>
public interface IGoalPotential<TState, TWeight>
{
    /// <summary>
    /// A lower bound on the distance from a state to the nearest goal. It is 0 at every goal and must be consistent: in a move it
    /// falls by no more than the move's cost. <see cref="Distances.Infinity"/> says that the state leads to no goal.
    /// </summary>
    TWeight LowerBound(in TState state);
}

/// <summary>
/// The potential hook of a state space, for any goal state. A query whose goal is a predicate has no such state, and does
/// without this hook.
/// </summary>
public interface IStatePotential<TState, TWeight>
{
    /// <summary>
    /// A consistent lower bound on the distance from a state to the goal, as <see cref="IPotential{TWeight}"/> gives.
    /// </summary>
    TWeight LowerBound(in TState state, in TState goal);
}

/// <summary>The observer hook for settled states.</summary>
public interface IStateObserver<TState, TWeight>
{
    /// <summary>Called when a state is settled, that is, taken from the queue.</summary>
    void OnSettle(in TState state, TWeight distance);
}

/// <summary>The observer hook for moves.</summary>
public interface IMoveObserver<TState, TMove>
{
    /// <summary>Called when a move has reached a new state, or a known one by a shorter route.</summary>
    void OnRelax(in TState state, TMove move, in TState nextState);
}
