using System.Globalization;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Distance tables by sweeps over only those nodes that the sources and targets can climb to (restricted PHAST, by Delling,
/// Goldberg and Werneck). That part of the hierarchy is copied and numbered anew, so that it stays in the cache.
/// </summary>
internal static class ManyToMany
{
    /// <summary>The saturated distances between ranks, row by row.</summary>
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

        var aboveSources = Closure(sourceRanks, hierarchy.Upward);
        var aboveTargets = Closure(targetRanks, hierarchy.Downward);

        // Only the entries of members are ever touched.
        int[] newIds = GC.AllocateUninitializedArray<int>(hierarchy.NodeCount);
        var members = NumberUnion(aboveSources, aboveTargets, newIds);
        var upward = Restrict(hierarchy.Upward, aboveSources, members, newIds);
        var downward = Restrict(hierarchy.Downward, aboveTargets, members, newIds);
        int[] sources = Array.ConvertAll(sourceRanks.ToArray(), rank => newIds[rank]);
        int[] targets = Array.ConvertAll(targetRanks.ToArray(), rank => newIds[rank]);

        // The shorter list goes into the lanes, because it needs fewer sweeps.
        bool isForward = sources.Length <= targets.Length;
        var (starts, ends, climbing, descending) =
            isForward ? (sources, targets, upward, downward) : (targets, sources, downward, upward);
        var (startStride, endStride) = isForward ? (targets.Length, 1) : (1, targets.Length);
        int[] table = GC.AllocateUninitializedArray<int>((int)entryCount);
        var aboveEnds = isForward ? aboveTargets : aboveSources;
        int[] wanted = [.. members.Where(aboveEnds.Contains).Select(rank => newIds[rank])];
        var sweep = new LaneSweep(members.Count);
        for (int first = 0; first < starts.Length; first += DistanceLanes.Count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int laneCount = Math.Min(DistanceLanes.Count, starts.Length - first);
            sweep.Run(starts.AsSpan(first, laneCount), climbing, descending, wanted);
            CopyLanes(sweep.Distances, laneCount, ends, table.AsSpan(first * startStride), startStride, endStride);
        }

        return table;
    }

    /// <summary>The ranks that can be reached from some starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static RankSet Closure(ReadOnlySpan<int> starts, Adjacency<int> arcs)
    {
        var reached = new RankSet(arcs.NodeCount);
        foreach (int start in starts)
        {
            reached.Add(start);
        }

        for (int rank = reached.After(-1); rank >= 0; rank = reached.After(rank))
        {
            foreach (ref readonly var arc in arcs[rank])
            {
                reached.Add(arc.Neighbor);
            }
        }

        return reached;
    }

    private static List<int> NumberUnion(RankSet first, RankSet second, int[] newIds)
    {
        var union = first.Union(second);
        var members = new List<int>();
        for (int rank = union.After(-1); rank >= 0; rank = union.After(rank))
        {
            newIds[rank] = members.Count;
            members.Add(rank);
        }

        return members;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Adjacency<int> Restrict(Adjacency<int> arcs, RankSet owners, List<int> members, int[] newIds)
    {
        var firstSlots = new int[members.Count + 1];
        for (int node = 0; node < members.Count; node++)
        {
            firstSlots[node + 1] = firstSlots[node] + (owners.Contains(members[node]) ? arcs[members[node]].Length : 0);
        }

        var kept = GC.AllocateUninitializedArray<AdjacentArc<int>>(firstSlots[^1]);
        int slot = 0;
        for (int rank = owners.After(-1); rank >= 0; rank = owners.After(rank))
        {
            foreach (ref readonly var arc in arcs[rank])
            {
                kept[slot++] = arc with { Neighbor = newIds[arc.Neighbor] };
            }
        }

        return new(firstSlots, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyLanes(ReadOnlySpan<int> lanes, int laneCount, int[] ends, Span<int> table, int laneStride, int endStride)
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
}
