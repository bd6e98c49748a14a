namespace MixinRouting.Generators.Tests.Samples;

[Aspect]
public readonly struct Roadworks : IRewritingLayer<RoadworksLayer>;

[Aspect]
public readonly struct Express : IShortcutLayer<ExpressLayer>;

/// <summary>A layer that numbers nodes and arcs backward, so that an id on the wrong level shows.</summary>
public abstract class MirroredLayer : IGraphLayer
{
    private readonly int[][] _lowerArcs;

    protected MirroredLayer(Graph<int> lower, IEnumerable<int[]> walks, Func<int, int> surchargeOf)
    {
        _lowerArcs = [.. walks.Reverse()];
        int last = lower.NodeCount - 1;
        Graph = MixinRouting.Graph.FromArcs<int>(
            lower.NodeCount,
            [.. _lowerArcs.Select(walk => last - lower.Tails[walk[0]])],
            [.. _lowerArcs.Select(walk => last - lower.Heads[walk[^1]])],
            [.. _lowerArcs.Select(walk => walk.Sum(arc => lower.Weights[arc] + surchargeOf(arc)))]);
        if (lower.CoordinateSystem == CoordinateSystem.Geographic)
        {
            Graph = Graph.WithGeographicCoordinates([.. Enumerable.Range(0, lower.NodeCount).Reverse().Select(lower.GeoPointOf)]);
        }
    }

    public Graph<int> Graph { get; }

    public long SizeInBytes => 16L * _lowerArcs.Length;

    public int SourceNode(int lowerNode) => LowerNode(lowerNode);

    public int TargetNode(int lowerNode) => LowerNode(lowerNode);

    public int LowerNode(int node) => Graph.NodeCount - 1 - node;

    public int LowerArc(int arc) => _lowerArcs[arc] is [var only] ? only : -1;

    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs) =>
        lowerArcs.AddRange(arcs.ToArray().SelectMany(arc => _lowerArcs[arc]));
}

/// <summary>Closes some arcs and delays others.</summary>
public sealed class RoadworksLayer(Graph<int> lower)
    : MirroredLayer(lower, Enumerable.Range(0, lower.ArcCount).Where(IsOpen).Select(arc => new[] { arc }), DelayOf),
    IIndex<RoadworksLayer, Graph<int>>
{
    public static bool IsOpen(int arc) => arc % 6 != 5;

    public static int DelayOf(int arc) => arc % 4 == 2 ? 2 : 0;

    public static RoadworksLayer Build(Graph<int> graph, Preparation preparation) => new(graph);

    public bool Fits(Graph<int> graph, Preparation preparation) => false;
}

/// <summary>Adds a shortcut for some pairs of arcs.</summary>
public sealed class ExpressLayer(Graph<int> lower) : MirroredLayer(lower, Walks(lower), _ => 0), IIndex<ExpressLayer, Graph<int>>
{
    public static ExpressLayer Build(Graph<int> graph, Preparation preparation) => new(graph);

    public bool Fits(Graph<int> graph, Preparation preparation) => false;

    private static IEnumerable<int[]> Walks(Graph<int> graph) =>
        Enumerable.Range(0, graph.ArcCount).SelectMany(first => graph.Outgoing[graph.Heads[first]].ToArray()
            .Where(second => (first + second.Id) % 3 == 2)
            .Select(second => new[] { first, second.Id })
            .Prepend([first]));
}
