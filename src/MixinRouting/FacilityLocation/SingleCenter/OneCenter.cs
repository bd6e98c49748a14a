namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>
/// Finds a 1-centre without an all-pairs table. It measures only the node or edge with the lowest bound, until no bound is below
/// the best radius.
/// </summary>
internal static class OneCenter
{
    public static Placement Find(CenterProblem problem)
    {
        var bounds = new EccentricityBounds(problem);
        var vertexCenter = AmongNodes(problem, bounds);
        return problem.IsAbsolute ? InsideEdges(problem, bounds, vertexCenter) : vertexCenter;
    }

    private static Placement AmongNodes(CenterProblem problem, EccentricityBounds bounds)
    {
        var distances = new int[problem.Graph.NodeCount];
        var (center, radius) = (0, long.MaxValue);

        // Each round makes the candidate's bound exact, so no node is measured twice.
        while (bounds.Lowest() is var (candidate, bound) && bound < radius)
        {
            problem.Measure(candidate, distances);
            if (bounds.Learn(distances) is var eccentricity && eccentricity < radius)
            {
                (center, radius) = (candidate, eccentricity);
            }
        }

        return new([Center.At(problem.Graph, center)], radius);
    }

    private static Placement InsideEdges(CenterProblem problem, EccentricityBounds bounds, Placement best)
    {
        var graph = problem.Graph;
        var edges = PromisingEdges(problem, bounds, best.Radius.Ceiling);
        var (fromTail, fromHead, demands) = (new int[graph.NodeCount], new int[graph.NodeCount], new Demand[graph.NodeCount]);
        while (edges.TryDequeue(out int arc, out var bound) && bound < best.Radius)
        {
            problem.Deadline.Check();
            if (bounds.BoundOn(arc, best.Radius.Ceiling) is var newer && newer > bound)
            {
                edges.Enqueue(arc, newer);
                continue;
            }

            problem.Measure(graph.Heads[arc], fromHead);
            var nodes = problem.Measure(graph.Tails[arc], fromTail);
            for (int i = 0; i < nodes.Length; i++)
            {
                demands[i] = new(problem.NodeWeights[nodes[i]], fromTail[nodes[i]], fromHead[nodes[i]]);
            }

            var (offset, radius) = problem.HasEqualWeights
                ? UnweightedLocalCenter.Find(graph.Weights[arc], demands)
                : WeightedLocalCenter.Find(graph.Weights[arc], demands);
            best = radius < best.Radius ? new([Center.Along(graph, arc, offset)], radius) : best;
            bounds.Learn(fromTail);
            bounds.Learn(fromHead);
        }

        return best;
    }

    private static PriorityQueue<int, Fraction> PromisingEdges(CenterProblem problem, EccentricityBounds bounds, long radius)
    {
        var graph = problem.Graph;
        var edges = new PriorityQueue<int, Fraction>();
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            // No point of a loop or of an edge of length 0 is better than its ends.
            if (graph.Tails[arc] < graph.Heads[arc] && graph.Weights[arc] > 0
                && bounds.BoundOn(arc, radius) is var bound && bound < radius)
            {
                problem.Deadline.Check();
                edges.Enqueue(arc, bound);
            }
        }

        return edges;
    }
}
