namespace MixinRouting;

/// <summary><see cref="ArcBridging"/> cannot finish on these rules. <see cref="NodeSplitting"/> can.</summary>
public sealed class BridgingException : InvalidOperationException
{
    internal BridgingException(string reason, int[] cycle)
        : base($"Bridging cannot finish: {reason}. Use TurnRestrictions<NodeSplitting>"
            + (cycle.Length > 0 ? ", or set BridgingOptions.SplitsCycles." : "."))
    {
        Cycle = cycle;
    }

    /// <summary>The arcs of a legal cycle on which a rule binds at every node, or none if the bridges are merely too many.</summary>
    public IReadOnlyList<int> Cycle { get; }
}
