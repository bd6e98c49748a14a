using System.Globalization;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Computes distance tables by sweeps over only those nodes that the sources and targets can climb to (restricted PHAST, by
/// Delling, Goldberg and Werneck). These nodes, the members, are copied with their arcs and numbered anew in the order of their
/// ranks, so that they stay in the cache.
/// </summary>
internal static class ManyToMany
{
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

        var aboveSources = SearchSpaceOf(sourceRanks, hierarchy.Upward);
        var aboveTargets = SearchSpaceOf(targetRanks, hierarchy.Downward);
        int[] members = aboveSources.Union(aboveTargets).ToArray();

        // Only the entries of members are ever read. Filling the others would make a small table pay for the whole graph.
        int[] newIds = GC.AllocateUninitializedArray<int>(hierarchy.NodeCount);
        for (int member = 0; member < members.Length; member++)
        {
            newIds[members[member]] = member;
        }

        var sources = Restrict(sourceRanks, aboveSources, hierarchy.Upward, members, newIds);
        var targets = Restrict(targetRanks, aboveTargets, hierarchy.Downward, members, newIds);

        // The shorter list goes into the lanes, because it needs fewer sweeps.
        bool isForward = sourceRanks.Length <= targetRanks.Length;
        var starts = isForward ? sources : targets;
        var ends = isForward ? targets : sources;

        // A stride is how far apart the table entries of two consecutive starts, or ends, lie.
        int startStride = isForward ? targetRanks.Length : 1;
        int endStride = isForward ? 1 : targetRanks.Length;

        int[] table = GC.AllocateUninitializedArray<int>((int)entryCount);
        var sweep = new DistanceSweep(members.Length, wanted: ends.SearchSpace);
        for (int first = 0; first < starts.Nodes.Length; first += DistanceLanes.Count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int laneCount = Math.Min(DistanceLanes.Count, starts.Nodes.Length - first);
            sweep.Run(starts.Nodes.AsSpan(first, laneCount), starts.Arcs, ends.Arcs);
            CopyLanes(sweep.Distances, laneCount, ends.Nodes, table.AsSpan(first * startStride), startStride, endStride);
        }

        return table;
    }

    private static BitSet SearchSpaceOf(ReadOnlySpan<int> starts, Adjacency<int> upward)
    {
        var ranks = new BitSet(upward.NodeCount);
        foreach (int start in starts)
        {
            ranks.Add(start);
        }

        SearchSpaces.AddTo(ranks, upward);
        return ranks;
    }

    /// <summary>Copies the sources or the targets, with their search space and its arcs, into the members' numbering.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TableSide Restrict(
        ReadOnlySpan<int> ranks, BitSet searchSpace, Adjacency<int> arcs, int[] members, int[] newIds)
    {
        var oldIds = new int[members.Length];
        var topDown = new List<int>();
        for (int member = members.Length - 1; member >= 0; member--)
        {
            if (searchSpace.Contains(members[member]))
            {
                oldIds[member] = members[member];
                topDown.Add(member);
            }
            else
            {
                // Only the other side of the table climbs to this member.
                oldIds[member] = Permutations.Absent;
            }
        }

        int[] nodes = Array.ConvertAll(ranks.ToArray(), rank => newIds[rank]);
        return new(nodes, [.. topDown], arcs.Renumbered(oldIds, newIds));
    }

    /// <summary>Copies the distances that one sweep found for the ends into the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyLanes(
        ReadOnlySpan<int> lanes, int laneCount, int[] ends, Span<int> table, int laneStride, int endStride)
    {
        for (int end = 0; end < ends.Length; end++)
        {
            var distances = lanes.Slice(ends[end] * DistanceLanes.Count, laneCount);
            for (int lane = 0; lane < distances.Length; lane++)
            {
                table[(lane * laneStride) + (end * endStride)] = distances[lane];
            }
        }
    }

    /// <summary>The sources or the targets in the new numbering, their search space from the top down, and its arcs.</summary>
    private readonly record struct TableSide(int[] Nodes, int[] SearchSpace, Adjacency<int> Arcs);
}
