using static System.FormattableString;

namespace MixinRouting.Grids;

/// <summary>Checks the picture of a grid in text.</summary>
internal static class TextRows
{
    /// <summary>At least one row, all equally long, with one character for each cell.</summary>
    public static string[] CellsOf(IReadOnlyList<string> rows)
    {
        var cells = new string[rows.Count];
        for (int y = 0; y < cells.Length; y++)
        {
            // A file from Windows that is split at its line feeds leaves a carriage return in each row.
            cells[y] = rows[y]?.TrimEnd('\r') ?? throw new ArgumentException(Invariant($"Row {y} is null."), nameof(rows));
            if (FlawOf(cells[y], cells[0].Length) is { } flaw)
            {
                throw new ArgumentException(Invariant($"Row {y} {flaw}"), nameof(rows));
            }
        }

        return cells is [] or ["", ..]
            ? throw new ArgumentException("A grid needs at least one row, and a row needs at least one cell.", nameof(rows))
            : cells;
    }

    private static string? FlawOf(string row, int width)
    {
        if (row.Any(char.IsControl))
        {
            return "has a line break, a tab or another control character. Pass each line as a row, with one character a cell.";
        }

        if (row.Any(char.IsSurrogate))
        {
            return "has an emoji or another symbol that takes two characters. Use GridMap.From for such tiles.";
        }

        return row.Length == width ? null : Invariant($"has {row.Length} cells, but row 0 has {width}.");
    }
}
