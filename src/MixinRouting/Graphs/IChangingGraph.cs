namespace MixinRouting;

/// <summary>A graph of your own that changes between queries, as a game map does when a door closes.</summary>
public interface IChangingGraph
{
    /// <summary>
    /// A number that is different after each change. A query that is spread over several calls compares it, so that it never
    /// mixes two states of the graph.
    /// </summary>
    long Version { get; }

    /// <summary>
    /// Whether routes may begin and end at a node. A search asks this only about sources and targets, so the graph must also
    /// leave out the arcs of a closed node.
    /// </summary>
    bool IsOpen(int node);
}
