using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Building;

/// <summary>
/// Derives a node's access nodes from those of its higher neighbours, and drops each one that is as quickly reached over another.
/// It serves one thread.
/// </summary>
/// <param name="arcs">The hierarchy's arcs in one direction.</param>
/// <param name="set">The level's transit nodes.</param>
/// <param name="between">The exact distance from one id to another in that direction.</param>
internal sealed class AccessNodeFinder(Adjacency<int> arcs, TransitSet set, Func<int, int, int> between)
{
    private readonly List<Candidate> _candidates = [];
    private readonly List<Candidate> _kept = [];
    private readonly int[] _slotsById = new int[set.Count];

    /// <summary>The access nodes of a rank, by ascending id.</summary>
    public TransitDistance[] Of(int rank, TransitDistance[][] accessNodesByRank)
    {
        if (rank >= set.FirstRank)
        {
            return [new(set.IdOf(rank), 0)];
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

    /// <summary>Lists each of the neighbours' access nodes once, the nearest first.</summary>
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

    /// <summary>Over arcs of zero weight, a candidate may dominate an earlier one that is equally near.</summary>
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

    // Two access nodes of the same neighbour have been compared there.
    private bool Dominates(Candidate first, Candidate second) =>
        first.Neighbor != second.Neighbor && Saturating.Join(first.Distance, between(first.Id, second.Id)) <= second.Distance;

    private readonly record struct Candidate(int Id, int Distance, int Neighbor) : IComparable<Candidate>
    {
        public int CompareTo(Candidate other) => Distance != other.Distance ? Distance - other.Distance : Id - other.Id;
    }
}
