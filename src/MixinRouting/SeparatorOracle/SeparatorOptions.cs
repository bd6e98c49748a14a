namespace MixinRouting;

/// <summary>How to build a <see cref="SeparatorHierarchy"/>. Pass it in <see cref="PrepareOptions.Settings"/>.</summary>
public sealed record SeparatorOptions
{
    /// <summary>Which distances the tables hold. Answers are exact with both.</summary>
    public SeparatorVariant Variant
    {
        get;
        init =>
            field = Enum.IsDefined(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Variant), value, "There is no such variant.");
    }

    /// <summary>Chooses each region's separator. The default is a <see cref="FlowSeparator"/>.</summary>
    public ISeparatorPolicy Policy
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Policy));
    } = new FlowSeparator();

    /// <summary>
    /// The largest index to build, 4 GB by default. A larger one is refused with a <see cref="TableSizeException"/>.
    /// </summary>
    public long MaxTableBytes
    {
        get;
        init => field = TableSizeException.ValidLimit(value, nameof(MaxTableBytes));
    } = TableSizeException.DefaultLimitBytes;
}

/// <summary>The distances between a region's nodes and its separator that a <see cref="SeparatorHierarchy"/> stores.</summary>
public enum SeparatorVariant
{
    /// <summary>Distances in the whole graph. Any change of a weight may change any of them.</summary>
    TrueDistances,

    /// <summary>
    /// Distances along routes that stay in the region. A change of a weight affects only the regions that contain its arc.
    /// </summary>
    Regional,
}
