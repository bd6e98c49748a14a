namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>The graph of the passages that the vehicle may take, and what its nodes and arcs are on the map.</summary>
internal sealed class RoadGraph
{
    private const double MillisecondsPerMeterAtOneKilometerPerHour = 3600;

    private readonly int[] _passages;
    private readonly int[] _arcs;

    public RoadGraph(RoadSegments segments, RoadNodes points, CancellationToken cancellationToken)
    {
        Segments = segments;
        _passages = OpenPassages(segments);
        _arcs = new int[segments.PassageCount];
        Array.Fill(_arcs, -1);
        var (startNodes, nodePoints) = NumberNodes(segments, points);
        NodeIds = new long[nodePoints.Length];
        var positions = new GeoPoint[nodePoints.Length];
        for (int node = 0; node < nodePoints.Length; node++)
        {
            int point = nodePoints[node];
            NodeIds[node] = points.Ids[point];
            positions[node] = points.Positions[point].ToGeoPoint();
            bool isFirstOfPoint = node == 0 || nodePoints[node - 1] != point;
            BarrierCount += isFirstOfPoint && points.IsBarrier[point] ? 1 : 0;
        }

        WayIds = new long[_passages.Length];
        LengthsMeters = new double[_passages.Length];
        var tails = new int[_passages.Length];
        var heads = new int[_passages.Length];
        var milliseconds = new int[_passages.Length];
        int maxMilliseconds = Distances.Overflow<int>();
        for (int arc = 0; arc < _passages.Length; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int passage = _passages[arc];
            int back = RoadSegments.Opposite(passage);
            _arcs[passage] = arc;
            tails[arc] = startNodes[passage];
            heads[arc] = startNodes[back];
            WayIds[arc] = segments.WayOf(passage);
            LengthsMeters[arc] = _arcs[back] >= 0 ? LengthsMeters[_arcs[back]] : segments.LengthMeters(passage);

            // Rounding up keeps even the shortest arc within the top speed, on which straight-line bounds depend.
            double time = LengthsMeters[arc] * MillisecondsPerMeterAtOneKilometerPerHour / segments.KilometersPerHour(passage);
            milliseconds[arc] = (int)Math.Min(Math.Ceiling(time), maxMilliseconds);
        }

        Graph = MixinRouting.Graph.FromArcs<int>(nodePoints.Length, tails, heads, milliseconds)
            .WithGeographicCoordinates(positions);
    }

    public Graph<int> Graph { get; }

    public RoadSegments Segments { get; }

    public long[] NodeIds { get; }

    public long[] WayIds { get; }

    public double[] LengthsMeters { get; }

    public int BarrierCount { get; }

    public int PassageOf(int arc) => _passages[arc];

    /// <summary>A passage's arc, or -1 if the vehicle may not take it.</summary>
    public int ArcOf(int passage) => _arcs[passage];

    public int[] OppositeArcs() => Array.ConvertAll(_passages, passage => _arcs[RoadSegments.Opposite(passage)]);

    private static int[] OpenPassages(RoadSegments segments)
    {
        var passages = new List<int>(segments.PassageCount);
        for (int passage = 0; passage < segments.PassageCount; passage++)
        {
            if (segments.KilometersPerHour(passage) > 0)
            {
                passages.Add(passage);
            }
        }

        return [.. passages];
    }

    /// <summary>
    /// The node at which each passage starts, and each node's point. Every segment gets a node of its own at a barrier, so that
    /// no search passes it, whether or not it knows about turns.
    /// </summary>
    private static (int[] StartNodes, int[] NodePoints) NumberNodes(RoadSegments segments, RoadNodes points)
    {
        // For each point, this first counts the passages that start there, and then holds the next node to hand out.
        var nextNodes = new int[points.Ids.Length];
        for (int passage = 0; passage < segments.PassageCount; passage++)
        {
            nextNodes[segments.StartPoint(passage)]++;
        }

        var nodePoints = new List<int>();
        for (int point = 0; point < nextNodes.Length; point++)
        {
            int copies = points.IsBarrier[point] ? nextNodes[point] : Math.Min(nextNodes[point], 1);
            nextNodes[point] = nodePoints.Count;
            for (int copy = 0; copy < copies; copy++)
            {
                nodePoints.Add(point);
            }
        }

        var startNodes = new int[segments.PassageCount];
        for (int passage = 0; passage < startNodes.Length; passage++)
        {
            int point = segments.StartPoint(passage);
            startNodes[passage] = nextNodes[point];
            if (points.IsBarrier[point])
            {
                nextNodes[point]++;
            }
        }

        return (startNodes, [.. nodePoints]);
    }
}
