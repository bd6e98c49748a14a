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
            while (position < text.Length && IsPadding(text[position], separator))
            {
                position++;
            }

            string? quoted = null;
            if (position < text.Length && text[position] == '"')
            {
                quoted = Unquote(text, ref position);
                if (quoted is null)
                {
                    return null;
                }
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
    public static char? DeclaredSeparator(string line)
    {
        const string Prefix = "sep=";
        string text = line.TrimStart().TrimStart('"');
        if (text.Length <= Prefix.Length || !text.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        char separator = text[Prefix.Length];
        return char.IsLetterOrDigit(separator) || separator == '"' ? null : separator;
    }

    /// <summary>Text from a file as a message shows it: in quotes, short, and without characters that steer a terminal.</summary>
    public static string Show(string value)
    {
        const int MaxLength = 60;
        string shown = string.Concat(value.Take(MaxLength).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return value.Length > MaxLength ? $"'{shown}...'" : $"'{shown}'";
    }

    /// <summary>Whether a character is white space before a field. A tab that separates fields is not.</summary>
    private static bool IsPadding(char letter, char separator) =>
        char.IsWhiteSpace(letter) && (separator == Blanks || letter != separator);

    private static bool IsSeparator(char letter, char separator) =>
        separator == Blanks ? char.IsWhiteSpace(letter) : letter == separator;

    /// <summary>Reads from an opening quote to just after its closing one. Returns null if there is no closing quote.</summary>
    private static string? Unquote(ReadOnlySpan<char> text, ref int position)
    {
        var value = new StringBuilder();
        while (true)
        {
            position++;
            int length = text[position..].IndexOf('"');
            if (length < 0)
            {
                return null;
            }

            value.Append(text.Slice(position, length));
            position += length + 1;
            if (position == text.Length || text[position] != '"')
            {
                return value.ToString();
            }

            // Two quotes in a row stand for one.
            value.Append('"');
        }
    }
}
