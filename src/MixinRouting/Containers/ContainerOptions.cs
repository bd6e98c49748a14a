namespace MixinRouting;

/// <summary>Settings for preparing containers. Pass them in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record ContainerOptions
{
    /// <summary>
    /// The number of nodes whose arcs get containers, or null for all nodes. A smaller number shortens the preparation in
    /// proportion. Answers stay exact, because the arcs of the other nodes are never pruned.
    /// </summary>
    /// <remarks>
    /// The chosen nodes are the highest in the contraction hierarchy. If the containers are built without a hierarchy, they are
    /// the nodes with the most arcs.
    /// </remarks>
    public int? NodeBudget
    {
        get;
        init => field = value < 0
            ? throw new ArgumentOutOfRangeException(nameof(NodeBudget), value, "The budget must be zero or more nodes.")
            : value;
    }

    /// <summary>How to find the nodes that each container must hold. Answers are exact with every method.</summary>
    public ContainerMethod Method
    {
        get;
        init => field = Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Method), value, "There is no such method.");
    }
}
