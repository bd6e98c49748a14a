using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>A node's search space in a hierarchy is all that it reaches by upward arcs.</summary>
internal static class SearchSpaces
{
    /// <summary>Adds the search space of each rank in a set to that set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(BitSet ranks, Adjacency<int> upward)
    {
        foreach (int rank in ranks)
        {
            foreach (ref readonly var arc in upward[rank])
            {
                ranks.Add(arc.Neighbor);
            }
        }
    }
}
