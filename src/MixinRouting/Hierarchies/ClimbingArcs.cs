namespace MixinRouting.Hierarchies;

/// <summary>
/// The upward or the downward arcs of a hierarchy in the input's node ids. A search on the input graph asks about nodes that lie
/// close together there, and that the numbering by rank scatters over the whole memory.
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

    public int[] FirstSlots { get; }

    public (int Neighbor, int Weight)[] Arcs { get; }

    public long SizeInBytes => (4L * FirstSlots.Length) + (8L * Arcs.Length);
}
