namespace MixinRouting.Tests.Extending;

/// <summary>One arc of an adjacency, with the node that it is listed at.</summary>
internal sealed record ListedArc(int Node, int Neighbor, int Id, int Weight);

/// <summary>The nodes and arcs that a layer passes to an <see cref="AdjacencyBuilder{TWeight}"/>.</summary>
internal sealed record ArcListing(int NodeCount, List<ListedArc> Arcs)
{
    public Adjacency<int> Build()
    {
        var builder = new AdjacencyBuilder<int>(NodeCount);
        foreach (var arc in Arcs.OrderBy(arc => arc.Node))
        {
            builder.Add(arc.Node, new(arc.Neighbor, arc.Id, arc.Weight));
        }

        return builder.Build();
    }

    public ArcListing Changing(int id, Func<ListedArc, ListedArc> change) =>
        this with { Arcs = Arcs.ConvertAll(arc => arc.Id == id ? change(arc) : arc) };
}

/// <summary>The setting that makes a <see cref="HandBuiltLayer"/> faulty. A null listing gives a default adjacency.</summary>
internal sealed record Mistake
{
    public Func<ArcListing, ArcListing> Forward { get; init; } = listing => listing;

    public Func<ArcListing, ArcListing> Backward { get; init; } = listing => listing;

    public Func<Graph<int>, Graph<int>> Graph { get; init; } = graph => graph;

    public int? ArcCount { get; init; }

    /// <summary>The lower node of all nodes that the layer has beyond those of the graph below.</summary>
    public int InnerLowerNode { get; init; }
}

/// <summary>A user's layer that copies the graph below, and makes both of its adjacencies with a builder.</summary>
internal abstract class HandBuiltLayer : IGraphLayer
{
    private readonly Graph<int> _graph;
    private readonly Graph<int> _below;
    private readonly int _innerLowerNode;

    protected HandBuiltLayer(Graph<int> below, Preparation preparation)
    {
        var mistake = preparation.Setting<Mistake>() ?? new();
        var copy = below.WithWeights(below.Weights);
        _graph = mistake.Graph(copy);
        ArcCount = mistake.ArcCount ?? _graph.ArcCount;
        _below = below;
        _innerLowerNode = mistake.InnerLowerNode;
        Forward = mistake.Forward(ListingOf(copy))?.Build() ?? default;
        Backward = mistake.Backward(ListingOf(copy.Reversed()))?.Build() ?? default;
    }

    public Graph<int> Graph
    {
        get
        {
            WasAskedForGraph = true;
            return _graph;
        }
    }

    public Adjacency<int> Forward { get; }

    public Adjacency<int> Backward { get; }

    public int ArcCount { get; }

    public long SizeInBytes => Forward.SizeInBytes + Backward.SizeInBytes;

    public bool WasAskedForGraph { get; private set; }

    public bool WasAskedToUnpack { get; private set; }

    public int SourceNode(int lowerNode) => lowerNode;

    public int TargetNode(int lowerNode) => lowerNode;

    public int LowerNode(int node) => node < _below.NodeCount ? node : _innerLowerNode;

    public int LowerArc(int arc) => arc < _below.ArcCount ? arc : -1;

    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        WasAskedToUnpack = true;
        lowerArcs.AddRange(arcs.ToArray().Where(arc => arc < _below.ArcCount));
    }

    private static ArcListing ListingOf(Graph<int> graph)
    {
        var arcs = Enumerable.Range(0, graph.ArcCount)
            .Select(id => new ListedArc(graph.Tails[id], graph.Heads[id], id, graph.Weights[id]));
        return new(graph.NodeCount, [.. arcs]);
    }
}

internal sealed class CheckedLayer(Graph<int> below, Preparation preparation)
    : HandBuiltLayer(below, preparation), IIndex<CheckedLayer, Graph<int>>
{
    public static CheckedLayer Build(Graph<int> graph, Preparation preparation) => new(graph, preparation);

    public bool Fits(Graph<int> graph, Preparation preparation) => false;
}

internal sealed class TrustedLayer(Graph<int> below, Preparation preparation)
    : HandBuiltLayer(below, preparation), IIndex<TrustedLayer, Graph<int>>, ITrustedLayer
{
    public static TrustedLayer Build(Graph<int> graph, Preparation preparation) => new(graph, preparation);

    public bool Fits(Graph<int> graph, Preparation preparation) => false;
}
