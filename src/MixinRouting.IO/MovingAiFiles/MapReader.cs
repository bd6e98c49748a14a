using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.MovingAiFiles;

/// <summary>Reads a map: a header with the type and the size, the word <c>map</c>, and a line for each row.</summary>
internal sealed partial class MapReader(LineReader lines)
{
    private const int MaxGridCells = 1 << 28;
    private const int MaxTitleLines = 20;
    private const string OpenTerrain = ".GS";
    private const string ClosedTerrain = "@OTW";

    // Besides blanks, these are the separators and quotes that a spreadsheet leaves around a line.
    private static readonly char[] Padding = [' ', '\t', '\u00A0', ',', ';', '"'];
    private static readonly SearchValues<char> Terrain = SearchValues.Create(OpenTerrain + ClosedTerrain);

    private int? _width;
    private int? _height;
    private bool _hasType;
    private int _titleLines;
    private bool _hasWater;

    private bool HasHeader => _hasType || _width is not null || _height is not null;

    /// <summary>Whether a text begins like a map, even a damaged one, for which this reader has the clearest message.</summary>
    public static bool Recognizes(string start) => TypeOrSize().IsMatch(start) || BareRow().IsMatch(start);

    public GridMap Read(GridMoves moves, CancellationToken cancellationToken)
    {
        var (width, height) = ReadHeader();

        // The list grows with the rows that are really there, so a header that claims a huge size costs no memory.
        List<string> rows = [];
        while (ReadLine() is { } row)
        {
            if (rows.Count == height)
            {
                throw lines.Error($"The header gives the height {height}, but {Fields.Show(row)} follows the last row.");
            }

            Check(row, width);
            rows.Add(row);
        }

        if (rows.Count < height)
        {
            throw lines.Error($"The header gives the height {height}, but the file ends after {rows.Count} of those rows.");
        }

        return GridMap.From(width, height, IsOpen, moves);

        bool IsOpen(GridCell cell)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return OpenTerrain.Contains(rows[cell.Y][cell.X], StringComparison.Ordinal);
        }
    }

    // An edge list may have a node called "height", but hardly with "width" or "map" at the start of the next line.
    [GeneratedRegex(
        @"^\W*(type\W+octile\W*$|(height|width)\W+\w+\W*\n\W*(height|width|map)\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex TypeOrSize();

    [GeneratedRegex(@"\A[GSOTW]*[.@][.GS@OTW]*\n[.GS@OTW]*(\n|\z)")]
    private static partial Regex BareRow();

    private static string[] WordsOf(string line) => line.ToLowerInvariant().Split(Padding, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The next line that is not blank, without its padding, or null at the end.</summary>
    private string? ReadLine()
    {
        while (lines.ReadText() is { } text)
        {
            if (text.Trim(Padding) is { Length: > 0 } line)
            {
                return line;
            }
        }

        return null;
    }

    private (int Width, int Height) ReadHeader()
    {
        while (ReadLine() is { } line)
        {
            switch (WordsOf(line))
            {
                case ["map"]:
                    return RequireSize();
                case ["type", "octile"]:
                    _hasType = true;
                    break;
                case ["type", var type]:
                    throw lines.Error($"The map has the type {Fields.Show(type)}, but only 'octile' maps are read.");
                case ["height", var height]:
                    _height = ParseSide("height", height, _height);
                    break;
                case ["width", var width]:
                    _width = ParseSide("width", width, _width);
                    break;
                case ["version", _] when !HasHeader:
                    throw lines.Error($"This is a file of scenarios, not a map. A map begins with 'type octile'.");
                default:
                    SkipRemark(line);
                    break;
            }
        }

        throw lines.Error(null, $"There is no line 'map'. A map begins with 'type octile', 'height N', 'width N' and 'map'.");
    }

    private void SkipRemark(string line)
    {
        if (line is ['#' or '%', ..] || line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        _titleLines++;
        bool looksLikeRow = !line.AsSpan().ContainsAnyExcept(Terrain);
        if (HasHeader || looksLikeRow || _titleLines > MaxTitleLines)
        {
            throw lines.Error($"Expected 'type octile', 'height N', 'width N' or 'map', but found {Fields.Show(line)}.");
        }

        if (_titleLines == 1)
        {
            lines.Warn(lines.Line, $"{Fields.Show(line)} is taken for a title, and skipped.");
        }
    }

    private int ParseSide(string side, string text, int? earlier)
    {
        if (earlier is not null)
        {
            throw lines.Error($"The header gives the {side} twice.");
        }

        return int.TryParse(text, CultureInfo.InvariantCulture, out int cells) && cells is > 0 and <= MaxGridCells
            ? cells
            : throw lines.Error($"The {side} {Fields.Show(text)} is not a whole number from 1 to {MaxGridCells}.");
    }

    private (int Width, int Height) RequireSize()
    {
        if (_width is not { } width || _height is not { } height)
        {
            throw lines.Error($"The header has no line '{(_width is null ? "width" : "height")} N' before 'map'.");
        }

        int maxCells = Math.Min(lines.Options.MaxNodes, MaxGridCells);
        return (long)width * height <= maxCells
            ? (width, height)
            : throw lines.Error($"A map {width} wide and {height} high has more than the limit of {maxCells} cells.");
    }

    private void Check(string row, int width)
    {
        int x = row.AsSpan().IndexOfAnyExcept(Terrain);
        if (x >= 0)
        {
            string letter = Fields.Show(row[x..(x + 1)]);
            throw lines.Error($"Character {x + 1} of the row, {letter}, is neither open (. G S) nor closed (@ O T W).");
        }

        if (row.Length != width)
        {
            string hint = row.Length == _height ? " Are the height and the width swapped?" : "";
            throw lines.Error($"The header gives the width {width}, but this row has the width {row.Length}.{hint}");
        }

        // The format lets a route go from water to water, but never between water and land. A grid cannot express that.
        if (!_hasWater && row.Contains('W', StringComparison.Ordinal))
        {
            _hasWater = true;
            lines.Warn(lines.Line, $"Water ('W') is read as closed, so there are routes only on land.");
        }
    }
}
