using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// PHAST (Delling, Goldberg, Nowatzyk and Werneck) for sixteen starts at once, on ranks: a climb from the starts, then one pass
/// over all nodes from the top, in which each takes its distances from its higher neighbours.
/// </summary>
internal sealed class LaneSweep
{
    private const int CacheLineBytes = 64;

    private readonly int _nodeCount;
    private readonly int[] _buffer;
    private readonly int _alignedStart;
    private readonly RankSet _climbed;

    public unsafe LaneSweep(int nodeCount)
    {
        _nodeCount = nodeCount;
        _climbed = new(nodeCount);

        // Pinned, so that each node's lanes stay within one cache line.
        _buffer = GC.AllocateUninitializedArray<int>(checked((nodeCount + 1) * DistanceLanes.Count), pinned: true);
        _alignedStart = (int)(-(nint)Unsafe.AsPointer(ref _buffer[0]) & (CacheLineBytes - 1)) / sizeof(int);
    }

    /// <summary>The distances at <c>16 * rank + lane</c>. Lanes without a start are infinite.</summary>
    public Span<int> Distances => _buffer.AsSpan(_alignedStart, _nodeCount * DistanceLanes.Count);

    /// <param name="starts">At most sixteen ranks.</param>
    /// <param name="climbing">The arcs to higher ranks that routes begin with.</param>
    /// <param name="descending">The arcs from higher ranks that routes end with.</param>
    /// <param name="wanted">The ranks to finish, ascending and with all that descend to them. Empty stands for all.</param>
    public void Run(ReadOnlySpan<int> starts, Adjacency<int> climbing, Adjacency<int> descending, ReadOnlySpan<int> wanted = default)
    {
        var lanes = MemoryMarshal.Cast<int, DistanceLanes>(Distances);
        _climbed.Clear();
        for (int lane = 0; lane < starts.Length; lane++)
        {
            lanes[starts[lane]] = ClimbedOrInfinity(lanes, _climbed, starts[lane]);
            _climbed.Add(starts[lane]);
            Distances[(starts[lane] * DistanceLanes.Count) + lane] = 0;
        }

        Climb(lanes, _climbed, climbing);
        Descend(lanes, _climbed, descending, wanted);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Climb(Span<DistanceLanes> lanes, RankSet climbed, Adjacency<int> arcs)
    {
        for (int rank = climbed.After(-1); rank >= 0; rank = climbed.After(rank))
        {
            var distances = lanes[rank];
            foreach (ref readonly var arc in arcs[rank])
            {
                lanes[arc.Neighbor] = ClimbedOrInfinity(lanes, climbed, arc.Neighbor).Relaxed(distances, arc.Weight);
                climbed.Add(arc.Neighbor);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Descend(Span<DistanceLanes> lanes, RankSet climbed, Adjacency<int> arcs, ReadOnlySpan<int> wanted)
    {
        for (int position = (wanted.IsEmpty ? lanes.Length : wanted.Length) - 1; position >= 0; position--)
        {
            int rank = wanted.IsEmpty ? position : wanted[position];
            var distances = ClimbedOrInfinity(lanes, climbed, rank);
            foreach (ref readonly var arc in arcs[rank])
            {
                distances = distances.Relaxed(lanes[arc.Neighbor], arc.Weight);
            }

            lanes[rank] = distances;
        }
    }

    /// <summary>Lanes that the climb has not reached still hold the last sweep, which saves a pass to clear them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DistanceLanes ClimbedOrInfinity(Span<DistanceLanes> lanes, RankSet climbed, int rank) =>
        climbed.Contains(rank) ? lanes[rank] : DistanceLanes.Infinity;
}
