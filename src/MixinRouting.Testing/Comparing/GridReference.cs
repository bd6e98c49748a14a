namespace MixinRouting.Testing.Comparing;

/// <summary>
/// A textbook Dijkstra on the copy of a grid. The verifier's reference can also follow the state of a walk, which makes it too
/// slow to check more than a few queries on a million cells.
/// </summary>
internal sealed class GridReference(Graph<double> copy, GridSnapshot grid)
{
    private readonly double[] _distances = new double[copy.NodeCount];

    public double? FindDistance(int source, int target, CancellationToken cancellationToken)
    {
        // A closed cell has no arcs in the copy, but would still have the empty route to itself.
        if (!grid.IsOpen(source))
        {
            return null;
        }

        Array.Fill(_distances, double.PositiveInfinity);
        _distances[source] = 0;
        var queue = new PriorityQueue<int, double>([(source, 0)]);
        while (queue.TryDequeue(out int node, out double distance))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (node == target)
            {
                return distance;
            }

            if (distance > _distances[node])
            {
                continue;
            }

            foreach (var (head, _, weight) in copy.Outgoing[node])
            {
                if (distance + weight < _distances[head])
                {
                    _distances[head] = distance + weight;
                    queue.Enqueue(head, distance + weight);
                }
            }
        }

        return null;
    }
}
