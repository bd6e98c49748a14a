using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>Finds the distances from one rank along the upward arcs of a hierarchy. It serves one thread.</summary>
/// <remarks>
/// A <see cref="LaneSweep{TLabel}"/> could do the same, but it takes time in proportion to the whole graph, and 64 bytes a node.
/// That pays for many starts at once, but not for the few hundred nodes above a single start.
/// </remarks>
/// <param name="upward">The arcs to higher ranks.</param>
/// <param name="firstRank">The lowest rank at which a search may start.</param>
/// <param name="endRank">The search leaves out this rank and all above it.</param>
internal sealed class UpwardSearch(Adjacency<int> upward, int firstRank, int endRank)
{
    // Most ranks that a search reaches are among the highest. They wait in a bit set, which is quicker than a heap.
    private const int MaxTopCount = 1 << 13;

    private readonly int _firstTopRank = Math.Max(firstRank, endRank - MaxTopCount);
    private readonly BitSet _waitingTops = new(Math.Min(endRank - firstRank, MaxTopCount));
    private InlineHeap<int> _waitingLows = new();

    // Indexed by rank minus firstRank. All entries are infinite between searches.
    private readonly int[] _distances = [.. Enumerable.Repeat(Saturating.Infinity, endRank - firstRank)];
    private readonly List<(int Rank, int Distance)> _reached = [];

    /// <summary>
    /// The ranks that a start reaches, itself included, in ascending order and with their distances. The span is valid until the
    /// next call.
    /// </summary>
    public ReadOnlySpan<(int Rank, int Distance)> From(int start)
    {
        _reached.Clear();
        Offer(start, 0);

        // All arcs lead to higher ranks, so taking nodes by rank finishes each before it is read, and queues it only once.
        while (_waitingLows.TryPop(out int rank, out _))
        {
            Finish(rank);
        }

        foreach (int top in _waitingTops)
        {
            Finish(_firstTopRank + top);
        }

        _waitingTops.Clear();
        return CollectionsMarshal.AsSpan(_reached);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish(int rank)
    {
        int distance = _distances[rank - firstRank];
        _distances[rank - firstRank] = Saturating.Infinity;
        _reached.Add((rank, distance));
        foreach (ref readonly var arc in upward[rank])
        {
            Offer(arc.Neighbor, Saturating.Add(distance, arc.Weight));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int rank, int distance)
    {
        var distances = _distances;
        int index = rank - firstRank;
        if ((uint)index >= (uint)distances.Length)
        {
            return;
        }

        if (rank >= _firstTopRank)
        {
            _waitingTops.Add(rank - _firstTopRank);
        }
        else if (distances[index] == Saturating.Infinity)
        {
            _waitingLows.Push(rank, label: 0);
        }

        // This is a minimum. Inside a loop the JIT would compile Math.Min to a branch, which is hard to predict.
        int change = distance - distances[index];
        distances[index] += change & (change >> 31);
    }
}
