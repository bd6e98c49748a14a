using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace MixinRouting.IO.Text;

/// <summary>
/// Reads the numbers of one file, with a decimal point or a decimal comma. A file must keep to one of the two, and a number
/// such as 1,234 counts only if the separator or another number shows which one that is.
/// </summary>
internal sealed partial class NumberReader(LineReader lines)
{
    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private (char Mark, string Text, long Line)? _firstMarked;
    private (string Text, long Line)? _doubtful;
    private bool _isMarkCertain;

    /// <summary>Whether a text is made of the characters of a number, and so is no column name.</summary>
    public static bool LooksNumeric(string text) => Numeric().IsMatch(text);

    /// <summary>Reads any finite number.</summary>
    /// <param name="text">The field.</param>
    /// <param name="what">What the number is, for messages.</param>
    /// <param name="separator">The separator of the row. Semicolons go with decimal commas.</param>
    /// <param name="line">The row's line.</param>
    public double Read(string text, string what, char separator, long line)
    {
        double value = double.Parse(Normalize(text, what, separator, line), Style, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : throw lines.Error(line, $"The {what} {Fields.Show(text)} is too large.");
    }

    /// <summary>Reads a number that is not negative and that the type can hold.</summary>
    public TWeight ReadWeight<TWeight>(string text, char separator, long line)
        where TWeight : unmanaged, INumber<TWeight>
    {
        string plain = Normalize(text, "weight", separator, line);
        if (double.Parse(plain, Style, CultureInfo.InvariantCulture) < 0)
        {
            throw lines.Error(line, $"The weight {Fields.Show(text)} is negative. Weights must be zero or more.");
        }

        // Abs turns a negative zero into zero.
        return TWeight.TryParse(plain, Style, CultureInfo.InvariantCulture, out var weight) && TWeight.IsFinite(weight)
            ? TWeight.Abs(weight)
            : throw lines.Error(line, $"The weight {Fields.Show(text)} {Misfit<TWeight>()}");
    }

    /// <summary>Refuses the file if it never showed whether its point or comma is a decimal mark.</summary>
    public void Finish()
    {
        if (!_isMarkCertain && _doubtful is var (text, line))
        {
            throw MarkError(line, $"{Fields.Show(text)} may be a decimal or have its thousands grouped. State the decimal mark.");
        }
    }

    private static string Misfit<TWeight>() => default(TWeight) switch
    {
        int => "is not a whole number that fits in an int. Read the file with long or double weights.",
        long => "is not a whole number that fits in a long. Read the file with double weights.",
        _ => "is too large.",
    };

    [GeneratedRegex(@"^[-+\u2212]?[.,]?[0-9][0-9.,'\u2019 \u00A0\u202F]*([eE][-+]?[0-9]+)?$")]
    private static partial Regex Numeric();

    // It matches numbers with at most one point or comma, such as 1234,5 and 1.5e3.
    [GeneratedRegex(@"^[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex Ungrouped();

    // It matches numbers whose thousands are grouped, such as 1,234.5 and 1 234. Some, such as 1,234, match both patterns.
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<group>[.,'\u2019 \u00A0\u202F])[0-9]{3}(\k<group>[0-9]{3})*"
        + @"((?!\k<group>)(?<mark>[.,])[0-9]+)?\z")]
    private static partial Regex Grouped();

    /// <summary>The number with a decimal point and without grouping.</summary>
    private string Normalize(string field, string what, char separator, long line)
    {
        if (field.Length > 0 && !field.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return field;
        }

        string text = field.Replace('\u2212', '-');
        var grouped = Grouped().Match(text);
        int markIndex = text.AsSpan().IndexOfAny('.', ',');
        char? mark = markIndex >= 0 ? text[markIndex] : null;
        bool isStatedToBeGrouped = grouped.Success && lines.Options.DecimalMark is { } stated && stated != mark;
        if (Ungrouped().IsMatch(text) && !isStatedToBeGrouped)
        {
            // Files with semicolons between their fields have decimal commas, and other files have decimal points.
            bool suitsSeparator = (mark == ',') == (separator == ';');
            bool isCertain = !grouped.Success || suitsSeparator;
            NoteMark(mark, isCertain, field, line);
            return text.Replace(',', '.');
        }

        if (!grouped.Success)
        {
            throw field.Length == 0
                ? lines.Error(line, $"The {what} is missing.")
                : lines.Error(line, $"The {what} {Fields.Show(field)} is not a number.");
        }

        string group = grouped.Groups["group"].Value;
        char? implied = group switch
        {
            "." => ',',
            "," => '.',
            _ => grouped.Groups["mark"].Value is [var written] ? written : null,
        };
        NoteMark(implied, isCertain: true, field, line);
        return text.Replace(group, "", StringComparison.Ordinal).Replace(',', '.');
    }

    private void NoteMark(char? mark, bool isCertain, string text, long line)
    {
        if (mark is null || mark == lines.Options.DecimalMark)
        {
            return;
        }

        if (lines.Options.DecimalMark is { } stated)
        {
            throw MarkError(line, $"{Fields.Show(text)} does not have the stated decimal mark '{stated}'.");
        }

        _firstMarked ??= (mark.Value, text, line);
        var first = _firstMarked.Value;
        if (first.Mark != mark)
        {
            string other = FormattableString.Invariant($"{Fields.Show(first.Text)} on line {first.Line}");
            throw MarkError(
                line, $"{Fields.Show(text)} and {other} disagree on the decimal mark. State it, if the other groups thousands.");
        }

        _isMarkCertain |= isCertain;
        _doubtful ??= (text, line);
    }

    private InputFormatException MarkError(long line, FormattableString cause) =>
        lines.Error(line, cause, nameof(TextOptions.DecimalMark));
}
