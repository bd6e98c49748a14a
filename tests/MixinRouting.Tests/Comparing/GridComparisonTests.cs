using System.Net;
using System.Text.RegularExpressions;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

public partial class GridComparisonTests : TextFiles
{
    // Runs after the page's own script. It writes a letter for the colour that the browser shows at each cell's top left quarter.
    private const string Probe = """
        <script>
        const { canvas } = pictures[0];
        const letters = { "255,255,255": ".", [rgbOf(colorOf("wall"))]: "#", [rgbOf(colorOf("forward"))]: "s" };
        const pixelAt = (position, centre) => canvas.width * (0.5 + (position + 0.25 - centre) / view.width);
        const letterAt = (x, y) =>
          letters[canvas.getContext("2d").getImageData(pixelAt(x, view.x), pixelAt(y, view.y), 1, 1).data.slice(0, 3)] ?? "?";
        const rowAt = y => Array.from({ length: extent[0] }, (_, x) => letterAt(x, y)).join("");
        document.body.dataset.probe = `${Array.from({ length: extent[1] }, (_, y) => rowAt(y)).join("/")} ${pictures[0].route}`;
        </script>
        """;

    private static readonly ComparisonOptions Cold = new()
    {
        MaxWarmUpTime = TimeSpan.Zero,
        ReferenceTime = Timeout.InfiniteTimeSpan,
    };

    [Fact]
    public void A_copy_has_the_grids_steps_costs_and_positions()
    {
        var grid = GridMap.FromRows(["..", "#."]);
        grid.SetCost((1, 1), 3);
        var graph = grid.ToGraph();
        grid.SetOpen((0, 0), false);
        Assert.Equal(
            ["0:0>1:0 1", "1:0>0:0 1", "1:0>1:1 3", "1:1>1:0 1"],
            ArcsOf(graph, IO.MovingAi.NamesOf(grid)).Split("; ").Order(StringComparer.Ordinal));
        Assert.Equal([new(0, 0), new(1, 0), new(0, 1), new(1, 1)], graph.Coordinates.ToArray());
    }

    [Theory]
    [InlineData(GridMoves.Eight)]
    [InlineData(GridMoves.EightPastTwoCorners)]
    [InlineData(GridMoves.Four)]
    public void Every_pair_of_cells_agrees_with_the_reference_closed_ones_included(GridMoves moves)
    {
        var grid = GridMap.FromRows(["..#..", ".#...", "...#.", "##.#."], moves);
        grid.SetCost((2, 2), 2.5);
        var nodes = Enumerable.Range(0, grid.NodeCount);
        var report = Compare(grid, Cold with { Pairs = [.. from source in nodes from target in nodes select (source, target)] });
        Assert.Equal((400, 0), (report.ReferencePairCount, report.Searches[0].Mismatches));
    }

    [Theory]
    [InlineData(1 + 4e-11, 0)]
    [InlineData(1 + 1e-9, 1)]
    public void Only_another_rounding_of_the_diagonal_is_allowed_for(double factor, int mismatches)
    {
        var comparison = SearchComparison.Of(new GridMap(9, 9), Cold with { Pairs = [(0, 80)] });
        comparison.Measure(Contender.Of("other", new Answering((_, _) => 8 * Math.Sqrt(2) * factor)));
        Assert.Equal(mismatches, comparison.ToReport().Searches[0].Mismatches);
    }

    [Fact]
    public void The_default_pairs_are_open_cells()
    {
        HashSet<int> asked = [];
        var comparison = SearchComparison.Of(GridMap.FromRows(["#.#.", "##.#"]), Cold);
        comparison.Measure(Contender.Of("spy", new Answering((source, target) =>
        {
            asked.UnionWith([source, target]);
            return source == target ? 0 : null;
        })));
        Assert.Equal([1, 3, 6], asked.Order());
        Assert.False(comparison.ToReport().HasMismatches);
        Assert.Throws<ArgumentException>(() => SearchComparison.Of(GridMap.FromRows(["##"])));
    }

    [Fact]
    public void A_grid_that_changed_is_refused_and_the_report_keeps_the_old_walls()
    {
        var grid = GridMap.FromRows(["...", ".#."]);
        var comparison = SearchComparison.Of(grid, Cold with { Pairs = [(0, 5)], Illustrated = true });
        comparison.Measure(ContenderOn(grid));
        string page = comparison.ToReport().ToHtml();
        grid.SetOpen((1, 1), true);
        Assert.Throws<InvalidOperationException>(() => comparison.Measure(ContenderOn(grid)));
        Assert.Equal(page, comparison.ToReport().ToHtml());
        Assert.Contains("From <b>0:0</b> to <b>2:1</b>", page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_pictured_pair_is_typical_of_all_pairs_and_not_of_those_that_the_reference_reached()
    {
        var options = Cold with { Pairs = [(0, 1), (0, 2), (0, 7)], ReferenceTime = TimeSpan.Zero, Illustrated = true };
        Assert.Equal((0, 2), Compare(new GridMap(8, 1), options).PicturedPair);
    }

    [Fact]
    public void A_million_cells_make_a_small_page()
    {
        var grid = GridMap.From(1024, 1024, cell => cell.X % 64 < 40 || cell.Y % 64 < 40);
        (int, int) pair = (0, grid.NodeOf((512, 512)));
        var report = Compare(grid, Cold with { Pairs = [pair], PicturedPair = pair });
        Assert.InRange(report.Searches[0].SearchSpace.Settled.Length, 200_000, grid.NodeCount);
        Assert.InRange(report.ToHtml().Length, 0, 100_000);
    }

    [BrowserFact]
    public async Task A_browser_draws_the_walls_and_the_settled_cells_where_they_are()
    {
        var grid = GridMap.FromRows(["...#.", "##.##", "#...#"]);
        string page = Compare(grid, Cold with { Pairs = [(0, 12)], PicturedPair = (0, 12) }).ToHtml();
        string markup = await Chromium.RenderAsync(Write(page + Probe, "report.html"));
        string seen = WebUtility.HtmlDecode(Regex.Match(markup, "data-probe=\"([^\"]*)\"").Groups[1].Value);
        Assert.Equal("sss#./##s##/#.s.# 0,1,2,7,12", seen);
    }

    private static ComparisonReport Compare(GridMap grid, ComparisonOptions options)
    {
        var comparison = SearchComparison.Of(grid, options);
        comparison.Measure(ContenderOn(grid));
        return comparison.ToReport();
    }

    private static Contender<double> ContenderOn(GridMap grid) => Contender
        .Of("plain", (options, token) => Plain.Prepare(grid, options, token), prepared => new Plain(prepared))
        .Traced((options, token) => Traced.Prepare(grid, options, token), (prepared, tracing) => new Traced(prepared, tracing));

    [Search<GridMap, double>]
    private partial struct Plain;

    [Search<GridMap, double>, Mixin<Tracing>]
    private partial struct Traced;

    private sealed class Answering(Func<int, int, double?> answer) : ISearch<double>
    {
        public double? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
            answer(source, target);

        public Route<double> FindRoute(int source, int target, CancellationToken cancellationToken = default) =>
            throw new NotSupportedException();
    }
}
