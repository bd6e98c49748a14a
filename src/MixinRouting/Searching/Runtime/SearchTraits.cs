using System.ComponentModel;

namespace MixinRouting.Runtime;

/// <summary>For generated code: what the engine must know about a composition.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SearchTraits
{
    /// <summary>None of the traits.</summary>
    None = 0,

    /// <summary>A hook needs to know the source, so a query with several runs once for each.</summary>
    OneSource = 1,

    /// <summary>The loop needs to know the target, so a query with several runs once for each.</summary>
    OneTarget = 2,

    /// <summary>Potentials make the keys differ from the distances.</summary>
    Keys = 4,

    /// <summary>There is a loop without a target.</summary>
    Trees = 8,

    /// <summary>An aspect may answer before the loop starts.</summary>
    EarlyAnswers = 16,

    /// <summary>The loop with a target records settled nodes too.</summary>
    RecordsSettledNodes = 32,
}
