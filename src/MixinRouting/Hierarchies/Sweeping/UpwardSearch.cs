using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>Finds the distances from one rank along the upward arcs of a hierarchy. It serves one thread.</summary>
/// <remarks>
/// This is no <see cref="LaneSweep{TLabel}"/>, which takes time in proportion to the whole graph and 64 bytes a node. That pays
/// for many starts at once, but not for the few hundred nodes above a single start.
/// </remarks>
/// <param name="upward">The arcs to higher ranks.</param>
/// <param name="firstRank">The lowest rank at which a search may start.</param>
/// <param name="endRank">The search leaves out this rank and all above it.</param>
internal sealed class UpwardSearch(Adjacency<int> upward, int firstRank, int endRank)
{
    // By rank, counted from the first. All entries are infinite between searches.
    private readonly int[] _distances = [.. Enumerable.Repeat(Saturating.Infinity, endRank - firstRank)];
    private readonly List<(int Rank, int Distance)> _reached = [];
    private InlineHeap<int> _queue = new();

    /// <summary>The ranks that a start reaches, itself included, in ascending order. They are valid until the next call.</summary>
    public ReadOnlySpan<(int Rank, int Distance)> From(int start)
    {
        _reached.Clear();
        Offer(start, 0);

        // All arcs lead to higher ranks, so taking nodes by rank finishes each before it is read, and queues it only once.
        while (_queue.TryPop(out int rank, out int position))
        {
            int distance = _distances[position];
            _distances[position] = Saturating.Infinity;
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
        int position = rank - firstRank;
        if ((uint)position >= (uint)distances.Length)
        {
            return;
        }

        if (distances[position] == Saturating.Infinity)
        {
            _queue.Push(rank, position);
        }

        distances[position] = Math.Min(distances[position], distance);
    }
}
