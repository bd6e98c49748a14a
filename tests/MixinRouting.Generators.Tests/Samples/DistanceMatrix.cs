namespace MixinRouting.Generators.Tests.Samples;

/// <summary>All distances of a small graph, each row by Bellman and Ford's algorithm when it is first needed.</summary>
public sealed class DistanceMatrix(Graph<int> graph) : IIndex<DistanceMatrix, Graph<int>>
{
    private readonly (int? Distance, int LastArc)[][] _rows = new (int?, int)[graph.NodeCount][];

    public Graph<int> Graph => graph;

    public long SizeInBytes => 12L * _rows.Length * _rows.Length;

    public int? this[int source, int target] => RowOf(source)[target].Distance;

    static DistanceMatrix IIndex<DistanceMatrix, Graph<int>>.Build(Graph<int> graph, Preparation preparation) => new(graph);

    bool IIndex<DistanceMatrix, Graph<int>>.Fits(Graph<int> other, Preparation preparation) => ReferenceEquals(other, graph);

    public bool IsOnShortestWalk(int arc, int source, int target) =>
        this[source, graph.Tails[arc]] + graph.Weights[arc] + this[graph.Heads[arc], target] <= this[source, target];

    public IEnumerable<int> ArcsBetween(int source, int target) =>
        source != target && RowOf(source)[target] is (not null, var arc) ? ArcsBetween(source, graph.Tails[arc]).Append(arc) : [];

    private (int? Distance, int LastArc)[] RowOf(int source) => _rows[source] ??= Solve(source);

    private (int? Distance, int LastArc)[] Solve(int source)
    {
        var row = new (int? Distance, int LastArc)[graph.NodeCount];
        row[source].Distance = 0;
        var improved = new Queue<int>([source]);
        while (improved.TryDequeue(out int node))
        {
            foreach (var (head, arc, weight) in graph.Outgoing[node])
            {
                if (!(row[head].Distance <= row[node].Distance + weight))
                {
                    row[head] = (row[node].Distance + weight, arc);
                    improved.Enqueue(head);
                }
            }
        }

        return row;
    }
}
