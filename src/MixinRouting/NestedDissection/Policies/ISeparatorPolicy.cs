namespace MixinRouting;

/// <summary>Chooses the separators of a <see cref="SeparatorHierarchy"/>. It decides size and speed, never the answers.</summary>
public interface ISeparatorPolicy
{
    /// <summary>
    /// Chooses at least one node of a connected region of three or more nodes. The components that remain without the chosen
    /// nodes become the subregions. Several threads may call this at once.
    /// </summary>
    /// <returns>Distinct nodes, in the region's own numbering. Few nodes and evenly sized components make small tables.</returns>
    int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken);
}
