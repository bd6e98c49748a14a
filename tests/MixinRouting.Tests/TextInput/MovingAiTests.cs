using System.Text;
using MixinRouting.IO;

namespace MixinRouting.Tests;

public class MovingAiTests : TextFiles
{
    private const string Header = "type octile\nheight 2\nwidth 3\nmap\n";
    private const string Map = Header + ".@G\nTS.\n";
    private const string Picture = ".#./#..";
    private const string Scenarios = "version 1\n0\tmaps/a.map\t3\t2\t2\t0\t1\t1\t2\n7\tmaps/a.map\t3\t2\t1\t1\t2\t1\t1.41421\n";

    private static readonly GridScenario[] Expected = [new((2, 0), (1, 1), 2, 0), new((1, 1), (2, 1), 1.41421, 7)];

    private static readonly Dictionary<string, Func<string, byte[]>> Spellings = new()
    {
        ["plain"] = Encoding.UTF8.GetBytes,
        ["byte-order mark"] = text => Encoding.UTF8.GetBytes($"\uFEFF{text}"),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes($"\uFEFF{text.ReplaceLineEndings("\r\n")}"),
        ["gzip"] = text => Gzip(Encoding.UTF8.GetBytes(text)),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["no final newline"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
        ["blanks at both ends"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings(" \t\n  ")),
        ["empty lines"] = text => Encoding.UTF8.GetBytes($"\n{text.ReplaceLineEndings("\n\n")}"),
        ["comment"] = text => Encoding.UTF8.GetBytes($"# level 1\n{text}"),
        ["spaces"] = text => Encoding.UTF8.GetBytes(text.Replace("\t", "  ", StringComparison.Ordinal)),
        ["commas"] = text => Encoding.UTF8.GetBytes(text.Replace('\t', ',').ReplaceLineEndings(",,\n")),
        ["quoted lines"] = text => Encoding.UTF8.GetBytes($"\"{text.TrimEnd().ReplaceLineEndings("\"\n\"")}\""),
    };

    public static TheoryData<string> SpellingNames => [.. Spellings.Keys];

    private TextOptions Options => new() { OnWarning = Warnings.Add };

    [Theory]
    [MemberData(nameof(SpellingNames))]
    public void Files_are_read_however_they_were_saved(string spelling)
    {
        string mapPath = Write(Spellings[spelling](Map), "map");
        var map = MovingAi.ReadMap(mapPath, options: Options);
        Assert.Equal(Picture, PictureOf(map));
        Assert.True(MovingAi.CanRead(mapPath));

        string path = Write(Spellings[spelling](Scenarios));
        Assert.Equal(Expected, MovingAi.ReadScenarios(path, map, Options));
        Assert.Equal([(2, 4), (4, 5)], NodeLists.ReadPairs(path, MovingAi.NamesOf(map), Options));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("type octile\nwidth 3\nheight 2\nmap\n.@.\nO..")]
    [InlineData("TYPE Octile\nHeight\t2\nWidth   3\nMAP\n.@.\n@..")]
    [InlineData("height 2\nwidth 3\nmap\n.@.\n@..")]
    public void The_header_may_be_in_any_order_and_case(string text) => Assert.Equal(Picture, PictureOf(ReadMap(text)));

    [Fact]
    public void Water_is_closed_and_a_title_is_skipped_with_a_warning_each()
    {
        Assert.Equal(Picture, PictureOf(ReadMap($"The swamp\n{Header}.W.\nW..")));
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("line 1: 'The swamp' is taken for a title", warning, StringComparison.Ordinal),
            warning => Assert.Contains("line 6: Water", warning, StringComparison.Ordinal));
    }

    [Fact]
    public void Streams_stay_open_and_the_moves_are_the_callers()
    {
        using var mapStream = new MemoryStream(Gzip(Encoding.UTF8.GetBytes(Map)));
        using var scenarioStream = new MemoryStream(Encoding.UTF8.GetBytes(Scenarios));
        var map = MovingAi.ReadMap(mapStream, GridMoves.Four);
        Assert.Equal((Picture, GridMoves.Four), (PictureOf(map), map.Moves));
        Assert.Equal(Expected, MovingAi.ReadScenarios(scenarioStream, map));
        Assert.True(mapStream.CanRead && scenarioStream.CanRead);

        mapStream.Close();
        Assert.Throws<ArgumentException>(() => MovingAi.ReadMap(mapStream));
    }

    [Theory]
    [InlineData("", null, "There is no line 'map'")]
    [InlineData("...\n...", 1, "Expected 'type octile'")]
    [InlineData("type hex\nheight 1\nwidth 1\nmap\n.", 1, "the type 'hex'")]
    [InlineData("type octile\nheight 2\nmap\n..\n..", 3, "no line 'width N'")]
    [InlineData("type octile\nheight 2\nwidth 3\n...\n...", 4, "or 'map', but found '...'")]
    [InlineData("type octile\nheight 2\nheight 3", 3, "the height twice")]
    [InlineData("type octile\nheight 0", 2, "The height '0' is not a whole number from 1")]
    [InlineData("type octile\nwidth 99999999999", 2, "The width '99999999999'")]
    [InlineData("type octile\nheight 70000\nwidth 70000\nmap", 4, "more than the limit of 250000000 cells")]
    [InlineData(Header + "...", 5, "the height 2, but the file ends after 1")]
    [InlineData(Header + "...\n...\n...", 7, "follows the last row")]
    [InlineData(Header + "...\n....", 6, "the width 3, but this row has the width 4.")]
    [InlineData(Header + "..\n..\n..", 5, "Are the height and the width swapped?")]
    [InlineData(Header + "...\n.#.", 6, "Character 2 of the row, '#', is neither open")]
    [InlineData(Scenarios, 1, "This is a file of scenarios")]
    public void A_bad_map_is_refused_with_its_line_and_cause(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => ReadMap(text));

    [Fact]
    public void A_huge_claimed_size_takes_no_memory()
    {
        string path = Write($"type octile\nheight 15000\nwidth 15000\nmap\n{new string('.', 15000)}\n");
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(5, "ends after 1", () => MovingAi.ReadMap(path));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
        AssertRefused(4, "limit of 5 cells", () => MovingAi.ReadMap(Write(Map), options: new() { MaxNodes = 5 }));
    }

    [Theory]
    [InlineData("version 1.0\n7 My Maps/level 2 3.map 3 2 1 1 2 1 1.41421")]
    [InlineData("Version 1\n7\tMy Maps/a, b.map\t3\t2\t1\t1\t2\t1\t1,41421")]
    [InlineData("sep=;\nversion;1\n7;\"a;b.map\";3;2;1;1;2;1;1,41421")]
    [InlineData("7\ta.map\t3\t2\t1\t1\t2\t1\t1.41421")]
    public void A_scenario_may_have_any_map_name_and_separator(string text)
    {
        Assert.Equal(Expected[1..], ReadScenarios(text));
        Assert.Equal([(4, 5)], NodeLists.ReadPairs(Write(text), MovingAi.NamesOf(ReadMap(Map))));
    }

    [Theory]
    [InlineData("version 2", 1, "the version '2'")]
    [InlineData("version 1\n0 a.map 2 3 0 0 0 0 0", 2, "for a map 2 wide and 3 high, but this one is 3 by 2")]
    [InlineData("version 1\n0 a.map 3 2 3 0 0 0 0", 2, "The start 3:0 is outside the map, whose cells are 0:0 to 2:1")]
    [InlineData("version 1\n0 a.map 3 2 0 0 0 -1 0", 2, "The goal 0:-1 is outside")]
    [InlineData("version 1\n0 a.map 3 2 0 0.5 0 0 0", 2, "The start's y '0.5' is not a whole number")]
    [InlineData("version 1\n0 a.map 3 2 0 0 0 0 far", 2, "The length 'far' is not a number")]
    [InlineData("version 1\n0 a.map 3 2 0 0 0 0", 2, "Expected 'bucket map width height")]
    [InlineData("version 1\nx a.map 3 2 0 0 0 0 0", 2, "Expected 'bucket map width height")]
    [InlineData(Scenarios + "0 b.map 3 2 0 0 0 0 0", 4, "is for 'b.map', but those above are for 'maps/a.map'")]
    [InlineData(Scenarios + "the end", 4, "but found 'the end'")]
    [InlineData("0:0 1:1", 1, "Expected 'bucket")]
    [InlineData(Map, 1, "This is a map")]
    public void Bad_scenarios_are_refused_with_their_line_and_cause(string text, int line, string cause) =>
        AssertRefused(line, cause, () => ReadScenarios(text));

    [Fact]
    public void Closed_ends_give_one_warning()
    {
        Assert.Equal(2, ReadScenarios("version 1\n0 a.map 3 2 0 0 1 0 1\n0 a.map 3 2 0 1 0 0 1").Length);
        Assert.Contains("line 2: The goal 1:0 is closed", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Cells_are_named_by_column_and_row()
    {
        var names = MovingAi.NamesOf(ReadMap(Map));
        Assert.Equal("2:1", names.NameOf(5));
        Assert.Equal([(5, 0), (1, 3)], NodeLists.ReadPairs(Write("from,to\n2:1,0:0\n01:00,0:1"), names));
        Assert.All(
            ["3:0", "0:2", "-1:0", "1", "1:", "1:1:1", "4294967296:0", null],
            (string name) => Assert.Equal((false, -1), (names.TryGetNode(name, out int node), node)));
        AssertRefused(2, "no node '3:0'. A node is a cell x:y, from 0:0 to 2:1.", () =>
            NodeLists.ReadPairs(Write("0:0 1:1\n0:0 3:0"), names));
    }

    [Theory]
    [InlineData("p sp 2 1\na 1 2 5")]
    [InlineData("from,to,weight\nheight,type,3\nmap,width,4")]
    [InlineData(Scenarios)]
    public void Other_formats_are_not_taken_for_a_map(string text) => Assert.False(MovingAi.CanRead(Write(text)));

    private static string PictureOf(GridMap map) =>
        string.Join('/', Enumerable.Range(0, map.Height).Select(y =>
            string.Concat(Enumerable.Range(0, map.Width).Select(x => map.IsOpen((x, y)) ? '.' : '#'))));

    private GridMap ReadMap(string text) => MovingAi.ReadMap(Write(text, "map"), options: Options);

    private GridScenario[] ReadScenarios(string text) => MovingAi.ReadScenarios(Write(text), ReadMap(Map), Options);
}
