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
        double x = points[first].X - points[second].X, y = points[first].Y - points[second].Y;
        return Math.Sqrt((x * x) + (y * y));
    }

    public void Add(int first, int second, int weight)
    {
        (_tails[_count], _heads[_count], _weights[_count++]) = (first, second, weight);
        (_tails[_count], _heads[_count], _weights[_count++]) = (second, first, weight);
    }

    public Graph<int> ToGraph() => Graph.FromArcs<int>(points.Length, _tails, _heads, _weights).WithCoordinates(points);
}
