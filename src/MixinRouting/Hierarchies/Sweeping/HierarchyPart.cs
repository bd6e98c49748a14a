using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// The part of a hierarchy that a table needs: the search spaces of the starts of its sweeps, and of their ends. Their nodes are
/// copied with their arcs and numbered anew in the order of their ranks, so that they stay in the cache.
/// </summary>
internal sealed class HierarchyPart
{
    private const int PrefetchDistance = 8;

    /// <param name="hierarchy">The hierarchy.</param>
    /// <param name="startRanks">The nodes that go into the lanes.</param>
    /// <param name="endRanks">The nodes whose distances are read.</param>
    /// <param name="isForward">Whether the starts are the sources. Otherwise they are the targets.</param>
    public HierarchyPart(ContractionHierarchy hierarchy, ReadOnlySpan<int> startRanks, ReadOnlySpan<int> endRanks, bool isForward)
    {
        // In a symmetric hierarchy the upward arcs serve both ways, so only they are read, and copied once.
        var climbing = isForward || hierarchy.IsSymmetric ? hierarchy.Upward : hierarchy.Downward;
        var descending = !isForward || hierarchy.IsSymmetric ? hierarchy.Upward : hierarchy.Downward;
        var aboveStarts = SearchSpaces.Of(startRanks, climbing);
        var aboveEnds = SearchSpaces.Of(endRanks, descending);
        var members = aboveStarts.Union(aboveEnds);
        var numbering = new RankNumbering(members);
        int[] ranksAboveEnds = aboveEnds.ToArray();

        var climb = Copy(climbing, (hierarchy.IsSymmetric ? members : aboveStarts).ToArray(), numbering);
        var descent = hierarchy.IsSymmetric ? climb : Copy(descending, ranksAboveEnds, numbering);
        Climbing = climb.Arcs;
        Descending = descent.Arcs;
        MayOverflow = climb.LongestPath + descent.LongestPath >= Saturating.Overflow;
        Starts = numbering.NumbersOf(startRanks);
        Ends = numbering.NumbersOf(endRanks);
        AboveEnds = numbering.NumbersOf(ranksAboveEnds);
        Array.Reverse(AboveEnds);
    }

    public int NodeCount => Climbing.NodeCount;

    public int[] Starts { get; }

    public int[] Ends { get; }

    /// <summary>The search space of the ends, from the top down.</summary>
    public int[] AboveEnds { get; }

    /// <summary>The arcs to higher nodes by which sweeps leave the starts.</summary>
    public Adjacency<int> Climbing { get; }

    /// <summary>The arcs from higher nodes by which sweeps reach the ends.</summary>
    public Adjacency<int> Descending { get; }

    /// <summary>Whether some path up from a start and down to an end might be too long for an <c>int</c>.</summary>
    public bool MayOverflow { get; }

    /// <summary>Copies the arcs of some ascending ranks into the new numbering, and measures their longest path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Adjacency<int> Arcs, long LongestPath) Copy(Adjacency<int> arcs, int[] ranks, RankNumbering numbering)
    {
        int arcCount = 0;
        foreach (int rank in ranks)
        {
            arcCount += arcs[rank].Length;
        }

        var copy = new AdjacencyBuilder<int>(numbering.Count, arcCount);
        var longestPathTo = new long[numbering.Count];
        long longestPath = 0;
        for (int position = 0; position < ranks.Length; position++)
        {
            arcs.Prefetch(ranks[Math.Min(position + PrefetchDistance, ranks.Length - 1)]);
            int node = numbering[ranks[position]];
            long length = longestPathTo[node];
            longestPath = Math.Max(longestPath, length);
            foreach (ref readonly var arc in arcs[ranks[position]])
            {
                int neighbor = numbering[arc.Neighbor];
                copy.Add(node, arc with { Neighbor = neighbor });
                longestPathTo[neighbor] = Larger(longestPathTo[neighbor], length + arc.Weight);
            }
        }

        return (copy.Build(), longestPath);
    }

    /// <summary>In a loop the JIT makes a branch of <c>Math.Max</c>, which the processor could not predict here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Larger(long first, long second)
    {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }
}
