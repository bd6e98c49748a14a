namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>The kind of turn that a restriction names.</summary>
internal enum Maneuver
{
    Left,
    Right,
    Straight,
    UTurn,

    /// <summary><c>no_entry</c> and <c>no_exit</c>, which hold whatever the angle.</summary>
    Any,
}

/// <summary>A restriction that binds the vehicle, still in OpenStreetMap's ids. It has a via node or via ways.</summary>
internal sealed record RestrictionRelation(
    long Id, bool IsOnly, Maneuver Maneuver, long[] FromWays, long? ViaNode, long[] ViaWays, long[] ToWays)
{
    private const string Key = "restriction";
    private const string KeyPrefix = Key + ":";

    public static bool IsRestriction(OsmTags tags) =>
        tags["type"] is { } type && (type == Key || type.StartsWith(KeyPrefix, StringComparison.Ordinal));

    /// <summary>The restriction, or null and the reason why it does not count.</summary>
    public static RestrictionRelation? Parse(
        long id, ReadOnlySpan<OsmMember> members, OsmTags tags, IReadOnlyList<string> modes, out OsmSkipReason reason)
    {
        if (BindingValue(tags, modes, out reason) is not { } value)
        {
            return null;
        }

        if (ManeuverOf(value) is not { } maneuver)
        {
            bool bansNothing = value is "give_way" or "stop" or "none" || value.EndsWith("_on_red", StringComparison.Ordinal);
            reason = bansNothing ? OsmSkipReason.RestrictionBansNothing : OsmSkipReason.RestrictionMalformed;
            return null;
        }

        if (members.Length > OsmLimits.RestrictionMembers)
        {
            reason = OsmSkipReason.RestrictionTooLarge;
            return null;
        }

        bool isOnly = value.StartsWith("only_", StringComparison.Ordinal);
        long[] from = IdsOf(members, OsmElementType.Way, "from");
        long[] to = IdsOf(members, OsmElementType.Way, "to");
        long[] viaWays = IdsOf(members, OsmElementType.Way, "via");
        long[] viaNodes = viaWays.Length > 0 ? [] : IdsOf(members, OsmElementType.Node, "via");
        bool isIncomplete = from.Length == 0 || to.Length == 0 || viaWays.Length + viaNodes.Length == 0;
        reason = isIncomplete ? OsmSkipReason.RestrictionIncomplete : OsmSkipReason.RestrictionMalformed;
        bool isMalformed = viaNodes.Length > 1 || (isOnly && to.Length > 1);
        long? viaNode = viaNodes is [var only] ? only : null;
        return isIncomplete || isMalformed ? null : new(id, isOnly, maneuver, from, viaNode, viaWays, to);
    }

    /// <summary>The value that binds the vehicle at all times, such as <c>no_left_turn</c>, or null and the reason.</summary>
    private static string? BindingValue(OsmTags tags, IReadOnlyList<string> modes, out OsmSkipReason reason)
    {
        reason = OsmSkipReason.RestrictionForOtherVehicles;
        string type = tags["type"]!;
        bool isForOtherMode = type != Key && !modes.Contains(type[KeyPrefix.Length..]);
        bool isExcepted = Array.Exists(OsmTags.Items(tags["except"]), modes.Contains);
        if (modes.Count == 0 || isForOtherMode || isExcepted)
        {
            return null;
        }

        string? value = MostSpecific(tags, modes, "");
        bool isConditional = value is null
            ? MostSpecific(tags, modes, ":conditional") is not null
            : value.Contains('@') || (tags["day_on"] ?? tags["hour_on"] ?? tags["date_on"] ?? tags["time"]) is not null;
        if (isConditional)
        {
            reason = OsmSkipReason.RestrictionConditional;
            return null;
        }

        if (value is null && !NamesAnyVehicle(tags))
        {
            reason = OsmSkipReason.RestrictionMalformed;
        }

        return value;
    }

    private static string? MostSpecific(OsmTags tags, IReadOnlyList<string> modes, string suffix)
    {
        foreach (string mode in modes)
        {
            if (tags[KeyPrefix + mode + suffix] is { } value)
            {
                return value;
            }
        }

        return tags[Key + suffix];
    }

    private static bool NamesAnyVehicle(OsmTags tags) =>
        Array.Exists(tags.Pairs.ToArray(), tag => tag.Key.StartsWith(KeyPrefix, StringComparison.Ordinal));

    private static Maneuver? ManeuverOf(string value) => value switch
    {
        "no_left_turn" or "only_left_turn" => Maneuver.Left,
        "no_right_turn" or "only_right_turn" => Maneuver.Right,
        "no_straight_on" or "only_straight_on" => Maneuver.Straight,
        "no_u_turn" or "only_u_turn" => Maneuver.UTurn,
        "no_entry" or "no_exit" => Maneuver.Any,
        _ => null,
    };

    private static long[] IdsOf(ReadOnlySpan<OsmMember> members, OsmElementType type, string role)
    {
        var ids = new List<long>();
        foreach (var member in members)
        {
            if (member.Type == type && member.Role == role && !ids.Contains(member.Id))
            {
                ids.Add(member.Id);
            }
        }

        return [.. ids];
    }
}
