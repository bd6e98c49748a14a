namespace MixinRouting.Paths;

/// <summary>
/// A walk in a <see cref="PathNetwork"/>. If its length is <see cref="Distances.Overflow"/> or more, the arcs may be
/// missing.
/// </summary>
internal readonly record struct Walk(long Length, int[] Arcs)
{
    public static Walk TooLong => new(Distances.Overflow<int>(), []);

    public bool IsTooLong => Length >= Distances.Overflow<int>();

    /// <summary>The node that the walk has reached after a number of arcs.</summary>
    public int NodeAt(int step, BackwardTree tree) => step == 0 ? tree.Source : tree.Graph.Heads[Arcs[step - 1]];
}
