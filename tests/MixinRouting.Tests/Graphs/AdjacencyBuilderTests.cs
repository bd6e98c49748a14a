using CsCheck;

namespace MixinRouting.Tests.Graphs;

public class AdjacencyBuilderTests
{
    [Fact]
    public void Each_node_gets_its_arcs_in_the_order_of_adding_whatever_the_capacity() =>
        Gen.Select(TestGraphs.Awkward(), Gen.Int[0, 50]).Check(sample =>
        {
            var (graph, capacity) = sample;
            var arcsByNode = Enumerable.Range(0, graph.ArcCount).Reverse().ToLookup(
                arc => graph.Tails[arc], arc => new AdjacentArc<long>(graph.Heads[arc], 1000 + arc, graph.Weights[arc]));
            var nodes = Enumerable.Range(0, graph.NodeCount).ToList();
            var builder = new AdjacencyBuilder<long>(graph.NodeCount, capacity);
            foreach (int node in nodes)
            {
                arcsByNode[node].ToList().ForEach(arc => builder.Add(node, arc));
            }

            var adjacency = builder.Build();

            var offsets = nodes.Select(node => graph.Tails.ToArray().Count(tail => tail < node)).Append(graph.ArcCount);
            Assert.Equal(graph.NodeCount, adjacency.NodeCount);
            Assert.All(nodes, node => Assert.Equal(arcsByNode[node], adjacency[node].ToArray()));
            Assert.Equal(nodes.SelectMany(node => arcsByNode[node]), adjacency.Arcs.ToArray());
            Assert.Equal(offsets, adjacency.Offsets.ToArray());
            Assert.Equal((4 * (graph.NodeCount + 1)) + (16 * graph.ArcCount), adjacency.SizeInBytes);
        });

    [Theory]
    [InlineData(3, 0, 0, 1, "no node 3")]
    [InlineData(-1, 0, 0, 1, "no node -1")]
    [InlineData(1, 3, 0, 1, "no node 3")]
    [InlineData(1, -1, 0, 1, "no node -1")]
    [InlineData(0, 0, 0, 1, "ascending order")]
    [InlineData(2, 0, -1, 1, "has the id -1")]
    [InlineData(2, 0, 7, -0.5, "Arc 7 has the weight -0.5")]
    [InlineData(2, 0, 7, double.NaN, "Arc 7 has the weight NaN")]
    [InlineData(2, 0, 7, double.PositiveInfinity, "Arc 7 has the weight Infinity")]
    public void A_faulty_arc_is_refused_and_leaves_no_trace(int node, int neighbor, int id, double weight, string cause)
    {
        var builder = new AdjacencyBuilder<double>(3);
        builder.Add(1, new(2, 0, 5));

        var refusal = Assert.ThrowsAny<ArgumentException>(() => builder.Add(node, new(neighbor, id, weight)));
        builder.Add(1, new(0, 1, 6));

        Assert.Contains(cause, refusal.Message);
        Assert.Equal([0, 0, 2, 2], builder.Build().Offsets.ToArray());
    }

    [Fact]
    public void Impossible_sizes_and_weight_types_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("nodeCount", () => new AdjacencyBuilder<int>(-1));
        Assert.Throws<ArgumentOutOfRangeException>("nodeCount", () => new AdjacencyBuilder<int>(Graph.MaxCount + 1));
        Assert.Throws<ArgumentOutOfRangeException>("arcCapacity", () => new AdjacencyBuilder<int>(1, -1));
        Assert.Throws<ArgumentOutOfRangeException>("arcCapacity", () => new AdjacencyBuilder<int>(1, int.MaxValue));
        Assert.Throws<NotSupportedException>(() => new AdjacencyBuilder<short>(1));
    }

    [Fact]
    public void A_builder_cannot_change_what_it_has_built()
    {
        var builder = new AdjacencyBuilder<int>(2, arcCapacity: 1);
        builder.Add(0, new(1, 0, 5));
        var adjacency = builder.Build();

        Assert.Throws<InvalidOperationException>(() => builder.Add(1, new(0, 1, 5)));
        Assert.Equal([new(1, 0, 5)], adjacency.Arcs.ToArray());
        Assert.Equal([new(1, 0, 5)], builder.Build().Arcs.ToArray());
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    [InlineData(int.MaxValue)]
    public void The_arcs_of_a_missing_node_are_not_read(int node)
    {
        var adjacency = new AdjacencyBuilder<int>(2).Build();
        Assert.Throws<IndexOutOfRangeException>(() => adjacency[node].Length);
    }

    [Fact]
    public void A_default_adjacency_is_empty()
    {
        var adjacency = default(Adjacency<int>);
        Assert.Equal((0, 0, 0L), (adjacency.NodeCount, adjacency.Arcs.Length, adjacency.SizeInBytes));
    }
}
