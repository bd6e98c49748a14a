namespace MixinRouting;

/// <summary>
/// Chooses the separators of a nested dissection, which splits a graph into regions and each region into smaller ones. The choice
/// decides the size and the speed of an index that is built on the dissection, never its answers.
/// </summary>
public interface ISeparatorPolicy
{
    /// <summary>
    /// Chooses at least one node of a connected region of three or more nodes. The components that remain without the chosen
    /// nodes become the subregions. Several threads may call this at once.
    /// </summary>
    /// <returns>
    /// Distinct nodes, in the region's own numbering. Few nodes and evenly sized components make a small index.
    /// </returns>
    int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken);
}
