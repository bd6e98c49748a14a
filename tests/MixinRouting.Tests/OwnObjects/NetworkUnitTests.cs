using CsCheck;
using MixinRouting.OwnObjects.Units;

namespace MixinRouting.Tests.OwnObjects;

/// <summary>How weights reach a search of another type, and what is said when that loses something.</summary>
public partial class NetworkUnitTests
{
    [Fact]
    public void Decimal_places_add_up_without_the_error_of_a_floating_point_sum()
    {
        var search = Ways.Chain(0.1, 0.2).ToNetwork().Search<Contracted>();

        Assert.Equal(0.3, search.FindDistance("A", "C"));
        Assert.Equal(0, search.MaxRoundingError);
        Assert.Empty(search.Warnings);
    }

    [Fact]
    public void Rounding_is_reported_and_bounds_the_error() => NetworkCase.Awkward().Check(
        test =>
        {
            var network = Network.From(
                test.Links, link => link.From, link => link.To, link => test.Graph.Weights[link.Id] * Math.PI,
                new() { Nodes = test.Keys });
            var onInt = network.Search<Contracted>();
            Assert.Equal(test.Graph.Weights.ContainsAnyExcept(0), onInt.MaxRoundingError > 0);
            AssertWithinError(test, onInt);
            AssertWithinError(test, network.Search<OnLong>());
        },
        count: 60);

    [Fact]
    public void Rounding_that_was_asked_for_has_no_warning()
    {
        var search = Ways.Chain(1.26, 2.01).ToNetwork(new() { Decimals = 1 }).Search<Contracted>();

        Assert.Equal(3.3, search.FindDistance("A", "C"));
        Assert.Equal(3.6, search.FindDistance([("A", 0.29)], [("C", 0)]));
        Assert.Equal(0.04, search.MaxRoundingError, tolerance: 1e-12);
        Assert.Empty(search.Warnings);
    }

    [Fact]
    public void A_search_on_float_reports_what_it_loses_of_doubles()
    {
        var search = Ways.Chain(0.1).ToNetwork().Search<OnFloat>();

        Assert.Equal(0.1f - 0.1, search.MaxRoundingError);
        Assert.Contains("runs on float", Assert.Single(search.Warnings));
    }

    [Fact]
    public void Large_whole_weights_lose_only_their_zeros()
    {
        long hour = TimeSpan.TicksPerHour;
        var exact = Ways.Chain(hour, 3 * hour).ToNetwork().Search<Contracted>();
        Assert.Equal((4 * hour, 0), (exact.FindDistance("A", "C"), exact.MaxRoundingError));

        // A double could not tell this weight from its rounded value.
        var rounded = Ways.Chain(4_000_000_000_000_000_001).ToNetwork().Search<Contracted>();
        Assert.Equal((4_000_000_000_000_000_000, 1), (rounded.FindDistance("A", "B"), rounded.MaxRoundingError));
    }

    [Fact]
    public void Weights_stay_exact_if_only_their_sum_is_too_large()
    {
        var star = Enumerable.Range(0, 1000).Select(leaf => new Way<double>("hub", $"{leaf}", (10_000_001 + leaf) / 1000.0));
        var network = star.ToNetwork(new() { IsTwoWay = _ => true });
        var search = network.Search<OnInt>();

        Assert.True(network.Graph.ScaleToIntegers().MaxRoundingError > 0);
        Assert.Equal((20_000.005, 0), (search.FindDistance("1", "2"), search.MaxRoundingError));
    }

    [Fact]
    public void The_bound_on_distances_holds() => TestGraphs.Awkward().Check(graph =>
    {
        var doubles = graph.WithWeights<double>([.. graph.Weights.ToArray().Select(weight => (double)weight)]);
        long? longest = Enumerable.Range(0, graph.NodeCount).Max(source => BellmanFord.From(graph, source).Max());
        Assert.True(longest <= DistanceBound.Of(doubles, default));
    });

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void Weights_of_any_size_reach_a_search_on_whole_numbers(double size)
    {
        var network = Ways.Chain(size, 2 * size).ToNetwork();

        Assert.Equal(3, network.Search<Contracted>().FindDistance("A", "C").Value / size, tolerance: 1e-9);
        Assert.Equal(3, network.Search<OnLong>().FindDistance("A", "C").Value / size, tolerance: 1e-9);
    }

    [Fact]
    public void An_offset_is_not_rounded_unnoticed()
    {
        var search = Ways.Chain(1.5).ToNetwork().Search<Contracted>();

        Assert.Equal(6.5, search.FindDistance([("A", 5)], [("B", 0)]));
        var error = Assert.Throws<ArgumentException>(() => search.FindDistance([("A", 0.25)], [("B", 0)]));
        Assert.StartsWith("The offset 0.25 of 'A' would have to be rounded", error.Message);
    }

    [Fact]
    public void A_whole_penalty_is_in_the_users_unit_or_refused()
    {
        var whole = Ways.Chain(1.0, 2.0).ToNetwork().Search<ChargedInt>(prepared => new(prepared, new(_ => 5)));
        Assert.Equal(13, whole.FindDistance("A", "C"));

        var fractional = Ways.Chain(1.001, 2.0).ToNetwork();
        var error = Assert.Throws<InvalidOperationException>(
            () => fractional.Search<ChargedInt>(prepared => new(prepared, new(_ => 5))));
        Assert.Contains("steps of 0.001. The IArcPenalty of Surcharge<Int32>", error.Message);
        Assert.Contains("[Search<Graph<double>, double>]", error.Message);
    }

