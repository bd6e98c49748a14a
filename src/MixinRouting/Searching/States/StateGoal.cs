using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.States;

/// <summary>What a query on states looks for: one state, any state that meets a predicate, or by default nothing.</summary>
internal readonly struct StateGoal<TState>
    where TState : notnull
{
    private readonly Func<TState, bool>? _predicate;

    public StateGoal(TState goal)
    {
        State = goal ?? throw new ArgumentNullException(nameof(goal));
        IsState = true;
    }

    public StateGoal(Func<TState, bool> isGoal)
    {
        ArgumentNullException.ThrowIfNull(isGoal);
        _predicate = isGoal;
        State = default!;
    }

    public bool Exists => IsState || _predicate is not null;

    public bool IsState { get; }

    /// <summary>The goal, if it is one state.</summary>
    public TState State { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMetBy(in TState state) =>
        IsState ? EqualityComparer<TState>.Default.Equals(state, State) : _predicate is not null && _predicate(state);
}
