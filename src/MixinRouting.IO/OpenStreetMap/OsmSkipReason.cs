namespace MixinRouting.IO;

/// <summary>Why an import left out a way or a restriction relation.</summary>
public enum OsmSkipReason
{
    /// <summary>The way has a <c>highway</c> tag, but is of a kind that the vehicle does not use, such as a footway.</summary>
    WayOfOtherKind,

    /// <summary>The way is closed to the vehicle in both directions.</summary>
    WayClosed,

    /// <summary>The file does not hold two consecutive nodes of the way.</summary>
    WayTooShort,

    /// <summary>Some of the way's nodes are missing from the file. Its other stretches were imported.</summary>
    WayPartlyMissing,

    /// <summary>The file holds the way more than once. The first one counts.</summary>
    WayRepeated,

    /// <summary>The restriction binds other vehicles only, or excepts this one.</summary>
    RestrictionForOtherVehicles,

    /// <summary>The restriction holds only at certain times or under other conditions.</summary>
    RestrictionConditional,

    /// <summary>The relation bans no turn, as with <c>give_way</c> and <c>no_right_turn_on_red</c>.</summary>
    RestrictionBansNothing,

    /// <summary>The restriction is of no known kind, has several via nodes, or is an only-turn into several ways.</summary>
    RestrictionMalformed,

    /// <summary>The restriction has more than 64 members or 500 arcs, or fits more than 256 turns.</summary>
    RestrictionTooLarge,

    /// <summary>The restriction lacks a from, via or to member, or the file does not hold one.</summary>
    RestrictionIncomplete,

    /// <summary>The restriction's members do not join.</summary>
    RestrictionDisconnected,

    /// <summary>The restriction fits several turns, because a way was not split where it meets the via member.</summary>
    RestrictionAmbiguous,

    /// <summary>The vehicle cannot make the turn anyway: a member is closed, one-way against it, or blocked.</summary>
    RestrictionNotDrivable,
}
