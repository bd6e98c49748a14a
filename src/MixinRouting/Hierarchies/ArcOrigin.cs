namespace MixinRouting.Hierarchies;

/// <summary>
/// What an arc of a hierarchy stands for. A shortcut stands for two arcs of the hierarchy, its halves, which meet at a lower
/// node. Any other arc stands for one arc of the input graph.
/// </summary>
/// <param name="First">The id of a shortcut's first half, which is a downward arc, or the id of the input arc.</param>
/// <param name="Second">The id of a shortcut's second half, which is an upward arc, or a negative mark for an input arc.</param>
internal readonly record struct ArcOrigin(int First, int Second)
{
    // Unpacking watches for cycles of zero weight. The mark spares it a look at the input graph's weights.
    public const int PositiveWeightMark = -1;
    public const int ZeroWeightMark = -2;

    public bool IsShortcut => Second >= 0;

    /// <summary>Whether this is an input arc of zero weight.</summary>
    public bool HasZeroWeight => Second == ZeroWeightMark;

    public static ArcOrigin OfInputArc(int arc, int weight) => new(arc, weight == 0 ? ZeroWeightMark : PositiveWeightMark);
}
