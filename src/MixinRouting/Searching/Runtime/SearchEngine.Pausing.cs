using System.Runtime.CompilerServices;
using MixinRouting.Searching.Runtime;

namespace MixinRouting.Runtime;

// This part lets a loop stop between two steps and go on in a later call. The labels and the queues stay as they are meanwhile.
// The loop of an ordinary query is a separate method, so it pays nothing for this.
public abstract partial class SearchEngine<TWeight>
{
    private int _stepsLeft;
    private bool _hasPaused;

    // Why the latest query cannot go on, or null if it can.
    private string? _obstacle;

    // A copy of each aspect that routes depend on, as it was at the last pause.
    private readonly List<object> _aspectsAtPause = [];

    /// <summary>Whether the loop must queue its sources and targets, instead of going on from a pause.</summary>
    protected bool IsStarting { get; private set; }

    /// <summary>What a bidirectional loop keeps in local variables while it runs, and here while it pauses.</summary>
    protected (TWeight ForwardKey, int ForwardNode, TWeight BackwardKey, int BackwardNode, TWeight Shortest, int MeetingNode)
        Frontier
    { get; set; }

    /// <inheritdoc cref="IResumableSearch{TWeight}.BeginRoute"/>
    public RouteQuery<Route<TWeight>> BeginRoute(int source, int target)
    {
        using var query = BeginQuery();
        AdmitNode(source, nameof(source));
        AdmitNode(target, nameof(target));
        return new PausedRoute(this, source, target);
    }

    /// <summary>
    /// Whether the loop must stop before its next step. A cancellation is a pause too, so that it leaves the queue whole.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Pauses(CancellationToken cancellationToken)
    {
        _hasPaused = _stepsLeft == 0 || cancellationToken.IsCancellationRequested;
        return _hasPaused;
    }

    /// <summary>
    /// Calls <see cref="HasChanged"/> for each aspect that routes depend on, and returns whether any has changed.
    /// </summary>
    protected virtual bool HaveAspectsChanged() => false;

    /// <summary>Whether an aspect's own fields differ from those at the last call. It remembers them for the next.</summary>
    /// <param name="position">The place of this call among those of <see cref="HaveAspectsChanged"/>, from 0.</param>
    /// <param name="aspect">The search's own aspect.</param>
    protected bool HasChanged<TAspect>(int position, ref TAspect aspect)
        where TAspect : struct
    {
        if (position == _aspectsAtPause.Count)
        {
            _aspectsAtPause.Add(new StrongBox<TAspect>());
        }

        ref var copy = ref ((StrongBox<TAspect>)_aspectsAtPause[position]).Value;
        bool hasChanged = StructBytes.Differ(ref aspect, ref copy, Range.All);
        StructBytes.Copy(ref aspect, ref copy);
        return hasChanged;
    }

    /// <summary>Counts a step against the budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CountStep() => _stepsLeft--;

    /// <summary>
    /// The same loop as <see cref="SearchBetween"/>, except that it asks <see cref="Pauses"/> before each step.
    /// </summary>
    protected virtual (TWeight Total, int EndLabel) ResumeBetween(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, TWeight limit,
        CancellationToken cancellationToken) =>
        throw new NotSupportedException("This search cannot pause.");

    /// <summary>
    /// Locks the search for the next part of a query. Call <see cref="EndSteps"/> once that part has succeeded.
    /// </summary>
    private protected ExclusiveUse ContinueQuery(long queryNumber)
    {
        var use = Lock();
        if (ObstacleToGoingOn(queryNumber) is not { } obstacle)
        {
            return WithAspectsAttached(use);
        }

        use.Dispose();
        throw new InvalidOperationException(obstacle);
    }

    private protected void BeginSteps(int maxSteps, bool isStarting)
    {
        _stepsLeft = maxSteps;
        _hasPaused = false;

        // If an exception cuts a step short, the node that the step took from the queue is lost, and this message stays.
        _obstacle = "This query cannot go on, because an exception has interrupted it. Begin it again.";
        IsStarting = isStarting;
    }

    /// <summary>Returns whether the loop has ended, and false if it has only paused.</summary>
    private protected bool EndSteps()
    {
        _obstacle = null;
        if (_hasPaused)
        {
            _ = HaveAspectsChanged();
        }

        return !_hasPaused;
    }

    private void ForgetPause()
    {
        _obstacle = null;
        _hasPaused = false;
    }

    private string? ObstacleToGoingOn(long queryNumber)
    {
        if (queryNumber != QueryNumber)
        {
            return "This query ended with its search's next query. Construct one search for each query that is under way, "
                + "or collect an enumeration with ToList before you ask the search again.";
        }

        if (_obstacle is null && _hasPaused && HaveAspectsChanged())
        {
            _obstacle = "This query cannot go on, because an aspect was changed or assigned while it paused. Begin it again.";
        }

        return _obstacle;
    }

    /// <summary>Takes steps towards a route. Returns null if the loop has paused, and otherwise the total.</summary>
    private TWeight? TakeSteps(int source, int target, CancellationToken cancellationToken)
    {
        ReadOnlySpan<Endpoint<TWeight>> sources = [new(source)];
        ReadOnlySpan<Endpoint<TWeight>> targets = [new(target)];
        if (IsStarting)
        {
            StartQuery(CancellationToken.None);
            if (!AreOpenEnds(source, target))
            {
                return Infinity;
            }

            // The caller counts on a short call, so this one must not make the local copy.
            if (!TryStartLoop(sources, targets, Infinity, tracesRoute: true, mayBlock: false, out var earlyTotal))
            {
                return earlyTotal;
            }
        }

        var (total, endLabel) = ResumeBetween(sources, targets, Infinity, cancellationToken);
        return _hasPaused ? null : FinishLoop(total, endLabel, Infinity, tracesRoute: true);
    }

    private sealed class PausedRoute(SearchEngine<TWeight> engine, int source, int target) : RouteQuery<Route<TWeight>>
    {
        // In a game, this many frames last a quarter of a minute.
        private const int MaxStarts = 1000;

        private readonly long _queryNumber = engine.QueryNumber;

        // The version of the graph that the steps so far were taken on, or null before the first step.
        private long? _graphVersion;
        private int _startCount;
        private Route<TWeight>? _answer;

        public override bool IsFinished => _answer is not null;

        private protected override Route<TWeight> Answer => _answer.GetValueOrDefault();

        private protected override void TakeSteps(int maxSteps, CancellationToken cancellationToken)
        {
            using var use = engine.ContinueQuery(_queryNumber);
            cancellationToken.ThrowIfCancellationRequested();
            long version = engine.GraphVersion;
            bool isStarting = version != _graphVersion;
            if (isStarting)
            {
                CountStart();
            }

            engine.BeginSteps(maxSteps, isStarting);
            _graphVersion = version;
            if (engine.TakeSteps(source, target, cancellationToken) is { } total)
            {
                _answer = engine.TracedRoute(engine.ToAnswer(total, source, target, tracesRoute: true));
            }

            if (!engine.EndSteps())
            {
                cancellationToken.ThrowIfCancellationRequested();
            }
        }

        private void CountStart()
        {
            if (_startCount == MaxStarts)
            {
                throw new InvalidOperationException(
                    $"This query has begun {MaxStarts} times, because the graph keeps changing before it can finish. "
                    + "Give Advance more steps, or hold the changes back until the query has finished.");
            }

            _startCount++;
        }
    }
}
