namespace MixinRouting;

/// <summary>The filter hook: closes arcs.</summary>
public interface IArcFilter
{
    /// <summary>Whether routes may use the arc. The answer must not change during a query.</summary>
    bool Allows(int arc);
}

/// <summary>The penalty hook: makes arcs dearer, which keeps every potential valid.</summary>
public interface IArcPenalty<TWeight>
{
    /// <summary>The cost, zero or more, to add to the arc's weight.</summary>
    TWeight Penalty(int arc);
}

/// <summary>The penalty hook for costs that depend on when an arc is entered.</summary>
public interface ITimedArcPenalty<TWeight>
{
    /// <summary>
    /// The cost, zero or more, to add to the arc's weight. Entering later must never mean leaving earlier: the penalty may
    /// fall no faster than time passes.
    /// </summary>
    /// <param name="arc">The arc.</param>
    /// <param name="arrival">The distance at which the walk enters the arc, including its source's offset.</param>
    TWeight Penalty(int arc, TWeight arrival);
}

/// <summary>The weight hook: replaces weights, also by lower ones. A search has at most one.</summary>
public interface IArcWeight<TWeight>
{
    /// <summary>The weight, zero or more, to use in place of the stored one.</summary>
    TWeight Weight(int arc, TWeight storedWeight);
}

/// <summary>
/// The walk-state hook: carries a number along the walk. The search keeps a label for each node and state that it meets, so a
/// route may pass a node or an arc more than once.
/// </summary>
public interface IWalkState<TWeight>
{
    /// <summary>Decides whether a walk may go on by an arc.</summary>
    /// <param name="state">The state before the arc, to be replaced by the state after it. Walks begin in state 0.</param>
    /// <param name="arc">The next arc.</param>
    /// <param name="cost">A charge, zero or more, for entering the arc in this state.</param>
    /// <returns>False to ban the arc in this state.</returns>
    bool TryAdvance(ref int state, int arc, out TWeight cost);
}
