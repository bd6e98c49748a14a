using MixinRouting.IO.Text;

namespace MixinRouting.IO.Lists;

/// <summary>
/// Reads the lines of a list. Where no header tells the separator, it is the one that yields nodes of the graph.
/// </summary>
internal sealed class NodeRowReader(LineReader lines, INodeNames names, RowShape shape)
{
    private readonly TableReader _table = new(lines);

    public IEnumerable<(int[] Nodes, TableRow Row)> Read()
    {
        ArgumentNullException.ThrowIfNull(names);

        // A graph may well have nodes called u and v, and then a line that names them is data.
        var header = _table.ReadHeader(line => shape.Columns.All(role => line.Has(role)) && !line.Names.Any(IsNode));
        return (header is not null && shape.FollowsHeader ? ReadUnder(header) : ReadLoosely(header is null))
            .Select(row => (NodesOf(row), row));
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
                        line.Number, $"Expected {shape.Description}, but found {Fields.Show(line.Text)}.{HintAtQuotes(row)}");
            }
        }
    }

    private string HintAtQuotes(TableRow row) =>
        row.Separator == Fields.Blanks && row.Fields.Count > 2 && !row.Fields.All(IsNodeOrNumber)
            ? " Put names with blanks in quotes."
            : "";

    private void SkipTitle()
    {
        TableRow[] rows = [.. _table.Ahead.Where(line => !line.IsComment).Select(Split)];
        int first = Array.FindIndex(
            rows, row => 2 * row.Fields.Count(IsNodeOrNumber) >= row.Fields.Count && row.Fields.Count > 0);
        if (first <= 0)
        {
            return;
        }

        // Among named nodes, a line of the right shape directly above the data may be data with a misspelling.
        var (above, data) = (rows[first - 1], rows[first]);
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
    /// The first split that is right, or else the one that comes closest, so that the error names the true fault.
    /// </summary>
    private TableRow Split(TextLine line)
    {
        (TableRow Row, (int Known, int Fields) Score) best = (new([], Fields.Blanks, line.Number), (-1, 0));
        foreach (char separator in _table.Separators)
        {
            if ((separator != Fields.Blanks && _table.Separators.Count > 1 && !line.Text.Contains(separator))
                || Fields.Split(line.Text, separator) is not { } fields)
            {
                continue;
            }

            var row = new TableRow(fields, separator, line.Number);
            int known = fields.Take(shape.MaxNodes).Count(IsNode);
            if (known == Math.Min(fields.Count, shape.MaxNodes) && shape.Fits(fields))
            {
                return row;
            }

            best = (known, fields.Count).CompareTo(best.Score) > 0 ? (row, (known, fields.Count)) : best;
        }

        return best.Row;
    }

    private int[] NodesOf(TableRow row) =>
        [.. row.Fields.Take(shape.MaxNodes).Select(name => names.TryGetNode(name, out int node)
            ? node
            : throw lines.Error(row.Line, $"The graph has no node {Fields.Show(name)}."))];

    private bool IsNode(string name) => names.TryGetNode(name, out _);

    private bool IsNodeOrNumber(string field) => IsNode(field) || NumberReader.LooksNumeric(field);
}
