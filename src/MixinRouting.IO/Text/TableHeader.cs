namespace MixinRouting.IO.Text;

/// <summary>The names of a table's columns.</summary>
internal sealed class TableHeader(LineReader lines, IReadOnlyList<string> names, char separator, long line)
{
    public IReadOnlyList<string> Names => names;

    public char Separator => separator;

    public long Line => line;

    public bool Has(ColumnRole role, string? givenName = null) => names.Any(role.Matcher(givenName));

    /// <summary>The one column in a role, or null if there is none and the user named none.</summary>
    public int? Find(ColumnRole role, string? givenName = null)
    {
        var matches = role.Matcher(givenName);
        return Enumerable.Range(0, names.Count).Where(column => matches(names[column])).ToArray() switch
        {
            [] => givenName is null ? null : throw Lacks(role, givenName),
            [var column] => column,
            [var first, var second, ..] => throw lines.Error(
                line,
                $"Both {Show(first)} and {Show(second)} could be the {role.Description} column. Name one.",
                role.OptionName),
        };

        string Show(int column) => Fields.Show(names[column]);
    }

    public int Require(ColumnRole role, string? givenName = null) => Find(role, givenName) ?? throw Lacks(role, givenName);

    public InputFormatException Lacks(ColumnRole role, string? givenName = null)
    {
        const int MaxNamesShown = 20;
        string all = string.Join(", ", names.Take(MaxNamesShown).Select(Fields.Show));
        return givenName is null
            ? lines.Error(line, $"None of {all} is a usual name of the {role.Description} column. Name it.", role.OptionName)
            : lines.Error(line, $"There is no {role.Description} column {Fields.Show(givenName)} among {all}.", role.OptionName);
    }
}
