namespace MixinRouting.Hierarchies.Contracting;

/// <summary>The limits of a <see cref="WitnessSearch"/> in one round.</summary>
/// <param name="MaxScannedNodes">The number of nodes that a search scans for each of its sources before it gives up.</param>
/// <param name="MaxHops">The most arcs that a witness may have.</param>
/// <param name="MaxDegree">A node with more neighbours than this is a hub, and a search does not scan its arcs.</param>
internal readonly record struct WitnessLimits(int MaxScannedNodes, int MaxHops, int MaxDegree)
{
    // A hub has more neighbours than this, and more than this multiple of the average.
    private const int LeastHubDegree = 256;
    private const int HubFactor = 16;

    public static WitnessLimits Of(WitnessSearch search, double averageDegree)
    {
        int maxDegree = search == WitnessSearch.Full
            ? WitnessSearch.Unlimited
            : (int)Math.Max(LeastHubDegree, HubFactor * averageDegree);
        return new(search.MaxScannedNodes, search.MaxHopsAt(averageDegree), maxDegree);
    }
}
