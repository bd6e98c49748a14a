namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>
/// Lower bounds on all eccentricities, from searches that start at a few remote nodes. A place is at least as eccentric as its
/// weighted distance from any such witness.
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
        var (weights, farthest, eccentricity) = (problem.NodeWeights, 0, -1L);
        for (int node = 0; node < distances.Length; node++)
        {
            if ((long)weights[node] * distances[node] > eccentricity)
            {
                (farthest, eccentricity) = (node, (long)weights[node] * distances[node]);
            }
        }

        AddWitness(farthest);
        return eccentricity;
    }

    /// <summary>
    /// A bound for all points of an edge. The exact one for the kept witnesses is computed only if it can matter.
    /// </summary>
    public Fraction BoundOn(int arc, long sufficient)
    {
        var (tail, head) = (problem.Graph.Tails[arc], problem.Graph.Heads[arc]);
        Span<Demand> demands = stackalloc Demand[_witnesses.Count];
        int count = 0;
        foreach (var (weight, distances) in _witnesses)
        {
            if ((long)weight * Math.Min(distances[tail], distances[head]) >= sufficient)
            {
                return sufficient;
            }

            demands[count++] = new(weight, distances[tail], distances[head]);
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
