using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>
/// A walk in a <see cref="PathNetwork{TWeight}"/>. If its length is <see cref="Distances.Overflow"/>, the arcs may be missing.
/// </summary>
internal readonly record struct Walk<TWeight>(TWeight Length, int[] Arcs)
    where TWeight : unmanaged, INumber<TWeight>
{
    public static Walk<TWeight> TooLong => new(Distances.Overflow<TWeight>(), []);

    public bool IsTooLong => Length >= Distances.Overflow<TWeight>();

    /// <summary>The node that the walk has reached after a number of arcs.</summary>
    public int NodeAt(int step, BackwardTree<TWeight> tree) => step == 0 ? tree.Source : tree.Graph.Heads[Arcs[step - 1]];
}
