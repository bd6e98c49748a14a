using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Filters;

/// <summary>
/// A shortest route without a transit node peaks at a node that both ends can climb to. Each node keeps the cells of all that it
/// can climb to below the transit nodes, and a cell is the set of nodes with the same nearest transit node above them.
/// </summary>
internal sealed class SearchSpaceFilter(Adjacency<int> arcs, TransitSet set, int[] cellsByRank) : ILocalityWords
{
    private readonly List<int> _cells = [];

    public static int[] CellsByRank(ContractionHierarchy hierarchy, TransitSet set)
    {
        var (cells, distances) = (new int[hierarchy.NodeCount], new int[hierarchy.NodeCount]);
        for (int rank = hierarchy.NodeCount - 1; rank >= 0; rank--)
        {
            if (rank >= set.FirstRank)
            {
                cells[rank] = set.IdOf(rank);
                continue;
            }

            // A node with nothing above it founds a cell, which those below join if they reach no transit node either.
            (cells[rank], distances[rank]) = (set.Count + rank, Saturating.Infinity);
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
                    (cells[rank], distances[rank]) = (cells[arc.Neighbor], distance);
                }
            }
        }
    }

    /// <summary>Whether two ascending lists of cells have one in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap(ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        // Cells are numbered by neighbourhood, so the lists of most far pairs do not even interleave.
        if (first.IsEmpty || second.IsEmpty || ((first[^1] < second[0]) | (second[^1] < first[0])))
        {
            return false;
        }

        for (int inFirst = 0, inSecond = 0; inFirst < first.Length && inSecond < second.Length;)
        {
            if (first[inFirst] == second[inSecond])
            {
                return true;
            }

            int advancesFirst = first[inFirst] < second[inSecond] ? 1 : 0;
            (inFirst, inSecond) = (inFirst + advancesFirst, inSecond + 1 - advancesFirst);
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

        var cells = CollectionsMarshal.AsSpan(_cells);
        cells.Sort();
        int count = 1;
        foreach (int cell in cells)
        {
            if (cell != cells[count - 1])
            {
                cells[count++] = cell;
            }
        }

        return cells[..count].ToArray();
    }
}
