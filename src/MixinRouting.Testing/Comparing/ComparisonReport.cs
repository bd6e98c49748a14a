using System.Globalization;
using MixinRouting.Testing.Comparing;
using MixinRouting.Testing.Reporting;

namespace MixinRouting.Testing;

/// <summary>The results of a <see cref="SearchComparison{TWeight}"/>.</summary>
public sealed class ComparisonReport
{
    internal ComparisonReport(
        Graph graph, SearchMeasurement[] searches, int pairCount, int referencePairCount, (int, int)? picturedPair)
    {
        Graph = graph;
        Searches = searches;
        PairCount = pairCount;
        ReferencePairCount = referencePairCount;
        PicturedPair = picturedPair;
    }

    /// <summary>The searches, in the order in which they were measured.</summary>
    public IReadOnlyList<SearchMeasurement> Searches { get; }

    /// <summary>The number of pairs that each search answered.</summary>
    public int PairCount { get; }

    /// <summary>How many of the first pairs the reference answered.</summary>
    public int ReferencePairCount { get; }

    /// <summary>Whether any search gave a mismatch.</summary>
    public bool HasMismatches => Searches.Any(search => search.Mismatches > 0);

    internal bool IsWarm { get; init; }

    internal Graph Graph { get; }

    /// <summary>The grid of which <see cref="Graph"/> is a copy, if there is one.</summary>
    internal GridSnapshot? Grid { get; init; }

    internal (int Source, int Target)? PicturedPair { get; }

    /// <summary>Says in a sentence or two how many answers were checked, and against what.</summary>
    public string DescribeChecks()
    {
        string others = Searches.Count > 1 ? "checked only between the searches" : "not checked, as there is no second search";
        return ReferencePairCount == PairCount
            ? FormattableString.Invariant($"Checked against the reference: all {PairCount:N0} pairs.")
            : FormattableString.Invariant($"Checked against the reference: {ReferencePairCount:N0} of {PairCount:N0} pairs. ")
                + $"The rest were {others}.";
    }

    /// <summary>The measurements as rounded text with units: a row of headings, and then a row for each search.</summary>
    public IReadOnlyList<IReadOnlyList<string>> ToTable() =>
    [
        ["Search", "Preparation", "Memory", "Query", "Speed-up", "Settled", "Scanned", "Mismatches"],
        .. Searches.Select(search => new[]
        {
            search.Name,
            Quantities.Seconds(search.PrepareSeconds),
            Quantities.Bytes(search.IndexBytes),
            Quantities.Seconds(search.QueryMicroseconds / 1e6),
            Quantities.Rounded(search.SpeedUp),
            search.SettledNodes is { } settled ? Quantities.Rounded(settled) : "-",
            search.ScannedArcs is { } scanned ? Quantities.Rounded(scanned) : "-",
            Quantities.Rounded(search.Mismatches),
        }),
    ];

    /// <summary>
    /// One page that needs no network, with the table and charts. If the comparison was
    /// <see cref="ComparisonOptions.Illustrated"/>, it also has times by Dijkstra rank and each traced search's picture.
    /// </summary>
    /// <param name="title">What the page calls the graph.</param>
    /// <param name="nameOfNode">What the page calls a node; by default its id, or on a grid its cell.</param>
    /// <param name="attribution">The credit that the graph's data requires, such as OpenStreetMap's.</param>
    public string ToHtml(string title = "Comparison", Func<int, string>? nameOfNode = null, string? attribution = null) =>
        ReportPage.Write(this, title, nameOfNode ?? DefaultNameOf, attribution);

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString()
    {
        var table = ToTable();
        int[] widths = [.. table[0].Select((_, column) => table.Max(row => row[column].Length))];
        return string.Join('\n', table.Select(row => string.Join("  ", row.Select(Aligned))));

        string Aligned(string cell, int column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
    }

    private string DefaultNameOf(int node) => Grid?.CellOf(node).ToString() ?? node.ToString(CultureInfo.InvariantCulture);
}
