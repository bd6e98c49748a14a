namespace MixinRouting;

/// <summary>
/// How to build a <see cref="ContractionHierarchy"/>. Pass it in <see cref="PrepareOptions.Settings"/>. Every choice gives exact
/// answers; they differ in the time to build, the number of shortcuts and the time to query.
/// </summary>
public sealed record ContractionOptions
{
    /// <summary>
    /// The search that decides which shortcuts the contraction of a node adds. It looks for witnesses: paths that avoid the node
    /// and are no longer than the shortcut would be.
    /// </summary>
    public WitnessSearch Witnesses
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Witnesses));
    } = WitnessSearch.Settling(1000);

    /// <summary>The search that estimates those shortcuts for a node's priority. It runs several times as often.</summary>
    public WitnessSearch EstimateWitnesses
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(EstimateWitnesses));
    } = WitnessSearch.Settling(50);

    /// <summary>Whether to drop an arc when a witness search comes across another path that is at most as long.</summary>
    public bool ReducesEdges { get; init; } = true;

    /// <summary>Decides the order of the nodes, unless <see cref="Order"/> is given.</summary>
    public NodePriority Priority
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Priority));
    } = NodePriority.Default;

    /// <summary>
    /// Every node once, the least important first. After weights have changed, the <see cref="ContractionHierarchy.Order"/> of
    /// the old hierarchy builds the new one more quickly.
    /// </summary>
    public IReadOnlyList<int>? Order { get; init; }
}
