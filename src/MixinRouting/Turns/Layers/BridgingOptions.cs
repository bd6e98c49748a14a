namespace MixinRouting;

/// <summary>How <see cref="ArcBridging"/> builds its layer. Pass it in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record BridgingOptions
{
    /// <summary>
    /// Whether nodes are split on the cycles that bridging cannot finish, so that only the other rules are bridged. By default
    /// such a cycle causes a <see cref="BridgingException"/>.
    /// </summary>
    public bool SplitsCycles { get; init; }
}
