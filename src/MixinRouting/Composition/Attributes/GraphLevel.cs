namespace MixinRouting;

/// <summary>A graph in the stack of layers. In a search without layers, all three are the input graph.</summary>
public enum GraphLevel
{
    /// <summary>The graph that was passed to <c>Prepare</c>, with the user's own ids.</summary>
    Input,

    /// <summary>The graph above the rewriting layer, whose walks are exactly the legal ones.</summary>
    Rewritten,

    /// <summary>The graph that the loop runs on, above the shortcut layer.</summary>
    Top,
}
