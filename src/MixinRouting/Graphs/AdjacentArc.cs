namespace MixinRouting;

/// <summary>An arc as seen from one of its ends.</summary>
/// <param name="Neighbor">The other end: the head of an outgoing arc, the tail of an incoming one.</param>
/// <param name="Id">The arc's id.</param>
/// <param name="Weight">The arc's weight.</param>
public readonly record struct AdjacentArc<TWeight>(int Neighbor, int Id, TWeight Weight)
    where TWeight : struct;
