namespace MixinRouting;

/// <summary>How to build a <see cref="TransitNodeIndex"/>. Pass it in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record TransitNodeOptions
{
    /// <summary>
    /// The number of transit nodes on each level, from the top down and so in ascending order. A size beyond the graph's means all
    /// nodes. The default, an empty list, means two levels of 4√n and 32√n nodes, with at most 20,000 at the top.
    /// </summary>
    public IReadOnlyList<int> LevelSizes
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value, nameof(LevelSizes));
            field = value.Prepend(0).Zip(value).All(sizes => sizes.First < sizes.Second)
                ? [.. value]
                : throw new ArgumentException(
                    $"Level sizes must be positive and ascend from the top, unlike {string.Join(", ", value.Select(Text))}.",
                    nameof(LevelSizes));
        }
    } = [];

    /// <summary>How each level tells the pairs that it can answer from the local ones.</summary>
    public LocalityFilter Filter
    {
        get;
        init =>
            field = Enum.IsDefined(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Filter), value, "There is no such filter.");
    }

    /// <summary>
    /// The most memory for the distance tables, 4 GB by default. More is refused with a <see cref="TableSizeException"/>.
    /// </summary>
    public long MaxTableBytes
    {
        get;
        init => field = TableSizeException.ValidLimit(value, nameof(MaxTableBytes));
    } = TableSizeException.DefaultLimitBytes;

    internal int[] SizesFor(int nodeCount)
    {
        int root = (int)Math.Sqrt(nodeCount);
        var sizes = LevelSizes.Count > 0 ? LevelSizes : [Math.Min(20_000, 4 * root), 32 * root];
        return [.. sizes.Select(size => Math.Min(size, nodeCount)).Distinct()];
    }

    private static string Text(int size) => FormattableString.Invariant($"{size}");
}

/// <summary>
/// A test for pairs whose shortest routes may avoid all transit nodes. It may call a far pair local, never the reverse.
/// </summary>
public enum LocalityFilter
{
    /// <summary>
    /// A pair is local if the hierarchy's search spaces below the transit nodes touch a common cell. It needs no coordinates.
    /// </summary>
    SearchSpaces,

    /// <summary>
    /// A pair is local if the circles round those search spaces overlap. It needs coordinates, and less memory.
    /// </summary>
    Radius,
}
