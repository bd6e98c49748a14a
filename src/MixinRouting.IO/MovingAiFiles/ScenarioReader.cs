using System.Globalization;
using System.Text.RegularExpressions;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.MovingAiFiles;

/// <summary>Reads scenarios: the line <c>version 1</c>, and then a line for each query.</summary>
internal sealed partial class ScenarioReader(LineReader lines, GridMap map)
{
    private const string Form = "bucket map width height start-x start-y goal-x goal-y length";
    private const int FieldsAfterName = 7;
    private const int MaxTitleLines = 20;

    private readonly NumberReader _numbers = new(lines);
    private readonly List<GridScenario> _scenarios = [];
    private string? _mapName;
    private int _titleLines;
    private bool _hasClosedEnd;

    /// <summary>Whether a text begins like scenarios, and not like pairs of cells.</summary>
    public static bool Recognizes(string start) => VersionOrScenario().IsMatch(start);

    public GridScenario[] Read()
    {
        while (lines.ReadText() is { } text)
        {
            bool isBlank = !text.Any(char.IsLetterOrDigit);
            bool isComment = text.TrimStart().TrimStart('"') is ['#' or '%', ..];
            if (!isBlank && !isComment && Fields.DeclaredSeparator(text) is null)
            {
                ReadLine(text);
            }
        }

        _numbers.Finish();
        return [.. _scenarios];
    }

    [GeneratedRegex(
        @"^[ \t""]*(version\W+\d|\d+[^\w:].*\.map\W+\d)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline)]
    private static partial Regex VersionOrScenario();

    /// <summary>Cuts a line into fields. The separator is the one that follows the first word, or else blanks.</summary>
    private static (List<string> Fields, char Separator) Split(string text)
    {
        char next = text.SkipWhile(letter => letter is ' ' or '"' || char.IsLetterOrDigit(letter)).FirstOrDefault();
        char separator = next is ',' or ';' or '|' ? next : Fields.Blanks;
        var fields = Fields.Split(text, separator) ?? [];
        if (fields.Count > FieldsAfterName)
        {
            return (fields, separator);
        }

        // Blanks separate the fields after all, and a spreadsheet that took the line for one cell may have put it in quotes.
        return (Fields.Split(string.Join(' ', fields), Fields.Blanks) ?? [], Fields.Blanks);
    }

    private void ReadLine(string text)
    {
        var (fields, separator) = Split(text);
        if (fields is [var word, var version] && word.Equals("version", StringComparison.OrdinalIgnoreCase))
        {
            if (version is not ("1" or "1.0" or "1,0"))
            {
                throw lines.Error($"The scenarios have the version {Fields.Show(version)}, but only version 1 is read.");
            }
        }
        else if (fields.Count >= FieldsAfterName + 2 && NumberReader.LooksNumeric(fields[0]))
        {
            _scenarios.Add(Parse(fields, separator));
        }
        else
        {
            SkipTitle(text, fields);
        }
    }

    private void SkipTitle(string text, List<string> fields)
    {
        if (fields is ["type", "octile"])
        {
            throw lines.Error($"This is a map, not a file of scenarios. Those begin with 'version 1'.");
        }

        _titleLines++;
        bool startsWithDigit = fields is [[>= '0' and <= '9', ..], ..];
        bool looksLikeData = startsWithDigit || 2 * fields.Count(NumberReader.LooksNumeric) > fields.Count;
        if (_scenarios.Count > 0 || looksLikeData || _titleLines > MaxTitleLines)
        {
            throw lines.Error($"Expected '{Form}', but found {Fields.Show(text)}.");
        }

        if (_titleLines == 1)
        {
            lines.Warn(lines.Line, $"{Fields.Show(text)} is taken for a title, and skipped.");
        }
    }

    private GridScenario Parse(List<string> fields, char separator)
    {
        // The map's name may hold the separator, so the fields after it are counted from the end.
        var numbers = fields[^FieldsAfterName..];
        int width = ParseWhole(numbers[0], "width");
        int height = ParseWhole(numbers[1], "height");
        if (width != map.Width || height != map.Height)
        {
            throw lines.Error(
                $"The scenario is for a map {width} wide and {height} high, but this one is {map.Width} by {map.Height}.");
        }

        NoteMapName(string.Join(separator, fields[1..^FieldsAfterName]));
        var source = ParseCell(numbers[2], numbers[3], "start");
        var target = ParseCell(numbers[4], numbers[5], "goal");
        double distance = _numbers.Read(numbers[6], "length", separator, lines.Line);
        return new(source, target, distance, ParseWhole(fields[0], "bucket"));
    }

    private void NoteMapName(string name)
    {
        _mapName ??= name;
        if (name != _mapName)
        {
            throw lines.Error(
                $"The scenario is for {Fields.Show(name)}, but those above are for {Fields.Show(_mapName)}. Split the file.");
        }
    }

    private GridCell ParseCell(string x, string y, string end)
    {
        var cell = new GridCell(ParseWhole(x, $"{end}'s x"), ParseWhole(y, $"{end}'s y"));
        if (!map.Contains(cell))
        {
            var last = new GridCell(map.Width - 1, map.Height - 1);
            throw lines.Error($"The {end} {cell} is outside the map, whose cells are 0:0 to {last}.");
        }

        if (!_hasClosedEnd && !map.IsOpen(cell))
        {
            _hasClosedEnd = true;
            lines.Warn(lines.Line, $"The {end} {cell} is closed, so it has no route. Are the scenarios for another map?");
        }

        return cell;
    }

    private int ParseWhole(string text, string what) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw lines.Error($"The {what} {Fields.Show(text)} is not a whole number that fits in 32 bits.");
}
