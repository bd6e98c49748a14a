using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace MixinRouting.Containers.Building;

/// <summary>
/// The graph whose arcs get containers, which may be a layer of the search, and the nodes that queries on it can ask for.
/// </summary>
internal sealed class ContainerScope
{
    private readonly bool[] _isSource;
    private readonly bool[] _isTarget;

    public ContainerScope(Graph<int> graph, Preparation preparation)
    {
        Graph = graph;
        Hierarchy = preparation.LayerOf(graph) as ContractionHierarchy;
        Network = Hierarchy is null ? graph : Hierarchy.LowerGraph;
        _isSource = QueryEnds(Network, preparation, Side.Backward);
        _isTarget = QueryEnds(Network, preparation, Side.Forward);

        ulong hierarchyMark = Hierarchy is null ? 0UL : 1UL;
        var hash = new XxHash3();
        hash.Append(MemoryMarshal.AsBytes<ulong>([graph.Fingerprint, graph.CoordinateFingerprint, hierarchyMark]));
        hash.Append(MemoryMarshal.AsBytes(_isSource.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes(_isTarget.AsSpan()));
        Fingerprint = hash.GetCurrentHashAsUInt64();
    }

    /// <summary>The graph whose arcs get containers.</summary>
    public Graph<int> Graph { get; }

    /// <summary>The hierarchy, if <see cref="Graph"/> consists of a hierarchy's arcs.</summary>
    public ContractionHierarchy? Hierarchy { get; }

    /// <summary>The graph without shortcuts: the one below <see cref="Hierarchy"/>, or else <see cref="Graph"/>.</summary>
    public Graph<int> Network { get; }

    /// <summary>A hash of everything that the containers depend on.</summary>
    public ulong Fingerprint { get; }

    /// <summary>
    /// By node of <see cref="Network"/>, whether a side can search for it. The other nodes, such as the copies that turn
    /// splitting makes, would only inflate the containers.
    /// </summary>
    public bool[] IsSoughtBy(Side side) => side == Side.Forward ? _isTarget : _isSource;

    /// <summary>The id in <see cref="Graph"/> of a node of <see cref="Network"/>.</summary>
    public int NodeInGraph(int node) => Hierarchy is null ? node : Hierarchy.Ranks[node];

    /// <summary>The network in the direction in which a side searches it.</summary>
    public Graph<int> NetworkOf(Side side) => side == Side.Forward ? Network : Network.Reversed();

    /// <summary>
    /// By node of <see cref="Network"/>, the arcs that get a side's containers, with their ids in <see cref="Graph"/>.
    /// </summary>
    public Adjacency<int> FirstArcsOf(Side side)
    {
        if (Hierarchy is null)
        {
            return NetworkOf(side).Outgoing;
        }

        var arcsByRank = side == Side.Forward ? Hierarchy.Upward : Hierarchy.Downward;
        return arcsByRank.Renumbered(oldIds: Hierarchy.Ranks, newIds: Hierarchy.NodesByRank);
    }

    private static bool[] QueryEnds(Graph graph, Preparation preparation, Side side)
    {
        var isEnd = new bool[graph.NodeCount];
        if (preparation.LayerOf(graph) is not { } layer)
        {
            Array.Fill(isEnd, true);
            return isEnd;
        }

        bool[] lower = QueryEnds(preparation.GraphBelow(layer), preparation, side);
        for (int node = 0; node < lower.Length; node++)
        {
            int end = side == Side.Forward ? layer.TargetNode(node) : layer.SourceNode(node);
            isEnd[end] |= lower[node];
        }

        return isEnd;
    }
}
