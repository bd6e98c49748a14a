using System.Text.RegularExpressions;

namespace MixinRouting.IO.Text;

/// <summary>
/// What a column is for, and the names that it usually has. Letter case, punctuation and a unit make no difference.
/// </summary>
/// <param name="description">What messages call the column.</param>
/// <param name="optionName">The property of <see cref="CsvOptions"/> that names the column, if there is one.</param>
/// <param name="usualNames">The names that are recognised without that option.</param>
internal sealed partial class ColumnRole(string description, string? optionName, string[] usualNames)
{
    public static ColumnRole From { get; } =
        new("from", nameof(CsvOptions.FromColumn), ["from", "source", "src", "tail", "start", "origin", "u", "node1"]);

    public static ColumnRole To { get; } =
        new("to", nameof(CsvOptions.ToColumn), ["to", "target", "dst", "dest", "destination", "head", "end", "v", "node2"]);

    public static ColumnRole Weight { get; } = new(
        "weight",
        nameof(CsvOptions.WeightColumn),
        ["weight", "cost", "length", "distance", "dist", "time", "traveltime", "duration", "w"]);

    public static ColumnRole Node { get; } = new("node", nameof(CsvOptions.NodeColumn), ["id", "node", "vertex", "osmid"]);

    /// <summary>The column that identifies the nodes of a node list that has no <see cref="Node"/> column.</summary>
    public static ColumnRole Label { get; } = new("node", nameof(CsvOptions.NodeColumn), ["name", "label"]);

    public static ColumnRole AnyNode { get; } = new("node", null, ["id", "node", "vertex", "osmid", "name", "label"]);

    public static ColumnRole X { get; } = new("x", nameof(CsvOptions.XColumn), ["x"]);

    public static ColumnRole Y { get; } = new("y", nameof(CsvOptions.YColumn), ["y"]);

    public static ColumnRole Latitude { get; } = new("latitude", nameof(CsvOptions.LatitudeColumn), ["lat", "latitude"]);

    public static ColumnRole Longitude { get; } =
        new("longitude", nameof(CsvOptions.LongitudeColumn), ["lon", "lng", "long", "longitude"]);

    public string Description => description;

    public string? OptionName => optionName;

    /// <summary>The same role in a kind of file whose columns no option can name.</summary>
    public ColumnRole WithoutOption() => new(description, null, usualNames);

    /// <summary>Tells whether a column's name is the one that the user gave, or else a usual name of this role.</summary>
    public Func<string, bool> Matcher(string? givenName) =>
        givenName is null ? IsUsualName : name => name.Equals(givenName.Trim(), StringComparison.OrdinalIgnoreCase);

    private bool IsUsualName(string name)
    {
        const int MaxLength = 64;
        if (name.Length > MaxLength)
        {
            return false;
        }

        string letters = string.Concat(Bracketed().Replace(name, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return usualNames.Any(usual => letters == usual || HasKnownSuffix(letters, usual));
    }

    /// <summary>Whether a name is a usual one with a word or unit after it, as in "lengthkm". One letter is too little.</summary>
    private static bool HasKnownSuffix(string letters, string usual) =>
        usual.Length > 1 && letters.StartsWith(usual, StringComparison.Ordinal) && Suffix().IsMatch(letters[usual.Length..]);

    [GeneratedRegex(@"[(\[（].*")]
    private static partial Regex Bracketed();

    [GeneratedRegex("^(id|node|nodeid|name|k?m|mi|miles|ft|m?s|sec|seconds|min|minutes|h|hours|(kilo)?met(er|re)s|deg|degrees)$")]
    private static partial Regex Suffix();
}
