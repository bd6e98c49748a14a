using System.Globalization;
using System.Numerics;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.CsvFiles;

/// <summary>Reads a table with one arc in each row.</summary>
internal static class EdgeListReader
{
    public static (List<int> Tails, List<int> Heads, List<TWeight> Weights) Read<TWeight>(
        LineReader lines, CsvOptions options, NamedNodes nodes)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var table = new TableReader(lines);
        var stated = table.ReadHeader(
            line => line.Has(ColumnRole.From, options.FromColumn) && line.Has(ColumnRole.To, options.ToColumn));
        var header = stated ?? ImpliedHeader(lines, table, options);
        int from = header.Require(ColumnRole.From, options.FromColumn);
        int to = header.Require(ColumnRole.To, options.ToColumn);
        int? weight = header.Find(ColumnRole.Weight, options.WeightColumn);

        var numbers = new NumberReader(lines);
        (List<int> Tails, List<int> Heads, List<TWeight> Weights) arcs = ([], [], []);
        foreach (var row in table.ReadRows(header))
        {
            // A column of numbers under an unknown name is more likely the weights than something to ignore.
            if (weight is null && HasOtherNumbers(row))
            {
                throw header.Lacks(ColumnRole.Weight);
            }

            arcs.Tails.Add(nodes.Add(lines, row, from, ColumnRole.From));
            arcs.Heads.Add(nodes.Add(lines, row, to, ColumnRole.To));
            arcs.Weights.Add(
                weight is { } column ? numbers.ReadWeight<TWeight>(row[column], row.Separator, row.Line) : TWeight.One);
        }

        if (stated is null)
        {
            RefuseCountLine(lines, header, arcs.Tails, arcs.Heads, nodes);
        }

        numbers.Finish();
        nodes.WarnOfLookalikes(lines);
        if (weight is null)
        {
            lines.Warn(header.Line, $"There is no weight column, so each arc weighs 1.");
        }

        return arcs;

        bool HasOtherNumbers(TableRow row) =>
            row.Fields.Where((_, column) => column != from && column != to).Any(NumberReader.LooksNumeric);
    }

    /// <summary>Formats such as OR-Library's start with the numbers of nodes and edges, which pass for an arc.</summary>
    private static void RefuseCountLine(LineReader lines, TableHeader header, List<int> tails, List<int> heads, NamedNodes nodes)
    {
        int otherArcCount = tails.Count - 1;
        if (otherArcCount < 1 || NumberOf(heads[0]) != otherArcCount)
        {
            return;
        }

        long highestNode = tails.Skip(1).Concat(heads.Skip(1)).Max(node => NumberOf(node) ?? long.MaxValue);
        if (NumberOf(tails[0]) == highestNode)
        {
            throw lines.Error(
                header.Line,
                $"This seems to count {highestNode} nodes and {otherArcCount} arcs. Remove it, or add a header if it is an arc.");
        }

        long? NumberOf(int node) =>
            long.TryParse(nodes.NameOf(node), CultureInfo.InvariantCulture, out long number) ? number : null;
    }

    /// <summary>
    /// Makes up a header for a table that starts with its data. Any other table has a header that lacks a column, and is refused.
    /// </summary>
    private static TableHeader ImpliedHeader(LineReader lines, TableReader table, CsvOptions options)
    {
        var splits = (from line in table.Ahead
                      where !line.IsComment
                      from separator in table.Separators
                      select new TableRow(Fields.Split(line.Text, separator) ?? [], separator, line.Number)).ToList();
        if (splits.Count == 0)
        {
            throw lines.Error(null, $"The file is empty.");
        }

        var data = splits.Find(row => row.Line == splits[0].Line && LooksLikeArc(row.Fields));
        if (data.Fields is not null && options is { FromColumn: null, ToColumn: null, WeightColumn: null })
        {
            string[] names = data.Fields.Count == 2 ? ["from", "to"] : ["from", "to", "weight"];
            lines.Warn(data.Line, $"There is no header, so the columns are taken to be {string.Join(", ", names)}.");
            return new(lines, names, data.Separator, data.Line);
        }

        // The error is about the split that is most likely the header: it has several fields, and a real separator if possible.
        var likely = splits.OrderBy(row => row.Fields.Count < 2).ThenBy(row => row.Separator == Fields.Blanks).First();
        var header = new TableHeader(lines, likely.Fields, likely.Separator, likely.Line);
        throw header.Has(ColumnRole.From, options.FromColumn)
            ? header.Lacks(ColumnRole.To, options.ToColumn)
            : header.Lacks(ColumnRole.From, options.FromColumn);
    }

    private static bool LooksLikeArc(List<string> fields) => fields switch
    {
        [var tail, var head] => NumberReader.LooksNumeric(tail) && NumberReader.LooksNumeric(head),
        [_, _, var weight] => NumberReader.LooksNumeric(weight),
        _ => false,
    };
}
