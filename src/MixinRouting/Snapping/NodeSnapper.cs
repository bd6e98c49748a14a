using System.Numerics;
using MixinRouting.Snapping;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>Finds the node nearest to a position. It is immutable, and any number of threads may share it.</summary>
public sealed class NodeSnapper
{
    private readonly CoordinateSystem _coordinateSystem;
    private readonly KdTree _tree;

    private NodeSnapper(Graph graph, IEnumerable<int> nodes)
    {
        _coordinateSystem = graph.CoordinateSystem;
        var entries = nodes.Select(node => new KdTree.Entry(Embed(graph.Coordinates[node]), node));
        _tree = new([.. entries]);
    }

    /// <summary>Snaps to any node.</summary>
    /// <exception cref="ArgumentException">The graph has no nodes or no coordinates.</exception>
    public static NodeSnapper Create(Graph graph) => new(RequireCoordinates(graph), Enumerable.Range(0, graph.NodeCount));

    /// <summary>
    /// Snaps only to nodes in large strongly connected components, and so avoids places that routes cannot enter or leave.
    /// If no two nodes reach each other, it snaps to any node.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="minNodeCount">The size from which a component is large. The largest one always is.</param>
    /// <exception cref="ArgumentException">The graph has no nodes or no coordinates.</exception>
    public static NodeSnapper AvoidingSmallComponents<TWeight>(Graph<TWeight> graph, int minNodeCount = 1000)
        where TWeight : unmanaged, INumber<TWeight> =>
        new(RequireCoordinates(graph), LargeComponents.NodesIn(graph, minNodeCount));

    /// <summary>
    /// Snaps only to nodes in large components, where only legal routes count as connections. So it also avoids the streets
    /// that turn restrictions cut off.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="rules">The rules that routes will obey.</param>
    /// <param name="minNodeCount">The size from which a component is large. The largest one always is.</param>
    /// <exception cref="ArgumentException">
    /// The graph has no nodes or no coordinates, or the rules are for another graph.
    /// </exception>
    public static NodeSnapper AvoidingSmallComponents(Graph<int> graph, TurnRules rules, int minNodeCount = 1000) =>
        AvoidingSmallComponents((Graph)graph, rules, minNodeCount);

    /// <inheritdoc cref="AvoidingSmallComponents(Graph{int}, TurnRules, int)"/>
    public static NodeSnapper AvoidingSmallComponents(Graph graph, TurnRules rules, int minNodeCount = 1000)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return new(RequireCoordinates(graph), LargeComponents.NodesIn(rules.RequireArcs(graph), minNodeCount));
    }

    /// <summary>The nearest node along a great circle; of several, the one with the lowest id.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is not on the Earth.</exception>
    /// <exception cref="InvalidOperationException">The graph's coordinates are planar.</exception>
    public int FindNearest(GeoPoint position)
    {
        if (_coordinateSystem != CoordinateSystem.Geographic)
        {
            throw new InvalidOperationException("The graph's coordinates are planar. Give the position as a Point.");
        }

        return FindNearest(new Point(position.LongitudeDegrees, position.LatitudeDegrees));
    }

    /// <summary>The node nearest to a position in the graph's own coordinates; of several, the one with the lowest id.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The position is not finite, more than 10^154 from every node, or not on the Earth for a geographic graph.
    /// </exception>
    public int FindNearest(Point position)
    {
        var (x, y) = position;
        if (_coordinateSystem == CoordinateSystem.Geographic && !new GeoPoint(y, x).IsValid)
        {
            throw new ArgumentOutOfRangeException(
                nameof(position), Invariant($"Latitude {y} and longitude {x} must be within ±90 and ±180 degrees."));
        }

        if (!double.IsFinite(x) || !double.IsFinite(y))
        {
            throw new ArgumentOutOfRangeException(nameof(position), Invariant($"The position ({x}, {y}) is not finite."));
        }

        return _tree.FindNearest(Embed(position)) ?? throw new ArgumentOutOfRangeException(
            nameof(position), Invariant($"The position ({x}, {y}) is too far from every node to measure. Use a coarser unit."));
    }

    private static Graph RequireCoordinates(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (graph.NodeCount == 0)
        {
            throw new ArgumentException("The graph has no nodes to snap to.", nameof(graph));
        }

        if (graph.Coordinates.IsEmpty)
        {
            throw new ArgumentException(
                "The graph has no coordinates. Add them with WithCoordinates or WithGeographicCoordinates.", nameof(graph));
        }

        return graph;
    }

    /// <summary>
    /// Places a point in space, a geographic one on the unit sphere. The node that is nearest in a straight line through the
    /// sphere is also nearest along its surface, so the poles and the antimeridian need no special care.
    /// </summary>
    private Position Embed(Point point)
    {
        if (_coordinateSystem == CoordinateSystem.Planar)
        {
            return new(point.X, point.Y, 0);
        }

        var latitude = double.SinCosPi(point.Y / 180);
        var longitude = double.SinCosPi(point.X / 180);
        return new(latitude.CosPi * longitude.CosPi, latitude.CosPi * longitude.SinPi, latitude.SinPi);
    }
}
