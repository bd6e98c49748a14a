using System.Text.RegularExpressions;

namespace MixinRouting.IO.Text;

/// <summary>
/// What a column is for, and the names that it usually has. Letter case, punctuation and a unit make no difference.
/// </summary>
internal sealed partial class ColumnRole(string description, params string[] usualNames)
{
    public static ColumnRole From { get; } = new("from", "from", "source", "src", "tail", "start", "origin", "u", "node1");

    public static ColumnRole To { get; } = new("to", "to", "target", "dst", "dest", "destination", "head", "end", "v", "node2");

    public static ColumnRole Weight { get; } =
        new("weight", "weight", "cost", "length", "distance", "dist", "time", "traveltime", "duration", "w");

    public static ColumnRole Node { get; } = new("node", "id", "node", "vertex", "osmid");

    public static ColumnRole Label { get; } = new("node", "name", "label");

    public static ColumnRole AnyNode { get; } = new("node", "id", "node", "vertex", "osmid", "name", "label");

    public static ColumnRole X { get; } = new("x", "x");

    public static ColumnRole Y { get; } = new("y", "y");

    public static ColumnRole Latitude { get; } = new("latitude", "lat", "latitude");

    public static ColumnRole Longitude { get; } = new("longitude", "lon", "lng", "long", "longitude");

    public string Description => description;

    /// <summary>This role under the one name that the user gave, if they gave one.</summary>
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
        return usualNames.Any(usual =>
            letters == usual || (usual.Length > 1 && letters.StartsWith(usual, StringComparison.Ordinal)
                && Suffix().IsMatch(letters[usual.Length..])));
    }

    [GeneratedRegex(@"[(\[（].*")]
    private static partial Regex Bracketed();

    [GeneratedRegex("^(id|node|nodeid|name|k?m|mi|miles|ft|m?s|sec|seconds|min|minutes|h|hours|(kilo)?met(er|re)s|deg|degrees)$")]
    private static partial Regex Suffix();
}
