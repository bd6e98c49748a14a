namespace MixinRouting.IO.Text;

/// <summary>Reads the lines of a table that are not empty. It looks ahead, to find the header below any title.</summary>
internal sealed class TableReader
{
    private const int MaxLinesAhead = 50;
    private static readonly char[] UsualSeparators = ['\t', ';', ',', '|', Fields.Blanks];

    private readonly LineReader _lines;
    private readonly List<TextLine> _ahead = [];

    public TableReader(LineReader lines)
    {
        _lines = lines;
        while (_ahead.Count < MaxLinesAhead && ReadFilledLine() is { } line)
        {
            if (Fields.DeclaredSeparator(line.Text) is { } declared)
            {
                Separators = [declared];
            }
            else
            {
                _ahead.Add(line);
            }
        }
    }

    /// <summary>The separators that the file may use, the most telling first.</summary>
    public IReadOnlyList<char> Separators { get; } = UsualSeparators;

    /// <summary>The first lines that are not yet read.</summary>
    public IReadOnlyList<TextLine> Ahead => _ahead;

    /// <summary>Skips to the first line that passes for a header, and reads it. Reads nothing if there is none.</summary>
    public TableHeader? ReadHeader(Func<TableHeader, bool> isWanted)
    {
        // Blanks come last and must fit the next line too, since a title such as "Roads from A to B" has the words of a header.
        var candidates =
            from index in Enumerable.Range(0, _ahead.Count)
            from separator in Separators
            orderby separator == Fields.Blanks
            let names = Fields.Split(_ahead[index].Text.TrimStart('#', '%'), separator)
            where names is not null && (separator != Fields.Blanks || NextLineFits(index, names.Count))
            select (Index: index, Header: new TableHeader(_lines, names, separator, _ahead[index].Number));
        var (position, header) = candidates.FirstOrDefault(candidate => isWanted(candidate.Header));
        if (header is not null)
        {
            _ahead.RemoveRange(0, position + 1);
        }

        return header;

        bool NextLineFits(int index, int fieldCount) =>
            index + 1 == _ahead.Count || Fields.Split(_ahead[index + 1].Text, Fields.Blanks)?.Count == fieldCount;
    }

    public TextLine? ReadLine()
    {
        if (_ahead is not [var line, ..])
        {
            return ReadFilledLine();
        }

        _ahead.RemoveAt(0);
        return line;
    }

    /// <summary>The rows below a header, each with at most as many fields. A quoted field may run over several lines.</summary>
    public IEnumerable<TableRow> ReadRows(TableHeader header)
    {
        while (ReadLine() is { } line)
        {
            var fields = Fields.Split(line.Text, header.Separator) ?? ReadQuotedLines(line, header.Separator);

            // A line that starts with # but has the table's separator is a row, whose first node has such a name.
            bool isComment = line.IsComment && (fields.Count == 1 || header.Separator == Fields.Blanks);
            if (fields.Count == 0 || isComment)
            {
                continue;
            }

            yield return fields.Count <= header.Names.Count
                ? new(fields, header.Separator, line.Number)
                : throw _lines.Error(
                    line.Number,
                    $"There are {fields.Count} fields for {header.Names.Count} columns. Quote values that hold the separator.");
        }
    }

    private List<string> ReadQuotedLines(TextLine first, char separator)
    {
        // Bounding the lines as well as their length keeps a stray quote from costing quadratic time.
        const int MaxLines = 100;
        string text = first.Text;
        for (int count = 1; count < MaxLines && text.Length <= _lines.Options.MaxLineBytes; count++)
        {
            if (ReadLine() is not { } next)
            {
                break;
            }

            text += "\n" + next.Text;
            if (Fields.Split(text, separator) is { } fields)
            {
                return fields;
            }
        }

        throw _lines.Error(first.Number, $"A quote is opened and never closed.");
    }

    private TextLine? ReadFilledLine()
    {
        while (_lines.ReadText() is { } text)
        {
            if (!text.All(letter => char.IsWhiteSpace(letter) || letter is ',' or ';'))
            {
                return new(text, _lines.Line);
            }
        }

        return null;
    }
}

internal readonly record struct TextLine(string Text, long Number)
{
    public bool IsComment => Text.AsSpan().TrimStart() is ['#' or '%', ..];
}

internal readonly record struct TableRow(List<string> Fields, char Separator, long Line)
{
    /// <summary>A field, which is empty if the row ends before it.</summary>
    public string this[int column] => column < Fields.Count ? Fields[column] : "";
}
