using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>
/// The highest ranks of a hierarchy as one level's transit nodes. Their ids put neighbours close together, so that the table entries
/// of a query share cache lines.
/// </summary>
internal sealed class TransitSet
{
    private readonly int[] _ranks;
    private readonly int[] _ids;

    /// <param name="ranksNearby">All ranks, as <see cref="RanksNearby"/> orders them.</param>
    /// <param name="count">The number of transit nodes.</param>
    public TransitSet(int[] ranksNearby, int count)
    {
        FirstRank = ranksNearby.Length - count;
        _ranks = Array.FindAll(ranksNearby, rank => rank >= FirstRank);
        _ids = Permutations.Invert(Array.ConvertAll(_ranks, rank => rank - FirstRank));
    }

    public int Count => _ranks.Length;

    /// <summary>The lowest rank of a transit node.</summary>
    public int FirstRank { get; }

    /// <summary>Each transit node's rank, by id.</summary>
    public ReadOnlySpan<int> Ranks => _ranks;

    public int IdOf(int rank) => _ids[rank - FirstRank];

    /// <summary>The preorder of the forest in which every rank hangs from its nearest higher neighbour.</summary>
    public static int[] RanksNearby(ContractionHierarchy hierarchy)
    {
        int root = hierarchy.NodeCount;
        var (parents, sizes) = (new int[root], new int[root + 1]);
        for (int rank = 0; rank < root; rank++)
        {
            var nearest = Nearest(hierarchy.Downward[rank], Nearest(hierarchy.Upward[rank], new(root, -1, Saturating.Infinity)));
            parents[rank] = nearest.Neighbor;
            sizes[nearest.Neighbor] += ++sizes[rank];
        }

        var (order, nextPlaces) = (new int[root], new int[root + 1]);
        for (int rank = root - 1; rank >= 0; rank--)
        {
            int place = nextPlaces[parents[rank]];
            nextPlaces[parents[rank]] += sizes[rank];
            (order[place], nextPlaces[rank]) = (rank, place + 1);
        }

        return order;
    }

    private static AdjacentArc<int> Nearest(ReadOnlySpan<AdjacentArc<int>> arcs, AdjacentArc<int> nearest)
    {
        foreach (var arc in arcs)
        {
            nearest = arc.Weight < nearest.Weight ? arc : nearest;
        }

        return nearest;
    }
}
