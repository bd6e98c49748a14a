namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>A position in ten-millionths of a degree, OpenStreetMap's own precision.</summary>
internal readonly record struct OsmPosition(int Latitude, int Longitude)
{
    public const double UnitsPerDegree = 1e7;

    public GeoPoint ToGeoPoint() => new(Latitude / UnitsPerDegree, Longitude / UnitsPerDegree);
}

internal readonly record struct OsmNode(long Id, OsmPosition Position, bool IsBarrier);

/// <summary>A way that the vehicle may use in at least one direction.</summary>
internal sealed record OsmRoad(long Id, WaySpeeds Speeds, long[] NodeIds);

internal enum OsmElementType
{
    Node,
    Way,
    Relation,
}

internal readonly record struct OsmMember(OsmElementType Type, long Id, string Role);
