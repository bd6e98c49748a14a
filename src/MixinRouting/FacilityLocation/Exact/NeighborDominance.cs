using System.Numerics;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Compares, for one radius, the clients that the two ends of each arc serve. A node is dominated, and no centre is needed there,
/// if a neighbour serves all of its clients and more. On a road network this rules out nearly all nodes before their clients are
/// ever listed.
/// </summary>
internal sealed class NeighborDominance(CenterProblem problem)
{
    private const int ClientsPerBatch = 64;

    /// <summary>For each node, the number of clients that it serves.</summary>
    private readonly int[] _clientCounts = new int[problem.Graph.NodeCount];

    /// <summary>For each arc, whether its tail serves a client that its head does not.</summary>
    private readonly bool[] _losesClient = new bool[problem.Graph.ArcCount];

    /// <summary>For each arc, whether its head serves a client that its tail does not. Only absolute centres need it.</summary>
    private readonly bool[] _gainsClient = new bool[problem.IsAbsolute ? problem.Graph.ArcCount : 0];

    /// <summary>
    /// For each node, one bit for each client of the current batch that it serves. These are plain words and not bit sets, so
    /// that one operation compares two nodes.
    /// </summary>
    private readonly ulong[] _served = new ulong[problem.Graph.NodeCount];
    private readonly List<int> _servingNodes = [];
    private int _knownClients;

    public int ClientCountOf(int node) => _clientCounts[node];

    /// <summary>Whether each end of an arc serves a client that the other does not.</summary>
    public bool EndsDiffer(int arc) => _losesClient[arc] && _gainsClient[arc];

    /// <summary>Takes in the clients that were appended to the list since the last call.</summary>
    public void Update(List<Client> clients, ClientReach reach)
    {
        while (_knownClients < clients.Count)
        {
            problem.Deadline.Check();
            int batchSize = Math.Min(ClientsPerBatch, clients.Count - _knownClients);
            for (int bit = 0; bit < batchSize; bit++)
            {
                int client = _knownClients + bit;
                Mark(clients[client].NodesWithin(reach.WholeDistance(client)), 1UL << bit);
            }

            CompareNeighbors();
            _knownClients += batchSize;
        }
    }

    /// <summary>
    /// Neighbours that serve the same clients form a plateau. This returns one node of each plateau that serves any client and in
    /// which no node is dominated.
    /// </summary>
    public List<int> UndominatedNodes()
    {
        var nodes = new List<int>();
        var isSeen = new bool[_clientCounts.Length];
        var pending = new Stack<int>();
        for (int node = 0; node < _clientCounts.Length; node++)
        {
            if (isSeen[node] || _clientCounts[node] == 0)
            {
                continue;
            }

            if (!IsPlateauDominated(node, isSeen, pending))
            {
                nodes.Add(node);
            }
        }

        return nodes;
    }

    /// <summary>Marks the whole plateau of a node as seen, and tells whether any of its nodes is dominated.</summary>
    private bool IsPlateauDominated(int start, bool[] isSeen, Stack<int> pending)
    {
        var outgoing = problem.Graph.Outgoing;
        bool isDominated = false;
        isSeen[start] = true;
        pending.Push(start);
        while (pending.TryPop(out int node))
        {
            foreach (var (neighbor, arc, _) in outgoing[node])
            {
                if (_losesClient[arc])
                {
                    continue;
                }

                if (_clientCounts[neighbor] > _clientCounts[node])
                {
                    isDominated = true;
                }
                else if (!isSeen[neighbor])
                {
                    isSeen[neighbor] = true;
                    pending.Push(neighbor);
                }
            }
        }

        return isDominated;
    }

    private void Mark(ReadOnlySpan<int> nodes, ulong clientBit)
    {
        foreach (int node in nodes)
        {
            if (_served[node] == 0)
            {
                _servingNodes.Add(node);
            }

            _served[node] |= clientBit;
        }
    }

    /// <summary>Records how the marked batch differs along each arc, and clears the marks.</summary>
    private void CompareNeighbors()
    {
        var graph = problem.Graph;
        foreach (int node in _servingNodes)
        {
            _clientCounts[node] += BitOperations.PopCount(_served[node]);
            FlagArcsToFewerClients(node, graph.Outgoing[node], _losesClient);
            if (problem.IsAbsolute)
            {
                FlagArcsToFewerClients(node, graph.Incoming[node], _gainsClient);
            }
        }

        foreach (int node in _servingNodes)
        {
            _served[node] = 0;
        }

        _servingNodes.Clear();
    }

    /// <summary>Flags each of a node's arcs whose other end lacks one of the node's clients.</summary>
    private void FlagArcsToFewerClients(int node, ReadOnlySpan<AdjacentArc<int>> arcs, bool[] flags)
    {
        ulong served = _served[node];
        foreach (var arc in arcs)
        {
            if ((served & ~_served[arc.Neighbor]) != 0)
            {
                flags[arc.Id] = true;
            }
        }
    }
}
