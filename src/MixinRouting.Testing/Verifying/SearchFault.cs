namespace MixinRouting.Testing;

/// <summary>The ways in which a search can fail verification.</summary>
public enum SearchFault
{
    /// <summary>A distance differs from the reference's.</summary>
    WrongDistance,

    /// <summary>A route is no legal walk between its ends, or does not cost what it says.</summary>
    WrongRoute,

    /// <summary>A potential falls by more than an arc costs, is not 0 at its end, or calls a node cut off that is not.</summary>
    InconsistentPotential,

    /// <summary>A pruner drops an arc or node of a shortest path.</summary>
    PrunedShortestPath,

    /// <summary>A timed penalty lets a walk that enters an arc later leave it earlier, against first in, first out.</summary>
    Overtaking,

    /// <summary>Preparing, constructing or querying threw the inner exception.</summary>
    Threw,

    /// <summary>A hook that must give the same answer whenever it is asked gave two different ones.</summary>
    ChangedAnswer,
}
