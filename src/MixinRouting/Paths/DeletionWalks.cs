namespace MixinRouting.Paths;

/// <summary>Azevedo's path deletion as Schmid modified it: find the shortest walk, delete it, and search again.</summary>
internal sealed partial class DeletionWalks
{
    private readonly DeletionGraph _graph;
    private readonly DeletionSearch _search;

    public DeletionWalks(BackwardTree tree)
    {
        _graph = new(tree);
        _search = new(DeletionSearch.Prepare(_graph), new BoundBeforeDeletion(_graph));
    }

    public IEnumerable<Walk> Enumerate(CancellationToken cancellationToken)
    {
        _graph.Restart();
        while (FindShortest(cancellationToken) is { } walk)
        {
            yield return walk;
            _graph.Delete(walk.Arcs);
        }
    }

    private Walk? FindShortest(CancellationToken cancellationToken)
    {
        try
        {
            var route = _search.FindRoute(_graph.Start, _graph.End, cancellationToken);

            // The route's last arc leads from the target to the end, and is no part of the walk.
            return route.Found ? new(route.Distance, route.Arcs[..^1]) : null;
        }
        catch (OverflowException)
        {
            // A larger tree may still hold a shorter walk, so this is not yet the user's error.
            return Walk.TooLong;
        }
    }

    [Aspect]
    internal readonly struct BoundBeforeDeletion(DeletionGraph graph) : IPotential<int>
    {
        public int LowerBound(int node, int target) => graph.LowerBound(node);
    }

    [Search<DeletionGraph, int>]
    [Mixin<BoundBeforeDeletion>, Mixin<QuaternaryHeap<int>>]
    private partial struct DeletionSearch;
}
