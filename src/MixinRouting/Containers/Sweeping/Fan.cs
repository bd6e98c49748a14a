namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// A node, the origin, with as many of its arcs as a vector lane has bits. One lane of a sweep finds the targets of these arcs.
/// </summary>
/// <param name="Origin">The node's position in the <see cref="CellLayout"/>.</param>
/// <param name="FirstArc">Where the fan begins among the node's arcs.</param>
/// <param name="ArcCount">The number of arcs in the fan.</param>
internal readonly record struct Fan(int Origin, int FirstArc, int ArcCount)
{
    public const int MaxArcs = 32;

    public ReadOnlySpan<AdjacentArc<int>> ArcsIn(SweepNetwork network) => network.FirstArcs[Origin].Slice(FirstArc, ArcCount);
}
