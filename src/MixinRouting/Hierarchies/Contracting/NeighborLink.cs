using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// A link joins a node of the <see cref="RemainingGraph"/> to one neighbour. It holds the arc out to the neighbour and the arc in
/// from it, either of which may be absent. The neighbour has a link back, in which "out" and "in" are swapped.
/// </summary>
internal struct NeighborLink(int neighbor)
{
    /// <summary>The weight of an arc that does not exist.</summary>
    public const int Absent = int.MaxValue;

    public int Neighbor = neighbor;
    public int OutWeight = Absent;
    public int InWeight = Absent;

    // An arc's via says what the arc stands for. For a shortcut it is the input graph's id of the node that the shortcut
    // bypasses. For an arc of the input graph it is the bitwise complement of that arc's id, and so negative.
    public int OutVia;
    public int InVia;

    // The number of input arcs that each arc stands for. It stops at ushort.MaxValue, which is harmless: only priorities use it.
    public ushort OutHops;
    public ushort InHops;

    public readonly bool HasOut => OutWeight != Absent;

    public readonly bool HasIn => InWeight != Absent;

    /// <summary>Replaces the arc to the neighbour if the offered one is lighter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OfferOut(int weight, int via, ushort hops)
    {
        if (weight < OutWeight)
        {
            OutWeight = weight;
            OutVia = via;
            OutHops = hops;
        }
    }

    /// <summary>Replaces the arc from the neighbour if the offered one is lighter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OfferIn(int weight, int via, ushort hops)
    {
        if (weight < InWeight)
        {
            InWeight = weight;
            InVia = via;
            InHops = hops;
        }
    }
}
