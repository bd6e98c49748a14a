using System.Collections.Immutable;

namespace MixinRouting.Tests.Docs;

public sealed partial class OwnObjectsPageTests : StorageFolder
{
    [Fact]
    public void Options_make_streets_two_way()
    {
        var (roads, _, _) = FirstExample();
        var streets = Network.From(roads, road => road.From, road => road.To, road => road.Kilometers, new()
        {
            IsTwoWay = road => !road.HasToll,
            Nodes = ["Lindau"],
            Comparer = StringComparer.OrdinalIgnoreCase,
        });

        Assert.Equal(189, streets.Search<Fast>().FindDistance("munich", "ULM"));
        Assert.True(streets.Contains("Lindau"));
    }

    [Fact]
    public void Queries_take_keys()
    {
        var (_, network, search) = FirstExample();
        var nearest = search.FindRoute([("Ulm", 0), ("Landsberg", 110)], [("Munich", 0)]); // from Ulm
        double?[,] table = search.FindTable(["Ulm", "Augsburg"], ["Landsberg", "Munich"]);
        var around = network.Search<Plain>().FindWithin("Augsburg", radius: 50).Nodes; // Augsburg, Landsberg

        Assert.Equal("Ulm", nearest.Nodes[0]);
        Assert.Equal(new double?[,] { { 126.5, 166.75 }, { 40, 80.25 } }, table);
        Assert.Equal(["Augsburg", "Landsberg"], around);
    }

    [Fact]
    public void An_aspect_reads_roads()
    {
        var (_, network, _) = FirstExample();
        var tollFree = network.Search<TollFree>(prepared => new(prepared, new AvoidTolls(network.Arcs)));
        double? kilometers = tollFree.FindDistance("Ulm", "Munich"); // 189
        long settled = tollFree.Inner.Counting.SettledNodes;

        Assert.Equal(189, kilometers);
        Assert.InRange(settled, 3, 4);
    }

    [Fact]
    public void Rounding_is_reported()
    {
        var (roads, _, _) = FirstExample();
        var hours = Network.From(roads, road => road.From, road => road.To, road => road.Kilometers / 130);
        double rounded = hours.Search<Fast>().MaxRoundingError; // below 0.000001
        double exact = hours.Search<Exact>().MaxRoundingError;  // 0

        Assert.InRange(rounded, double.Epsilon, 0.000001);
        Assert.Equal(0, exact);
    }

    [Fact]
    public void Turn_rules_are_stated_in_roads_and_towns()
    {
        var (roads, network, _) = FirstExample();
        TurnRules rules = network.BuildTurnRules()
            .BanTurn(roads[0], roads[1])
            .AddTurnCost("Augsburg", "Landsberg", "Munich", 0.5)
            .SetUTurns(UTurnPolicy.Banned)
            .Build();

        double? legal = network.Search<Legal>(rules).FindDistance("Ulm", "Munich"); // 189.5

        var live = network.Search<Live>(prepared => new(prepared, rules));
        live.Inner.RepeatedAdmission.Rules = network.BuildTurnRules().Build();

        Assert.Equal((189.5, 166.75), (legal, live.FindDistance("Ulm", "Munich")));
    }

    [Fact]
    public void Paths_are_listed()
    {
        var (_, network, _) = FirstExample();
        var paths = network.Paths();
        var bestThree = paths.FindLoopless("Ulm", "Munich").Take(3).ToList(); // 166.75 and 189

        Assert.Equal([166.75, 189], bestThree.Select(route => route.Distance));
    }

    [Fact]
    public void Centres_are_placed()
    {
        var (roads, _, _) = FirstExample();
        var twoWay = Network.From(
            roads, road => road.From, road => road.To, road => road.Kilometers, new() { IsTwoWay = _ => true });
        var depot = twoWay.FindCenters(count: 1); // radius 86.5, at Augsburg
        var mast = twoWay.FindCenters(1, nodeWeight: town => town == "Munich" ? 2 : 1, new() { IsAbsolute = true });
        Road? along = mast.Centers[0].Arc; // the road from Augsburg to Munich

        Assert.Equal((86.5, "Augsburg"), (depot.Radius, depot.Centers[0].From));
        Assert.Same(roads[1], along);
    }

    [Fact]
    public void A_pool_lends_searches()
    {
        var (_, _, search) = FirstExample();
        var pool = new SearchPool<NetworkSearch<string, Road, double>>(search.CreateAnother);
        double?[] distances = pool.RunBatch(["Augsburg", "Munich"], (lent, town) => lent.FindDistance("Ulm", town));

        Assert.Equal([86.5, 166.75], distances);
    }

    [Fact]
    public void A_search_is_saved_and_loaded()
    {
        var (_, network, search) = FirstExample();
        string path = FilePath;
        search.Prepared.Save(path);

        using var file = IndexFile.Open(path);
        var loaded = network.Search<Fast>(new PrepareOptions { Settings = [file] });

        Assert.Equal(166.75, loaded.FindDistance("Ulm", "Munich"));
    }

    private static (Road[], Network<string, Road, double>, NetworkSearch<string, Road, double>) FirstExample()
    {
        Road[] roads =
        [
            new("Ulm", "Augsburg", 86.5, HasToll: false),
            new("Augsburg", "Munich", 80.25, HasToll: true),
            new("Augsburg", "Landsberg", 40, HasToll: false),
            new("Landsberg", "Munich", 62.5, HasToll: false),
        ];

        var network = Network.From(roads, road => road.From, road => road.To, road => road.Kilometers);
        var search = network.Search<Fast>();
        var route = search.FindRoute("Ulm", "Munich");

        Console.WriteLine(route); // 166.75 via Ulm → Augsburg → Munich
        Road first = route.Arcs[0];

        Assert.Equal("166.75 via Ulm → Augsburg → Munich", route.ToString());
        Assert.Same(roads[0], first);
        return (roads, network, search);
    }

    sealed record Road(string From, string To, double Kilometers, bool HasToll);

    [Search, Mixin<BidirectionalCH>]
    partial struct Fast;

    [Search]
    partial struct Plain;

    [Aspect]
    readonly struct AvoidTolls(ImmutableArray<Road> roads) : IArcFilter
    {
        public bool Allows(int arc) => !roads[arc].HasToll;
    }

    [Search, Mixin<AvoidTolls>, Mixin<CHPotential>, Mixin<Counting>]
    partial struct TollFree;

    [Search<Graph<double>, double>, Mixin<CHPotential>]
    partial struct Exact;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    partial struct Legal;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>]
    partial struct Live;
}
