using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Computes distance tables by sweeps over only those nodes that the sources and targets can climb to (restricted PHAST, by
/// Delling, Goldberg and Werneck).
/// </summary>
internal static class ManyToMany
{
    // Beyond this many starts, lanes of twice the width repay the memory that they take.
    private const int MaxStartsForWideLanes = 256;

    /// <summary>The saturated distances between ranks, in one row for each source.</summary>
    public static int[] Distances(
        ContractionHierarchy hierarchy, ReadOnlySpan<int> sourceRanks, ReadOnlySpan<int> targetRanks,
        CancellationToken cancellationToken)
    {
        long entryCount = (long)sourceRanks.Length * targetRanks.Length;
        if (entryCount > Array.MaxLength)
        {
            throw new ArgumentException(string.Create(
                CultureInfo.InvariantCulture,
                $"A table of {sourceRanks.Length} sources and {targetRanks.Length} targets is too large for one array. "
                + $"Ask for fewer rows at a time."));
        }

        // The shorter list goes into the lanes, because it needs fewer sweeps. At a tie the targets do, which copy faster.
        bool isForward = sourceRanks.Length < targetRanks.Length;
        var startRanks = isForward ? sourceRanks : targetRanks;
        var endRanks = isForward ? targetRanks : sourceRanks;
        var part = new HierarchyPart(hierarchy, startRanks, endRanks, isForward);

        int[] table = GC.AllocateUninitializedArray<int>((int)entryCount);

        // Wider labels need fewer sweeps, but more memory, and their empty lanes cost as much as used ones.
        if (startRanks.Length <= DistanceLanes.Count || part.MayOverflow)
        {
            Fill<DistanceLanes>(table, part, isForward, cancellationToken);
        }
        else if (startRanks.Length <= MaxStartsForWideLanes)
        {
            Fill<WideDistanceLanes>(table, part, isForward, cancellationToken);
        }
        else if (Vector512.IsHardwareAccelerated)
        {
            Fill<WideDistanceLanes512>(table, part, isForward, cancellationToken);
        }
        else
        {
            Fill<LabelPair<WideDistanceLanes>>(table, part, isForward, cancellationToken);
        }

        return table;
    }

    private static void Fill<TLabel>(int[] table, HierarchyPart part, bool startsAreRows, CancellationToken cancellationToken)
        where TLabel : unmanaged, ISweepLabel<TLabel>
    {
        int[] starts = part.Starts;
        int[] ends = part.Ends;
        int laneCount = DistanceSweep<TLabel>.LaneCount;
        var sweep = new DistanceSweep<TLabel>(part.NodeCount, wanted: part.AboveEnds);
        for (int first = 0; first < starts.Length; first += laneCount)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int usedLanes = Math.Min(laneCount, starts.Length - first);
            sweep.Run(starts.AsSpan(first, usedLanes), part.Climbing, part.Descending);
            if (startsAreRows)
            {
                var rows = table.AsSpan(first * ends.Length, usedLanes * ends.Length);
                CopyToRows(sweep.Distances, laneCount, usedLanes, ends, rows);
            }
            else
            {
                CopyToColumns(sweep.Distances, laneCount, usedLanes, ends, table.AsSpan(first), starts.Length);
            }
        }
    }

    /// <summary>Copies each lane's distances to the ends into a row of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyToRows(ReadOnlySpan<int> distances, int laneCount, int usedLanes, int[] ends, Span<int> rows)
    {
        // The labels of this many ends stay in the fastest cache while one lane after the other is read from them.
        const int BlockSize = 64;
        for (int first = 0; first < ends.Length; first += BlockSize)
        {
            var block = ends.AsSpan(first, Math.Min(BlockSize, ends.Length - first));
            for (int lane = 0; lane < usedLanes; lane++)
            {
                var laneDistances = distances[lane..];
                var entries = rows.Slice((lane * ends.Length) + first, block.Length);
                for (int end = 0; end < block.Length; end++)
                {
                    entries[end] = laneDistances[block[end] * laneCount];
                }
            }
        }
    }

    /// <summary>Copies each end's distances into that end's row, where they lie side by side as in the label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyToColumns(
        ReadOnlySpan<int> distances, int laneCount, int usedLanes, int[] ends, Span<int> columns, int rowLength)
    {
        for (int end = 0; end < ends.Length; end++)
        {
            distances.Slice(ends[end] * laneCount, usedLanes).CopyTo(columns[(end * rowLength)..]);
        }
    }
}
