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
        int center = 0;
        long radius = long.MaxValue;

        // Each round makes the candidate's bound exact, so no node is measured twice.
        while (true)
        {
            var (candidate, bound) = bounds.Lowest();
            if (bound >= radius)
            {
                return new([Center.At(problem.Graph, center)], radius);
            }

            problem.Measure(candidate, distances);
            long eccentricity = bounds.Learn(distances);
            if (eccentricity < radius)
            {
                center = candidate;
                radius = eccentricity;
            }
        }
    }

    private static Placement InsideEdges(CenterProblem problem, EccentricityBounds bounds, Placement best)
    {
        var edges = PromisingEdges(problem, bounds, best.Radius.Ceiling);
        var search = new LocalCenterSearch(problem);
        while (edges.TryDequeue(out int arc, out var queuedBound) && queuedBound < best.Radius)
        {
            problem.Deadline.Check();

            // Witnesses that were found since the edge was queued may have raised its bound.
            var bound = bounds.BoundOn(arc, best.Radius.Ceiling);
            if (bound > queuedBound)
            {
                edges.Enqueue(arc, bound);
                continue;
            }

            var local = search.Find(arc);
            if (local.Radius < best.Radius)
            {
                best = local;
            }

            bounds.Learn(search.FromTail);
            bounds.Learn(search.FromHead);
        }

        return best;
    }

    private static PriorityQueue<int, Fraction> PromisingEdges(CenterProblem problem, EccentricityBounds bounds, long radius)
    {
        var graph = problem.Graph;
        var edges = new PriorityQueue<int, Fraction>();
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            // One arc stands for each edge. No point of a loop or of an edge of length 0 is better than its ends.
            if (graph.Tails[arc] >= graph.Heads[arc] || graph.Weights[arc] == 0)
            {
                continue;
            }

            var bound = bounds.BoundOn(arc, radius);
            if (bound < radius)
            {
                problem.Deadline.Check();
                edges.Enqueue(arc, bound);
            }
        }

        return edges;
    }
}
