using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MixinRouting.Searching.States;
using MixinRouting.Searching.Ties;
using static System.FormattableString;

namespace MixinRouting.Runtime;

// This part holds the members that the generated loop calls or overrides. One loop serves all queries, since its time goes into
// waiting for memory, beside which a few predictable branches cost nothing.
public abstract partial class StateEngine<TState, TMove, TWeight>
{
    /// <summary>The number of the state at which the query starts.</summary>
    protected const int StartNode = 0;

    private readonly List<int> _reachedGoals = [];
    private TState _start = default!;
    private StateGoal<TState> _goal;
    private int? _lastSettled;
    private bool _findsAllGoals;
    private bool _hasReachedLimit;
    private bool _hasDroppedState;

    /// <summary>The states that the query has met.</summary>
    protected StateLabels<TState, TWeight> StateLabels { get; } = new();

    /// <summary>The state at which the query starts.</summary>
    protected TState StartState => _start;

    /// <summary>Whether the query has a goal. Without one it uses no potential.</summary>
    protected bool HasGoal => _goal.Exists;

    /// <summary>Whether the goal is one state, <see cref="GoalState"/>.</summary>
    protected bool HasGoalState => _goal.IsState;

    /// <summary>The goal, if it is one state.</summary>
    protected TState GoalState => _goal.State;

    /// <summary>The largest key that the loop still has to settle.</summary>
    protected TWeight LastStateKey { get; private set; }

    /// <summary>Returns a penalty that an aspect gave for a move, and throws if it is negative or not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight ValidPenalty(TWeight penalty, in TState state, TMove move, string aspect)
    {
        if (!Distances.IsValidWeight(penalty))
        {
            ThrowInvalidPenalty(penalty, state, move, aspect);
        }

        return penalty;
    }

    /// <summary>Returns a bound that a potential gave for a state, and throws if it is negative or not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight ValidStateBound(TWeight bound, in TState state, string aspect)
    {
        if (!(bound >= TWeight.Zero))
        {
            ThrowInvalidBound(bound, state, aspect);
        }

        return bound;
    }

    /// <summary>The loop. It asks <see cref="SearchEngine{TWeight}.Pauses"/> before each step.</summary>
    protected abstract void SearchStates(CancellationToken cancellationToken);

    /// <summary>Calls the space's <c>AddMoves</c>.</summary>
    protected abstract void AddMoves(in TState state, MoveList<TState, TMove, TWeight> moves);

    /// <summary>Returns false if a filter bans a move, and otherwise adds the penalties to its cost.</summary>
    protected virtual bool TryPrice(in TState state, TMove move, in TState nextState, ref TWeight cost) => true;

    /// <summary>The largest bound that the potentials give for a state.</summary>
    protected virtual TWeight BoundOf(in TState state) => TWeight.Zero;

    /// <summary>A search on states has no node ids, so nothing calls this.</summary>
    protected sealed override (TWeight Total, int EndLabel) SearchBetween(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, TWeight limit,
        CancellationToken cancellationToken) =>
        throw new NotSupportedException("This search runs on states.");

    /// <summary>Counts a settled state as a step, and returns whether it is a goal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool IsGoal(int node, in TState state)
    {
        CountStep();
        _lastSettled = node;
        return _goal.IsMetBy(state);
    }

    /// <summary>Records a goal, and returns whether the loop must go on, to find those that tie with it.</summary>
    protected bool GoesOnAfterGoal(int node)
    {
        RequireNoBoundAt(StateLabels.StateOf(node));
        _reachedGoals.Add(node);
        LastStateKey = TWeight.Min(LastStateKey, Tolerance.Above(StateLabels.DistanceOf(node)));
        return _findsAllGoals;
    }

    /// <summary>Whether a key says that its state leads to no goal, so that the loop drops the state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool LeadsNowhere(TWeight key)
    {
        if (key != Infinity)
        {
            return false;
        }

        _hasDroppedState = true;
        return true;
    }

    /// <summary>
    /// Gives the state of one of the moves a shorter distance. A state with the number -1 is new, and gets its number here.
    /// Returns false if there is no room for it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool TryImprove(ref int node, int move, TWeight distance, int parent)
    {
        if (node >= 0)
        {
            StateLabels.Improve(node, distance, parent);
            return true;
        }

        if (StateLabels.Count >= MaxStates)
        {
            _hasReachedLimit = true;
            return false;
        }

        node = StateLabels.Add(_moves.Moves[move].Next, _moves.HashCodeAt(move), distance, parent);
        return true;
    }

    [DoesNotReturn]
    private static void ThrowInvalidPenalty(TWeight penalty, TState state, TMove move, string aspect) =>
        throw new InvalidOperationException(
            Invariant($"{aspect} gave the cost {penalty} for the move '{move}' from '{state}'. ")
            + "Costs must be finite and not negative.");

    [DoesNotReturn]
    private static void ThrowInvalidBound(TWeight bound, TState state, string aspect) =>
        throw new InvalidOperationException(
            Invariant($"{aspect} gave the bound {bound} for the state '{state}'. Bounds must be zero or more."));

    private void StartRun(StateGoal<TState> goal)
    {
        StartRun();
        _goal = goal;
        _reachedGoals.Clear();
        _findsAllGoals = false;
        _hasReachedLimit = false;
        _hasDroppedState = false;
        LastStateKey = Infinity;
        StateLabels.Clear();
        StateLabels.Add(_start, _start.GetHashCode(), TWeight.Zero, parent: StartNode);
        if (goal.IsState)
        {
            RequireNoBoundAt(goal.State);
        }
    }

    /// <summary>A potential that was written for another goal leads the search astray, and this is how it shows.</summary>
    private void RequireNoBoundAt(TState goal)
    {
        var bound = BoundOf(goal);
        if (bound != TWeight.Zero)
        {
            throw new InvalidOperationException(
                Invariant($"A potential gave the bound {bound} for the goal '{goal}', so a shorter route could be missed. ")
                + "A potential must be 0 at every goal. Use one that was made for this goal.");
        }
    }
}
