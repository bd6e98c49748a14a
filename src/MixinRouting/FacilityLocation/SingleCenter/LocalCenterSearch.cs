namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>Finds the local centre of an edge, its point with the smallest radius, with one search from each end.</summary>
internal sealed class LocalCenterSearch(CenterProblem problem)
{
    private readonly Demand[] _demands = new Demand[problem.Graph.NodeCount];

    /// <summary>The distances from the last edge's end with the lower id.</summary>
    public int[] FromTail { get; } = new int[problem.Graph.NodeCount];

    /// <summary>The distances from the last edge's other end.</summary>
    public int[] FromHead { get; } = new int[problem.Graph.NodeCount];

    /// <param name="eitherArc">One of the two arcs of the edge.</param>
    public Placement Find(int eitherArc)
    {
        var graph = problem.Graph;
        int arc = FromLowerEnd(eitherArc);
        problem.Measure(graph.Heads[arc], FromHead);
        var nearestFirst = problem.Measure(graph.Tails[arc], FromTail);
        for (int position = 0; position < _demands.Length; position++)
        {
            int node = nearestFirst.NodeAt(position);
            _demands[position] = new(problem.NodeWeights[node], FromTail[node], FromHead[node]);
        }

        var (offset, radius) = problem.HasEqualWeights
            ? UnweightedLocalCenter.Find(graph.Weights[arc], _demands)
            : WeightedLocalCenter.Find(graph.Weights[arc], _demands);
        return new([Center.Along(graph, arc, offset)], radius);
    }

    /// <summary>The arc or its reverse, whichever starts at the lower id, because a centre's offset counts from there.</summary>
    private int FromLowerEnd(int arc)
    {
        var graph = problem.Graph;
        if (graph.Tails[arc] > graph.Heads[arc])
        {
            foreach (var reverse in graph.Outgoing[graph.Heads[arc]])
            {
                if (reverse.Neighbor == graph.Tails[arc] && reverse.Weight == graph.Weights[arc])
                {
                    return reverse.Id;
                }
            }
        }

        return arc;
    }
}
