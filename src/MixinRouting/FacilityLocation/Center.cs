namespace MixinRouting;

/// <summary>A place on a graph: a node, or a point strictly inside an edge.</summary>
public sealed record Center
{
    private readonly Graph<int> _graph;

    private Center(Graph<int> graph, int from, int to, int? arc, Fraction offset)
    {
        _graph = graph;
        From = from;
        To = to;
        Arc = arc;
        Offset = offset;
    }

    /// <summary>The node, or null if the centre lies inside an edge.</summary>
    public int? Node => Arc is null ? From : null;

    /// <summary>The arc from <see cref="From"/> to <see cref="To"/> that holds the centre, or null if it is a node.</summary>
    public int? Arc { get; }

    /// <summary>The end of the edge with the lower id, or the node itself.</summary>
    public int From { get; }

    /// <summary>The other end of the edge, or the node itself.</summary>
    public int To { get; }

    /// <summary>The distance along the edge from <see cref="From"/>, in the unit of the weights. It is 0 at a node.</summary>
    public Fraction Offset { get; }

    /// <summary>The graph on which the centre was found, whose ids and weights it refers to.</summary>
    /// <remarks>It is a method so that serializers, which write every property, leave the graph out.</remarks>
    public Graph<int> GetGraph() => _graph;

    /// <summary>Whether two centres have the same ids and offset, on whichever graphs they were found.</summary>
    public bool Equals(Center? other) =>
        other is not null && (From, To, Arc, Offset) == (other.From, other.To, other.Arc, other.Offset);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(From, To, Arc, Offset);

    /// <inheritdoc/>
    public override string ToString() => Arc is null
        ? FormattableString.Invariant($"node {From}")
        : FormattableString.Invariant($"{Offset} from node {From} towards node {To}");

    internal static Center At(Graph<int> graph, int node) => new(graph, node, node, null, 0);

    /// <summary>The point at an offset from the tail of an arc. The tail's id must not be higher than the head's.</summary>
    internal static Center Along(Graph<int> graph, int arc, Fraction offset)
    {
        int tail = graph.Tails[arc];
        int head = graph.Heads[arc];
        if (offset == 0)
        {
            return At(graph, tail);
        }

        return offset == graph.Weights[arc] ? At(graph, head) : new(graph, tail, head, arc, offset);
    }
}
