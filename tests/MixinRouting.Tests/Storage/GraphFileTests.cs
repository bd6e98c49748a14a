using System.Numerics;

namespace MixinRouting.Tests;

public sealed class GraphFileTests : StorageFolder
{
    [Fact]
    public void Graphs_of_every_weight_type_come_back_as_they_were_saved() => TestGraphs.Awkward().Check(
        graph =>
        {
            int[] weights = graph.Weights.ToArray();
            AssertRoundTrip(graph);
            AssertRoundTrip(graph.WithWeights<long>([.. weights.Select(weight => (long)weight << 40)]));
            AssertRoundTrip(graph.WithWeights<float>([.. weights.Select(weight => weight / 3f)]));
            AssertRoundTrip(graph.WithWeights<double>([.. weights.Select(weight => weight / 3.0)]));
        },
        count: 10);

    [Fact]
    public void Empty_bare_and_geographic_graphs_come_back()
    {
        AssertRoundTrip(TestGraphs.Of(0));
        AssertRoundTrip(TestGraphs.Of(1000, (3, 999, 1)));
        AssertRoundTrip(TestGraphs.Of(2, (0, 1, 1)).WithGeographicCoordinates([new(45.4, 9.2), new(-33.9, 151.2)]));
    }

    [Fact]
    public void Another_weight_type_is_refused_with_the_one_that_is_there()
    {
        TestGraphs.Of(2, (0, 1, 1)).Save(FilePath);
        var refusal = Assert.Throws<IndexFileException>(() => GraphFile.Load<double>(FilePath));
        Assert.Contains("no graph/float64, only: graph/int32", refusal.Message);
    }

    [Fact]
    public void A_small_file_cannot_claim_a_huge_graph()
    {
        const int NodeCountOffset = FileSurgery.FirstBodyOffset + 4 + 11 + 12;
        TestGraphs.Of(2, (0, 1, 1)).Save(FilePath);
        byte[] forged = File.ReadAllBytes(FilePath).WithInt(NodeCountOffset, Graph.MaxCount).WithChecksumsRepaired();
        File.WriteAllBytes(FilePath, forged);
        var refusal = Assert.Throws<IndexFileException>(() => GraphFile.Load<int>(FilePath));
        Assert.Contains("an array has 0 elements", refusal.Message);
    }

    [Fact]
    public void A_forged_graph_is_refused_unless_only_its_coordinates_changed()
    {
        var graph = Testing.GraphGenerator.Planar(8);
        graph.Save(FilePath);
        byte[] saved = File.ReadAllBytes(FilePath);
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            File.Delete(FilePath);
            File.WriteAllBytes(FilePath, saved.Mutated(random).WithChecksumsRepaired());
            var error = Record.Exception(() => Assert.Equal(graph.Fingerprint, GraphFile.Load<int>(FilePath).Fingerprint));
            Assert.True(error is null or IndexFileException, $"Round {round}: {error}");
        }
    }

    private void AssertRoundTrip<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        graph.Save(FilePath);
        var loaded = GraphFile.Load<TWeight>(FilePath);
        Assert.Equal(TestGraphs.Print(graph), TestGraphs.Print(loaded));
        Assert.Equal(graph.Weights.ToArray(), loaded.Weights.ToArray());
        Assert.Equal(graph.CoordinateSystem, loaded.CoordinateSystem);
    }
}
