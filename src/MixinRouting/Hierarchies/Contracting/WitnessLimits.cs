namespace MixinRouting.Hierarchies.Contracting;

/// <summary>The limits of a <see cref="WitnessSearch"/> in one round.</summary>
/// <param name="MaxSettledNodes">The nodes that a search settles before it gives up.</param>
/// <param name="MaxHops">The most arcs of a witness.</param>
/// <param name="MaxDegree">Nodes with more neighbours are hubs, whose arcs a search does not scan.</param>
internal readonly record struct WitnessLimits(int MaxSettledNodes, int MaxHops, int MaxDegree)
{
    private const int LeastHubDegree = 256;
    private const int HubFactor = 16;

    public static WitnessLimits Of(WitnessSearch search, double averageDegree) => new(
        search.MaxSettledNodes,
        search.MaxHopsAt(averageDegree),
        search == WitnessSearch.Full ? WitnessSearch.Unlimited : (int)Math.Max(LeastHubDegree, HubFactor * averageDegree));
}
