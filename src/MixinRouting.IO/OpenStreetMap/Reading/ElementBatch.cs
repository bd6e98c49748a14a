using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>What the profile keeps of a run of elements. Both file formats fill it in the same way.</summary>
internal sealed class ElementBatch(OsmProfile profile, bool wantsNodes, bool wantsRoads)
{
    public bool WantsNodes => wantsNodes;

    /// <summary>Whether ways and relations are wanted.</summary>
    public bool WantsRoads => wantsRoads;

    public List<OsmNode> Nodes { get; } = [];

    public List<OsmRoad> Roads { get; } = [];

    public List<RestrictionRelation> Restrictions { get; } = [];

    public List<OsmSkip> Skipped { get; } = [];

    [MethodImpl(FirstRun.Hot)]
    public void AddNode(long id, double latitudeDegrees, double longitudeDegrees, OsmTags tags)
    {
        if (!new GeoPoint(latitudeDegrees, longitudeDegrees).IsValid)
        {
            throw new InvalidDataException(
                Invariant($"Node {id} has latitude {latitudeDegrees} and longitude {longitudeDegrees}. ")
                + "They must be within ±90 and ±180 degrees.");
        }

        var position = new OsmPosition(ToUnits(latitudeDegrees), ToUnits(longitudeDegrees));
        Nodes.Add(new(id, position, !tags.Pairs.IsEmpty && profile.IsBlockedBy(tags)));
    }

    public void AddWay(long id, ReadOnlySpan<long> nodeIds, OsmTags tags)
    {
        if (profile.SpeedsOn(tags) is not { } speeds)
        {
            // Buildings, rivers and the like are not worth a mention.
            if (tags["highway"] is not null)
            {
                Skipped.Add(new(OsmSkipReason.WayOfOtherKind, id));
            }
        }
        else if (!IsSpeed(speeds.ForwardKilometersPerHour) || !IsSpeed(speeds.BackwardKilometersPerHour))
        {
            throw new InvalidOperationException(
                Invariant($"{profile.GetType().Name} gives way {id} the speeds {speeds.ForwardKilometersPerHour} and ")
                + Invariant($"{speeds.BackwardKilometersPerHour} km/h. Speeds must be finite and not negative."));
        }
        else if (speeds == default)
        {
            Skipped.Add(new(OsmSkipReason.WayClosed, id));
        }
        else
        {
            Roads.Add(new(id, speeds, nodeIds.ToArray()));
        }
    }

    public void AddRelation(long id, ReadOnlySpan<OsmMember> members, OsmTags tags)
    {
        if (!RestrictionRelation.IsRestriction(tags))
        {
            return;
        }

        if (RestrictionRelation.Parse(id, members, tags, profile.TransportModes, out var reason) is { } restriction)
        {
            Restrictions.Add(restriction);
        }
        else
        {
            Skipped.Add(new(reason, id));
        }
    }

    private static int ToUnits(double degrees) => (int)Math.Round(degrees * OsmPosition.UnitsPerDegree);

    private static bool IsSpeed(double value) => value >= 0 && double.IsFinite(value);
}
