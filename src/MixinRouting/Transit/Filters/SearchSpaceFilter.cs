using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Filters;

/// <summary>
/// The filter <see cref="LocalityFilter.SearchSpaces"/>. A cell is a set of nodes that have the same nearest transit node above
/// them. A node's words are the cells of all nodes that it can climb to below the transit nodes, in ascending order. If a
/// shortest route avoids all transit nodes, both ends can climb to its highest node, so they have that node's cell in common.
/// </summary>
internal sealed class SearchSpaceFilter(Adjacency<int> arcs, TransitSet set, int[] cellsByRank) : ILocalityWords
{
    private readonly List<int> _cells = [];

    /// <summary>Each rank's cell, which has the id of its transit node.</summary>
    public static int[] CellsByRank(ContractionHierarchy hierarchy, TransitSet set)
    {
        var cells = new int[hierarchy.NodeCount];
        var distances = new int[hierarchy.NodeCount];
        for (int rank = hierarchy.NodeCount - 1; rank >= 0; rank--)
        {
            if (rank >= set.FirstRank)
            {
                cells[rank] = set.IdOf(rank);
                continue;
            }

            // A node without higher neighbours keeps a new cell of its own, numbered after the transit nodes. Nodes below it join
            // that cell if they reach no transit node either.
            cells[rank] = set.Count + rank;
            distances[rank] = Saturating.Infinity;
            JoinNearest(rank, hierarchy.Upward[rank]);
            JoinNearest(rank, hierarchy.Downward[rank]);
        }

        return cells;

        void JoinNearest(int rank, ReadOnlySpan<AdjacentArc<int>> higher)
        {
            foreach (var arc in higher)
            {
                int distance = Distances.Add(arc.Weight, distances[arc.Neighbor]);
                if (distance < distances[rank])
                {
                    cells[rank] = cells[arc.Neighbor];
                    distances[rank] = distance;
                }
            }
        }
    }

    /// <summary>Whether two ascending lists of cells have one in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap(ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return false;
        }

        // Nearby cells have nearby numbers, so for most far pairs one list ends before the other begins. Which of the two it is
        // cannot be predicted, so both tests share one branch.
        if ((first[^1] < second[0]) | (second[^1] < first[0]))
        {
            return false;
        }

        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.Length && inSecond < second.Length)
        {
            if (first[inFirst] == second[inSecond])
            {
                return true;
            }

            // The list with the smaller cell advances. Arithmetic does this without a branch, which would be hard to predict.
            int stepInFirst = first[inFirst] < second[inSecond] ? 1 : 0;
            inFirst += stepInFirst;
            inSecond += 1 - stepInFirst;
        }

        return false;
    }

    public int[] Of(int rank, int[][] wordsByRank)
    {
        if (rank >= set.FirstRank)
        {
            return [];
        }

        _cells.Clear();
        _cells.Add(cellsByRank[rank]);
        foreach (var arc in arcs[rank])
        {
            _cells.AddRange(wordsByRank[arc.Neighbor]);
        }

        // Sort the cells, and move the distinct ones to the front.
        var cells = CollectionsMarshal.AsSpan(_cells);
        cells.Sort();
        int count = 1;
        foreach (int cell in cells)
        {
            if (cell != cells[count - 1])
            {
                cells[count] = cell;
                count++;
            }
        }

        return cells[..count].ToArray();
    }
}
