namespace MixinRouting.Tests;

public class CentersPageTests
{
    [Fact]
    public void A_path_has_these_centres()
    {
        // A path 0 - 1 - 2 - 3 with edges of 4, 3 and 2.
        Graph<int> graph = Graph.FromArcs<int>(4, tails: [0, 1, 2], heads: [1, 2, 3], weights: [4, 3, 2]).ToUndirected();

        CenterPlacement vertex = Centers.Find(graph);                                    // radius 5, at node 1
        CenterPlacement absolute = Centers.Find(graph, 1, new() { IsAbsolute = true });  // radius 9/2
        Center center = absolute.Centers[0];                                             // 1/2 from node 1 towards node 2

        CenterPlacement two = Centers.Find(graph, 2, new() { NodeWeights = [1, 1, 1, 5] });  // radius 4
        CenterCover fewest = Centers.FindFewest(graph, radius: 2);                           // 3 centres

        Assert.Equal([5, new Fraction(9, 2), 4], new[] { vertex.Radius, absolute.Radius, two.Radius });
        Assert.Equal(("node 1", "1/2 from node 1 towards node 2"), (vertex.Centers[0].ToString(), center.ToString()));
        Assert.Equal(3, fewest.Centers.Count);
    }

    [Fact]
    public void An_edge_has_this_local_centre()
    {
        Graph<int> path = Graph.FromArcs<int>(4, tails: [0, 1, 2], heads: [1, 2, 3], weights: [4, 3, 2]).ToUndirected();
        int arc = path.Outgoing[0][0].Id;  // the edge between nodes 0 and 1

        CenterPlacement local = Centers.FindLocal(path, arc);  // radius 5, at node 1
        CenterPlacement weighted = Centers.FindLocal(path, arc, new() { NodeWeights = [2, 1, 1, 1] });  // radius 6
        Center point = weighted.Centers[0];  // 3 from node 0 towards node 1

        Assert.Equal([5, 6], new[] { local.Radius, weighted.Radius });
        Assert.Equal(("node 1", "3 from node 0 towards node 1"), (local.Centers[0].ToString(), point.ToString()));
    }

    [Fact]
    public void A_directed_disconnected_graph_is_made_fit()
    {
        var roads = TestGraphs.Of(4, (1, 2, 1), (2, 3, 1));

        Subgraph<int> part = roads.ToUndirected().LargestComponent();
        Center center = Centers.Find(part.Graph).Centers[0];
        int node = part.OriginalNodes[center.From];
        Assert.Equal(2, node);
    }
}
