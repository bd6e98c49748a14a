using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Decides whether a number of centres can serve all nodes within a radius. It solves a set cover for a few demanding nodes, the
/// clients, and adds the worst served nodes until the cover serves everyone. If the clients alone cannot be served, nothing can.
/// The clients are kept from one question to the next.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="cells">Working memory for measuring placements.</param>
/// <param name="maxDistanceBytes">The most memory for the balls of the clients.</param>
internal sealed class CoverDecision(CenterProblem problem, Cells cells, long maxDistanceBytes)
{
    // It takes several clients to pin down each centre, and the ball of a client is about as large as the cell of a centre.
    private const int MinClientsPerCenter = 4;

    // Measuring a cover on the whole graph counts as so many steps of effort for each node.
    private const long StepsPerMeasuredNode = 20;

    private readonly List<Client> _clients = [];
    private readonly SetCoverSolver _solver = new(problem.Deadline);
    private long _distanceBytes;

    /// <summary>Whether enough clients fit in memory to give the method a chance.</summary>
    public bool HasRoom => maxDistanceBytes >= (long)MinClientsPerCenter * Client.BytesPerNode * problem.Graph.NodeCount;

    /// <summary>
    /// Makes the first clients from the nodes that a good placement serves worst. It must precede any question.
    /// </summary>
    public void Start(Placement placement, Fraction maxRadius)
    {
        cells.Assign(placement.Centers);
        var worstServed = cells.Farthest().Where(worst => worst.Distance > 0).Select(worst => worst.Node);
        AddClients([.. worstServed.DefaultIfEmpty(problem.HeaviestNode)], maxRadius);
    }

    /// <param name="count">The most centres.</param>
    /// <param name="limit">The radius.</param>
    /// <param name="maxRadius">The largest radius that this question or any later one asks about.</param>
    /// <param name="effort">The work that each set cover may take. It also limits how many covers are tried.</param>
    /// <param name="offer">Receives every placement on the way, also those beyond the radius.</param>
    public Outcome Decide(int count, RadiusLimit limit, Fraction maxRadius, long effort, Action<Placement> offer)
    {
        var dominance = new NeighborDominance(problem);
        long maxCovers = effort / (StepsPerMeasuredNode * problem.Graph.NodeCount);
        for (long covers = 0; covers < maxCovers; covers++)
        {
            var reach = new ClientReach(_clients, limit);
            dominance.Update(_clients, reach);
            var sites = CandidateSites.Collect(problem, _clients, reach, dominance, maxDistanceBytes / Client.BytesPerNode);
            if (sites is null)
            {
                return Outcome.OutOfMemory;
            }

            var (outcome, columns) = _solver.Solve(sites.ToSetSystem(), count, effort);
            if (outcome != Outcome.Found)
            {
                return outcome;
            }

            cells.Assign(columns.Select(sites.CenterOf));
            var farthest = cells.Farthest();
            offer(new([.. cells.Centers], farthest.Max(worst => worst.Distance)));
            int[] unserved = [.. farthest.Where(worst => !limit.Admits(worst.Distance)).Select(worst => worst.Node)];
            if (unserved.Length == 0)
            {
                return Outcome.Found;
            }

            if (AddClients(unserved, maxRadius) == 0)
            {
                return Outcome.OutOfMemory;
            }
        }

        return Outcome.OutOfEffort;
    }

    /// <summary>Makes clients of as many of the nodes as fit in memory, and returns their number.</summary>
    private int AddClients(int[] nodes, Fraction maxRadius)
    {
        for (int added = 0; added < nodes.Length; added++)
        {
            var client = new Client(problem, nodes[added], maxRadius);
            if (_distanceBytes + client.SizeInBytes > maxDistanceBytes)
            {
                _clients.ForEach(older => older.ShrinkTo(maxRadius));
                _distanceBytes = _clients.Sum(older => older.SizeInBytes);
            }

            if (_distanceBytes + client.SizeInBytes > maxDistanceBytes)
            {
                return added;
            }

            _clients.Add(client);
            _distanceBytes += client.SizeInBytes;
        }

        return nodes.Length;
    }
}
