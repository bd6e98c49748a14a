using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>A node's search space in a hierarchy is the set of nodes that it reaches by upward arcs, itself included.</summary>
internal static class SearchSpaces
{
    /// <summary>The union of some ranks' search spaces.</summary>
    public static BitSet Of(ReadOnlySpan<int> starts, Adjacency<int> upward)
    {
        var ranks = new BitSet(upward.NodeCount);
        foreach (int start in starts)
        {
            ranks.Add(start);
        }

        AddTo(ranks, upward);
        return ranks;
    }

    /// <summary>Adds the search space of each rank in a set to that set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(BitSet ranks, Adjacency<int> upward)
    {
        // The set is read in ascending order, and so also yields the higher ranks that the loop adds to it.
        foreach (int rank in ranks)
        {
            foreach (ref readonly var arc in upward[rank])
            {
                ranks.Add(arc.Neighbor);
            }
        }
    }
}
