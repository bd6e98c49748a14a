using System.Numerics;

namespace MixinRouting;

/// <summary>What every search can do. A search serves one thread at a time.</summary>
public interface ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The length of a shortest route, or null if there is none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    TWeight? FindDistance(int source, int target, CancellationToken cancellationToken = default);

    /// <summary>A shortest route, in arrays that belong to the caller.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    Route<TWeight> FindRoute(int source, int target, CancellationToken cancellationToken = default);
}

/// <summary>A search that settles all nodes in the order of their distance, and so needs no target.</summary>
public interface ITreeSearch<TWeight> : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The distances and routes from a source to all nodes, valid until the next query.</summary>
    SearchTree<TWeight> FindAll(int source, CancellationToken cancellationToken = default);

    /// <summary>The distances and routes to the nodes that are at most a radius away, valid until the next query.</summary>
    SearchTree<TWeight> FindWithin(int source, TWeight radius, CancellationToken cancellationToken = default);
}
