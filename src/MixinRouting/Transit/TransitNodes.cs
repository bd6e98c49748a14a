namespace MixinRouting;

/// <summary>
/// Transit-node routing: answers far queries from a <see cref="TransitNodeIndex"/>, and leaves local ones to the search that it
/// is mixed into. <see cref="BidirectionalCH"/> suits that best, and shares its hierarchy.
/// </summary>
[Aspect(Level = GraphLevel.Rewritten)]
[Alternative<CHPotential>]
public struct TransitNodes : IEarlyAnswer<int>, IUsesIndex<TransitNodeIndex>
{
    private TransitNodeIndex _index;

    /// <inheritdoc/>
    public void Attach(TransitNodeIndex index) => _index = index;

    /// <inheritdoc/>
    public readonly bool TryAnswer(int source, int target, List<int>? arcs, out int distance) =>
        _index.TryAnswer(source, target, arcs, out distance);
}
