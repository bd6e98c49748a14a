using System.Numerics;

namespace MixinRouting;

/// <summary>The result of a query on a state space: why it ended, and its route.</summary>
public readonly struct StateRoute<TState, TMove, TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly Route<TState, TMove, TWeight> _route;

    internal StateRoute(SearchOutcome outcome, Route<TState, TMove, TWeight> route, int stateCount)
    {
        _route = route;
        Outcome = outcome;
        StateCount = stateCount;
    }

    /// <summary>Why the query ended.</summary>
    public SearchOutcome Outcome { get; }

    /// <summary>Whether the route leads to a goal. If not, only <c>FindClosest</c> gives a route.</summary>
    public bool Found => Outcome == SearchOutcome.Found;

    /// <summary>The route's cost with all penalties, or <see cref="Distances.Infinity"/> if there is no route.</summary>
    public TWeight Distance => _route.Distance;

    /// <summary>The states from the start to the end, both included. Empty if there is no route.</summary>
    public TState[] States => _route.Nodes;

    /// <summary>The moves in the order in which they are made.</summary>
    public TMove[] Moves => _route.Arcs;

    /// <summary>The number of states that the query has stored.</summary>
    public int StateCount { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        string reason = Outcome switch
        {
            SearchOutcome.StateLimitReached => FormattableString.Invariant($"stopped at the limit of {StateCount} states"),
            SearchOutcome.Canceled => "cancelled",
            _ => "no route",
        };
        if (!_route.Found)
        {
            return reason;
        }

        return Found ? _route.ToString() : $"{reason}; the closest is {_route}";
    }
}
