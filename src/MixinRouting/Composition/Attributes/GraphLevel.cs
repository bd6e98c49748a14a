namespace MixinRouting;

/// <summary>
/// One of the graphs of a search. A search may put a rewriting layer and a shortcut layer on top of its input graph. Without
/// layers, all three levels are the input graph.
/// </summary>
public enum GraphLevel
{
    /// <summary>The graph that was passed to <c>Prepare</c>, with the user's own ids.</summary>
    Input,

    /// <summary>
    /// The graph of the rewriting layer, whose routes are exactly the legal ones. Without that layer, it is the input graph.
    /// </summary>
    Rewritten,

    /// <summary>
    /// The graph that the search runs on: that of the shortcut layer if there is one, and otherwise the rewritten graph.
    /// </summary>
    Top,
}
