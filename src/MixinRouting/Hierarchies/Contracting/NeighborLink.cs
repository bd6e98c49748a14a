namespace MixinRouting.Hierarchies.Contracting;

/// <summary>The arcs to and from one neighbour of a node that is not yet contracted. The neighbour holds the mirror image.</summary>
internal struct NeighborLink(int neighbor)
{
    /// <summary>The weight of an arc that does not exist.</summary>
    public const int Absent = int.MaxValue;

    public int Neighbor = neighbor;
    public int OutWeight = Absent;
    public int InWeight = Absent;

    // The input node that a shortcut bypasses, or the complement of an input arc.
    public int OutVia;
    public int InVia;

    // The input arcs that each arc stands for. They saturate, and only priorities use them.
    public ushort OutHops;
    public ushort InHops;

    public readonly bool HasOut => OutWeight != Absent;

    public readonly bool HasIn => InWeight != Absent;

    public void OfferOut(int weight, int via, ushort hops)
    {
        if (weight < OutWeight)
        {
            (OutWeight, OutVia, OutHops) = (weight, via, hops);
        }
    }

    public void OfferIn(int weight, int via, ushort hops)
    {
        if (weight < InWeight)
        {
            (InWeight, InVia, InHops) = (weight, via, hops);
        }
    }
}
