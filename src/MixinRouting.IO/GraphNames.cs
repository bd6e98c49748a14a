namespace MixinRouting.IO;

/// <summary>A reader's names together with its graph, so that they can be refused for a subgraph with other ids.</summary>
internal sealed class GraphNames(Graph graph, INodeNames names) : INodeNames
{
    public const string Remedy = "A subgraph has ids of its own, which its OriginalNodes and OriginalArcs translate.";

    public Graph Graph => graph;

    public string NameOf(int node) => names.NameOf(node);

    public bool TryGetNode(string name, out int node)
    {
        bool isKnown = names.TryGetNode(name, out int found);

        // A caller who overlooks the result must not get some other node.
        node = isKnown ? found : -1;
        return isKnown;
    }

    /// <summary>
    /// Whether an id is known to mean different nodes in two graphs. Graphs of one size pass, since one may be the other with new
    /// weights, directions or coordinates.
    /// </summary>
    public static bool IsOtherNode(int node, Graph first, Graph second)
    {
        if (first.NodeCount == second.NodeCount || node >= Math.Min(first.NodeCount, second.NodeCount))
        {
            return false;
        }

        bool canCompare = first.CoordinateSystem == second.CoordinateSystem && first.CoordinateSystem != CoordinateSystem.None;
        return canCompare && first.Coordinates[node] != second.Coordinates[node];
    }
}
