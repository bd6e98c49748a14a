namespace MixinRouting.Tests;

/// <summary>
/// Goes through a finished hierarchy's order again, and computes from their definitions the terms that need no simulation.
/// The graph must be strongly connected, and no two of its paths may have the same length.
/// </summary>
internal sealed class OrderReplay
{
    private readonly ContractionHierarchy _hierarchy;
    private readonly int[] _nodes;
    private readonly long[][] _distances;
    private readonly long[] _betweenness;
    private readonly long[] _reach;
    private readonly int[] _depths;
    private readonly int[] _contractedNeighbors;
    private readonly double[] _absorbedNodes;
    private readonly List<int> _contracted = [];

    public OrderReplay(Graph<int> graph, ContractionHierarchy hierarchy)
    {
        _hierarchy = hierarchy;
        _nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        _distances = [.. _nodes.Select(node => Array.ConvertAll(BellmanFord.From(graph, node), distance => distance.Value))];
        _betweenness = [.. _nodes.Select(BetweennessOf)];
        _reach = [.. _nodes.Select(ReachOf)];
        _depths = new int[graph.NodeCount];
        _contractedNeighbors = new int[graph.NodeCount];
        _absorbedNodes = new double[graph.NodeCount];
    }

    /// <summary>The nodes that a node is linked to when it is contracted.</summary>
    public int[] NeighborsOf(int node)
    {
        int rank = _hierarchy.Ranks[node];
        AdjacentArc<int>[] arcs = [.. _hierarchy.Upward[rank], .. _hierarchy.Downward[rank]];
        return [.. arcs.Select(arc => _hierarchy.Order[arc.Neighbor]).Distinct()];
    }

    public void Contract(int node)
    {
        int[] neighbors = NeighborsOf(node);
        foreach (int neighbor in neighbors)
        {
            _depths[neighbor] = Math.Max(_depths[neighbor], _depths[node] + 1);
            _contractedNeighbors[neighbor]++;
            _absorbedNodes[neighbor] += (_absorbedNodes[node] + 1) / neighbors.Length;
        }

        _contracted.Add(node);
    }

    public double PriorityOf(int node, NodePriority weights) =>
        (weights.Depth * _depths[node])
        + (weights.ContractedNeighbors * _contractedNeighbors[node])
        + (weights.AbsorbedNodes * Math.Sqrt(_absorbedNodes[node]))
        + (weights.VoronoiRegion * Math.Sqrt(RegionSizeOf(node)))
        + (weights.Betweenness * ShareBelow(_betweenness, node))
        + (weights.Reach * ShareBelow(_reach, node));

    private static double ShareBelow(long[] scores, int node) =>
        (double)scores.Count(score => score < scores[node]) / scores.Length;

    private int RegionSizeOf(int center)
    {
        int[] remaining = [.. _nodes.Except(_contracted)];
        return _contracted.Count(member => remaining.MinBy(other => _distances[other][member]) == center);
    }

    /// <summary>The shortest paths through a node. From one source, no more count than there are nodes nearer to it.</summary>
    private long BetweennessOf(int node) => _nodes.Sum(source =>
    {
        int nearerNodes = _distances[source].Count(distance => distance < _distances[source][node]);
        return Math.Min(TargetsBeyond(source, node).Count(), nearerNodes);
    });

    private long ReachOf(int node)
    {
        var reaches =
            from source in _nodes
            from target in TargetsBeyond(source, node)
            select Math.Min(_distances[source][node], _distances[node][target]);
        return reaches.DefaultIfEmpty().Max();
    }

    private IEnumerable<int> TargetsBeyond(int source, int node) =>
        from target in _nodes
        where target != node && _distances[source][node] + _distances[node][target] == _distances[source][target]
        select target;
}
