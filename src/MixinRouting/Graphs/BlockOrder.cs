using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Graphs;

/// <summary>
/// Orders the nodes so that neighbours are close together, without coordinates. A breadth-first search collects a small block of
/// nodes, and the next block grows from the rim of the latest one. A search that enters a block then finds the labels and arcs of
/// most nodes around it in the few cache lines that it has just loaded.
/// </summary>
internal static class BlockOrder
{
    // The distances of a block fill two to four cache lines. Sizes from 16 to 256 differ by only a few percent in query time.
    private const int BlockSize = 32;

    /// <summary>The old id of each new node, and the new id of each old node.</summary>
    // This runs once, so tiered compilation would leave much of its work to unoptimised code.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] OldIds, int[] NewIds) Of<TWeight>(Adjacency<TWeight> arcs)
        where TWeight : struct
    {
        var oldIds = GC.AllocateUninitializedArray<int>(arcs.NodeCount);
        var isPlaced = new BitSet(arcs.NodeCount);
        var seeds = new Stack<int>();
        int count = 0;
        for (int root = 0; root < oldIds.Length; root++)
        {
            seeds.Push(root);
            while (seeds.TryPop(out int seed))
            {
                if (!isPlaced.Contains(seed))
                {
                    count += GrowBlock(arcs, seed, oldIds.AsSpan(count), isPlaced, seeds);
                }
            }
        }

        return (oldIds, Permutations.Invert(oldIds));
    }

    /// <summary>Writes a block's nodes, adds the nodes around it to the seeds, and returns its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int GrowBlock<TWeight>(Adjacency<TWeight> arcs, int seed, Span<int> block, BitSet isPlaced, Stack<int> seeds)
        where TWeight : struct
    {
        block[0] = seed;
        isPlaced.Add(seed);
        int size = 1;
        for (int position = 0; position < size; position++)
        {
            foreach (ref readonly var arc in arcs[block[position]])
            {
                if (isPlaced.Contains(arc.Neighbor))
                {
                    continue;
                }

                arcs.Prefetch(arc.Neighbor);
                if (size == BlockSize)
                {
                    seeds.Push(arc.Neighbor);
                    continue;
                }

                block[size] = arc.Neighbor;
                isPlaced.Add(arc.Neighbor);
                size++;
            }
        }

        return size;
    }
}
