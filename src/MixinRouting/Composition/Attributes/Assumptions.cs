namespace MixinRouting;

/// <summary>
/// What an aspect relies on for exact answers. The compiler refuses a search in which one aspect's effect breaks another's
/// assumption.
/// </summary>
[Flags]
public enum Assumptions
{
    /// <summary>No assumption.</summary>
    None = 0,

    /// <summary>Arcs and weights are as they were when the aspect's data was prepared.</summary>
    ArcsAsPrepared = 1,

    /// <summary>No arc costs less than its prepared weight.</summary>
    NoLowerWeights = 2,

    /// <summary>The search can also run from the target, against the arcs.</summary>
    RunsBackward = 4,

    /// <summary>The search follows input arcs one at a time, and takes no shortcuts over several.</summary>
    SeesEveryArc = 8,

    /// <summary>Every reachable node is settled, in the order of its distance from the source.</summary>
    SettlesInOrder = 16,
}
