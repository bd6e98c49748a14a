namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>
/// Lower bounds on the eccentricity of each place, which is the weighted distance to its farthest node. They come from searches
/// that start at a few remote nodes, the witnesses: a place is at least as eccentric as its weighted distance from any of them.
/// </summary>
internal sealed class EccentricityBounds(CenterProblem problem)
{
    // Graphs like a ring need every node as a witness, and keeping all their distances would be an all-pairs table.
    private const int MaxKeptWitnesses = 16;

    private readonly long[] _bounds = new long[problem.Graph.NodeCount];
    private readonly bool[] _isWitness = new bool[problem.Graph.NodeCount];
    private readonly Queue<(int Weight, int[] Distances)> _witnesses = new();

    /// <summary>A node with the lowest bound.</summary>
    public (int Node, long Bound) Lowest()
    {
        long lowest = _bounds.Min();
        return (Array.IndexOf(_bounds, lowest), lowest);
    }

    /// <summary>The eccentricity of the node with these distances. Its farthest node becomes a witness.</summary>
    public long Learn(int[] distances)
    {
        int[] weights = problem.NodeWeights;
        int farthest = 0;
        long eccentricity = -1;
        for (int node = 0; node < distances.Length; node++)
        {
            long weightedDistance = (long)weights[node] * distances[node];
            if (weightedDistance > eccentricity)
            {
                farthest = node;
                eccentricity = weightedDistance;
            }
        }

        AddWitness(farthest);
        return eccentricity;
    }

    /// <summary>
    /// A lower bound for all points of an edge: its local radius if the kept witnesses were the only nodes. If one witness alone
    /// proves <paramref name="sufficient"/>, that value is returned, which spares the computation.
    /// </summary>
    public Fraction BoundOn(int arc, long sufficient)
    {
        int tail = problem.Graph.Tails[arc];
        int head = problem.Graph.Heads[arc];
        Span<Demand> demands = stackalloc Demand[_witnesses.Count];
        int count = 0;
        foreach (var (weight, distances) in _witnesses)
        {
            if ((long)weight * Math.Min(distances[tail], distances[head]) >= sufficient)
            {
                return sufficient;
            }

            demands[count] = new(weight, distances[tail], distances[head]);
            count++;
        }

        return WeightedLocalCenter.Find(problem.Graph.Weights[arc], demands).Radius;
    }

    private void AddWitness(int witness)
    {
        if (_isWitness[witness])
        {
            return;
        }

        _isWitness[witness] = true;
        int weight = problem.NodeWeights[witness];
        int[] distances = _witnesses.Count == MaxKeptWitnesses ? _witnesses.Dequeue().Distances : new int[_bounds.Length];
        problem.Measure(witness, distances);
        _witnesses.Enqueue((weight, distances));
        for (int node = 0; node < distances.Length; node++)
        {
            _bounds[node] = Math.Max(_bounds[node], (long)weight * distances[node]);
        }
    }
}
