namespace MixinRouting.Containers.Building;

/// <summary>What one vector lane works on: a node, and as many of its arcs as a lane has bits.</summary>
internal readonly record struct Fan(int Origin, int FirstArc, int ArcCount)
{
    public const int MaxArcs = 32;

    public ReadOnlySpan<AdjacentArc<int>> ArcsIn(SweepNetwork network) => network.FirstArcs[Origin].Slice(FirstArc, ArcCount);
}
