using static System.FormattableString;

namespace MixinRouting.IO;

/// <summary>Where a graph's nodes and arcs lie, and the points along them.</summary>
internal sealed class ArcShapes
{
    private readonly Graph _graph;
    private readonly GeoJsonOptions _options;

    public ArcShapes(Graph graph, GeoJsonOptions options)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _graph = graph.CoordinateSystem != CoordinateSystem.None
            ? graph
            : throw new ArgumentException("GeoJSON needs coordinates, and the graph has none.", nameof(graph));
        _options = options;
    }

    public Point PositionOf(int node) =>
        (uint)node < (uint)_graph.NodeCount
            ? _graph.Coordinates[node]
            : throw new ArgumentException(Invariant($"The graph has no node {node}. The result belongs to another graph."));

    public Point[] ShapeOf(int arc, int tail, int head)
    {
        if ((uint)arc >= (uint)_graph.ArcCount || _graph.Tails[arc] != tail || _graph.Heads[arc] != head)
        {
            throw new ArgumentException(
                Invariant($"The graph has no arc {arc} from node {tail} to node {head}. The result belongs to another graph."));
        }

        return _options.GeometryOf?.Invoke(arc) is { Count: >= 2 } geometry
            ? [.. geometry.Select(point => new Point(point.LongitudeDegrees, point.LatitudeDegrees))]
            : [PositionOf(tail), PositionOf(head)];
    }

    /// <summary>The point that divides the arc's length as the centre's offset divides its weight.</summary>
    public Point PositionOf(Center center)
    {
        if (center.Arc is not { } arc)
        {
            return PositionOf(center.From);
        }

        var shape = ShapeOf(arc, center.From, center.To);
        double[] lengths = [.. shape.Zip(shape.Skip(1), Distance)];
        double rest = lengths.Sum() * (double)center.Offset / _graph.WeightAsDouble(arc);
        int step = 0;
        for (; step < lengths.Length - 1 && rest > lengths[step]; step++)
        {
            rest -= lengths[step];
        }

        var (start, end, share) = (shape[step], shape[step + 1], lengths[step] > 0 ? rest / lengths[step] : 0);
        return new(Wrap(start.X + (share * Wrap(end.X - start.X))), start.Y + (share * (end.Y - start.Y)));
    }

    private double Wrap(double x) => _graph.CoordinateSystem == CoordinateSystem.Geographic ? Math.IEEERemainder(x, 360) : x;

    private double Distance(Point from, Point to) =>
        _graph.CoordinateSystem == CoordinateSystem.Geographic
            ? new GeoPoint(from.Y, from.X).MetersTo(new(to.Y, to.X))
            : double.Hypot(to.X - from.X, to.Y - from.Y);
}
