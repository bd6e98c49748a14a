using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies;

/// <summary>
/// Groups the nodes of a hierarchy into small connected cells, such that no chain of arcs leaves a cell and comes back to it.
/// The distances of a whole cell can therefore be computed at once, after those of the cells that its arcs lead to.
/// </summary>
/// <remarks>
/// Each node in turn, from the lowest, joins the open cells below it as far as there is room, and closes the others. So the arcs
/// of an open cell lead only into itself or to nodes that are still to come, and a cell depends only on cells that close later.
/// </remarks>
internal static class ClimbingCells
{
    // A cell's size is its number of quads. Larger cells compute more distances that nobody asks for, and smaller ones cause
    // more cache misses.
    private const int MaxSize = 48;
    private const int Closed = MaxSize + 1;
    private const int EndOfList = 0;

    /// <summary>For each rank, the highest rank in its cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] TopsOf(Adjacency<int> arcsByRank)
    {
        var tops = new int[arcsByRank.NodeCount];
        var sizes = new int[arcsByRank.NodeCount];

        // Each rank has a linked list of the lower ranks whose arcs lead to it.
        var firstLinks = new int[arcsByRank.NodeCount];
        var links = new (int Lower, int Next)[arcsByRank.Arcs.Length + 1];
        int linkCount = 1;
        for (int rank = 0; rank < tops.Length; rank++)
        {
            tops[rank] = rank;
            sizes[rank] = ArcQuad.CountFor(arcsByRank[rank].Length);
            for (int link = firstLinks[rank]; link != EndOfList; link = links[link].Next)
            {
                JoinOrClose(links[link].Lower, rank, tops, sizes);
            }

            foreach (ref readonly var arc in arcsByRank[rank])
            {
                links[linkCount] = (rank, firstLinks[arc.Neighbor]);
                firstLinks[arc.Neighbor] = linkCount;
                linkCount++;
            }
        }

        // So far each entry names only some higher rank of its cell.
        for (int rank = tops.Length - 1; rank >= 0; rank--)
        {
            tops[rank] = tops[tops[rank]];
        }

        return tops;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void JoinOrClose(int lower, int rank, int[] tops, int[] sizes)
    {
        int top = lower;
        while (tops[top] != top)
        {
            top = tops[top];
        }

        if (top == rank)
        {
            return;
        }

        if (sizes[top] + sizes[rank] <= MaxSize)
        {
            sizes[rank] += sizes[top];
            tops[top] = rank;
        }
        else
        {
            sizes[top] = Closed;
        }
    }
}
