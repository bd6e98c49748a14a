using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Building;

/// <summary>
/// Finds a node's access nodes: the transit nodes that it climbs to first. The candidates are the access nodes of its higher
/// neighbours. A candidate is dominated, and dropped, if the way to it over another candidate is no longer. It serves one thread.
/// </summary>
/// <param name="arcs">The hierarchy's arcs in one direction.</param>
/// <param name="set">The level's transit nodes.</param>
/// <param name="between">The exact distance between two transit nodes, by their ids, in that direction.</param>
internal sealed class AccessNodeFinder(Adjacency<int> arcs, TransitSet set, Func<int, int, int> between)
{
    private readonly List<Candidate> _candidates = [];
    private readonly List<Candidate> _kept = [];

    // By id, the index of its candidate. The array is never cleared: an index is valid only if the candidate there has that id.
    private readonly int[] _slotsById = new int[set.Count];

    /// <summary>The access nodes of a rank, by ascending id. Those of its higher neighbours must be known already.</summary>
    public TransitDistance[] Of(int rank, TransitDistance[][] accessNodesByRank)
    {
        if (rank >= set.FirstRank)
        {
            // A transit node is its own and only access node.
            return [new(set.IdOf(rank), Distance: 0)];
        }

        Collect(rank, accessNodesByRank);
        _kept.Clear();
        foreach (var candidate in _candidates)
        {
            if (!IsDominated(candidate))
            {
                Keep(candidate);
            }
        }

        var accessNodes = new TransitDistance[_kept.Count];
        for (int slot = 0; slot < accessNodes.Length; slot++)
        {
            accessNodes[slot] = new(_kept[slot].Id, _kept[slot].Distance);
        }

        Array.Sort(accessNodes, static (first, second) => first.Id - second.Id);
        return accessNodes;
    }

    /// <summary>Lists each of the neighbours' access nodes once, with its shortest distance, and the nearest first.</summary>
    private void Collect(int rank, TransitDistance[][] accessNodesByRank)
    {
        _candidates.Clear();
        foreach (var arc in arcs[rank])
        {
            foreach (var (id, rest) in accessNodesByRank[arc.Neighbor])
            {
                var candidate = new Candidate(id, Distances.Add(arc.Weight, rest), arc.Neighbor);
                int slot = _slotsById[id];
                if (slot >= _candidates.Count || _candidates[slot].Id != id)
                {
                    _slotsById[id] = _candidates.Count;
                    _candidates.Add(candidate);
                }
                else if (candidate.Distance < _candidates[slot].Distance)
                {
                    _candidates[slot] = candidate;
                }
            }
        }

        CollectionsMarshal.AsSpan(_candidates).Sort();
    }

    private bool IsDominated(Candidate candidate)
    {
        foreach (var nearer in _kept)
        {
            if (Dominates(nearer, candidate))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Keeps a candidate. Over arcs of zero weight it may dominate earlier ones that are equally near, and those are dropped.
    /// </summary>
    private void Keep(Candidate candidate)
    {
        for (int slot = _kept.Count - 1; slot >= 0 && _kept[slot].Distance == candidate.Distance; slot--)
        {
            if (Dominates(candidate, _kept[slot]))
            {
                _kept.RemoveAt(slot);
            }
        }

        _kept.Add(candidate);
    }

    private bool Dominates(Candidate first, Candidate second)
    {
        // Two access nodes of the same neighbour were compared when that neighbour's were found.
        if (first.Neighbor == second.Neighbor)
        {
            return false;
        }

        int overFirst = Saturating.Join(first.Distance, between(first.Id, second.Id));
        return overFirst <= second.Distance;
    }

    /// <summary>A transit node, the distance to it, and the rank of the neighbour over which it is that near.</summary>
    private readonly record struct Candidate(int Id, int Distance, int Neighbor) : IComparable<Candidate>
    {
        public int CompareTo(Candidate other) => Distance != other.Distance ? Distance - other.Distance : Id - other.Id;
    }
}
