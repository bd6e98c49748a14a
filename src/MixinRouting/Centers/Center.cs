namespace MixinRouting;

/// <summary>A place on a graph: a node, or a point strictly inside an edge.</summary>
public sealed record Center
{
    private Center(int from, int to, int? arc, Fraction offset) => (From, To, Arc, Offset) = (from, to, arc, offset);

    /// <summary>The node, or null if the centre lies inside an edge.</summary>
    public int? Node => Arc is null ? From : null;

    /// <summary>The arc from <see cref="From"/> to <see cref="To"/> that holds the centre, or null if it is a node.</summary>
    public int? Arc { get; }

    /// <summary>The end of the edge with the lower id, or the node itself.</summary>
    public int From { get; }

    /// <summary>The other end of the edge, or the node itself.</summary>
    public int To { get; }

    /// <summary>How far along the edge the centre lies from <see cref="From"/>, in the unit of the weights; 0 at a node.</summary>
    public Fraction Offset { get; }

    /// <inheritdoc/>
    public override string ToString() => Arc is null
        ? FormattableString.Invariant($"node {From}")
        : FormattableString.Invariant($"{Offset} from node {From} towards node {To}");

    internal static Center At(int node) => new(node, node, null, 0);

    internal static Center Along(Graph<int> graph, int arc, Fraction offset) =>
        offset == 0 ? At(graph.Tails[arc])
        : offset == graph.Weights[arc] ? At(graph.Heads[arc])
        : new(graph.Tails[arc], graph.Heads[arc], arc, offset);
}
