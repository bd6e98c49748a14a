namespace MixinRouting;

/// <summary>How to build a <see cref="TransitNodeIndex"/>. Pass it in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record TransitNodeOptions
{
    // The default levels have these multiples of the square root of the number of nodes. The cap keeps the top table at 1.6 GB.
    private const int TopLevelFactor = 4;
    private const int SecondLevelFactor = 32;
    private const int MaxDefaultTopSize = 20_000;

    /// <summary>
    /// The number of transit nodes on each level, from the top down and so in ascending order. A size beyond the graph's means
    /// all nodes. The default, an empty list, means two levels of 4√n and 32√n nodes, with at most 20,000 at the top.
    /// </summary>
    public IReadOnlyList<int> LevelSizes
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value, nameof(LevelSizes));
            if (!ArePositiveAndAscending(value))
            {
                throw new ArgumentException(
                    $"Level sizes must be positive and ascend from the top, unlike {string.Join(", ", value.Select(Text))}.",
                    nameof(LevelSizes));
            }

            field = [.. value];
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

    /// <summary>The level sizes for a graph. Of the levels that would hold all its nodes, only one is kept.</summary>
    internal int[] SizesFor(int nodeCount)
    {
        int root = (int)Math.Sqrt(nodeCount);
        int[] defaultSizes = [Math.Min(MaxDefaultTopSize, TopLevelFactor * root), SecondLevelFactor * root];
        var sizes = LevelSizes.Count > 0 ? LevelSizes : defaultSizes;
        return [.. sizes.Select(size => Math.Min(size, nodeCount)).Distinct()];
    }

    private static bool ArePositiveAndAscending(IReadOnlyList<int> sizes)
    {
        int previous = 0;
        foreach (int size in sizes)
        {
            if (size <= previous)
            {
                return false;
            }

            previous = size;
        }

        return true;
    }

    private static string Text(int size) => FormattableString.Invariant($"{size}");
}

/// <summary>
/// A test for pairs whose shortest routes may avoid all transit nodes. It may call a far pair local, never the reverse.
/// </summary>
public enum LocalityFilter
{
    /// <summary>
    /// A node's search space is the nodes that it can climb to below the transit nodes, and a cell is the nodes nearest to one
    /// transit node. A pair is local if the search spaces of its two ends touch a common cell. This filter needs no coordinates.
    /// </summary>
    SearchSpaces,

    /// <summary>
    /// A pair is local if the circles round those search spaces overlap. This filter needs coordinates, and less memory.
    /// </summary>
    Radius,
}
