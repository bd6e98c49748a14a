using static System.FormattableString;

namespace MixinRouting.IO;

/// <summary>A way or relation that an import left out, wholly or in part.</summary>
/// <param name="Reason">Why. Its name also tells ways from restriction relations.</param>
/// <param name="Id">The OpenStreetMap id.</param>
public readonly record struct OsmSkip(OsmSkipReason Reason, long Id);

/// <summary>What an import used, and what it skipped and why.</summary>
public sealed class OsmReport
{
    internal OsmReport(int wayCount, int restrictionCount, int barrierCount, List<OsmSkip> skipped)
    {
        WayCount = wayCount;
        RestrictionCount = restrictionCount;
        BarrierCount = barrierCount;
        Skipped = skipped.AsReadOnly();
    }

    /// <summary>The number of ways that gave arcs.</summary>
    public int WayCount { get; }

    /// <summary>The number of restriction relations that gave turn rules.</summary>
    public int RestrictionCount { get; }

    /// <summary>The number of nodes on these ways that the vehicle cannot pass.</summary>
    public int BarrierCount { get; }

    /// <summary>The highways and restrictions that were left out. Other ways and relations are not listed.</summary>
    public IReadOnlyList<OsmSkip> Skipped { get; }

    /// <summary>The number of elements that were skipped for a reason.</summary>
    public int CountOf(OsmSkipReason reason) => Skipped.Count(skip => skip.Reason == reason);

    /// <summary>A line of totals, and a line with a count and an example for each reason.</summary>
    public override string ToString()
    {
        // The tool prints this at each start. Grouping with LINQ would take several milliseconds to compile.
        int reasonCount = Enum.GetNames<OsmSkipReason>().Length;
        var counts = new int[reasonCount];
        var firstIds = new long[reasonCount];
        foreach (var (reason, id) in Skipped)
        {
            if (counts[(int)reason] == 0)
            {
                firstIds[(int)reason] = id;
            }

            counts[(int)reason]++;
        }

        string totals = Invariant($"Imported ways: {WayCount}, turn restrictions: {RestrictionCount}, barriers: {BarrierCount}");
        List<string> lines = [totals];
        for (int reason = 0; reason < reasonCount; reason++)
        {
            if (counts[reason] > 0)
            {
                lines.Add(Invariant($"{Describe((OsmSkipReason)reason)}: {counts[reason]} (first id {firstIds[reason]})"));
            }
        }

        return string.Join('\n', lines);
    }

    private static string Describe(OsmSkipReason reason) => "Skipped " + reason switch
    {
        OsmSkipReason.WayOfOtherKind => "ways of a kind that the vehicle does not use",
        OsmSkipReason.WayClosed => "ways closed to the vehicle",
        OsmSkipReason.WayTooShort => "ways without two consecutive nodes in the file",
        OsmSkipReason.WayPartlyMissing => "parts of ways with missing nodes",
        OsmSkipReason.WayRepeated => "repeated ways",
        OsmSkipReason.RestrictionForOtherVehicles => "restrictions for other vehicles",
        OsmSkipReason.RestrictionConditional => "conditional restrictions",
        OsmSkipReason.RestrictionBansNothing => "restrictions that ban nothing",
        OsmSkipReason.RestrictionMalformed => "malformed restrictions",
        OsmSkipReason.RestrictionTooLarge => "restrictions beyond the size limit",
        OsmSkipReason.RestrictionIncomplete => "incomplete restrictions",
        OsmSkipReason.RestrictionDisconnected => "disconnected restrictions",
        OsmSkipReason.RestrictionAmbiguous => "ambiguous restrictions",
        _ => "restrictions on turns that cannot be driven anyway",
    };
}
