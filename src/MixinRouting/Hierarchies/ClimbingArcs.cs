namespace MixinRouting.Hierarchies;

/// <summary>
/// The upward or the downward arcs of a hierarchy in the input's node ids. A search on the input graph asks about nodes that lie
/// close together there, and that the numbering by rank scatters over the whole memory.
/// </summary>
internal sealed class ClimbingArcs
{
    public ClimbingArcs(ContractionHierarchy hierarchy, Adjacency<int> arcsByRank)
    {
        FirstSlots = new int[hierarchy.NodeCount + 1];
        Arcs = GC.AllocateUninitializedArray<(int, int)>(arcsByRank.AllArcs.Length);
        for (int node = 0, slot = 0; node < hierarchy.NodeCount; node++)
        {
            foreach (ref readonly var arc in arcsByRank[hierarchy.Ranks[node]])
            {
                Arcs[slot++] = (hierarchy.NodesByRank[arc.Neighbor], arc.Weight);
            }

            FirstSlots[node + 1] = slot;
        }
    }

    public int[] FirstSlots { get; }

    public (int Neighbor, int Weight)[] Arcs { get; }

    public long SizeInBytes => (4L * FirstSlots.Length) + (8L * Arcs.Length);
}
