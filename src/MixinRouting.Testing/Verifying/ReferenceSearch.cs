using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>The reference as a search on a graph's stored weights.</summary>
internal sealed class ReferenceSearch<TWeight>(Graph<TWeight> graph) : ISearch<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly ArcTable<TWeight> _arcs = new(graph);

    public TWeight? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
        Distances.ToAnswer(TreeOf(source, target, cancellationToken)[target], source, target);

    public Route<TWeight> FindRoute(int source, int target, CancellationToken cancellationToken = default)
    {
        var tree = TreeOf(source, target, cancellationToken);
        return Distances.ToAnswer(tree[target], source, target) is null ? default : tree.RouteTo(target);
    }

    private ReferenceTree<TWeight> TreeOf(int source, int target, CancellationToken cancellationToken) =>
        new(_arcs, new([]), source, target, cancellationToken);
}
