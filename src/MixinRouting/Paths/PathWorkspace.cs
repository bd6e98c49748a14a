using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>The searches of one enumeration. They take memory for every node, so the next enumeration reuses them.</summary>
internal sealed class PathWorkspace<TWeight>(PathNetwork<TWeight> network)
    where TWeight : unmanaged, INumber<TWeight>
{
    public BackwardTree<TWeight> Tree { get; } = new(network.Graph);

    public SpurFinder<TWeight> Spurs => field ??= new(Tree);

    public DeletionWalks<TWeight> Deletion => field ??= new(Tree);
}
