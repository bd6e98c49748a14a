namespace MixinRouting.Tests.Graphs;

public class GraphTests
{
    [Fact]
    public void Adjacency_lists_every_arc_under_its_own_id() => TestGraphs.Awkward().Check(graph =>
    {
        var arcs = Enumerable.Range(0, graph.ArcCount).ToList();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            Assert.Equal(
                arcs.Where(arc => graph.Tails[arc] == node)
                    .Select(arc => new AdjacentArc<int>(graph.Heads[arc], arc, graph.Weights[arc])),
                graph.Outgoing[node].ToArray());
            Assert.Equal(
                arcs.Where(arc => graph.Heads[arc] == node)
                    .Select(arc => new AdjacentArc<int>(graph.Tails[arc], arc, graph.Weights[arc])),
                graph.Incoming[node].ToArray());
            Assert.Equal(graph.Incoming[node].ToArray(), graph.Reversed().Outgoing[node].ToArray());
        }
    });

    [Fact]
    public void A_graph_does_not_change_with_the_arrays_that_it_came_from()
    {
        int[] heads = [1], weights = [5];
        var graph = Graph.FromArcs<int>(2, [0], heads, weights);
        (heads[0], weights[0]) = (99, -1);
        Assert.Equal(new AdjacentArc<int>(1, 0, 5), graph.Outgoing[0][0]);
    }

    [Theory]
    [InlineData(7, 1, 1.0, "starts at node 7")]
    [InlineData(0, -3, 1.0, "ends at node -3")]
    [InlineData(0, 1, -2.5, "weight -2.5")]
    [InlineData(0, 1, double.NaN, "weight NaN")]
    [InlineData(0, 1, double.PositiveInfinity, "weight Infinity")]
    public void A_bad_arc_is_named(int tail, int head, double weight, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentOutOfRangeException>(() => Graph.FromArcs<double>(2, [tail], [head], [weight])).Message);

    [Fact]
    public void Other_bad_input_is_named()
    {
        var graph = TestGraphs.Of(2, (0, 1, 1));
        var unevenLists = Assert.Throws<ArgumentException>(() => Graph.FromArcs<int>(2, [0], [1, 1], [1]));
        Assert.Contains("1 tails, 2 heads", unevenLists.Message);
        Assert.Contains("Decimal", Assert.Throws<NotSupportedException>(() => Graph.FromArcs<decimal>(2, [0], [1], [1])).Message);
        Assert.Contains("1 points", Assert.Throws<ArgumentException>(() => graph.WithCoordinates([new(0, 0)])).Message);
        Assert.Contains(
            "Node 1 is at (NaN",
            Assert.ThrowsAny<ArgumentException>(() => graph.WithCoordinates([new(0, 0), new(double.NaN, 0)])).Message);
        Assert.Contains(
            "latitude 91",
            Assert.ThrowsAny<ArgumentException>(() => graph.WithGeographicCoordinates([new(91, 0), new(0, 0)])).Message);
    }

    [Fact]
    public void The_fingerprint_follows_arcs_and_weights_but_not_coordinates()
    {
        var graph = TestGraphs.Of(3, (0, 1, 0));
        Graph[] others =
        [
            TestGraphs.Of(4, (0, 1, 0)),
            TestGraphs.Of(3, (0, 2, 0)),
            graph.Reversed(),
            graph.WithWeights<int>([1]),
            graph.WithWeights<float>([0]),
        ];
        Assert.Distinct(others.Append(graph).Select(each => each.Fingerprint));

        var placed = graph.WithCoordinates([new(0, 0), new(1, 0), new(2, 0)]);
        Assert.Equal(graph.Fingerprint, placed.Fingerprint);
        Assert.NotEqual(graph.CoordinateFingerprint, placed.CoordinateFingerprint);
    }

    [Fact]
    public void Nodes_share_a_component_if_they_reach_each_other() => TestGraphs.Awkward().Check(graph =>
    {
        var components = StrongComponents.Of(graph);
        var nodes = Enumerable.Range(0, graph.NodeCount).ToList();
        var from = nodes.ConvertAll(node => BellmanFord.From(graph, node));
        foreach (int node in nodes)
        {
            var fellows = nodes.FindAll(other => from[node][other] is not null && from[other][node] is not null);
            Assert.Equal(fellows, nodes.Where(other => components.ComponentOf(other) == components.ComponentOf(node)));
            Assert.Equal(fellows.Count, components.SizeOf(components.ComponentOf(node)));
            Assert.All(
                graph.Outgoing[node].ToArray(),
                arc => Assert.True(components.ComponentOf(arc.Neighbor) <= components.ComponentOf(node)));
        }

        var largest = graph.LargestComponent();
        Assert.Equal(nodes.Max(node => components.SizeOf(components.ComponentOf(node))), largest.Graph.NodeCount);
        Assert.Equal(
            largest.OriginalNodes.ToArray().Select(node => from[largest.OriginalNodes[0]][node]),
            BellmanFord.From(largest.Graph, 0));
    });

    [Fact]
    public void Components_need_no_deep_stack()
    {
        const int Count = 500_000;
        var ring = TestGraphs.Of(Count, [.. Enumerable.Range(0, Count).Select(node => (node, (node + 1) % Count, 1))]);
        Assert.Equal(1, StrongComponents.Of(ring).Count);
    }

    [Fact]
    public void The_builder_maps_keys_both_ways()
    {
        var builder = new GraphBuilder<string, double>(StringComparer.OrdinalIgnoreCase);
        Assert.Equal((0, 1), builder.AddEdge("Ulm", "Bonn", 2.5));
        Assert.Equal(2, builder.AddArc("BONN", "Kiel", 1));
        var (graph, keys) = builder.Build();
        builder.AddNode("Jena", new Point(1, 2));

        Assert.Equal([1, 0, 2], graph.Heads.ToArray());
        Assert.Equal((2, "Bonn"), (keys.NodeOf("kiel"), keys.KeyOf(1)));
        Assert.Contains("Jena", Assert.Throws<KeyNotFoundException>(() => keys.NodeOf("Jena")).Message);
        Assert.Contains("'Ulm' has no position", Assert.Throws<InvalidOperationException>(() => builder.Build()).Message);
        Assert.Contains("weight -1", Assert.ThrowsAny<ArgumentException>(() => builder.AddArc("Ulm", "Kiel", -1)).Message);
    }

    [Theory]
    [InlineData(3.0, 4.0, 1, true)]
    [InlineData(0.1, 2.25, 100, true)]
    [InlineData(1.0 / 3, 1.0, 1e9, false)]
    [InlineData(2e9, 2_000_000_001.0, 0.1, false)]
    public void Scaling_loses_as_little_as_routes_leave_room_for(double first, double second, double factor, bool isLossless)
    {
        var scaled = Graph.FromArcs<double>(3, [0, 1], [1, 2], [first, second]).ScaleToIntegers();
        Assert.Equal((factor, isLossless), (scaled.Factor, scaled.MaxRoundingError == 0));
        Assert.Equal(
            first + second,
            scaled.ToOriginalUnit(checked(scaled.Graph.Weights[0] + scaled.Graph.Weights[1])),
            1e-12 + (2 * scaled.MaxRoundingError));
    }

    [Fact]
    public void Scaling_reads_floats_as_written_and_names_a_weight_that_does_not_fit()
    {
        var graph = Graph.FromArcs<float>(2, [0], [1], [0.7f]);
        Assert.Equal(7, graph.ScaleToIntegers().Graph.Weights[0]);
        Assert.Contains("weight 0.7 of arc 0", Assert.Throws<OverflowException>(() => graph.ScaleToIntegers(1e10)).Message);
    }
}
