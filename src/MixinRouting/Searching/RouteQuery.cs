namespace MixinRouting;

/// <summary>
/// A query that runs a few steps at a time, as in the frames of a game. A search's <c>BeginRoute</c> returns it. It uses that
/// search's memory, so each unfinished query needs a search of its own.
/// </summary>
/// <typeparam name="TRoute">The type of the answer.</typeparam>
public abstract class RouteQuery<TRoute>
{
    private protected RouteQuery()
    {
    }

    /// <summary>Whether the answer is known. That includes the answer that there is no route.</summary>
    public abstract bool IsFinished { get; }

    /// <summary>The answer. It stays valid after the search's later queries.</summary>
    /// <exception cref="InvalidOperationException">The query has not finished.</exception>
    public TRoute Route =>
        IsFinished ? Answer : throw new InvalidOperationException(
            "The query has not finished. Call Advance until it returns true.");

    private protected abstract TRoute Answer { get; }

    /// <summary>
    /// Settles at most a number of nodes, and returns whether the query has finished. If an <see cref="IChangingGraph"/> has
    /// changed since the last call, the query begins again. After a cancellation, the next call goes on where this one stopped.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not positive.</exception>
    /// <exception cref="InvalidOperationException">The search has begun another query, or an earlier call has failed.</exception>
    public bool Advance(int maxSteps, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxSteps);
        if (!IsFinished)
        {
            TakeSteps(maxSteps, cancellationToken);
        }

        return IsFinished;
    }

    /// <summary>Returns the same query with its answer in another form. The function is called once, when that is read.</summary>
    public RouteQuery<TResult> Select<TResult>(Func<TRoute, TResult> convert)
    {
        ArgumentNullException.ThrowIfNull(convert);
        return new Converted<TResult>(this, convert);
    }

    private protected abstract void TakeSteps(int maxSteps, CancellationToken cancellationToken);

    private sealed class Converted<TResult>(RouteQuery<TRoute> query, Func<TRoute, TResult> convert) : RouteQuery<TResult>
    {
        private (bool IsKnown, TResult Value) _answer;

        public override bool IsFinished => query.IsFinished;

        private protected override TResult Answer
        {
            get
            {
                if (!_answer.IsKnown)
                {
                    _answer = (true, convert(query.Answer));
                }

                return _answer.Value;
            }
        }

        private protected override void TakeSteps(int maxSteps, CancellationToken cancellationToken) =>
            query.TakeSteps(maxSteps, cancellationToken);
    }
}
