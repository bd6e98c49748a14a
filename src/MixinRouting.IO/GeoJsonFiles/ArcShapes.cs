using static System.FormattableString;

namespace MixinRouting.IO.GeoJsonFiles;

/// <summary>Where a graph's nodes and arcs lie, and the points along them.</summary>
internal sealed class ArcShapes
{
    private readonly Graph _graph;
    private readonly GeoJsonOptions _options;

    public ArcShapes(Graph graph, GeoJsonOptions options)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new ArgumentException("GeoJSON needs coordinates, and the graph has none.", nameof(graph));
        }

        _graph = graph;
        _options = options;
    }

    public Point PositionOf(int node)
    {
        if ((uint)node >= (uint)_graph.NodeCount)
        {
            throw new ArgumentException(Invariant($"The graph has no node {node}. The result belongs to another graph."));
        }

        if (_options.Names is GraphNames names && GraphNames.IsOtherNode(node, names.Graph, _graph))
        {
            throw new ArgumentException(
                Invariant($"The names belong to another graph, whose node {node} lies elsewhere. {GraphNames.Remedy}"));
        }

        return _graph.Coordinates[node];
    }

    public Point[] ShapeOf(int arc, int tail, int head)
    {
        if ((uint)arc >= (uint)_graph.ArcCount || _graph.Tails[arc] != tail || _graph.Heads[arc] != head)
        {
            throw new ArgumentException(
                Invariant($"The graph has no arc {arc} from node {tail} to node {head}. The result belongs to another graph."));
        }

        var start = PositionOf(tail);
        var end = PositionOf(head);
        if (_options.GeometryOf?.Invoke(arc) is not { Count: >= 2 } geometry)
        {
            return [start, end];
        }

        // The two directions of a road often share one list of points.
        Point[] shape = [.. geometry.Select(point => new Point(point.LongitudeDegrees, point.LatitudeDegrees))];
        if (start != end && shape[0] == end && shape[^1] == start)
        {
            Array.Reverse(shape);
        }

        // A map's geometry ends exactly at its nodes. That of other sources need not.
        if (_options.GeometryOf.Target is OsmNetwork && (shape[0] != start || shape[^1] != end))
        {
            throw new ArgumentException(
                Invariant($"The geometry belongs to another graph, whose arc {arc} lies elsewhere. {GraphNames.Remedy}"));
        }

        return shape;
    }

    /// <summary>The point that divides the arc's length as the centre's offset divides its weight.</summary>
    public Point PositionOf(Center center)
    {
        var home = center.GetGraph();
        if (GraphNames.IsOtherNode(center.From, home, _graph))
        {
            throw new ArgumentException(
                Invariant($"The centre belongs to another graph, whose node {center.From} lies elsewhere. ")
                + "Pass the graph on which it was found.");
        }

        if (center.Arc is not { } arc)
        {
            return PositionOf(center.From);
        }

        var shape = ShapeOf(arc, center.From, center.To);
        double[] lengths = [.. shape.Zip(shape.Skip(1), Distance)];

        // The offset is in the unit of the centre's own graph, whose weights may have been scaled from those of this one.
        double rest = lengths.Sum() * (double)center.Offset / home.Weights[arc];
        int step = 0;
        while (step < lengths.Length - 1 && rest > lengths[step])
        {
            rest -= lengths[step];
            step++;
        }

        var start = shape[step];
        var end = shape[step + 1];
        double share = lengths[step] > 0 ? rest / lengths[step] : 0;
        double x = Wrap(start.X + (share * Wrap(end.X - start.X)));
        double y = start.Y + (share * (end.Y - start.Y));
        return new(x, y);
    }

    /// <summary>Brings a longitude within ±180 degrees, for an arc that crosses the antimeridian.</summary>
    private double Wrap(double x) => _graph.CoordinateSystem == CoordinateSystem.Geographic ? Math.IEEERemainder(x, 360) : x;

    private double Distance(Point from, Point to) =>
        _graph.CoordinateSystem == CoordinateSystem.Geographic
            ? new GeoPoint(from.Y, from.X).MetersTo(new(to.Y, to.X))
            : double.Hypot(to.X - from.X, to.Y - from.Y);
}
