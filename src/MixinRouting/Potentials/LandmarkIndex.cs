using MixinRouting.Potentials;

namespace MixinRouting;

/// <summary>The distances between a few landmarks and all nodes, which <see cref="Landmarks"/> takes its bounds from.</summary>
public sealed class LandmarkIndex : IStorableIndex<LandmarkIndex, Graph<int>>
{
    private readonly ulong _graphFingerprint;
    private readonly int[] _nodes;

    private LandmarkIndex(Graph graph, int[] nodes, LandmarkTable table)
    {
        _graphFingerprint = graph.Fingerprint;
        _nodes = nodes;
        Table = table;
    }

    static string IStorableIndex<LandmarkIndex, Graph<int>>.Kind => "landmarks";

    /// <summary>The landmarks, as nodes of the graph that the index was built on.</summary>
    public ReadOnlySpan<int> Nodes => _nodes;

    /// <inheritdoc/>
    public long SizeInBytes => Table.SizeInBytes + ((long)sizeof(int) * _nodes.Length);

    internal LandmarkTable Table { get; }

    /// <summary>Chooses landmarks and measures their distances. <see cref="LandmarkOptions"/> say how many.</summary>
    public static LandmarkIndex Build(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Preparation.Build<LandmarkIndex>(graph, options, cancellationToken);

    static LandmarkIndex IIndex<LandmarkIndex, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var (nodes, table) = new LandmarkSelection(graph, preparation).Run();
        return new(graph, nodes, table);
    }

    static LandmarkIndex IStorableIndex<LandmarkIndex, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        int[] nodes = reader.ReadArrayInRange(0, graph.NodeCount - 1);
        var table = LandmarkTable.Read(reader, graph.NodeCount);
        return new(graph, nodes, table);
    }

    void IStorableIndex.Write(IndexWriter writer)
    {
        writer.WriteArray(Nodes);
        Table.Write(writer);
    }

    bool IIndex<LandmarkIndex, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        graph.Fingerprint == _graphFingerprint;
}
