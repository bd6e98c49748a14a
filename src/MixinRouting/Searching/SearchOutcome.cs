namespace MixinRouting;

/// <summary>Why a query on a state space has ended.</summary>
public enum SearchOutcome
{
    /// <summary>It has ruled out all states, so no route leads to a goal.</summary>
    NoRoute,

    /// <summary>It has found a shortest route to a goal.</summary>
    Found,

    /// <summary>It needed more states than the search's <c>MaxStates</c> allows. There may still be a route.</summary>
    StateLimitReached,

    /// <summary>Its token was cancelled. There may still be a route.</summary>
    Canceled,
}
