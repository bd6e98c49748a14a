using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>
/// One level's transit nodes, which are the highest ranks of a hierarchy. Each has an id on its level, which is its row and
/// column in the level's table. Nodes that are close together get close ids, so that the table entries of a query share cache
/// lines.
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

    /// <summary>
    /// All ranks, in an order that keeps nearby nodes together. It is the preorder of the tree in which each rank's parent is its
    /// nearest higher neighbour. Ranks without one hang from an extra root.
    /// </summary>
    public static int[] RanksNearby(ContractionHierarchy hierarchy)
    {
        int rankCount = hierarchy.NodeCount;
        int root = rankCount;
        var parents = new int[rankCount];
        var subtreeSizes = new int[rankCount + 1];
        for (int rank = 0; rank < rankCount; rank++)
        {
            var arcToParent = new AdjacentArc<int>(root, -1, Saturating.Infinity);
            arcToParent = Lightest(hierarchy.Upward[rank], arcToParent);
            arcToParent = Lightest(hierarchy.Downward[rank], arcToParent);
            parents[rank] = arcToParent.Neighbor;

            // All children have lower ranks, and have been counted.
            subtreeSizes[rank]++;
            subtreeSizes[parents[rank]] += subtreeSizes[rank];
        }

        // From the top down, each rank takes the next free place in its parent's range, and leaves room for its subtree.
        var order = new int[rankCount];
        var nextPlaces = new int[rankCount + 1];
        for (int rank = rankCount - 1; rank >= 0; rank--)
        {
            int place = nextPlaces[parents[rank]];
            nextPlaces[parents[rank]] += subtreeSizes[rank];
            order[place] = rank;
            nextPlaces[rank] = place + 1;
        }

        return order;
    }

    /// <summary>The lightest among some arcs and one more, which wins a tie.</summary>
    private static AdjacentArc<int> Lightest(ReadOnlySpan<AdjacentArc<int>> arcs, AdjacentArc<int> lightest)
    {
        foreach (var arc in arcs)
        {
            if (arc.Weight < lightest.Weight)
            {
                lightest = arc;
            }
        }

        return lightest;
    }
}
