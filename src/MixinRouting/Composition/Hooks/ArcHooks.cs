namespace MixinRouting;

/// <summary>The filter hook: closes arcs at query time, for road closures or vehicle limits.</summary>
public interface IArcFilter
{
    /// <summary>Whether routes may use the arc. The answer must not change during a query.</summary>
    bool Allows(int arc);
}

/// <summary>
/// The penalty hook: adds a cost to arcs at query time, such as a toll. Costs only rise, so every potential stays valid.
/// </summary>
public interface IArcPenalty<TWeight>
{
    /// <summary>The cost, zero or more, to add to the arc's weight.</summary>
    TWeight Penalty(int arc);
}

/// <summary>The penalty hook for time-dependent routing, where an arc's cost depends on when it is entered.</summary>
public interface ITimedArcPenalty<TWeight>
{
    /// <summary>
    /// The cost, zero or more, to add to the arc's weight. Entering later must never mean leaving earlier (the FIFO property), so
    /// the penalty may fall no faster than time passes.
    /// </summary>
    /// <param name="arc">The arc.</param>
    /// <param name="arrival">The distance at which the walk enters the arc, including its source's offset.</param>
    TWeight Penalty(int arc, TWeight arrival);
}

/// <summary>The weight hook: replaces arc weights at query time, possibly by lower ones. A search has at most one.</summary>
public interface IArcWeight<TWeight>
{
    /// <summary>The weight, zero or more, to use in place of the stored one.</summary>
    TWeight Weight(int arc, TWeight storedWeight);
}

/// <summary>
/// The walk-state hook: carries a number along the route, such as the last arc or the count of ferries taken, on which bans and
/// costs may depend. The search keeps a distance for each pair of node and state, so a route may pass a node or an arc more than
/// once.
/// </summary>
public interface IWalkState<TWeight>
{
    /// <summary>Decides whether a route in some state may continue along an arc, and gives its next state.</summary>
    /// <param name="state">The state before the arc, to be replaced by the state after it. Walks begin in state 0.</param>
    /// <param name="arc">The next arc.</param>
    /// <param name="cost">A charge, zero or more, for entering the arc in this state.</param>
    /// <returns>False to ban the arc in this state.</returns>
    bool TryAdvance(ref int state, int arc, out TWeight cost);
}
