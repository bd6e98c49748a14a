using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public class ReportPageTests : TextFiles
{
    private const string OddName = "</title></script><img src=x> \"A&B\" {0}";

    // Runs after the page's own script, and writes what the browser shows into the markup.
    private const string Probe = """
        <script>
        const settledPixels = () => {
          const { canvas } = pictures[0];
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          return data.filter((red, at) => at % 4 === 0 && data[at + 2] - red > 100).length;
        };
        const before = settledPixels();
        document.getElementById("zoom-in").click();
        draw();
        document.body.dataset.probe = JSON.stringify({
          before, after: settledPixels(), settled: pictures[0].forward.length, edges: edges.length / 2,
          charts: document.querySelectorAll("svg").length, images: document.images.length,
          requests: performance.getEntriesByType("resource").length,
          texts: ["h1", "td", ".series text", "#maps b"]
            .map(selector => document.querySelector(selector).textContent).concat(document.title),
        });
        </script>
        """;

    private static readonly ComparisonOptions Options = new()
    {
        MaxWarmUpTime = TimeSpan.Zero,
        Illustrated = true,
        Pairs = [(0, 899), (465, 470)],
        PicturedPair = (465, 470),
    };

    [BrowserFact]
    public async Task A_browser_draws_the_settled_nodes_and_shows_names_as_text()
    {
        var graph = GraphGenerator.Grid(30, 30);
        var report = SearchComparisonTests.Compare(graph, Options, SearchComparisonTests.Plain(OddName, graph));
        string markup = await Chromium.RenderAsync(Write(report.ToHtml(OddName, _ => OddName) + Probe, "report.html"));

        var seen = JsonDocument.Parse(WebUtility.HtmlDecode(Regex.Match(markup, "data-probe=\"([^\"]*)\"").Groups[1].Value))
            .RootElement;
        int Number(string name) => seen.GetProperty(name).GetInt32();
        Assert.Equal((report.Searches[0].SearchSpace.Settled.Length, graph.ArcCount / 2), (Number("settled"), Number("edges")));
        Assert.Equal((3, 0, 0), (Number("charts"), Number("images"), Number("requests")));
        Assert.InRange(Number("before"), 4 * Number("settled"), 100 * Number("settled"));
        Assert.NotEqual(Number("before"), Number("after"));
        Assert.All(seen.GetProperty("texts").EnumerateArray(), text => Assert.Equal(OddName, text.GetString()));
    }

    [Fact]
    public void Without_coordinates_the_page_says_why_it_has_no_pictures()
    {
        var grid = GraphGenerator.Grid(30, 30);
        var graph = Graph.FromArcs(grid.NodeCount, grid.Tails, grid.Heads, grid.Weights);
        string page = SearchComparisonTests.Compare(graph, Options, SearchComparisonTests.Plain(OddName, graph)).ToHtml(OddName);
        Assert.Contains("no coordinates", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<img|<script|https?:", page);
    }

    [Theory]
    [InlineData(1, "not checked")]
    [InlineData(2, "checked only between the searches")]
    public void The_page_says_what_the_reference_did_not_reach(int searchCount, string rest)
    {
        var graph = GraphGenerator.Grid(30, 30);
        var report = SearchComparisonTests.Compare(
            graph, Options with { ReferenceTime = TimeSpan.Zero },
            [.. Enumerable.Repeat(SearchComparisonTests.Plain("plain", graph), searchCount)]);
        Assert.Contains($"1 of 2 pairs. The rest were {rest}", report.ToHtml(), StringComparison.Ordinal);
    }
}
