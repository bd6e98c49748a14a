using CsCheck;

namespace MixinRouting.Tests.OwnObjects;

public class NetworkCenterTests
{
    private static Gen<NetworkCase> Connected => Gen.Select(
        TestGraphs.Awkward(maxNodes: 7).Where(graph => StrongComponents.Of(graph.ToUndirected()).Count == 1),
        Gen.Int,
        (graph, seed) => new NetworkCase(graph, seed));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Centres_have_the_graphs_radius_and_serve_all_nodes_within_it(bool isAbsolute) => Connected.Check(
        test =>
        {
            var graph = test.Graph.ToUndirected();
            int[] weights = [.. test.Keys.Select((_, node) => 1 + (node % 3))];
            var network = test.ToNetwork<double>(isTwoWay: true);
            var options = new CenterOptions { IsAbsolute = isAbsolute };
            for (int count = 1; count <= 2; count++)
            {
                double expected = (double)Centers.Find(graph, count, options with { NodeWeights = weights }).Radius / 100;
                var found = network.FindCenters(count, key => weights[test.NodeOf(key)], options);
                Assert.Equal(expected, found.Radius, tolerance: 1e-9);
                Assert.Equal((found.Radius, true, 0), (found.LowerBound, found.IsOptimal, found.MaxRoundingError));
                Assert.Equal(expected, RadiusOf(test, found, weights), tolerance: 1e-9);

                var fewest = network.FindFewestCenters(found.Radius, key => weights[test.NodeOf(key)], options);
                Assert.InRange(fewest.Centers.Count, 1, count);
                Assert.Equal(fewest.Centers.Count, fewest.LowerBound);
                Assert.InRange(RadiusOf(test, fewest, weights), 0, expected + 1e-9);
            }
        },
        count: 40);

    [Fact]
    public void A_centre_lies_at_a_key_or_inside_an_object()
    {
        var ways = Ways.Chain(0.4, 0.3, 0.2);
        var network = ways.ToNetwork(new() { IsTwoWay = _ => true });

        var vertex = Assert.Single(network.FindCenters().Centers);
        Assert.Equal((true, "B", null), (vertex.IsAtNode, vertex.ToString(), vertex.Arc));

        var absolute = Assert.Single(network.FindCenters(options: new() { IsAbsolute = true }).Centers);
        Assert.Equal((false, "0.05 from B towards C", ways[1]), (absolute.IsAtNode, absolute.ToString(), absolute.Arc));

        var local = network.FindLocalCenter(ways[2]);
        Assert.Equal((0.7, "C"), (local.Radius, local.Centers[0].From));
        Assert.Equal((2, 1), (network.FindFewestCenters(0.4999).Centers.Count, network.FindFewestCenters(0.5).Centers.Count));
        Assert.Equal(4, network.FindFewestCenters(0).Centers.Count);
        Assert.Single(network.FindFewestCenters(double.PositiveInfinity).Centers);
    }

    [Fact]
    public void Rounding_is_reported()
    {
        var centers = Ways.Chain(Math.PI).ToNetwork(new() { IsTwoWay = _ => true }).FindCenters();

        Assert.True(centers.MaxRoundingError > 0);
        Assert.Equal(centers.MaxRoundingError, Math.Abs(centers.Radius - Math.PI));
    }

    [Fact]
    public void What_is_wrong_with_the_input_is_said_in_keys()
    {
        var ways = Ways.Chain(1, 2);
        var network = ways.ToNetwork(new() { IsTwoWay = _ => true });

        AssertRefused("'B-C' has no way back", () => ways.ToNetwork(new() { IsTwoWay = way => way.Length == 1 }).FindCenters());
        AssertRefused("joins 'X' and 'A'", () => ways.ToNetwork(new() { IsTwoWay = _ => true, Nodes = ["X"] }).FindCenters());
        AssertRefused("'B' has the weight -1", () => network.FindCenters(nodeWeight: key => key == "B" ? -1 : 1));
        AssertRefused("function of the key", () => network.FindCenters(options: new() { NodeWeights = [1, 2, 3] }));
        AssertRefused("radius is NaN", () => network.FindFewestCenters(double.NaN));
        AssertRefused("no object 'X-Y'", () => network.FindLocalCenter(new("X", "Y", 1)));
    }

    private static void AssertRefused(string words, Func<object> call) =>
        Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);

    private static double RadiusOf(NetworkCase test, NetworkCenters<string, Link> found, int[] weights)
    {
        var graph = test.Graph.ToUndirected();
        return weights.Select((weight, node) => weight * found.Centers.Min(center => DistanceFrom(center, node))).Max();

        double DistanceFrom(NetworkCenter<string, Link> center, int node)
        {
            var distances = BellmanFord.From(graph, node);
            double length = center.IsAtNode ? 0 : graph.Weights[center.Arc.Id] / 100.0;
            double overFrom = (distances[test.NodeOf(center.From)].Value / 100.0) + center.Offset;
            double overTo = (distances[test.NodeOf(center.To)].Value / 100.0) + length - center.Offset;
            return Math.Min(overFrom, overTo);
        }
    }
}
