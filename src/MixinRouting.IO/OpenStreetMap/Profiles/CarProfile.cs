using System.Runtime.CompilerServices;
using MixinRouting.IO.OpenStreetMap;
using MixinRouting.IO.OpenStreetMap.Profiles;

namespace MixinRouting.IO;

/// <summary>A private car that drives at the speed limit. Derive from it to change single rules.</summary>
public class CarProfile : OsmProfile
{
    // From the most specific key to the most general: the first one that a way has decides.
    private static readonly string[] MotorKeys = ["motorcar", "motor_vehicle"];
    private static readonly string[] AccessKeys = [.. MotorKeys, "vehicle", "access"];
    private static readonly string[] ForwardAccessKeys = WithDirection(AccessKeys, ":forward");
    private static readonly string[] BackwardAccessKeys = WithDirection(AccessKeys, ":backward");

    /// <inheritdoc/>
    public override IReadOnlyList<string> TransportModes { get; } = ["motorcar", "motor_vehicle", "vehicle"];

    /// <inheritdoc/>
    public override WaySpeeds? SpeedsOn(OsmTags way)
    {
        if (UsualKilometersPerHour(way) is not { } usual || way["area"] == "yes")
        {
            return null;
        }

        var (forward, backward) = DirectionsOf(way);
        bool isPublic = way["service"] != "emergency_access";
        forward &= Access(way, ForwardAccessKeys) ?? isPublic;
        backward &= Access(way, BackwardAccessKeys) ?? isPublic;
        double limit = SpeedLimits.Parse(way["maxspeed:motorcar"]) ?? SpeedLimits.Parse(way["maxspeed"]) ?? usual;
        return new(
            forward ? SpeedLimits.Parse(way["maxspeed:forward"]) ?? limit : 0,
            backward ? SpeedLimits.Parse(way["maxspeed:backward"]) ?? limit : 0);
    }

    /// <inheritdoc/>
    public override bool IsBlockedBy(OsmTags node)
    {
        if (node["barrier"] is not { } barrier || barrier == "no")
        {
            return false;
        }

        // A barrier of a kind that is not known to let cars through stops them.
        bool isUsuallyOpen = barrier is "gate" or "lift_gate" or "swing_gate" or "sliding_gate" or "bump_gate" or "toll_booth"
            or "border_control" or "cattle_grid" or "entrance" or "height_restrictor" or "sally_port" or "arch"
            || (barrier == "kerb" && node["kerb"] != "raised");
        return node["locked"] == "yes" || !(Access(node, AccessKeys) ?? isUsuallyOpen);
    }

    private static double? UsualKilometersPerHour(OsmTags way) => way["highway"] switch
    {
        "motorway" => 110,
        "trunk" => 85,
        "primary" => 65,
        "motorway_link" => 60,
        "secondary" => 55,
        "trunk_link" or "tertiary" => 45,
        "primary_link" or "unclassified" => 40,
        "secondary_link" or "tertiary_link" or "residential" or "road" => 30,
        "service" => 15,
        "living_street" => 10,
        "track" or "pedestrian" when Access(way, MotorKeys) == true => 10,
        null when way["route"] == "ferry" && Access(way, MotorKeys) == true => 15,
        _ => null,
    };

    private static (bool Forward, bool Backward) DirectionsOf(OsmTags way) =>
        (way["oneway:motorcar"] ?? way["oneway:motor_vehicle"] ?? way["oneway:vehicle"] ?? way["oneway"]) switch
        {
            null => (true, way["junction"] is not ("roundabout" or "circular") && way["highway"] != "motorway"),
            "yes" or "true" or "1" => (true, false),
            "-1" or "reverse" => (false, true),
            "no" or "false" or "0" or "alternating" => (true, true),

            // Neither direction of a reversible street, or of one with an unclear value, can be relied on.
            _ => (false, false),
        };

    /// <summary>Whether the first of the keys that the element has admits the public, or null if it has none.</summary>
    [MethodImpl(FirstRun.Hot)]
    private static bool? Access(OsmTags tags, string[] keys)
    {
        foreach (string key in keys)
        {
            if (tags[key] is { } value and not "unknown")
            {
                return Array.Exists(OsmTags.Items(value), AdmitsThePublic);
            }
        }

        return null;
    }

    private static bool AdmitsThePublic(string access) =>
        access is "yes" or "permissive" or "designated" or "official" or "destination" or "customers" or "discouraged";

    /// <summary>Puts the key for one direction, such as <c>access:forward</c>, before each general key.</summary>
    private static string[] WithDirection(string[] keys, string suffix) =>
        [.. keys.SelectMany(key => new[] { key + suffix, key })];
}
