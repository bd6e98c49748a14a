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
        (_roads, _points, _paths) = (roads, points, new(roads.Segments));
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

    /// <summary>Adds a restriction's rules, or none and says why.</summary>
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
            _ = restriction.IsOnly ? rules.AllowOnly(arcs) : rules.ForbidPath(arcs);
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

        if (restriction.ViaWays.Sum(way => _paths.PassagesOf(way).Count / 2L) + 2 > OsmLimits.RestrictionArcs)
        {
            return OsmSkipReason.RestrictionTooLarge;
        }

        List<Via> vias = restriction.ViaNode is { } node && _points.Find(node) is var point
            ? [new(point, [], point)]
            : _paths.ChainsOf(restriction.ViaWays);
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

    /// <summary>
    /// Keeps the paths that the mapper meant and that can be driven. Several fit where a way runs on past the via member, or is
    /// a ring. The angle is judged before drivability: a ban on a turn that is impossible anyway must not move to another.
    /// </summary>
    private bool TryNarrow(List<int[]> paths, RestrictionRelation restriction, bool isSameWay)
    {
        bool turnsBack = isSameWay && restriction.Maneuver == Maneuver.UTurn;
        bool meansAll =
            restriction.Maneuver == Maneuver.Any || (turnsBack && (restriction.ViaNode is not null || !restriction.IsOnly));
        if (restriction.ViaNode is not null && turnsBack)
        {
            paths.RemoveAll(path => path[1] != RoadSegments.Opposite(path[0]));
        }
        else if (restriction.ViaNode is not null && paths.Count > 1
            && paths.Exists(path => ManeuverOf(path) == restriction.Maneuver))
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
        double arrival = _roads.Segments.BearingDegrees(RoadSegments.Opposite(turn[0])) + 180;
        return Math.IEEERemainder(_roads.Segments.BearingDegrees(turn[1]) - arrival, 360) switch
        {
            < -160 or > 160 => Maneuver.UTurn,
            < -30 => Maneuver.Left,
            > 30 => Maneuver.Right,
            _ => Maneuver.Straight,
        };
    }
}
