using System.Buffers;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// The part of a hierarchy that a table needs: the search spaces of the starts of its sweeps, and of their ends. Their nodes, the
/// members, are copied with their arcs and numbered anew in the order of their ranks, so that they stay in the cache.
/// </summary>
/// <param name="Starts">The nodes that go into the lanes, with the arcs that routes climb by.</param>
/// <param name="Ends">The nodes whose distances are read, with the arcs that routes descend by.</param>
internal sealed record HierarchyPart(HierarchyPart.TableSide Starts, HierarchyPart.TableSide Ends)
{
    private const int PrefetchDistance = 8;

    public int NodeCount => Starts.Arcs.NodeCount;

    /// <summary>Whether some path up from a start and down to an end might be too long for an <c>int</c>.</summary>
    public bool MayOverflow => Saturating.Add(Starts.LongestPath, Ends.LongestPath) == Saturating.Overflow;

    public static HierarchyPart Of(
        ReadOnlySpan<int> startRanks, Adjacency<int> climbing, ReadOnlySpan<int> endRanks, Adjacency<int> descending)
    {
        var aboveStarts = SearchSpaces.Of(startRanks, climbing);
        var aboveEnds = SearchSpaces.Of(endRanks, descending);
        int[] members = aboveStarts.Union(aboveEnds).ToArray();

        // Only the entries of members are ever read. A new or cleared array would make a small table pay for the whole graph.
        int[] newIds = ArrayPool<int>.Shared.Rent(climbing.NodeCount);
        for (int member = 0; member < members.Length; member++)
        {
            newIds[members[member]] = member;
        }

        var starts = Copy(startRanks, aboveStarts.ToArray(), climbing, members.Length, newIds);
        var ends = Copy(endRanks, aboveEnds.ToArray(), descending, members.Length, newIds);
        ArrayPool<int>.Shared.Return(newIds);
        return new(starts, ends);
    }

    /// <summary>Copies one side into the members' numbering, and measures its longest path on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TableSide Copy(ReadOnlySpan<int> ranks, int[] searchSpace, Adjacency<int> arcs, int memberCount, int[] newIds)
    {
        int arcCount = 0;
        foreach (int rank in searchSpace)
        {
            arcCount += arcs[rank].Length;
        }

        var copiedArcs = new AdjacencyBuilder<int>(memberCount, arcCount);
        var topDown = new int[searchSpace.Length];
        var longestPathTo = new long[memberCount];
        long longestPath = 0;
        for (int position = 0; position < searchSpace.Length; position++)
        {
            arcs.Prefetch(searchSpace[Math.Min(position + PrefetchDistance, searchSpace.Length - 1)]);
            int rank = searchSpace[position];
            int node = newIds[rank];
            topDown[^(position + 1)] = node;
            long length = longestPathTo[node];
            longestPath = Math.Max(longestPath, length);
            foreach (ref readonly var arc in arcs[rank])
            {
                int neighbor = newIds[arc.Neighbor];
                copiedArcs.Add(node, arc with { Neighbor = neighbor });
                longestPathTo[neighbor] = Larger(longestPathTo[neighbor], length + arc.Weight);
            }
        }

        var nodes = new int[ranks.Length];
        for (int position = 0; position < ranks.Length; position++)
        {
            nodes[position] = newIds[ranks[position]];
        }

        return new(nodes, topDown, copiedArcs.Build(), (int)Math.Min(longestPath, Saturating.Overflow));
    }

    /// <summary>In a loop the JIT makes a branch of <c>Math.Max</c>, which the processor could not predict here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Larger(long first, long second)
    {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }

    /// <summary>The starts or the ends, their search space from the top down, its arcs, and its longest path's length.</summary>
    public readonly record struct TableSide(int[] Nodes, int[] SearchSpace, Adjacency<int> Arcs, int LongestPath);
}
