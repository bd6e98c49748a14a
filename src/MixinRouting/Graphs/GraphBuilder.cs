using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Graphs;

namespace MixinRouting;

/// <summary>
/// Builds a graph whose nodes have keys of your own, such as names. Nodes and arcs are numbered as they first appear.
/// </summary>
public sealed class GraphBuilder<TKey, TWeight>(IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly Dictionary<TKey, int> _nodes = new(comparer);
    private readonly List<TKey> _keys = [];
    private readonly List<Point?> _points = [];
    private readonly List<int> _tails = [];
    private readonly List<int> _heads = [];
    private readonly List<TWeight> _weights = [];
    private CoordinateSystem _coordinateSystem;

    /// <summary>Adds a node, unless its key was added before, and returns its id.</summary>
    public int AddNode(TKey key)
    {
        ref int node = ref CollectionsMarshal.GetValueRefOrAddDefault(_nodes, key, out bool isKnown);
        if (!isKnown)
        {
            node = _keys.Count;
            _keys.Add(key);
            _points.Add(null);
        }

        return node;
    }

    /// <summary>Adds a node, unless its key was added before, sets its planar position, and returns its id.</summary>
    public int AddNode(TKey key, Point point) => Place(key, point, CoordinateSystem.Planar);

    /// <summary>Adds a node, unless its key was added before, sets its latitude and longitude, and returns its id.</summary>
    public int AddNode(TKey key, GeoPoint point) =>
        Place(key, new(point.LongitudeDegrees, point.LatitudeDegrees), CoordinateSystem.Geographic);

    /// <summary>Adds a directed arc, and any of its two nodes that is new. Returns the arc's id.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative or not finite.</exception>
    public int AddArc(TKey tail, TKey head, TWeight weight)
    {
        if (!Distances.IsValidWeight(weight))
        {
            string arc = FormattableString.Invariant($"The arc from '{tail}' to '{head}'");
            throw GraphChecks.InvalidWeight(arc, weight, nameof(weight));
        }

        int tailNode = AddNode(tail);
        int headNode = AddNode(head);
        _tails.Add(tailNode);
        _heads.Add(headNode);
        _weights.Add(weight);
        return _tails.Count - 1;
    }

    /// <summary>Adds an undirected edge as one arc in each direction, and returns their ids.</summary>
    public (int Forward, int Backward) AddEdge(TKey first, TKey second, TWeight weight) =>
        (AddArc(first, second, weight), AddArc(second, first, weight));

    /// <summary>Returns the graph so far, and the map between its node ids and your keys. The builder stays usable.</summary>
    /// <exception cref="InvalidOperationException">Some nodes have a position and others have none.</exception>
    public (Graph<TWeight> Graph, NodeKeys<TKey> Keys) Build()
    {
        var graph = Graph.FromOwnedArcs<TWeight>(_keys.Count, [.. _tails], [.. _heads], [.. _weights]);
        Point[] points = _coordinateSystem == CoordinateSystem.None ? [] : [.. _points.Select(RequirePoint)];
        var nodesByKey = new Dictionary<TKey, int>(_nodes, _nodes.Comparer);
        var keys = new NodeKeys<TKey>([.. _keys], nodesByKey);
        return (graph.WithOwnedCoordinates(_coordinateSystem, points), keys);
    }

    private Point RequirePoint(Point? point, int node) =>
        point ?? throw new InvalidOperationException($"Node '{_keys[node]}' has no position, although other nodes have one.");

    private int Place(TKey key, Point point, CoordinateSystem system)
    {
        if (_coordinateSystem != CoordinateSystem.None && _coordinateSystem != system)
        {
            throw new ArgumentException(
                $"Node '{key}' has a {system} position, but earlier nodes have {_coordinateSystem} ones.", nameof(point));
        }

        int node = AddNode(key);
        _points[node] = point;
        _coordinateSystem = system;
        return node;
    }
}
