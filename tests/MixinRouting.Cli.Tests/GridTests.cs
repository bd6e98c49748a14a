using System.Globalization;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Tests;

/// <summary>Every command on a Moving AI map.</summary>
public class GridTests : ToolTest
{
    // The cells 5:0 and 5:1 are an island.
    private const string Rows = "....@.|.@..@.|....@@|......";
    private const string Answers = "0:0 5:3 7.41421356|2:0 3:1 1.41421356|0:1 1:0 2|2:2 2:2 0|0:0 5:0 inf|"
        + "1:1 1:1 inf|1:1 0:0 inf|0:0 1:1 inf";

    public static TheoryData<string> Names => [.. SearchCatalog.All.Select(search => search.Name)];

    private string Map => WriteMap(Rows);

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_search_answers_in_cells_and_finds_no_route_at_a_closed_one(string search)
    {
        AssertAnswers(Map, Answers, $"--search {search}");
        var outcome = Run($"compare {Map} --pairs {Write("pairs", Answers)} --search {search} --cold --json");
        Assert.Equal($"{search}:0", Summary(outcome));
        Assert.NotNull(outcome.Json["searches"][0]["settledNodes"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--search grid")]
    [InlineData("--search dijkstra --undirected")]
    public void A_route_lists_every_cell(string flags)
    {
        string map = WriteMap(".....|@@@..|@@@..");
        Assert.Equal("distance 4\nnodes 0:0 1:0 2:0 3:0 4:0", Run($"route {map} --from 0:0 --to 4:0", flags).Result);
        Assert.Equal(
            """{"distance":4.41421356,"nodes":["0:0","1:0","2:0","3:0","4:1"]}""",
            Run($"route {map} --from 0:0 --to 4:1 --json --geojson {PathOf("route.json")}", flags).Result);
        var feature = JsonNode.Parse(File.ReadAllText(PathOf("route.json")))["features"][0];
        Assert.Equal("[[0,0],[1,0],[2,0],[3,0],[4,1]]", feature["geometry"]["coordinates"].ToJsonString());
        Assert.Equal("4.41421356", feature["properties"]["distance"].ToJsonString());
        Assert.Equal("no route", Run($"route {map} --from 0:1 --to 0:1", flags).Result);
        Assert.Equal("""{"distance":null,"nodes":[]}""", Run($"route {map} --from 0:0 --to 0:1 --json", flags).Result);
    }

    [Theory]
    [InlineData("jps")]
    [InlineData("grid")]
    [InlineData("ch")]
    public void Routes_on_random_maps_are_legal_and_as_short_as_by_relaxing_all_steps(string search)
    {
        var random = new Random(1);
        foreach (var (width, height) in new[] { (1, 9), (9, 1), (12, 12), (65, 5) })
        {
            string[] rows = [.. Enumerable.Range(0, height).Select(_ => string.Concat(random.GetItems<char>("....@", width)))];
            GridCell[] cells =
                [.. from y in Enumerable.Range(0, height) from x in Enumerable.Range(0, width) select new GridCell(x, y)];
            var source = random.GetItems([.. cells.Where(cell => rows[cell.Y][cell.X] == '.')], 1)[0];
            var expected = DistancesFrom(source, rows, cells);
            string pairs = Write("pairs", string.Join('|', cells.Select(cell => $"{source} {cell}")));
            string output = Run($"query {WriteMap(string.Join('|', rows))} --pairs {pairs} --nodes --search {search}").Result;
            string[][] lines = [.. output.Split('\n').Select(line => line.Split(' '))];
            Assert.Equal(cells.Select(cell => !expected.ContainsKey(cell)), lines.Select(line => line[2] == "inf"));
            foreach (var (target, line) in cells.Zip(lines).Where(pair => expected.ContainsKey(pair.First)))
            {
                GridCell[] route = [.. line[3..].Select(name => cells.First(cell => $"{cell}" == name))];
                Assert.Equal((source, target), (route[0], route[^1]));
                Assert.Equal(expected[target], Number(line[2]), tolerance: 1e-6);
                Assert.Equal(expected[target], route.Zip(route[1..], (from, to) => StepLength(rows, from, to)).Sum(), 1e-6);
            }
        }
    }

    [Fact]
    public void A_route_too_long_for_32_bits_keeps_its_digits()
    {
        string row = new('.', 30_000);
        string map = WriteMap($"{row}|{row}");
        const string Expected = "0:0 29999:1 29999.4142|0:0 1:1 1.41421356";
        foreach (string search in new[] { "jps", "grid", "dijkstra" })
        {
            AssertAnswers(map, Expected, $"--search {search}");
        }

        string pairs = Write("pairs", Expected);
        Assert.Equal("dijkstra:0 grid:0 jps:0", Summary(Run($"compare {map} --pairs {pairs} --cold --json")));
        Assert.StartsWith("29999.4142 0:0 ", Run($"paths {map} --from 0:0 --to 29999:1 -k 1").Result, StringComparison.Ordinal);

        var replaced = Run($"query {WriteMap(row)} --pairs {Write("pairs", "0:0 29999:0")} --search ch");
        Assert.Equal("0:0 29999:0 29999", replaced.Result);
        Assert.Contains("in place of 'ch'.\n", replaced.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Maps_and_scenarios_are_told_by_their_content()
    {
        string scenarios = Write("queries.txt", "version 1|0\tmy map.map\t6\t4\t0\t0\t5\t3\t7.41421");
        Assert.Equal("0:0 5:3 7.41421356", Run($"query {WriteMap(Rows, "level.txt")} --pairs {scenarios}").Result);
        Assert.Equal("0:0 5:3 7.41421356", Run($"query {WriteMap(Rows, "level.csv")} --format grid --pairs {scenarios}").Result);
        AssertAnswers(Write("edges.map", "from,to,cost|A,B,2"), "A B 2");
    }

    [Fact]
    public void Compare_draws_the_grid_and_asks_only_for_open_cells()
    {
        var outcome = Run($"compare {Map} --queries 50 --cold --json --html {PathOf("page.html")}");
        Assert.Equal("dijkstra:0 grid:0 jps:0", Summary(outcome));
        Assert.Equal(50, (int)outcome.Json["referencePairs"]);
        Assert.Matches("(?s)data-walls=.*The nodes that jps settles", File.ReadAllText(PathOf("page.html")));

        // From the one open cell to itself, a search settles that cell. From a closed cell it would settle none.
        var lonely = Run($"compare {WriteMap("@@@|@.@")} --search grid --queries 50 --cold --json");
        Assert.Equal(1, (double)lonely.Json["searches"][0]["settledNodes"]);
    }

    [Fact]
    public void Paths_and_centres_use_the_open_cells()
    {
        var paths = Run($"paths {WriteMap("..@|..@")} --from 0:0 --to 1:1 -k 9 --loopless").Result.Split('\n');
        Assert.Equal(["1.41421356", "2", "2", "3.41421356", "3.41421356"], paths.Select(path => path.Split(' ')[0]));
        Assert.Equal("1.41421356 0:0 1:1", paths[0]);
        Assert.Equal("no route", Run($"paths {Map} --from 1:1 --to 1:1 -k 2").Result);

        string square = WriteMap("@...|@...|@...", "square.map");
        Assert.Equal("radius 1.41421356\noptimal\nnode 2:1", Run($"center {square}").Result);
        Assert.Equal("radius 1.41421356\noptimal\nnode 2:1", Run($"center {square} --radius 1.41421356").Result);
        Assert.Equal(
            "radius 1.5\noptimal\nnode 2:0", Run($"center {WriteMap("@...")} --node-weights {Write("w", "3:0 1.5")}").Result);
        Run($"center {Map}").AssertFailed(1, "has 17 of its 19 nodes");
        Assert.Equal("radius 1\noptimal\nnode 3:0", Run($"center {WriteMap(".@...")} --largest-component").Result);
    }

    [Fact]
    public void Turn_rules_and_saved_indexes_work_on_the_copy()
    {
        string bans = Write("bans", "0:0 1:0 2:0");
        AssertAnswers(Map, "0:0 2:0 6", $"--forbid {bans}");
        Assert.Equal("turns-copies:0", Summary(Run($"compare {Map} --forbid {bans} --queries 50 --cold --json")));

        Assert.Equal("", Run($"prepare {Map} --search ch --output {PathOf("index")}").Result);
        AssertAnswers(Map, Answers, $"--index {PathOf("index")}");
    }

    [Fact]
    public void What_does_not_fit_is_refused_with_its_cause()
    {
        string graph = WriteGraph("1-2");
        string scenarios = Write("other.scen", "version 1|0 other.map 9 9 0 0 1 1 1.41421");
        Run($"route {Map} --from 0:0 --to 6:0").AssertFailed(1, "no cell '6:0'. A node is a cell x:y, from 0:0 to 5:3.");
        Run($"route {Map} --from 1,2 --to 0:0").AssertFailed(1, "no cell '1,2'");
        Run($"query {Map} --pairs {Write("pairs", "0:0 0:4")}").AssertFailed(1, "line 1: The graph has no node '0:4'");
        Run($"query {Map} --pairs {scenarios}").AssertFailed(1, "line 2: The scenario is for a map 9 wide and 9 high");
        Run($"query {graph} --pairs {scenarios}").AssertFailed(1, "need a grid");
        Run($"query {scenarios} --pairs {Map}").AssertFailed(1, "This is a file of scenarios");
        Run($"route {graph} --from 1 --to 2 --search grid").AssertFailed(1, "'grid' needs a grid");
        Run($"compare {graph} --search jps").AssertFailed(1, "'jps' needs a grid");
        Run($"prepare {Map} --search jps --output {PathOf("index")}").AssertFailed(1, "no index to save or load");
        Run($"route {Map} --from 0:0 --to 0:0 --search jps --index {graph}").AssertFailed(1, "no index to save or load");
        Run($"route {Map} --from 0:0 --to 0:0 --decimals 2").AssertFailed(2, "--decimals does not apply to grid input");
        Run($"route {WriteMap("..|.")} --from 0:0 --to 0:0").AssertFailed(1, "line 6: The header gives the width 2");
        Run($"compare {WriteMap("@@")}").AssertFailed(1, "no open cells");
        Run($"center {WriteMap("@@")}").AssertFailed(1, "no open cells");
    }

    [DataTheory("grids")]
    [InlineData("Aftershock")]
    [InlineData("Berlin_0_1024")]
    [InlineData("den520d")]
    [InlineData("maze512-1-0")]
    [InlineData("random512-10-0")]
    public void Query_reproduces_published_lengths_from_the_shortest_to_the_longest(string name)
    {
        const int SampleCount = 60;
        string map = SharedData.PathOf($"grids/{name}.map");
        string[] lines = [.. File.ReadLines($"{map}.scen").Where(line => line.Length > 0)];
        string[] sample = [.. lines[1..].Chunk(lines.Length / SampleCount).Select(chunk => chunk[^1])];
        string scenarios = Write("sample.scen", string.Join('|', [lines[0], .. sample]));
        foreach (string search in new[] { "grid", "jps" })
        {
            string[] answers = Run($"query {map} --pairs {scenarios} --search {search}").Result.Split('\n');
            Assert.Equal(sample.Length, answers.Length);
            foreach (var (fields, answer) in sample.Select(line => line.Split('\t')).Zip(answers))
            {
                // Some files give only six digits.
                Assert.StartsWith($"{fields[4]}:{fields[5]} {fields[6]}:{fields[7]} ", answer, StringComparison.Ordinal);
                Assert.Equal(Number(fields[8]), Number(answer.Split(' ')[2]), tolerance: 6e-6 * Number(fields[8]));
            }
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Summary(Outcome outcome) =>
        string.Join(' ', outcome.Json["searches"].AsArray().Select(search => $"{search["name"]}:{search["mismatches"]}"));

    /// <summary>The length of a step, or infinity if it is too long, touches a closed cell or cuts a corner.</summary>
    private static double StepLength(string[] rows, GridCell from, GridCell to)
    {
        double length = double.Hypot(from.X - to.X, from.Y - to.Y);
        char[] touched = [rows[from.Y][from.X], rows[from.Y][to.X], rows[to.Y][from.X], rows[to.Y][to.X]];
        return length < 2 && !touched.Contains('@') ? length : double.PositiveInfinity;
    }

    private static Dictionary<GridCell, double> DistancesFrom(GridCell source, string[] rows, GridCell[] cells)
    {
        Dictionary<GridCell, double> distances = new() { [source] = 0 };
        Queue<GridCell> changed = new([source]);
        while (changed.TryDequeue(out var from))
        {
            foreach (var to in cells)
            {
                double distance = distances[from] + StepLength(rows, from, to);
                if (distance < distances.GetValueOrDefault(to, double.PositiveInfinity))
                {
                    distances[to] = distance;
                    changed.Enqueue(to);
                }
            }
        }

        return distances;
    }

    /// <summary>Writes a map whose rows are given with | between them.</summary>
    private string WriteMap(string rows, string name = "level.map") =>
        Write(name, $"type octile|height {rows.Split('|').Length}|width {rows.Split('|')[0].Length}|map|{rows}");
}
