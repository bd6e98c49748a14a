namespace MixinRouting;

/// <summary>Settings for preparing containers. Pass them in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record ContainerOptions
{
    /// <summary>
    /// How many nodes get containers on their arcs, or null for all. They are the highest in a contraction hierarchy. The
    /// other nodes prune nothing and answers stay exact, while the time to prepare is in proportion to this number.
    /// </summary>
    public int? NodeBudget
    {
        get;
        init => field = value < 0
            ? throw new ArgumentOutOfRangeException(nameof(NodeBudget), value, "A budget is zero nodes or more.")
            : value;
    }
}
