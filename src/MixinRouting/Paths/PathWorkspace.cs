namespace MixinRouting.Paths;

/// <summary>The searches of one enumeration. They take memory for every node, so the next enumeration reuses them.</summary>
internal sealed class PathWorkspace(PathNetwork network)
{
    public BackwardTree Tree { get; } = new(network.Graph);

    public SpurFinder Spurs => field ??= new(Tree);

    public DeletionWalks Deletion => field ??= new(Tree);
}
