using System.Runtime.CompilerServices;
using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>
/// The roads, cut at junctions, barriers and missing nodes. A passage is a segment in one direction: passage 2s follows
/// segment s as it is drawn, and passage 2s + 1 goes back. Passages exist whether or not the vehicle may take them.
/// </summary>
internal sealed class RoadSegments
{
    private readonly OsmPosition[] _positions;
    private readonly List<int> _points = [];
    private readonly List<Segment> _segments = [];

    public RoadSegments(List<OsmRoad> roads, RoadNodes nodes, List<OsmSkip> skipped, CancellationToken cancellationToken)
    {
        _positions = nodes.Positions;
        var stretches = new List<Segment>(roads.Count);
        int firstReference = 0;
        foreach (var road in roads)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int before = stretches.Count;
            var points = nodes.ReferencedPoints.AsSpan(firstReference, road.NodeIds.Length);
            bool isWhole = AddStretches(road, points, nodes, stretches);
            firstReference += road.NodeIds.Length;
            if (stretches.Count == before)
            {
                skipped.Add(new(OsmSkipReason.WayTooShort, road.Id));
                continue;
            }

            WayCount++;
            if (!isWhole)
            {
                skipped.Add(new(OsmSkipReason.WayPartlyMissing, road.Id));
            }
        }

        Cut(stretches, nodes);
    }

    public int WayCount { get; }

    public int PassageCount => 2 * _segments.Count;

    public static int Opposite(int passage) => passage ^ 1;

    public long WayOf(int passage) => _segments[passage / 2].WayId;

    public double KilometersPerHour(int passage) => passage % 2 == 0
        ? _segments[passage / 2].Speeds.ForwardKilometersPerHour
        : _segments[passage / 2].Speeds.BackwardKilometersPerHour;

    public int StartPoint(int passage) => _points[passage % 2 == 0 ? _segments[passage / 2].First : _segments[passage / 2].Last];

    public int EndPoint(int passage) => StartPoint(Opposite(passage));

    [MethodImpl(FirstRun.Hot)]
    public double LengthMeters(int passage)
    {
        var segment = _segments[passage / 2];
        double meters = 0;
        for (int i = segment.First; i < segment.Last; i++)
        {
            meters += PositionAt(i).MetersTo(PositionAt(i + 1));
        }

        return meters;
    }

    public GeoPoint[] GeometryOf(int passage)
    {
        var segment = _segments[passage / 2];
        var geometry = new GeoPoint[segment.Last - segment.First + 1];
        for (int i = 0; i < geometry.Length; i++)
        {
            geometry[i] = PositionAt(passage % 2 == 0 ? segment.First + i : segment.Last - i);
        }

        return geometry;
    }

    /// <summary>The direction in which a passage sets out, clockwise from north.</summary>
    public double BearingDegrees(int passage)
    {
        var geometry = GeometryOf(passage);
        var start = geometry[0];
        var next = geometry[1];
        double east = Math.IEEERemainder(next.LongitudeDegrees - start.LongitudeDegrees, 360)
            * Math.Cos(double.DegreesToRadians(start.LatitudeDegrees));
        return double.RadiansToDegrees(Math.Atan2(east, next.LatitudeDegrees - start.LatitudeDegrees));
    }

    private GeoPoint PositionAt(int index) => _positions[_points[index]].ToGeoPoint();

    /// <summary>
    /// Adds a road's stretches, which are its runs of two or more points that the file holds. Returns whether it holds them all.
    /// </summary>
    [MethodImpl(FirstRun.Hot)]
    private bool AddStretches(OsmRoad road, ReadOnlySpan<int> points, RoadNodes nodes, List<Segment> stretches)
    {
        bool isWhole = true;
        int first = _points.Count;
        for (int i = 0; i <= points.Length; i++)
        {
            if (i < points.Length && nodes.IsPresent[points[i]])
            {
                if (_points.Count == first || _points[^1] != points[i])
                {
                    _points.Add(points[i]);
                }

                continue;
            }

            // A missing point ends the stretch, and so does the end of the road. A single point is dropped.
            isWhole &= i == points.Length;
            if (_points.Count - first >= 2)
            {
                stretches.Add(new(road.Id, road.Speeds, first, _points.Count - 1));
                first = _points.Count;
            }

            _points.RemoveRange(first, _points.Count - first);
        }

        return isWhole;
    }

    /// <summary>Cuts the stretches into segments, at barriers and at points that are used more than once.</summary>
    private void Cut(List<Segment> stretches, RoadNodes nodes)
    {
        var useCounts = new int[nodes.Ids.Length];
        foreach (int point in _points)
        {
            useCounts[point]++;
        }

        foreach (var stretch in stretches)
        {
            int first = stretch.First;
            for (int last = first + 1; last <= stretch.Last; last++)
            {
                if (last == stretch.Last || useCounts[_points[last]] > 1 || nodes.IsBarrier[_points[last]])
                {
                    _segments.Add(stretch with { First = first, Last = last });
                    first = last;
                }
            }
        }
    }

    /// <summary>A part of a way, from one position in the list of points to another, both included.</summary>
    private readonly record struct Segment(long WayId, WaySpeeds Speeds, int First, int Last);
}
