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
    // Indexed by rank minus firstRank. All entries are infinite between searches.
    private readonly int[] _distances = [.. Enumerable.Repeat(Saturating.Infinity, endRank - firstRank)];
    private readonly List<(int Rank, int Distance)> _reached = [];
    private InlineHeap<int> _queue = new();

    /// <summary>
    /// The ranks that a start reaches, itself included, in ascending order and with their distances. The span is valid until the
    /// next call.
    /// </summary>
    public ReadOnlySpan<(int Rank, int Distance)> From(int start)
    {
        _reached.Clear();
        Offer(start, 0);

        // All arcs lead to higher ranks, so taking nodes by rank finishes each before it is read, and queues it only once.
        while (_queue.TryPop(out int rank, out int index))
        {
            int distance = _distances[index];
            _distances[index] = Saturating.Infinity;
            _reached.Add((rank, distance));
            foreach (ref readonly var arc in upward[rank])
            {
                Offer(arc.Neighbor, Saturating.Add(distance, arc.Weight));
            }
        }

        return CollectionsMarshal.AsSpan(_reached);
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

        if (distances[index] == Saturating.Infinity)
        {
            _queue.Push(rank, index);
        }

        distances[index] = Math.Min(distances[index], distance);
    }
}
