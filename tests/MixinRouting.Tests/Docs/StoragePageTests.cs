using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs;

public sealed partial class StoragePageTests : StorageFolder
{
    [Fact]
    public void A_prepared_search_is_saved_and_loaded()
    {
        var (graph, path) = (GraphGenerator.Grid(5, 5), FilePath);

        FastSearch.Prepare(graph).Save(path);

        using var file = IndexFile.Open(path);
        var search = new FastSearch(FastSearch.Prepare(graph, new() { Settings = [file] }));

        BellmanFord.AssertAllPairs(graph, search);
    }

    [Fact]
    public void A_graph_and_a_single_index_are_saved_and_loaded()
    {
        var (graph, graphPath, indexPath) = (GraphGenerator.Grid(5, 5), FilePath, FilePath + "2");

        graph.Save(graphPath);
        IndexFile.Save(indexPath, graph, [ContractionHierarchy.Build(graph)]);

        Graph<int> loaded = GraphFile.Load<int>(graphPath);
        var hierarchy = IndexFile.Load<ContractionHierarchy>(indexPath, loaded);

        Assert.Equal(ContractionHierarchy.Build(graph).Order, hierarchy.Order);
    }

    [Fact]
    public void A_users_index_is_saved_and_loaded()
    {
        var graph = TestGraphs.Of(3, (0, 1, 1), (0, 2, 1), (2, 0, 1));
        IndexFile.Save(FilePath, graph, [Preparation.Build<Degrees>(graph)]);
        Assert.Equal([2, 0, 1], IndexFile.Load<Degrees>(FilePath, graph).ByNode);
    }

    [Search, Mixin<BidirectionalCH>]
    internal partial struct FastSearch;

    public sealed class Degrees(ulong fingerprint, int[] byNode) : IStorableIndex<Degrees, Graph<int>>
    {
        public static string Kind => "example.org/degrees";
        public int[] ByNode => byNode;
        public long SizeInBytes => 4L * byNode.Length;

        public static Degrees Build(Graph<int> graph, Preparation preparation) =>
            new(graph.Fingerprint, [.. Enumerable.Range(0, graph.NodeCount).Select(node => graph.Outgoing[node].Length)]);

        public static Degrees Read(IndexReader reader, Graph<int> graph, Preparation preparation) =>
            new(graph.Fingerprint, reader.ReadArrayInRange(graph.NodeCount, 0, graph.ArcCount));

        public void Write(IndexWriter writer) => writer.WriteArray<int>(byNode);
        public bool Fits(Graph<int> graph, Preparation preparation) => graph.Fingerprint == fingerprint;
    }
}
