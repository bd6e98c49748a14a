using MixinRouting.IO.Text;

namespace MixinRouting.IO.Lists;

/// <summary>What each line of a list holds.</summary>
/// <param name="Description">The line's form, for messages.</param>
/// <param name="MaxNodes">How many of the first fields are nodes.</param>
/// <param name="Fits">Whether there are the right number of fields.</param>
/// <param name="Columns">The columns that a header must have, in the order of the fields.</param>
internal sealed record RowShape(string Description, int MaxNodes, Func<List<string>, bool> Fits, params ColumnRole[] Columns)
{
    public static RowShape Pair { get; } = new("a source and a target", 2, IsPair, ColumnRole.From, ColumnRole.To);

    public static RowShape Walk { get; } =
        new("three or more nodes", int.MaxValue, fields => fields.Count >= 3, ColumnRole.From, ColumnRole.To);

    public static RowShape Weight { get; } =
        new("a node and its weight", 1, fields => fields.Count == 2, ColumnRole.AnyNode, ColumnRole.Weight);

    /// <summary>Whether a header says where the fields are. A walk's header only names its first few.</summary>
    public bool FollowsHeader => MaxNodes != int.MaxValue;

    // A third field lets a file of answers serve as the questions.
    private static bool IsPair(List<string> fields) =>
        fields.Count == 2 || (fields is [_, _, var distance] && (distance == "inf" || NumberReader.LooksNumeric(distance)));
}
