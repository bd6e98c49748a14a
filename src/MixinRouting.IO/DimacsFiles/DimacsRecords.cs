using System.Globalization;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.DimacsFiles;

/// <summary>The lines of a DIMACS file: comments, a <c>p</c> line, and records of one letter and three numbers.</summary>
/// <param name="lines">The file.</param>
/// <param name="letter">The letter of the records.</param>
/// <param name="form">How a record reads, for messages.</param>
internal sealed class DimacsRecords(LineReader lines, char letter, string form)
{
    private const int MaxTitleLines = 20;

    private int _titleLines;
    private bool _hasRecords;

    /// <summary>The fields after the letter of the <c>p</c> line, once there was one.</summary>
    public (string[] Fields, long Line)? Problem { get; private set; }

    /// <summary>Whether a comment before the records says that the coordinates are geographic.</summary>
    public bool MentionsGeography { get; private set; }

    /// <summary>The separator of the line that <see cref="Parse"/> split last.</summary>
    public char Separator { get; private set; }

    /// <summary>Parses the usual spelling of a record, with single spaces and plain integers, without decoding it.</summary>
    public bool TryParsePlain(ReadOnlySpan<byte> line, out long first, out long second, out long third)
    {
        int position = 1;
        first = 0;
        second = 0;
        third = 0;
        bool isPlain = !line.IsEmpty
            && line[0] == letter
            && TryParseInteger(line, ref position, out first)
            && TryParseInteger(line, ref position, out second)
            && TryParseInteger(line, ref position, out third)
            && position == line.Length;
        _hasRecords |= isPlain;
        return isPlain;
    }

    /// <summary>Parses any other line. Returns a record's three fields, or null if the line is no record.</summary>
    public string[]? Parse(ReadOnlySpan<byte> line)
    {
        if (line is [(byte)'c', (byte)' ', ..] && _hasRecords)
        {
            return null;
        }

        string text = lines.Decode(line);
        string start = text.TrimStart().TrimStart('"');
        bool isComment = start is ['c' or 'C' or '#' or '%', ..];
        bool isBlank = !text.Any(char.IsLetterOrDigit);
        if (isComment || isBlank || Fields.DeclaredSeparator(text) is not null)
        {
            MentionsGeography |= text.Contains("TIGER/Line", StringComparison.OrdinalIgnoreCase)
                || text.Contains("longitude", StringComparison.OrdinalIgnoreCase);
            return null;
        }

        var fields = Split(text, afterLetter: start[1..]);
        char? kind = fields is [[var initial], ..] ? char.ToLowerInvariant(initial) : null;
        bool isPastTitle = _hasRecords || Problem is not null;
        bool hasId = fields is [_, var id, ..] && NumberReader.LooksNumeric(id);
        if (kind == letter && (hasId || isPastTitle))
        {
            _hasRecords = true;
            return fields is [_, var first, var second, var third]
                ? [first, second, third]
                : throw lines.Error($"Expected '{form}', but found {Fields.Show(text)}.");
        }

        bool hasNumber = fields.Skip(1).Any(NumberReader.LooksNumeric);
        if (kind == 'p' && (hasNumber || fields is [_, "sp", ..]))
        {
            if (isPastTitle)
            {
                throw lines.Error($"There may be only one 'p' line, and it must come before the '{letter}' lines.");
            }

            Problem = ([.. fields[1..]], lines.Line);
            return null;
        }

        _titleLines++;
        bool looksLikeData = fields.Skip(1).Take(2).Count(NumberReader.LooksNumeric) == 2;
        if (isPastTitle || looksLikeData || _titleLines > MaxTitleLines)
        {
            throw lines.Error($"Expected '{form}' or a comment that starts with 'c', but found {Fields.Show(text)}.");
        }

        if (_titleLines == 1)
        {
            lines.Warn(lines.Line, $"{Fields.Show(text)} is taken for a title, and skipped.");
        }

        return null;
    }

    public long ParseCount(string text, string what) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value) && value >= 0
            ? value
            : throw lines.Error($"The {what} {Fields.Show(text)} is not a whole number from 0 to {long.MaxValue}.");

    /// <summary>Cuts a line into fields. The separator is the one that follows the line's letter, or else blanks.</summary>
    private List<string> Split(string text, string afterLetter)
    {
        string rest = afterLetter.TrimStart('"').TrimStart(' ');
        Separator = rest is [';' or ',' or '|', ..] ? rest[0] : Fields.Blanks;
        var fields = Fields.Split(text, Separator) ?? [];
        if (fields is not [var only])
        {
            return fields;
        }

        // A spreadsheet that took each line for one cell may have put it in quotes.
        Separator = Fields.Blanks;
        return Fields.Split(only, Separator) ?? [];
    }

    /// <summary>Parses one space and the integer after it, and moves the position past them.</summary>
    private static bool TryParseInteger(ReadOnlySpan<byte> line, ref int position, out long value)
    {
        // Doubles hold 15 digits exactly. Longer numbers take the general way.
        const int MaxDigits = 15;
        value = 0;
        int index = position;
        if (index + 1 >= line.Length || line[index] != ' ')
        {
            return false;
        }

        index++;
        bool isNegative = line[index] == '-';
        if (isNegative)
        {
            index++;
        }

        // The unsigned comparisons spare the loop a bounds check and a second test of the digit.
        int start = index;
        long magnitude = 0;
        while ((uint)index < (uint)line.Length && (uint)(line[index] - '0') <= 9)
        {
            magnitude = (10 * magnitude) + (line[index] - '0');
            index++;
        }

        position = index;
        value = isNegative ? -magnitude : magnitude;
        return index - start is > 0 and <= MaxDigits;
    }
}
