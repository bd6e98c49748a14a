using MixinRouting.FacilityLocation.Approximation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Decides whether a number of centres can serve all nodes within a radius. It solves a set cover for a few demanding nodes, the
/// clients, and adds the worst served nodes until the cover serves everyone. If the clients alone cannot be served, nothing can.
/// </summary>
internal sealed class CoverDecision(CenterProblem problem, Cells cells, long maxStoredDistances)
{
    private const int MaxClients = 8192;
    private const int MinClientsPerCenter = 4;

    private readonly List<Client> _clients = [];
    private readonly long _maxClients = Math.Min(MaxClients, maxStoredDistances / problem.Graph.NodeCount);

    /// <summary>Whether enough clients fit in memory to give an attempt with this many centres a chance.</summary>
    public bool HasRoomFor(int count) => _maxClients >= Math.Min(problem.Graph.NodeCount, (long)MinClientsPerCenter * count);

    /// <param name="count">The most centres.</param>
    /// <param name="limit">The radius.</param>
    /// <param name="effort">The work that each set cover may take.</param>
    /// <param name="offer">Receives every placement on the way, also those beyond the radius.</param>
    public Outcome Decide(int count, RadiusLimit limit, long effort, Action<Placement> offer)
    {
        int[] unserved = _clients.Count == 0 ? [problem.HeaviestNode] : [];
        do
        {
            foreach (int node in unserved.Take((int)_maxClients - _clients.Count))
            {
                var distances = new int[problem.Graph.NodeCount];
                problem.Measure(node, distances);
                _clients.Add(new(problem.NodeWeights[node], distances));
            }

            if (CandidateSites.Collect(problem, _clients, limit) is not { } sites)
            {
                return Outcome.OutOfMemory;
            }

            var (outcome, columns) = SetCoverSolver.Solve(sites.ToSetSystem(), count, effort, problem.Deadline);
            if (outcome != Outcome.Found)
            {
                return outcome;
            }

            cells.Assign(columns.Select(sites.CenterOf));
            var farthest = cells.Farthest();
            offer(new([.. cells.Centers], farthest.Max(worst => worst.Distance)));
            unserved = [.. farthest.Where(worst => !limit.Admits(worst.Distance)).Select(worst => worst.Node)];
        }
        while (unserved.Length > 0 && _clients.Count < _maxClients);
        return unserved.Length == 0 ? Outcome.Found : Outcome.OutOfMemory;
    }
}

/// <summary>A node of positive weight that must be served, with its distance from every node.</summary>
internal readonly record struct Client(int Weight, int[] Distances);

/// <summary>The weighted distances up to a radius, without the radius itself if the limit is strict.</summary>
internal readonly record struct RadiusLimit(Fraction Radius, bool IsStrict)
{
    public bool Admits(Fraction distance) => IsStrict ? distance < Radius : distance <= Radius;
}