    [Fact]
    public void Other_aspects_that_deal_in_weights_are_refused_on_scaled_ones()
    {
        var network = Ways.Chain(1.5).ToNetwork();

        Assert.Contains("IStopRule", Assert.Throws<InvalidOperationException>(() => network.Search<Stopping>()).Message);
        var error = Assert.Throws<InvalidOperationException>(() => network.Search<Open<OneKilometer>>(prepared => new(prepared)));
        Assert.Contains("IPotential of OneKilometer", error.Message);
    }

    [Fact]
    public void A_distance_that_the_users_type_cannot_give_is_an_error()
    {
        var charged = Ways.Chain(1).ToNetwork().Search<ChargedDouble>(prepared => new(prepared, new(_ => 0.5)));
        var fraction = Assert.Throws<InvalidOperationException>(() => charged.FindDistance("A", "B"));
        Assert.StartsWith("The distance from 'A' to 'B' is 1.5", fraction.Message);

        var wide = Ways.Chain(int.MaxValue, 1).ToNetwork().Search<OnLong>();
        AssertOverflow("the network's int weights", () => wide.FindDistance("A", "C"));
        AssertOverflow("the network's int weights", () => wide.FindDistance(["A"], ["C"]));
        AssertOverflow("the network's int weights", () => wide.FindAll("A").DistanceTo("C"));

        var narrow = Ways.Chain(1 << 24, 1).ToNetwork().Search<OnFloat>();
        AssertOverflow("the float weights of OnFloat to keep all its digits", () => narrow.FindRoute("A", "C"));
    }

    [Fact]
    public void An_overflow_in_the_search_names_the_keys()
    {
        var network = Ways.Chain(1_500_000_000, 1_500_000_000).ToNetwork(new() { Nodes = ["C", "B"], IsTwoWay = _ => true });
        var search = network.Search<OnInt>();
        AssertOverflow("int weights", () => search.FindDistance("A", "C"));
        AssertOverflow("int weights", () => search.FindRoute(["A"], ["C"]));
        AssertOverflow("int weights", () => search.FindArcs("A", "C", []));
        AssertOverflow("int weights", () => search.FindAll("A").RouteTo("C"));
        AssertOverflow("int weights", () => search.EnumerateNearest("A").ToList());
        AssertOverflow("int weights", () => search.FindTiedRoutes("A", "C"));
        AssertOverflow("int weights", () => network.Search<Contracted>().FindTable(["A"], ["C"]));
        AssertOverflow("int weights", () => network.Paths().FindLoopless("A", "C").ToList());
        Assert.Contains("'C'", Assert.Throws<OverflowException>(() => network.FindCenters()).Message);

        var scaled = Ways.Chain(1500.0, 1500.0).ToNetwork(new() { Decimals = 6 }).Search<OnInt>();
        AssertOverflow("the int weights of OnInt, which count in steps of 1E-06", () => scaled.FindRoute("A", "C"));
        AssertOverflow("the int weights of OnInt", () => scaled.FindWithin("A", 2500));
    }

    [Fact]
    public void Weights_that_do_not_fit_name_their_objects()
    {
        var wide = Assert.Throws<ArgumentException>(() => Ways.Chain(0.5, 1e15).ToNetwork().Search<Contracted>());
        Assert.Contains("from the 0.5 of 'A-B' to the 1000000000000000 of 'B-C'", wide.Message);

        var asked = Assert.Throws<ArgumentException>(() => Ways.Chain(1, 1e9).ToNetwork(new() { Decimals = 3 }).Search<OnInt>());
        Assert.Contains("of 'B-C' is too large for int", asked.Message);

        var huge = Assert.Throws<ArgumentException>(() => Ways.Chain(1e300).ToNetwork().Search<OnFloat>());
        Assert.Contains("of 'A-B' is too large for float", huge.Message);
    }

    private static void AssertOverflow(string tooLargeFor, Func<object> query) => Assert.StartsWith(
        $"Overflow: the distance from 'A' to 'C' is too large for {tooLargeFor}",
        Assert.Throws<OverflowException>(query).Message);

    private static void AssertWithinError(NetworkCase test, NetworkSearch<string, Link, double> search)
    {
        Assert.Equal(search.MaxRoundingError > 0, search.Warnings.Any(warning => warning.Contains("rounded")));
        var expected = BellmanFord.From(test.Graph, 0);
        for (int target = 0; target < test.Keys.Length; target++)
        {
            double? distance = search.FindDistance(test.Keys[0], test.Keys[target]);
            Assert.Equal(expected[target] is null, distance is null);
            double allowed = (test.Keys.Length * search.MaxRoundingError) + (1e-14 * (distance ?? 0));
            Assert.Equal((expected[target] ?? 0) * Math.PI, distance ?? 0, allowed);
        }
    }

    [Aspect]
    internal readonly struct WithinFive : IStopRule<int>
    {
        public bool Stops(int node, int distance) => distance > 5;
    }

    [Aspect]
    internal readonly struct OneKilometer : IPotential<int>
    {
        public int LowerBound(int node, int target) => node == target ? 0 : 1;
    }

    [Search, Mixin<WithinFive>]
    internal partial struct Stopping;
}
