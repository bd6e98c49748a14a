using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>Turns restriction relations into rules over arcs.</summary>
internal sealed class RestrictionMatcher
{
    private readonly RoadGraph _roads;
    private readonly RoadNodes _points;
    private readonly RestrictionPaths _paths;
    private readonly HashSet<long> _closedWays = [];
    private readonly HashSet<long> _cutWays = [];

    public RestrictionMatcher(RoadGraph roads, RoadNodes points, List<OsmSkip> skipped)
    {
        _roads = roads;
        _points = points;
        _paths = new(roads.Segments);
        foreach (var (reason, id) in skipped)
        {
            var ways = reason switch
            {
                OsmSkipReason.WayOfOtherKind or OsmSkipReason.WayClosed => _closedWays,
                OsmSkipReason.WayPartlyMissing => _cutWays,
                _ => null,
            };
            ways?.Add(id);
        }
    }

    /// <summary>Adds a restriction's rules and returns null, or adds none and returns the reason.</summary>
    public OsmSkipReason? AddRules(RestrictionRelation restriction, TurnRulesBuilder rules)
    {
        long[] ways = [.. restriction.FromWays, .. restriction.ViaWays, .. restriction.ToWays];
        if (Array.Exists(ways, way => !_paths.HasWay(way) && !_closedWays.Contains(way)))
        {
            return OsmSkipReason.RestrictionIncomplete;
        }

        var paths = new List<int[]>();
        if (Match(restriction, paths) is { } reason)
        {
            bool isCut = reason == OsmSkipReason.RestrictionDisconnected && Array.Exists(ways, _cutWays.Contains);
            return isCut ? OsmSkipReason.RestrictionIncomplete : reason;
        }

        foreach (int[] passages in paths)
        {
            int[] arcs = Array.ConvertAll(passages, _roads.ArcOf);
            if (restriction.IsOnly)
            {
                rules.AllowOnly(arcs);
            }
            else
            {
                rules.ForbidPath(arcs);
            }
        }

        return null;
    }

    /// <summary>Adds a path for each pair of a from way and a to way that the vehicle could drive.</summary>
    private OsmSkipReason? Match(RestrictionRelation restriction, List<int[]> paths)
    {
        if (!Array.TrueForAll(restriction.ViaWays, _paths.HasWay))
        {
            return OsmSkipReason.RestrictionNotDrivable;
        }

        // A way has two passages for each of its segments. The from way and the to way each add one arc to the path.
        long viaArcCount = restriction.ViaWays.Sum(way => _paths.PassagesOf(way).Count / 2L);
        if (viaArcCount + 2 > OsmLimits.RestrictionArcs)
        {
            return OsmSkipReason.RestrictionTooLarge;
        }

        var vias = ViasOf(restriction);
        foreach (long from in Array.FindAll(restriction.FromWays, _paths.HasWay))
        {
            foreach (long to in Array.FindAll(restriction.ToWays, _paths.HasWay))
            {
                var fitting = _paths.Through(vias, _paths.PassagesOf(from), _paths.PassagesOf(to));
                if (fitting.Count == 0)
                {
                    return OsmSkipReason.RestrictionDisconnected;
                }

                if (paths.Count + fitting.Count > OsmLimits.RestrictionPaths)
                {
                    return OsmSkipReason.RestrictionTooLarge;
                }

                if (!TryNarrow(fitting, restriction, isSameWay: from == to))
                {
                    return OsmSkipReason.RestrictionAmbiguous;
                }

                paths.AddRange(fitting);
            }
        }

        return paths.Count == 0 ? OsmSkipReason.RestrictionNotDrivable : null;
    }

    private List<Via> ViasOf(RestrictionRelation restriction)
    {
        if (restriction.ViaNode is not { } node)
        {
            return _paths.ChainsOf(restriction.ViaWays);
        }

        int point = _points.Find(node);
        return [new(point, [], point)];
    }

    /// <summary>
    /// Keeps the paths that the mapper meant and that can be driven. Several fit where a way runs on past the via member, or is
    /// a ring. The angle is judged before drivability: a ban on a turn that is impossible anyway must not move to another.
    /// </summary>
    /// <returns>False if several paths are left and the restriction means only one of them.</returns>
    private bool TryNarrow(List<int[]> paths, RestrictionRelation restriction, bool isSameWay)
    {
        bool turnsBack = isSameWay && restriction.Maneuver == Maneuver.UTurn;
        bool hasViaNode = restriction.ViaNode is not null;
        bool meansAllUTurns = turnsBack && (hasViaNode || !restriction.IsOnly);
        bool meansAll = restriction.Maneuver == Maneuver.Any || meansAllUTurns;
        if (hasViaNode && turnsBack)
        {
            paths.RemoveAll(path => path[1] != RoadSegments.Opposite(path[0]));
        }
        else if (hasViaNode && paths.Count > 1 && paths.Exists(path => ManeuverOf(path) == restriction.Maneuver))
        {
            paths.RemoveAll(path => ManeuverOf(path) != restriction.Maneuver);
        }

        paths.RemoveAll(path => !IsDrivable(path));
        return meansAll || paths.Count <= 1;
    }

    private bool IsDrivable(int[] passages) =>
        Array.TrueForAll(passages, passage => _roads.ArcOf(passage) >= 0)
        && !Array.Exists(passages[1..], passage => _points.IsBarrier[_roads.Segments.StartPoint(passage)]);

    private Maneuver ManeuverOf(int[] turn)
    {
        const double MinUTurnDegrees = 160;
        const double MaxStraightDegrees = 30;
        double arrival = _roads.Segments.BearingDegrees(RoadSegments.Opposite(turn[0])) + 180;
        double departure = _roads.Segments.BearingDegrees(turn[1]);
        double clockwiseDegrees = Math.IEEERemainder(departure - arrival, 360);
        return clockwiseDegrees switch
        {
            < -MinUTurnDegrees or > MinUTurnDegrees => Maneuver.UTurn,
            < -MaxStraightDegrees => Maneuver.Left,
            > MaxStraightDegrees => Maneuver.Right,
            _ => Maneuver.Straight,
        };
    }
}
