using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace MixinRouting.Containers.Building;

/// <summary>Where in a search's stack of layers the containers sit, and what follows from that.</summary>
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

        var hash = new XxHash3();
        hash.Append(MemoryMarshal.AsBytes<ulong>([graph.Fingerprint, graph.CoordinateFingerprint, Hierarchy is null ? 0UL : 1UL]));
        hash.Append(MemoryMarshal.AsBytes(_isSource.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes(_isTarget.AsSpan()));
        Fingerprint = hash.GetCurrentHashAsUInt64();
    }

    /// <summary>The graph whose arcs get containers.</summary>
    public Graph<int> Graph { get; }

    /// <summary>The hierarchy that <see cref="Graph"/> is the graph of, if any.</summary>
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
            isEnd[side == Side.Forward ? layer.TargetNode(node) : layer.SourceNode(node)] |= lower[node];
        }

        return isEnd;
    }
}
