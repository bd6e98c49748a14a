using static System.FormattableString;

namespace MixinRouting.Testing.Reporting;

/// <summary>Lays out the page. The table and charts are plain markup; only the pictures need its script.</summary>
internal static class ReportPage
{
    public static string Write(ComparisonReport report, string title, Func<int, string> nameOfNode, string? attribution)
    {
        var page = new Markup();
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{title}</title>
            <style>
            """);
        page.AddResource("report.css");
        page.Add($"""
            </style>
            <h1>{title}</h1>
            <p>{SizeOf(report)} {report.DescribeChecks()}
            Times and counts are means of {(report.IsWarm ? "warm" : "cold")} distance queries on one thread.</p>
            """);
        if (attribution is not null)
        {
            page.Add($"<p class=\"note\">Data: {attribution}</p>");
        }

        AddTable(page, report);
        AddCharts(page, report.Searches);
        AddPictures(page, report, nameOfNode);
        page.Add($"</html>");
        return page.ToString();
    }

    private static string SizeOf(ComparisonReport report) => report.Grid is { } grid
        ? Invariant($"A grid of {grid.Width:N0} by {grid.Height:N0} cells, of which {grid.OpenNodes.Length:N0} are open.")
        : Invariant($"{report.Graph.NodeCount:N0} nodes and {report.Graph.ArcCount:N0} arcs.");

    private static void AddTable(Markup page, ComparisonReport report)
    {
        var table = report.ToTable();
        page.Add($"<div class=\"wide\"><table><tr>");
        foreach (string heading in table[0])
        {
            page.Add($"<th>{heading}</th>");
        }

        foreach (var (search, row) in report.Searches.Zip(table.Skip(1)))
        {
            page.Add($"<tr class=\"{(search.Mismatches > 0 ? "wrong" : "right")}\">");
            foreach (string cell in row)
            {
                page.Add($"<td>{cell}</td>");
            }
        }

        page.Add($"</table></div>");
        var warnings = from search in report.Searches from warning in search.Warnings group search.Name by warning;
        foreach (var group in warnings)
        {
            page.Add($"<p class=\"note\">{string.Join(", ", group)}: {group.Key}</p>");
        }
    }

    private static void AddCharts(Markup page, IReadOnlyList<SearchMeasurement> searches)
    {
        const double ShortestPreparationSeconds = 1e-3;
        const double SmallestIndexBytes = 1e3;
        page.Add($"<h2>What speed costs</h2><div class=\"charts\">");
        var byPreparation = QueryTimesAgainst(search => search.PrepareSeconds);
        var byMemory = QueryTimesAgainst(search => search.IndexBytes);
        Chart.AddScatter(
            page, "Query time against preparation time", Quantities.Seconds, ShortestPreparationSeconds, byPreparation);
        Chart.AddScatter(page, "Query time against index memory", Quantities.Bytes, SmallestIndexBytes, byMemory);
        page.Add($"</div>");
        if (searches.Any(search => search.ByRank.Count > 0))
        {
            page.Add($"<h2>Near and far</h2>");
            page.Add($"<p>A target's rank is the number of nodes that Dijkstra's algorithm settles before it.</p>");
            Chart.AddLines(page, "Query time by Dijkstra rank", [.. searches.Select(QueryTimesByRank)]);
        }

        Series[] QueryTimesAgainst(Func<SearchMeasurement, double> cost) =>
            [.. searches.Select(search => new Series(search.Name, [(cost(search), search.QueryMicroseconds / 1e6)]))];

        static Series QueryTimesByRank(SearchMeasurement search) =>
            new(search.Name, [.. search.ByRank.Select(rank => ((double)rank.Rank, rank.Microseconds / 1e6))]);
    }

    private static void AddPictures(Markup page, ComparisonReport report, Func<int, string> nameOfNode)
    {
        if (report.PicturedPair is not var (source, target) || report.Searches.All(search => search.SearchSpace is null))
        {
            return;
        }

        page.Add($"<h2>What each search settles</h2>");
        if (report.Graph.Coordinates.IsEmpty)
        {
            page.Add($"<p>The graph has no coordinates, so there is nothing to draw the searches on.</p>");
            return;
        }

        IPictureData map = report.Grid is { } grid ? new GridData(grid) : new MapData(report.Graph);
        string wallKey = report.Grid is null ? "" : " <span class=\"key wall\">closed</span>";
        page.Add($"""
            <p>From <b>{nameOfNode(source)}</b> to <b>{nameOfNode(target)}</b>:
            <span class="key forward">settled from the source</span> <span class="key backward">settled from the target</span>
            <span class="key route">route</span>{wallKey}</p>
            <p><button id="zoom-in">Zoom in</button> <button id="zoom-out">Zoom out</button>
            <button id="zoom-reset">Show all</button>
            <span class="note">Drag to move all pictures; double-click or Ctrl+scroll to zoom.</span></p>
            <noscript><p>The pictures need JavaScript.</p></noscript>
            """);
        map.OpenPictures(page, source, target);
        foreach (var search in report.Searches)
        {
            if (search.SearchSpace is var (settled, route))
            {
                page.Add($"""
                    <figure><canvas role="img" aria-label="The nodes that {search.Name} settles"
                    data-forward="{map.SetOf(settled, Side.Forward)}" data-backward="{map.SetOf(settled, Side.Backward)}"
                    data-route="{map.PathOf(route)}"></canvas>
                    <figcaption><b>{search.Name}</b> {settled.Length:N0} settled</figcaption></figure>
                    """);
            }
        }

        page.Add($"</div><script>");
        page.AddResource("data.js");
        page.AddResource(map.Script);
        page.AddResource("report.js");
        page.Add($"</script>");
    }
}
