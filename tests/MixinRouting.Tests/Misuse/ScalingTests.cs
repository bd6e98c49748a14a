namespace MixinRouting.Tests.Misuse;

public partial class ScalingTests
{
    [Theory]
    [InlineData(0.9, 0.4)]
    [InlineData(4.1, 1.4)]
    public void Weights_that_no_unit_can_keep_are_refused(double direct, double step)
    {
        var error = Assert.Throws<ArgumentException>(() => Detour(direct, step, 1e9).ScaleToIntegers());
        Assert.Contains("the 1000000000 of arc 4", error.Message);
    }

    [Fact]
    public void A_finer_unit_is_taken_where_the_safe_one_would_distort_the_weights()
    {
        // Together the heavy arcs leave room for whole numbers only, but each of them fits ten times over.
        var scaled = Detour(0.9, 0.4, 2e8, 2e8).ScaleToIntegers();
        var prepared = Plain.Prepare(scaled.Graph);
        var route = new Plain(prepared).FindRoute(0, 3);
        Assert.Equal([0, 3], route.Nodes);
        Assert.Equal(0.9, scaled.ToOriginalUnit(route.Distance));
        Assert.Empty(prepared.Warnings);
    }

    [Fact]
    public void A_rare_arc_of_almost_no_length_is_rounded_with_a_warning()
    {
        var scaled = Detour(1e-12, 1, [.. Enumerable.Repeat(1000.0, 1000)]).ScaleToIntegers();
        Assert.Equal(1000, scaled.Factor);
        Assert.Contains("changed weights by up to 1E-12", Assert.Single(Plain.Prepare(scaled.Graph.Reversed()).Warnings));
    }

    [Fact]
    public void The_warning_covers_the_last_digit_of_a_long_and_follows_derived_graphs()
    {
        const long Large = 10_000_000_000_000_000;
        var scaled = Graph.FromArcs<long>(2, [0, 0, 1], [1, 1, 0], [Large + 1, Large, 0]).ScaleToIntegers();
        Assert.Equal(1, scaled.MaxRoundingError);
        Assert.Single(Plain.Prepare(scaled.Graph.LargestComponent().Graph.ToUndirected()).Warnings);
    }

    [Fact]
    public void A_given_factor_warns_only_of_weights_that_vanish()
    {
        var graph = Detour(0.9, 0.44);
        Assert.Contains(
            "rounded 3 of the positive weights", Assert.Single(Plain.Prepare(graph.ScaleToIntegers(1).Graph).Warnings));
        Assert.Empty(Plain.Prepare(graph.ScaleToIntegers(10).Graph).Warnings);
    }

    [Fact]
    public void A_route_that_was_not_found_is_infinitely_long_in_any_unit()
    {
        var scaled = Detour(0.9, 0.44).ScaleToIntegers();
        var route = new Plain(Plain.Prepare(scaled.Graph)).FindRoute(3, 0);
        Assert.Equal(double.PositiveInfinity, scaled.ToOriginalUnit(route.Distance));
        Assert.Throws<OverflowException>(() => scaled.ToOriginalUnit(Distances.Overflow<int>()));
    }

    /// <summary>One arc from node 0 to node 3, three steps between the same nodes, and a separate path of other arcs.</summary>
    private static Graph<double> Detour(double direct, double step, params double[] others) =>
        Graph.FromArcs<double>(
            5 + others.Length,
            [0, 0, 1, 2, .. Enumerable.Range(4, others.Length)],
            [3, 1, 2, 3, .. Enumerable.Range(5, others.Length)],
            [direct, step, step, step, .. others]);

    [Search]
    private partial struct Plain;
}
