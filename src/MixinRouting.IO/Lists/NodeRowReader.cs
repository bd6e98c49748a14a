using MixinRouting.IO.MovingAiFiles;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.Lists;

/// <summary>
/// Reads the lines of a list. Where no header tells the separator, it is the one that yields nodes of the graph.
/// </summary>
internal sealed class NodeRowReader(LineReader lines, INodeNames names, RowShape shape)
{
    private readonly TableReader _table = new(lines);

    private string? HintAtCells => names is CellNames cells ? $" {cells.Range}" : null;

    public IEnumerable<(int[] Nodes, TableRow Row)> Read()
    {
        ArgumentNullException.ThrowIfNull(names);

        // A graph may well have nodes called u and v, and then a line that names them is data.
        var header = _table.ReadHeader(line => shape.Columns.All(role => line.Has(role)) && !line.Names.Any(IsNode));
        var rows = header is not null && shape.FollowsHeader ? ReadUnder(header) : ReadLoosely(mayHaveTitle: header is null);
        return rows.Select(row => (NodesOf(row), row));
    }

    private IEnumerable<TableRow> ReadUnder(TableHeader header)
    {
        var columns = Array.ConvertAll(shape.Columns, role => header.Require(role.WithoutOption()));
        return _table.ReadRows(header).Select(row => row with { Fields = [.. columns.Select(column => row[column])] });
    }

    private IEnumerable<TableRow> ReadLoosely(bool mayHaveTitle)
    {
        if (mayHaveTitle)
        {
            SkipTitle();
        }

        while (_table.ReadLine() is { } line)
        {
            var row = Split(line);
            if (!line.IsComment || IsNode(row[0]))
            {
                yield return shape.Fits(row.Fields)
                    ? row
                    : throw lines.Error(
                        line.Number, $"Expected {shape.Description}, but found {Fields.Show(line.Text)}.{HintFor(row)}");
            }
        }
    }

    private string HintFor(TableRow row) => HintAtCells ?? HintAtQuotes(row);

    private string HintAtQuotes(TableRow row) =>
        row.Separator == Fields.Blanks && row.Fields.Count > 2 && !row.Fields.All(IsNodeOrNumber)
            ? " Put names with blanks in quotes."
            : "";

    private void SkipTitle()
    {
        TableRow[] rows = [.. _table.Ahead.Where(line => !line.IsComment).Select(Split)];
        int first = Array.FindIndex(rows, LooksLikeData);
        if (first <= 0)
        {
            return;
        }

        // Among named nodes, a line of the right shape directly above the data may be data with a misspelling.
        var above = rows[first - 1];
        var data = rows[first];
        if (shape.Fits(above.Fields) && above.Line + 1 == data.Line && !data.Fields.All(NumberReader.LooksNumeric))
        {
            return;
        }

        lines.Warn(rows[0].Line, $"{Fields.Show(string.Join(' ', rows[0].Fields))} is taken for a title, and skipped.");
        while (_table.Ahead[0].Number <= above.Line)
        {
            _table.ReadLine();
        }
    }

    /// <summary>
    /// Splits a line at the first separator that gives the right shape and known nodes. If none does, it returns the split with
    /// the most known nodes, and then the most fields, so that the error names the true fault.
    /// </summary>
    private TableRow Split(TextLine line)
    {
        var bestRow = new TableRow([], Fields.Blanks, line.Number);
        var bestScore = (Known: -1, Fields: 0);
        foreach (char separator in _table.Separators)
        {
            bool isCandidate = separator == Fields.Blanks || _table.Separators.Count == 1 || line.Text.Contains(separator);
            if (!isCandidate || Fields.Split(line.Text, separator) is not { } fields)
            {
                continue;
            }

            var row = new TableRow(fields, separator, line.Number);
            int known = fields.Take(shape.MaxNodes).Count(IsNode);
            if (known == Math.Min(fields.Count, shape.MaxNodes) && shape.Fits(fields))
            {
                return row;
            }

            var score = (known, fields.Count);
            if (score.CompareTo(bestScore) > 0)
            {
                bestRow = row;
                bestScore = score;
            }
        }

        return bestRow;
    }

    private int[] NodesOf(TableRow row) =>
        [.. row.Fields.Take(shape.MaxNodes).Select(name => names.TryGetNode(name, out int node)
            ? node
            : throw lines.Error(row.Line, $"The graph has no node {Fields.Show(name)}.{HintAtCells}"))];

    /// <summary>Whether at least half of a row's fields are nodes or numbers.</summary>
    private bool LooksLikeData(TableRow row) => row.Fields.Count > 0 && 2 * row.Fields.Count(IsNodeOrNumber) >= row.Fields.Count;

    private bool IsNode(string name) => names.TryGetNode(name, out _);

    private bool IsNodeOrNumber(string field) => IsNode(field) || NumberReader.LooksNumeric(field);
}
