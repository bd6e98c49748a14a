namespace MixinRouting.Hierarchies;

/// <summary>What an arc of a hierarchy stands for: two of its arcs that meet at a lower node, or one arc of the input graph.</summary>
/// <param name="First">The downward arc with which a shortcut begins, or the input arc.</param>
/// <param name="Second">The upward arc with which a shortcut ends, or one of the two negative marks of an input arc.</param>
internal readonly record struct ArcOrigin(int First, int Second)
{
    public const int PositiveWeightMark = -1;
    public const int ZeroWeightMark = -2;

    public bool IsShortcut => Second >= 0;

    public static ArcOrigin OfInputArc(int arc, int weight) => new(arc, weight == 0 ? ZeroWeightMark : PositiveWeightMark);
}
