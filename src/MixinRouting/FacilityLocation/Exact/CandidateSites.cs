using System.IO.Hashing;
using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.FacilityLocation.SetCover;
using MixinRouting.FacilityLocation.SingleCenter;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>The places that are worth a centre for one radius: one for each distinct set of clients that a place serves.</summary>
internal sealed class CandidateSites : IEqualityComparer<int>
{
    private const int MaxWords = 4 << 20;
    private const int MaxMemberships = 32 << 20;

    private readonly CenterProblem _problem;
    private readonly List<Client> _clients;
    private readonly ClientReach _reach;
    private readonly int _wordsPerSet;

    /// <summary>The sets of all sites as bits, one after the other.</summary>
    private readonly List<ulong> _words = [];

    /// <summary>Each site's node, or the complement of its arc.</summary>
    private readonly List<int> _places = [];
    private readonly HashSet<int> _distinct;
    private long _memberships;

    private CandidateSites(CenterProblem problem, List<Client> clients, RadiusLimit limit)
    {
        (_problem, _clients, _reach, _wordsPerSet) = (problem, clients, new(clients, limit), (clients.Count + 63) / 64);
        _distinct = new(this);
    }

    private bool Fits => _words.Count <= MaxWords && _memberships <= MaxMemberships;

    /// <summary>The sites, or null if they would take too much memory.</summary>
    public static CandidateSites? Collect(CenterProblem problem, List<Client> clients, RadiusLimit limit)
    {
        var sites = new CandidateSites(problem, clients, limit);
        var nodeSets = sites.AddNodes();
        if (problem.IsAbsolute)
        {
            sites.AddEdges(nodeSets);
        }

        return sites.Fits ? sites : null;
    }

    public SetSystem ToSetSystem() => new(_clients.Count, [.. Enumerable.Range(0, _places.Count).Select(ClientsOf)]);

    /// <summary>Inside an edge, the centre goes to the best point for the clients that the site stands for.</summary>
    public Center CenterOf(int site)
    {
        if (_places[site] >= 0)
        {
            return Center.At(_problem.Graph, _places[site]);
        }

        var (graph, arc) = (_problem.Graph, ~_places[site]);
        var demands = ClientsOf(site).Select(index => _clients[index])
            .Select(client => new Demand(client.Weight, client.Distances[graph.Tails[arc]], client.Distances[graph.Heads[arc]]));
        return Center.Along(graph, arc, WeightedLocalCenter.Find(graph.Weights[arc], [.. demands]).Offset);
    }

    bool IEqualityComparer<int>.Equals(int x, int y) => SetOf(x).SequenceEqual(SetOf(y));

    int IEqualityComparer<int>.GetHashCode(int obj) => (int)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(SetOf(obj)));

    private ulong[] AddNodes()
    {
        var sets = new ulong[_problem.Graph.NodeCount * _wordsPerSet];
        for (int client = 0; client < _clients.Count; client++)
        {
            _problem.Deadline.Check();
            var (distances, reach) = (_clients[client].Distances, _reach.WholeDistance(client));
            for (int node = 0, word = client / 64; node < distances.Length; node++, word += _wordsPerSet)
            {
                sets[word] |= (distances[node] <= reach ? 1UL : 0UL) << client;
            }
        }

        for (int node = 0; node < _problem.Graph.NodeCount; node++)
        {
            Add(node, sets.AsSpan(node * _wordsPerSet, _wordsPerSet));
        }

        return sets;
    }

    private void AddEdges(ulong[] nodeSets)
    {
        var graph = _problem.Graph;
        var (set, events) = (new ulong[_wordsPerSet], new List<(long Key, int Client)>());
        for (int arc = 0; arc < graph.ArcCount && Fits; arc++)
        {
            var atTail = nodeSets.AsSpan(graph.Tails[arc] * _wordsPerSet, _wordsPerSet);
            var atHead = nodeSets.AsSpan(graph.Heads[arc] * _wordsPerSet, _wordsPerSet);

            // A point inside an edge serves only clients that one of the ends serves.
            if (graph.Tails[arc] < graph.Heads[arc] && !IsSubset(atTail, atHead) && !IsSubset(atHead, atTail))
            {
                _problem.Deadline.Check();
                ListEvents(arc, atTail, atHead, events);
                atTail.CopyTo(set);
                Sweep(arc, set, events);
            }
        }
    }

    /// <summary>Lists in order where clients come into reach (even keys) and where they are last in reach (odd keys).</summary>
    private void ListEvents(int arc, ReadOnlySpan<ulong> atTail, ReadOnlySpan<ulong> atHead, List<(long Key, int Client)> events)
    {
        var graph = _problem.Graph;
        events.Clear();
        for (int word = 0; word < _wordsPerSet; word++)
        {
            for (ulong bits = atTail[word] | atHead[word]; bits != 0; bits &= bits - 1)
            {
                int client = (64 * word) + BitOperations.TrailingZeroCount(bits);
                int[] distances = _clients[client].Distances;
                long last = _reach.LastThroughTail(client, distances[graph.Tails[arc]]);
                long first = _reach.FirstThroughHead(client, graph.Weights[arc], distances[graph.Heads[arc]]);
                if (last < first && (atTail[word] >> client & 1) != 0)
                {
                    events.Add(((2 * last) + 1, client));
                }

                if (last < first && (atHead[word] >> client & 1) != 0)
                {
                    events.Add((2 * first, client));
                }
            }
        }

        events.Sort();
    }

    /// <summary>Adds the set wherever it has just gained a client and is about to lose one.</summary>
    private void Sweep(int arc, Span<ulong> set, List<(long Key, int Client)> events)
    {
        bool hasGained = false;
        foreach (var (key, client) in events)
        {
            if (hasGained && (key & 1) != 0)
            {
                Add(~arc, set);
            }

            set[client / 64] ^= 1UL << client;
            hasGained = (key & 1) == 0;
        }
    }

    private void Add(int place, ReadOnlySpan<ulong> set)
    {
        // Neighbouring nodes often serve the same clients, which spares the hash.
        if (!set.ContainsAnyExcept(0UL) || (_places.Count > 0 && set.SequenceEqual(SetOf(_places.Count - 1))))
        {
            return;
        }

        _words.AddRange(set);
        if (_distinct.Add(_places.Count))
        {
            _places.Add(place);
            _memberships += CountOf(set);
        }
        else
        {
            CollectionsMarshal.SetCount(_words, _words.Count - _wordsPerSet);
        }
    }

    private ReadOnlySpan<ulong> SetOf(int site) => CollectionsMarshal.AsSpan(_words).Slice(site * _wordsPerSet, _wordsPerSet);

    private int[] ClientsOf(int site)
    {
        var set = SetOf(site);
        var clients = new int[CountOf(set)];
        for (int word = 0, count = 0; word < set.Length; word++)
        {
            for (ulong bits = set[word]; bits != 0; bits &= bits - 1)
            {
                clients[count++] = (64 * word) + BitOperations.TrailingZeroCount(bits);
            }
        }

        return clients;
    }

    private static int CountOf(ReadOnlySpan<ulong> set)
    {
        int count = 0;
        foreach (ulong word in set)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    private static bool IsSubset(ReadOnlySpan<ulong> part, ReadOnlySpan<ulong> whole)
    {
        ulong extra = 0;
        for (int word = 0; word < part.Length; word++)
        {
            extra |= part[word] & ~whole[word];
        }

        return extra == 0;
    }
}
