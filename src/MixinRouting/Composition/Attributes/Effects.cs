namespace MixinRouting;

/// <summary>
/// What an aspect changes about the problem or the search. Each effect breaks one of the <see cref="Assumptions"/>.
/// </summary>
[Flags]
public enum Effects
{
    /// <summary>No effect.</summary>
    None = 0,

    /// <summary>Closes arcs or changes their cost. Breaks <see cref="Assumptions.ArcsAsPrepared"/>.</summary>
    ChangesArcs = 1,

    /// <summary>May make an arc cheaper than it was prepared. Breaks <see cref="Assumptions.NoLowerWeights"/>.</summary>
    LowersWeights = 2,

    /// <summary>Cannot be evaluated from the target's side. Breaks <see cref="Assumptions.RunsBackward"/>.</summary>
    ForwardOnly = 4,

    /// <summary>Lets one arc stand for several input arcs. Breaks <see cref="Assumptions.SeesEveryArc"/>.</summary>
    MergesArcs = 8,

    /// <summary>Skips nodes or settles them out of order. Breaks <see cref="Assumptions.SettlesInOrder"/>.</summary>
    SkipsNodes = 16,
}
