using MixinRouting.FacilityLocation.SetCover;
using MixinRouting.FacilityLocation.SingleCenter;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// The sites, which are the places that are worth a centre for one radius, each with the clients that it serves. Whatever clients
/// any other place serves, some site serves them too.
/// </summary>
internal sealed class CandidateSites
{
    // The distance that stands for an end of an edge which does not serve the client.
    private const int OutOfReach = -1;

    private readonly CenterProblem _problem;
    private readonly List<Client> _clients;
    private readonly ClientReach _reach;

    /// <summary>For each node that is a site or the end of an edge with sites, its clients in ascending order.</summary>
    private readonly int[]?[] _clientsAt;

    /// <summary>For each end of an edge with sites, the distances of those clients.</summary>
    private readonly int[]?[] _distancesAt;

    private readonly List<Site> _sites = [];

    private CandidateSites(CenterProblem problem, List<Client> clients, ClientReach reach)
    {
        _problem = problem;
        _clients = clients;
        _reach = reach;
        _clientsAt = new int[problem.Graph.NodeCount][];
        _distancesAt = new int[problem.IsAbsolute ? problem.Graph.NodeCount : 0][];
    }

    /// <summary>
    /// The sites, or null if those inside edges have more than <paramref name="maxMemberships"/> clients in all. Sites at nodes
    /// need no such limit, because they never take more memory than the clients' balls.
    /// </summary>
    public static CandidateSites? Collect(
        CenterProblem problem, List<Client> clients, ClientReach reach, NeighborDominance dominance, long maxMemberships)
    {
        var graph = problem.Graph;
        var nodes = dominance.UndominatedNodes();

        // A point inside an edge serves only clients that one of the ends serves, so it can help only if the ends differ.
        var edges = Enumerable.Range(0, graph.ArcCount).Where(arc => graph.Tails[arc] < graph.Heads[arc]);
        int[] arcs = problem.IsAbsolute ? [.. edges.Where(dominance.EndsDiffer)] : [];

        var sites = new CandidateSites(problem, clients, reach);
        var ends = arcs.SelectMany(arc => new[] { graph.Tails[arc], graph.Heads[arc] });
        sites.ListClients(nodes.Concat(ends), dominance);
        sites._sites.AddRange(nodes.Select(node => new Site(node, IsInsideEdge: false, sites._clientsAt[node]!)));
        return sites.TryAddEdges(arcs, maxMemberships) ? sites : null;
    }

    /// <summary>The set cover problem whose rows are the clients and whose columns are the sites.</summary>
    public SetSystem ToSetSystem() => new(_clients.Count, [.. _sites.Select(site => site.Clients)]);

    /// <summary>The centre for a site. Inside an edge, it goes to the best point for the site's clients.</summary>
    public Center CenterOf(int column)
    {
        var graph = _problem.Graph;
        var site = _sites[column];
        if (!site.IsInsideEdge)
        {
            return Center.At(graph, site.NodeOrArc);
        }

        int arc = site.NodeOrArc;
        int length = graph.Weights[arc];
        var demands = new List<Demand>();
        foreach (var (client, fromTail, fromHead) in ClientsOfEnds(arc).Where(near => site.Clients.Contains(near.Client)))
        {
            // The distance of an end that is out of reach is not known, so the way through the other end stands in for it.
            int toTail = fromTail == OutOfReach ? Distances.Add(fromHead, length) : fromTail;
            int toHead = fromHead == OutOfReach ? Distances.Add(fromTail, length) : fromHead;
            demands.Add(new(_clients[client].Weight, toTail, toHead));
        }

        return Center.Along(graph, arc, WeightedLocalCenter.Find(length, [.. demands]).Offset);
    }

    /// <summary>Turns the nodes of each client into the clients of each of the given nodes.</summary>
    private void ListClients(IEnumerable<int> nodes, NeighborDominance dominance)
    {
        bool keepsDistances = _problem.IsAbsolute;

        // For each node, how many of its clients are still to be listed. It is 0 from the start for nodes that get no list.
        var missing = new int[_clientsAt.Length];
        foreach (int node in nodes.Where(node => _clientsAt[node] is null))
        {
            missing[node] = dominance.ClientCountOf(node);
            _clientsAt[node] = new int[missing[node]];
            if (keepsDistances)
            {
                _distancesAt[node] = new int[missing[node]];
            }
        }

        for (int client = _clients.Count - 1; client >= 0; client--)
        {
            _problem.Deadline.Check();
            var ball = _clients[client].NodesWithin(_reach.WholeDistance(client));
            for (int position = 0; position < ball.Length; position++)
            {
                int node = ball[position];
                if (missing[node] == 0)
                {
                    continue;
                }

                missing[node]--;
                _clientsAt[node]![missing[node]] = client;
                if (keepsDistances)
                {
                    _distancesAt[node]![missing[node]] = _clients[client].Distances[position];
                }
            }
        }
    }

