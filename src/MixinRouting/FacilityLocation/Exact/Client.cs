namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// A demanding node: one of the few nodes that the exact method insists on serving. It keeps only its ball, the nodes that are
/// near enough to serve it within the largest radius that can still be asked about.
/// </summary>
internal sealed class Client
{
    /// <summary>The memory for one node of a ball: its id and its distance.</summary>
    public const int BytesPerNode = 2 * sizeof(int);

    private int[] _nodes;
    private int[] _distances;

    /// <param name="problem">The problem.</param>
    /// <param name="node">A node of positive weight.</param>
    /// <param name="maxRadius">The largest radius that will be asked about.</param>
    public Client(CenterProblem problem, int node, Fraction maxRadius)
    {
        Weight = problem.NodeWeights[node];
        var ball = problem.MeasureWithin(node, maxRadius.Floor / Weight);
        _nodes = new int[ball.NodeCount];
        _distances = new int[ball.NodeCount];
        for (int position = 0; position < _nodes.Length; position++)
        {
            _nodes[position] = ball.NodeAt(position);
            _distances[position] = ball.DistanceTo(_nodes[position]).GetValueOrDefault();
        }
    }

    public int Weight { get; }

    /// <summary>The distances of the ball's nodes, in ascending order.</summary>
    public ReadOnlySpan<int> Distances => _distances;

    public long SizeInBytes => (long)BytesPerNode * _nodes.Length;

    /// <summary>The nodes of the ball that are at most a distance away, in the order of <see cref="Distances"/>.</summary>
    public ReadOnlySpan<int> NodesWithin(long distance)
    {
        int low = 0;
        int high = _distances.Length;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (_distances[middle] <= distance)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return _nodes.AsSpan(0, low);
    }

    /// <summary>Frees the part of the ball that only a larger radius would need.</summary>
    public void ShrinkTo(Fraction maxRadius)
    {
        int count = NodesWithin(maxRadius.Floor / Weight).Length;
        Array.Resize(ref _nodes, count);
        Array.Resize(ref _distances, count);
    }
}
