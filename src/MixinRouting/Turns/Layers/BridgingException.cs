namespace MixinRouting;

/// <summary><see cref="ArcBridging"/> cannot finish on these rules. <see cref="NodeSplitting"/> can.</summary>
public sealed class BridgingException : InvalidOperationException
{
    internal BridgingException(string reason, int[] cycle)
        : base($"{CauseOf(reason)} {AdviceFor(cycle)}")
    {
        Cause = CauseOf(reason);
        Cycle = cycle;
    }

    /// <summary>Why bridging cannot finish, as a sentence. It is the message without the advice.</summary>
    public string Cause { get; }

    /// <summary>
    /// The arcs of a legal cycle on which a rule binds at every node. It is empty if the bridges are merely too many, and then
    /// <see cref="BridgingOptions.SplitsCycles"/> does not help.
    /// </summary>
    public IReadOnlyList<int> Cycle { get; }

    private static string CauseOf(string reason) => $"Bridging cannot finish: {reason}.";

    private static string AdviceFor(int[] cycle) => cycle.Length > 0
        ? "Use TurnRestrictions<NodeSplitting>, or set BridgingOptions.SplitsCycles."
        : "Use TurnRestrictions<NodeSplitting>.";
}
