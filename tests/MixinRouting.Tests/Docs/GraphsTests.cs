namespace MixinRouting.Tests.Docs.Graphs;

public readonly struct Staircase(int steps) : IGraph<float>
{
    public int NodeCount => steps + 1;

    public void AddOutgoingArcs(int node, ArcList<float> arcs)
    {
        for (int stride = 1; stride <= 2 && node + stride <= steps; stride++)
        {
            arcs.Add(node + stride, id: stride, weight: stride == 1 ? 1 : 1.5f);
        }
    }
}

[Search<Staircase, float>]
public partial struct Climb;

public class GraphsTests
{
    [Fact]
    public void Building_and_scaling()
    {
        var builder = new GraphBuilder<string, double>();
        builder.AddEdge("Ulm", "Augsburg", 86.5); // an arc in each direction
        builder.AddArc("Augsburg", "Munich", 80.25);
        var (graph, keys) = builder.Build();

        int munich = keys.NodeOf("Munich");

        ScaledGraph scaled = graph.ScaleToIntegers();
        Graph<int> whole = scaled.Graph; // weights times scaled.Factor, here 100
        double kilometers = scaled.ToOriginalUnit(16675);

        Assert.Equal((100, 16675, 166.75), (scaled.Factor, BellmanFord.From(whole, keys.NodeOf("Ulm"))[munich], kilometers));
    }

    [Fact]
    public void A_graph_of_your_own()
    {
        var route = new Climb(Climb.Prepare(new Staircase(7))).FindRoute(0, 7);
        Assert.Equal(5.5f, route.Distance);
        Assert.Equal([1, 2, 2, 2], route.Arcs.Order());
    }
}
