using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>Azevedo's path deletion as Schmid modified it: find the shortest walk, delete it, and search again.</summary>
internal sealed class DeletionWalks<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly DeletionGraph<TWeight> _graph;
    private readonly ISearch<TWeight> _search;

    public DeletionWalks(BackwardTree<TWeight> tree)
    {
        _graph = new(tree);
        _search = PathSearches.AfterDeletion(_graph, new BoundBeforeDeletion(_graph));
    }

    public IEnumerable<Walk<TWeight>> Enumerate(CancellationToken cancellationToken)
    {
        _graph.Restart();
        while (FindShortest(cancellationToken) is { } walk)
        {
            yield return walk;
            _graph.Delete(walk.Arcs);
        }
    }

    private Walk<TWeight>? FindShortest(CancellationToken cancellationToken)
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
            return Walk<TWeight>.TooLong;
        }
    }

    [Aspect]
    internal readonly struct BoundBeforeDeletion(DeletionGraph<TWeight> graph) : IPotential<TWeight>
    {
        public TWeight LowerBound(int node, int target) => graph.LowerBound(node);
    }
}
