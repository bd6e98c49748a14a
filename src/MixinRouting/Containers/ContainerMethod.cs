namespace MixinRouting;

/// <summary>A way to find, for each arc, the nodes to which a shortest path begins with that arc.</summary>
public enum ContainerMethod
{
    /// <summary>
    /// Uses a contraction hierarchy if the search has one, or if one can be built for less than Dijkstra's algorithm would cost.
    /// Otherwise it uses Dijkstra's algorithm.
    /// </summary>
    Automatic,

    /// <summary>
    /// Sweeps over a contraction hierarchy, whatever that costs to build. On road networks this is much faster.
    /// </summary>
    HierarchySweep,

    /// <summary>Runs Dijkstra's algorithm from every node, as Möller does. It builds no hierarchy.</summary>
    Dijkstra,
}
