using System.Numerics;

namespace MixinRouting;

/// <summary>
/// A shortest-path tree in a network's keys and unit. It is a view of the search's own memory, so after the search's next query
/// every member throws <see cref="InvalidOperationException"/>. Values that a member has already returned stay valid.
/// </summary>
public abstract class NetworkTree<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private protected NetworkTree()
    {
    }

    /// <summary>The nodes in the tree, nearest first.</summary>
    public abstract IReadOnlyList<TKey> Nodes { get; }

    /// <summary>A node's distance, or null if it is not in the tree.</summary>
    /// <exception cref="KeyNotFoundException">No node of the network has the key.</exception>
    /// <exception cref="OverflowException">The distance is too large for the search's weight type or for yours.</exception>
    public abstract TWeight? DistanceTo(TKey node);

    /// <summary>The route to a node. Its <c>Found</c> is false if the node is not in the tree.</summary>
    /// <inheritdoc cref="DistanceTo" path="/exception"/>
    public abstract Route<TKey, TArc, TWeight> RouteTo(TKey node);
}
