using System.Numerics;

namespace MixinRouting.Tests;

public sealed class SavedAdjacencyTests : StorageFolder
{
    private static readonly Graph<int> Path3 = TestGraphs.Of(3, (0, 1, 4), (1, 2, 5));

    [Fact]
    public void An_adjacency_of_each_weight_type_comes_back_as_it_was_saved() =>
        TestGraphs.Awkward().Check(
            graph =>
            {
                AssertRoundTrip<int>(graph);
                AssertRoundTrip<long>(graph);
                AssertRoundTrip<float>(graph);
                AssertRoundTrip<double>(graph);
            },
            count: 20);

    [Fact]
    public void An_adjacency_without_nodes_can_be_saved() => AssertRoundTrip<int>(TestGraphs.Of(0));

    [Fact]
    public void A_default_adjacency_is_refused_when_it_is_saved_and_not_when_it_is_loaded()
    {
        Assert.Throws<ArgumentException>("adjacency", () => Save(writer => writer.WriteAdjacency<int>(default)));
        Assert.False(File.Exists(FilePath));
    }

    [Fact]
    public void Reading_with_another_node_count_or_weight_size_is_refused()
    {
        Save(writer => writer.WriteAdjacency(Path3.Outgoing));

        AssertDamaged("an array has 4 elements, not 3", reader => reader.ReadAdjacency<int>(2));
        AssertDamaged("an array has 4 elements, not 2147483648", reader => reader.ReadAdjacency<int>(int.MaxValue));
        AssertDamaged("32 bytes are needed where 24 are left", reader => reader.ReadAdjacency<long>(3));
        Assert.Throws<ArgumentOutOfRangeException>("nodeCount", () => Load(reader => reader.ReadAdjacency<int>(-1)));
        Assert.Throws<NotSupportedException>(() => Load(reader => reader.ReadAdjacency<short>(3)));
    }

    [Theory]
    [InlineData(new[] { 1, 1, 1 }, 1, 0, 1, "the first offset is not 0")]
    [InlineData(new[] { 0, 9, 1 }, 1, 0, 1, "offsets fall")]
    [InlineData(new[] { 0, -1, 1 }, 1, 0, 1, "offsets fall")]
    [InlineData(new[] { 0, 1, int.MaxValue }, 1, 0, 1, "an array has 1 elements")]
    [InlineData(new[] { 0, 1, 1 }, 2, 0, 1, "an arc leads to no node")]
    [InlineData(new[] { 0, 1, 1 }, -1, 0, 1, "an arc leads to no node")]
    [InlineData(new[] { 0, 1, 1 }, 1, -1, 1, "invalid id or weight")]
    [InlineData(new[] { 0, 1, 1 }, 1, 0, -1, "invalid id or weight")]
    [InlineData(new[] { 0, 1, 1 }, 1, 0, float.NaN, "invalid id or weight")]
    public void Impossible_contents_are_damage(int[] offsets, int neighbor, int id, float weight, string cause)
    {
        Save(writer =>
        {
            writer.WriteArray<int>(offsets);
            writer.WriteArray<AdjacentArc<float>>([new(neighbor, id, weight)]);
        });

        AssertDamaged(cause, reader => reader.ReadAdjacency<float>(2));
    }

    private void AssertRoundTrip<TWeight>(Graph<int> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var saved = graph.WithWeights<TWeight>([.. graph.Weights.ToArray().Select(TWeight.CreateChecked)]).Incoming;
        Save(writer => writer.WriteAdjacency(saved));

        var loaded = (Adjacency<TWeight>)Load(reader => reader.ReadAdjacency<TWeight>(graph.NodeCount));

        Assert.Equal(saved.Offsets.ToArray(), loaded.Offsets.ToArray());
        Assert.Equal(saved.Arcs.ToArray(), loaded.Arcs.ToArray());
    }

    private void AssertDamaged(string cause, Func<IndexReader, object> read)
    {
        var refusal = Assert.Throws<IndexFileException>(() => Load(read));
        Assert.Equal(IndexFileFault.Damaged, refusal.Fault);
        Assert.Contains(cause, refusal.Message);
    }

    private void Save(Action<IndexWriter> write) => IndexFile.Save(FilePath, Path3, [new AnyData { Writing = write }]);

    private object Load(Func<IndexReader, object> read) =>
        IndexFile.Load<AnyData>(FilePath, Path3, new() { Settings = [read] }).Value;

    /// <summary>An index that writes and reads with the functions that a test gives it.</summary>
    private sealed class AnyData : IStorableIndex<AnyData, Graph<int>>
    {
        public static string Kind => "any-data";

        public Action<IndexWriter> Writing { get; init; }

        public object Value { get; init; }

        public long SizeInBytes => 0;

        public static AnyData Build(Graph<int> graph, Preparation preparation) => new();

        public static AnyData Read(IndexReader reader, Graph<int> graph, Preparation preparation) =>
            new() { Value = preparation.Setting<Func<IndexReader, object>>()(reader) };

        public bool Fits(Graph<int> graph, Preparation preparation) => true;

        public void Write(IndexWriter writer) => Writing(writer);
    }
}
