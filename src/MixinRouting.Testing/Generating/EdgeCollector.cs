namespace MixinRouting.Testing.Generating;

/// <summary>Collects a known number of edges. Edge e becomes the arcs 2e and 2e + 1.</summary>
internal sealed class EdgeCollector(Point[] points, int edgeCount)
{
    private readonly int[] _tails = new int[2 * edgeCount];
    private readonly int[] _heads = new int[2 * edgeCount];
    private readonly int[] _weights = new int[2 * edgeCount];
    private int _count;

    public double LengthBetween(int first, int second)
    {
        double x = points[first].X - points[second].X;
        double y = points[first].Y - points[second].Y;
        return Math.Sqrt((x * x) + (y * y));
    }

    public void Add(int first, int second, int weight)
    {
        AddArc(first, second, weight);
        AddArc(second, first, weight);
    }

    public Graph<int> ToGraph() => Graph.FromArcs<int>(points.Length, _tails, _heads, _weights).WithCoordinates(points);

    private void AddArc(int tail, int head, int weight)
    {
        _tails[_count] = tail;
        _heads[_count] = head;
        _weights[_count] = weight;
        _count++;
    }
}
