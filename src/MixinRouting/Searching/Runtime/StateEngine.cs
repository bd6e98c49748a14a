using System.ComponentModel;
using System.Numerics;
using MixinRouting.Searching.Runtime;
using MixinRouting.Searching.States;
using static System.FormattableString;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the base class of a search on an <see cref="IStateSpace{TState, TMove, TWeight}"/>. This part takes the
/// queries. The lock, the pauses and the care of the aspects are those of every search.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class StateEngine<TState, TMove, TWeight>(PreparedSearch prepared)
    : SearchEngine<TWeight>(prepared, SearchTraits.None), IStateSearch<TState, TMove, TWeight>
    where TState : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    // With small states, this many take about half a gigabyte and a few seconds.
    private const int DefaultMaxStates = 20_000_000;

    // The largest table has a slot for this many states, and some to spare.
    private const int LargestMaxStates = 900_000_000;

    // The JIT gives a method its best code only after many calls, and a program may solve no more than one puzzle.
    private const int StepsInCall = 256;

    /// <inheritdoc/>
    public int MaxStates
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(MaxStates));
            field = Math.Min(value, LargestMaxStates);
        }
    } = DefaultMaxStates;

    /// <inheritdoc/>
    public StateRoute<TState, TMove, TWeight> FindRoute(TState start, TState goal, CancellationToken cancellationToken) =>
        FindRoute(start, new StateGoal<TState>(goal), cancellationToken);

    /// <inheritdoc/>
    public StateRoute<TState, TMove, TWeight> FindRoute(
        TState start, Func<TState, bool> isGoal, CancellationToken cancellationToken) =>
        FindRoute(start, new StateGoal<TState>(isGoal), cancellationToken);

    /// <inheritdoc/>
    public RouteQuery<StateRoute<TState, TMove, TWeight>> BeginRoute(TState start, TState goal) =>
        BeginRoute(start, new StateGoal<TState>(goal));

    /// <inheritdoc/>
    public RouteQuery<StateRoute<TState, TMove, TWeight>> BeginRoute(TState start, Func<TState, bool> isGoal) =>
        BeginRoute(start, new StateGoal<TState>(isGoal));

    /// <inheritdoc/>
    public StateRoute<TState, TMove, TWeight> FindClosest(
        TState start, TState goal, Func<TState, double> gap, CancellationToken cancellationToken) =>
        FindClosest(start, new StateGoal<TState>(goal), gap, cancellationToken);

    /// <inheritdoc/>
    public StateRoute<TState, TMove, TWeight> FindClosest(
        TState start, Func<TState, bool> isGoal, Func<TState, double> gap, CancellationToken cancellationToken) =>
        FindClosest(start, new StateGoal<TState>(isGoal), gap, cancellationToken);

    /// <inheritdoc/>
    public IEnumerable<(TState State, TWeight Distance)> EnumerateNearest(TState start, CancellationToken cancellationToken)
    {
        RequireStart(start);
        return Enumerate();

        IEnumerable<(TState, TWeight)> Enumerate()
        {
            long queryNumber = BeginInSteps(start, goal: default);
            for (bool isFirst = true; SettleNextState(queryNumber, isFirst, cancellationToken) is { } next; isFirst = false)
            {
                yield return next;
            }
        }
    }

    private static void RequireStart(TState start) => _ = start ?? throw new ArgumentNullException(nameof(start));

    private StateRoute<TState, TMove, TWeight> FindRoute(
        TState start, StateGoal<TState> goal, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        StartQuery(start, goal);
        return Answer(RunToEnd(cancellationToken));
    }

    private PausedRoute BeginRoute(TState start, StateGoal<TState> goal) => new(this, BeginInSteps(start, goal));

    private StateRoute<TState, TMove, TWeight> FindClosest(
        TState start, StateGoal<TState> goal, Func<TState, double> gap, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(gap);
        using var query = BeginQuery();
        StartQuery(start, goal);
        var outcome = RunToEnd(cancellationToken);
        if (outcome == SearchOutcome.Found)
        {
            return Answer(outcome);
        }

        // The closest state may be among those that a potential has dropped. A run without a goal uses no potential.
        if (outcome == SearchOutcome.NoRoute && _hasDroppedState)
        {
            StartRun(goal: default);
            outcome = RunToEnd(cancellationToken);
        }

        return new(outcome, RouteTo(ClosestSettled(gap)), StateLabels.Count);
    }

    private int ClosestSettled(Func<TState, double> gap)
    {
        var labels = StateLabels;
        return Enumerable.Range(0, labels.Count)
            .Where(node => node == StartNode || labels.IsSettled(node))
            .MinBy(node => (StraightLines.RequireNumber(gap(labels.StateOf(node))), labels.DistanceOf(node)));
    }

    private long BeginInSteps(TState start, StateGoal<TState> goal)
    {
        using var query = BeginQuery();
        StartQuery(start, goal);
        return QueryNumber;
    }

    private (TState State, TWeight Distance)? SettleNextState(long queryNumber, bool isFirst, CancellationToken cancellationToken)
    {
        using var use = ContinueQuery(queryNumber);
        if (_hasReachedLimit)
        {
            throw LimitReached();
        }

        _lastSettled = null;
        _ = TakeSteps(maxSteps: 1, isFirst, cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();
        return _lastSettled is { } node ? (StateLabels.StateOf(node), DistanceTo(node)) : null;
    }

    private void StartQuery(TState start, StateGoal<TState> goal)
    {
        RequireStart(start);
        _start = start;
        StartQuery(CancellationToken.None);
        StartRun(goal);
        if (NeedsWatching)
        {
            RequireEqualityByValue();
        }
    }

    private SearchOutcome RunToEnd(CancellationToken cancellationToken)
    {
        for (bool isFirst = true; ; isFirst = false)
        {
            if (TakeSteps(StepsInCall, isFirst, cancellationToken) is { } outcome)
            {
                return outcome;
            }

            if (cancellationToken.IsCancellationRequested)
            {
                return SearchOutcome.Canceled;
            }
        }
    }

    /// <summary>Runs the loop for a while. Returns why it has ended, or null if it has only paused.</summary>
    private SearchOutcome? TakeSteps(int maxSteps, bool isFirst, CancellationToken cancellationToken)
    {
        BeginSteps(maxSteps, isFirst);
        SearchStates(cancellationToken);
        if (!EndSteps())
        {
            return null;
        }

        if (_hasReachedLimit)
        {
            return SearchOutcome.StateLimitReached;
        }

        return _reachedGoals.Count > 0 ? SearchOutcome.Found : SearchOutcome.NoRoute;
    }

    private StateRoute<TState, TMove, TWeight> Answer(SearchOutcome outcome) =>
        new(outcome, outcome == SearchOutcome.Found ? RouteTo(_reachedGoals[0]) : default, StateLabels.Count);

    private InvalidOperationException LimitReached() =>
        new(Invariant($"The query needs more than {MaxStates} states. The space may be endless. If it is not, raise MaxStates."));

    private sealed class PausedRoute(StateEngine<TState, TMove, TWeight> engine, long queryNumber)
        : RouteQuery<StateRoute<TState, TMove, TWeight>>
    {
        private bool _hasStarted;
        private StateRoute<TState, TMove, TWeight>? _answer;

        public override bool IsFinished => _answer is not null;

        private protected override StateRoute<TState, TMove, TWeight> Answer => _answer.GetValueOrDefault();

        private protected override void TakeSteps(int maxSteps, CancellationToken cancellationToken)
        {
            using var use = engine.ContinueQuery(queryNumber);
            var outcome = engine.TakeSteps(maxSteps, isFirst: !_hasStarted, cancellationToken);
            _hasStarted = true;
            if (outcome is null)
            {
                cancellationToken.ThrowIfCancellationRequested();
                return;
            }

            // The goal has left the queue, so the query cannot go on if its route fails.
            engine.BeginSteps(maxSteps: 0, isStarting: false);
            _answer = engine.Answer(outcome.Value);
            _ = engine.EndSteps();
        }
    }
}
