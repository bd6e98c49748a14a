namespace MixinRouting.Hierarchies;

/// <summary>
/// A copy of the upward or the downward arcs of a hierarchy in the input graph's node ids. A search with
/// <see cref="CHPotential"/> asks about nodes whose input ids tend to be close together, whereas their ranks are scattered and
/// would miss the cache.
/// </summary>
internal sealed class ClimbingArcs
{
    public ClimbingArcs(ContractionHierarchy hierarchy, Adjacency<int> arcsByRank)
    {
        var arcsByNode = arcsByRank.Renumbered(oldIds: hierarchy.Ranks, newIds: hierarchy.NodesByRank);
        FirstSlots = arcsByNode.Offsets.ToArray();

        // A potential needs no arc ids. Without them, half as many arcs again fit in a cache line.
        var arcs = arcsByNode.Arcs;
        Arcs = GC.AllocateUninitializedArray<(int, int)>(arcs.Length);
        for (int slot = 0; slot < arcs.Length; slot++)
        {
            Arcs[slot] = (arcs[slot].Neighbor, arcs[slot].Weight);
        }
    }

    /// <summary>By node, where its arcs start in <see cref="Arcs"/>. One more entry marks the end.</summary>
    public int[] FirstSlots { get; }

    public (int Neighbor, int Weight)[] Arcs { get; }

    public long SizeInBytes => (4L * FirstSlots.Length) + (8L * Arcs.Length);
}
