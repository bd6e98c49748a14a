using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>A stored or a user's graph as plain lists, so that the reference shares no structure with the searches.</summary>
internal sealed class ArcTable<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // The arcs out of each node form a linked list, which ends with -1.
    private readonly int[] _firstOut;
    private readonly int[] _nextOut;
    private readonly IChangingGraph? _changingGraph;

    public ArcTable(Graph<TWeight> graph)
        : this(
            graph.NodeCount,
            [.. Enumerable.Range(0, graph.ArcCount)
                .Select(id => new Arc<TWeight>(id, graph.Tails[id], graph.Heads[id], graph.Weights[id]))])
    {
        StoredGraph = graph;
    }

    public ArcTable(IGraph<TWeight> graph)
        : this(ArcsOf(graph), graph)
    {
    }

    public ArcTable(int nodeCount, Arc<TWeight>[] arcs)
    {
        Arcs = arcs;
        _firstOut = new int[nodeCount];
        _nextOut = new int[arcs.Length];
        Array.Fill(_firstOut, -1);
        for (int index = arcs.Length - 1; index >= 0; index--)
        {
            int tail = arcs[index].Tail;
            _nextOut[index] = _firstOut[tail];
            _firstOut[tail] = index;
        }
    }

    // A state space numbers its nodes as they are met, so the count is read after the arcs.
    private ArcTable(Arc<TWeight>[] arcs, IGraph<TWeight> graph)
        : this(graph.NodeCount, arcs)
    {
        _changingGraph = graph as IChangingGraph;
    }

    public int NodeCount => _firstOut.Length;

    /// <summary>The nodes at which routes may begin and end.</summary>
    public IEnumerable<int> OpenNodes => Enumerable.Range(0, NodeCount).Where(node => _changingGraph?.IsOpen(node) ?? true);

    public Arc<TWeight>[] Arcs { get; }

    /// <summary>The graph that the table was made from, if that is the library's.</summary>
    public Graph<TWeight>? StoredGraph { get; }

    public IEnumerable<Arc<TWeight>> From(int node)
    {
        for (int index = _firstOut[node]; index >= 0; index = _nextOut[index])
        {
            yield return Arcs[index];
        }
    }

    public ArcTable<TWeight> Reversed() => new(NodeCount, [.. Arcs.Select(arc => arc with { Tail = arc.Head, Head = arc.Tail })]);

    private static Arc<TWeight>[] ArcsOf(IGraph<TWeight> graph)
    {
        var arcs = new List<Arc<TWeight>>();
        var leaving = new ArcList<TWeight>();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            leaving.Clear();
            graph.AddOutgoingArcs(node, leaving);
            foreach (var (head, id, weight) in leaving.Arcs)
            {
                if ((uint)head >= (uint)graph.NodeCount)
                {
                    FormattableString message =
                        $"Arc {id} leads from node {node} to node {head}, but the graph has {graph.NodeCount} nodes.";
                    throw new ArgumentException(FormattableString.Invariant(message), nameof(graph));
                }

                arcs.Add(new(id, node, head, weight));
            }
        }

        return [.. arcs];
    }
}

internal readonly record struct Arc<TWeight>(int Id, int Tail, int Head, TWeight Weight)
{
    public override string ToString() => FormattableString.Invariant($"arc {Id} ({Tail} → {Head})");
}