    private bool TryAddEdges(int[] arcs, long maxMemberships)
    {
        long memberships = 0;
        foreach (int arc in arcs)
        {
            _problem.Deadline.Check();
            foreach (int[] clients in Sweep(arc))
            {
                _sites.Add(new(arc, IsInsideEdge: true, clients));
                memberships += clients.Length;
                if (memberships > maxMemberships)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// Moves a point from the tail of an arc to its head, and yields the clients that it serves wherever it has just gained one
    /// and is about to lose one.
    /// </summary>
    private IEnumerable<int[]> Sweep(int arc)
    {
        var near = ClientsOfEnds(arc);
        var isServed = near.ConvertAll(client => client.FromTail != OutOfReach);
        bool hasGained = false;
        foreach (var (_, index) in ChangesAlong(arc, near))
        {
            bool isLoss = isServed[index];
            if (hasGained && isLoss)
            {
                yield return [.. near.Where((_, other) => isServed[other]).Select(served => served.Client)];
            }

            isServed[index] = !isLoss;
            hasGained = !isLoss;
        }
    }

    /// <summary>
    /// The positions at which a client comes into reach or is last in reach, in order from the tail, each with the client's index
    /// in <paramref name="near"/>. Keys are doubled, and 1 is added for a loss, so that gains at the same position come first.
    /// </summary>
    private List<(long Key, int Index)> ChangesAlong(int arc, List<NearClient> near)
    {
        int length = _problem.Graph.Weights[arc];
        var changes = new List<(long Key, int Index)>();
        for (int index = 0; index < near.Count; index++)
        {
            var (client, fromTail, fromHead) = near[index];
            long last = fromTail == OutOfReach ? long.MinValue : _reach.LastThroughTail(client, fromTail);
            long first = fromHead == OutOfReach ? long.MaxValue : _reach.FirstThroughHead(client, length, fromHead);
            bool isServedThroughout = last >= first;
            if (isServedThroughout)
            {
                continue;
            }

            if (fromTail != OutOfReach)
            {
                changes.Add(((2 * last) + 1, index));
            }

            if (fromHead != OutOfReach)
            {
                changes.Add((2 * first, index));
            }
        }

        changes.Sort();
        return changes;
    }

    /// <summary>Merges the sorted lists of the clients that the two ends of an arc serve.</summary>
    private List<NearClient> ClientsOfEnds(int arc)
    {
        int tail = _problem.Graph.Tails[arc];
        int head = _problem.Graph.Heads[arc];
        int[] atTail = _clientsAt[tail]!;
        int[] atHead = _clientsAt[head]!;
        var near = new List<NearClient>(atTail.Length + atHead.Length);
        int inTail = 0;
        int inHead = 0;
        while (inTail < atTail.Length || inHead < atHead.Length)
        {
            int nextAtTail = inTail < atTail.Length ? atTail[inTail] : int.MaxValue;
            int nextAtHead = inHead < atHead.Length ? atHead[inHead] : int.MaxValue;
            int client = Math.Min(nextAtTail, nextAtHead);
            int fromTail = OutOfReach;
            if (nextAtTail == client)
            {
                fromTail = _distancesAt[tail]![inTail];
                inTail++;
            }

            int fromHead = OutOfReach;
            if (nextAtHead == client)
            {
                fromHead = _distancesAt[head]![inHead];
                inHead++;
            }

            near.Add(new(client, fromTail, fromHead));
        }

        return near;
    }

    private readonly record struct Site(int NodeOrArc, bool IsInsideEdge, int[] Clients);

    /// <summary>A client that at least one end of an edge serves, with its distances from the two ends.</summary>
    private readonly record struct NearClient(int Client, int FromTail, int FromHead);
}
