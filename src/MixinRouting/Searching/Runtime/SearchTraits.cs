using System.ComponentModel;

namespace MixinRouting.Runtime;

/// <summary>For generated code: what the engine must know about a composition.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SearchTraits
{
    /// <summary>None of the traits.</summary>
    None = 0,

    /// <summary>A hook needs to know the source, so a query with several sources runs the loop once for each.</summary>
    OneSource = 1,

    /// <summary>The loop needs to know the target, so a query with several targets runs it once for each.</summary>
    OneTarget = 2,

    /// <summary>Potentials make the keys differ from the distances.</summary>
    Keys = 4,

    /// <summary>The search has a second loop without a target, which grows shortest-path trees.</summary>
    Trees = 8,

    /// <summary>An aspect may answer before the loop starts.</summary>
    EarlyAnswers = 16,

    /// <summary>The loop with a target records settled nodes too.</summary>
    RecordsSettledNodes = 32,

    /// <summary>The loop translates all node ids for its hooks, so the engine may run it on a renumbered graph.</summary>
    AnyNumbering = 64,

    /// <summary>The loop asks now and then whether the filters have cut its only target off.</summary>
    ProbesTarget = 128,

    /// <summary>The loop follows the successors that an aspect gives, which a route must replace by the graph's arcs.</summary>
    Successors = 256,
}
