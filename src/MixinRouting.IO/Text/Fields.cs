using System.Text;

namespace MixinRouting.IO.Text;

/// <summary>
/// Cuts a line into fields, with the quoting of RFC 4180. A quote inside an unquoted field is an ordinary character.
/// </summary>
internal static class Fields
{
    /// <summary>The separator that stands for any run of white space.</summary>
    public const char Blanks = ' ';

    /// <summary>
    /// The trimmed fields without the empty ones at the end, or null if a quote is still open at the end of the text.
    /// </summary>
    public static List<string>? Split(ReadOnlySpan<char> text, char separator)
    {
        List<string> fields = [];
        for (int position = 0; position < text.Length; position++)
        {
            while (position < text.Length && char.IsWhiteSpace(text[position])
                && (separator == Blanks || text[position] != separator))
            {
                position++;
            }

            string? quoted = null;
            if (position < text.Length && text[position] == '"' && (quoted = Unquote(text, ref position)) is null)
            {
                return null;
            }

            int start = position;
            while (position < text.Length && !IsSeparator(text[position], separator))
            {
                position++;
            }

            fields.Add(string.Concat(quoted, text[start..position]).Trim());
        }

        while (fields is [.., ""])
        {
            fields.RemoveAt(fields.Count - 1);
        }

        return fields;
    }

    /// <summary>The separator that a spreadsheet's <c>sep=;</c> line declares, if this is such a line.</summary>
    public static char? DeclaredSeparator(string line) =>
        line.TrimStart().TrimStart('"') is [_, _, _, '=', var separator, ..] text
        && text.StartsWith("sep", StringComparison.OrdinalIgnoreCase) && !char.IsLetterOrDigit(separator) && separator != '"'
            ? separator
            : null;

    /// <summary>A value as a message shows it: in quotes, short, and without characters that steer a terminal.</summary>
    public static string Show(string value) =>
        $"'{string.Concat(value.Take(60).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(value.Length > 60 ? "..." : "")}'";

    private static bool IsSeparator(char letter, char separator) =>
        separator == Blanks ? char.IsWhiteSpace(letter) : letter == separator;

    private static string? Unquote(ReadOnlySpan<char> text, ref int position)
    {
        var value = new StringBuilder();
        while (text[++position..].IndexOf('"') is >= 0 and var length)
        {
            value.Append(text.Slice(position, length));
            position += length + 1;
            if (position == text.Length || text[position] != '"')
            {
                return value.ToString();
            }

            value.Append('"');
        }

        return null;
    }
}
