using MixinRouting.Testing;

namespace MixinRouting.Tests.OwnObjects;

/// <summary>Making a network, its errors, and the life of its searches.</summary>
public class NetworkTests : StorageFolder
{
    [Fact]
    public void A_network_is_a_snapshot_that_reads_its_collection_once()
    {
        List<Way<int>> ways = [.. Ways.Chain(1, 2)];
        int reads = 0;
        var network = ways.Where(_ => ++reads > 0).ToNetwork();
        ways.Clear();

        Assert.Equal(3, network.Search<OnInt>().FindDistance("A", "C"));
        Assert.Equal(2, reads);
    }

    [Fact]
    public void Objects_keep_their_positions_as_ids_and_ways_back_follow()
    {
        Way<int>[] ways = [new("A", "B", 1), new("B", "C", 2), new("C", "C", 3)];
        var network = ways.ToNetwork(new() { IsTwoWay = way => way.Length != 2, Nodes = ["alone", "C", "alone"] });
        var search = network.Search<OnInt>();

        Assert.Equal([.. ways, ways[0]], network.Arcs.ToArray());
        Assert.Equal(["alone", "C", "A", "B"], network.Nodes.ToArray());
        Assert.Equal((1, null), (search.FindDistance("B", "A"), search.FindDistance("C", "B")));
        Assert.Equal("0 via alone", search.FindRoute("alone", "alone").ToString());
        Assert.False(search.FindRoute("A", "alone").Found);
    }

    [Fact]
    public void Keys_go_through_the_comparer()
    {
        Way<int>[] ways = [new("Ulm", "Augsburg", 1), new("AUGSBURG", "Munich", 2)];
        var network = ways.ToNetwork(new() { Comparer = StringComparer.OrdinalIgnoreCase });

        Assert.Equal(["Ulm", "Augsburg", "Munich"], network.Search<OnInt>().FindRoute("ulm", "MUNICH").Nodes);
        Assert.Equal((true, false, false), (network.Contains("ULM"), network.Contains("Bonn"), network.Contains(null)));
    }

    [Fact]
    public void Whole_numbers_as_keys_are_not_taken_for_ids()
    {
        (int From, int To)[] pairs = [(2, 0), (0, 1_000_000)];
        var route = Network.From(pairs, pair => pair.From, pair => pair.To, _ => 1).Search<Contracted>().FindRoute(2, 1_000_000);

        Assert.Equal([2, 0, 1_000_000], route.Nodes);
        Assert.Equal(pairs, route.Arcs);
    }

    [Fact]
    public void An_empty_network_can_be_prepared()
    {
        var search = Ways.Chain<double>().ToNetwork().Search<Contracted>();

        Assert.Empty(search.FindTable([], []));
        Assert.Throws<KeyNotFoundException>(() => search.FindRoute("A", "A"));
    }

    [Fact]
    public void Bad_input_names_the_object_or_key()
    {
        var ways = Ways.Chain(1.0);
        AssertRefused("'B-C' has the weight -1", () => Ways.Chain(1, -1).ToNetwork());
        AssertRefused("'A-B' has the weight NaN", () => Ways.Chain(double.NaN).ToNetwork());
        AssertRefused("'-B' starts at a null key", () => new[] { new Way<int>(null, "B", 1) }.ToNetwork());
        AssertRefused("'A-' ends at a null key", () => new[] { new Way<int>("A", null, 1) }.ToNetwork());
        AssertRefused("position 1 is null", () => ways.Append(null).ToNetwork());
        AssertRefused("keys in Nodes is null", () => ways.ToNetwork(new() { Nodes = [null] }));
        AssertRefused("'A' is at (NaN, 0)", () => ways.ToNetwork(new() { Position = _ => new(double.NaN, 0) }));
        AssertRefused("'A' has latitude 91", () => ways.ToNetwork(new() { GeoPosition = _ => new(91, 0) }));
        AssertRefused("not both", () => ways.ToNetwork(new() { Position = _ => default, GeoPosition = _ => default }));
        AssertRefused("-15 to 15", () => ways.ToNetwork(new() { Decimals = 16 }));
        Assert.Contains("not Decimal", Assert.Throws<NotSupportedException>(() => Ways.Chain(1m).ToNetwork()).Message);
    }

    [Fact]
    public void Every_query_names_an_unknown_key()
    {
        var network = Ways.Chain(1.5).ToNetwork();
        var search = network.Search<OnInt>();
        Func<object>[] queries =
        [
            () => search.FindDistance("Bonn", "A"), () => search.FindRoute("A", "Bonn"), () => search.FindArcs("A", "Bonn", []),
            () => search.FindRoute(["A"], ["B", "Bonn"]), () => search.FindTable(["Bonn"], []), () => search.FindAll("Bonn"),
            () => search.FindAll("A").DistanceTo("Bonn"), () => search.BeginRoute("A", "Bonn"),
            () => search.EnumerateNearest("Bonn"), () => search.FindClosest("A", "Bonn"),
            () => search.FindTiedRoutes("A", "Bonn"),
            () => network.Paths().FindLoopless("Bonn", "A"), () => network.Paths().FindWalks("A", "Bonn"),
        ];

        Assert.All(queries, query => Assert.Contains("no node 'Bonn'", Assert.Throws<KeyNotFoundException>(query).Message));
        Assert.Equal("target", Assert.Throws<ArgumentNullException>(() => search.FindRoute("A", (string)null)).ParamName);
        AssertRefused("'A' has the offset -1", () => search.FindRoute([("A", -1)], [("B", 0)]));
        AssertRefused("radius is -1.5", () => search.FindWithin("A", -1.5));
    }

    [Fact]
    public void A_bad_cost_names_the_object()
    {
        var network = Ways.Chain(1, 2).ToNetwork();
        var penalty = new Surcharge<int>(arc => -arc);
        var search = network.Search<ChargedInt>(prepared => new(prepared, penalty));

        Assert.Contains("cost -1 for 'B-C'.", Assert.Throws<InvalidOperationException>(() => search.FindRoute("A", "C")).Message);
        AssertRefused("cost -1 for 'B-C'.", () => network.Paths(new() { Penalties = [penalty] }));
    }

    [Fact]
    public void What_a_search_or_its_network_lacks_is_named()
    {
        var network = Ways.Chain(1.5).ToNetwork();
        AssertRefused("GoalDirected needs coordinates, and the graph has none. Set Position", () => network.Search<Directed>());
        AssertRefused("Containers need coordinates, and the graph has none. Set Position", () => network.Search<Boxed>());

        var noMeasure = Assert.Throws<InvalidOperationException>(() => network.Search<OnInt>().FindClosest("B", "A"));
        Assert.Contains("set Position", noMeasure.Message);

        var noTree = Assert.Throws<NotSupportedException>(() => network.Search<Contracted>().FindAll("A"));
        Assert.StartsWith("A tree would not be exact with the aspects of Contracted", noTree.Message);
    }

    [Fact]
    public void The_closest_node_is_found_by_position()
    {
        var network = Ways.Chain(1.5, 1.5).ToNetwork(new()
        {
            Nodes = ["island"],
            GeoPosition = key => new(48, key == "island" ? 1.2 : key[0] - 'A'),
        });

        Assert.Equal("1.5 via A → B", network.Search<OnInt>().FindClosest("A", "island").ToString());
    }

    [Fact]
    public void A_tree_ends_with_the_next_query()
    {
        var search = Ways.Chain(1.5, 1.5).ToNetwork().Search<OnInt>();
        var tree = search.FindWithin(["A", "C"], 1);
        var nodes = tree.Nodes;
        search.FindDistance("B", "C");

        Assert.Equal(["A", "C"], nodes.Order());
        Assert.Throws<InvalidOperationException>(() => tree.Nodes);
        Assert.Throws<InvalidOperationException>(() => tree.DistanceTo("A"));
    }

    [Fact]
    public void Searches_for_other_threads_share_the_indexes_but_not_the_aspects()
    {
        var test = new NetworkCase(GraphGenerator.Roads(nodeCount: 300), seed: 1);
        var network = test.ToNetwork<double>();
        var fast = network.Search<Contracted>(new() { MaxThreads = 1 });
        var pool = new SearchPool<NetworkSearch<string, Link, double>>(fast.CreateAnother);
        long?[] distances = pool.RunBatch(
            test.Keys, (search, key) => NetworkCase.ToWhole(search.FindDistance(test.Keys[0], key)), maxThreads: 4);
        Assert.Equal(BellmanFord.From(test.Graph, 0), distances);

        var first = network.Search<OnInt>();
        var second = first.CreateAnother();
        first.FindDistance(test.Keys[0], test.Keys[0]);
        second.FindAll(test.Keys[0]);
        Assert.Same(first.Prepared, second.Prepared);
        Assert.InRange(first.Inner.Counting.SettledNodes, 0, 1);
        Assert.Equal(distances.Count(distance => distance is not null), second.Inner.Counting.SettledNodes);
    }

    [Fact]
    public void A_saved_search_is_loaded_for_the_same_objects_only()
    {
        var ways = Ways.Chain(1.5, 2.25, 3);
        var rules = ways.ToNetwork().BuildTurnRules().AddTurnCost(ways[0], ways[1], 0.125).Build();
        ways.ToNetwork().Search<Splitting>(rules).Prepared.Save(FilePath);

        using var file = IndexFile.Open(FilePath);
        var loading = new PrepareOptions { Settings = [file] };
        Assert.Equal(6.875, ways.ToNetwork().Search<Splitting>(rules, loading).FindDistance("A", "D"));
        var longer = Ways.Chain(1.5, 2.25, 4).ToNetwork();
        var sameRules = longer.BuildTurnRules().AddTurnCost(ways[0], ways[1], 0.125).Build();
        Assert.Throws<IndexMismatchException>(() => longer.Search<Splitting>(sameRules, loading));
    }

    [Fact]
    public void A_loaded_dynamic_search_converts_its_rules()
    {
        var network = Ways.Chain(1.5, 2.25).ToNetwork();
        var rules = network.BuildTurnRules().AddTurnCost("A", "B", "C", 5).Build();
        network.Search<Admitting>(prepared => new(prepared, rules)).Prepared.Save(FilePath);

        using var file = IndexFile.Open(FilePath);
        var loaded = network.Search<Admitting>(prepared => new(prepared, rules), new() { Settings = [file] });
        Assert.Equal(8.75, loaded.FindDistance("A", "C"));
    }

    [Fact]
    public void Preparing_and_queries_can_be_cancelled()
    {
        var network = Ways.Chain(1.5).ToNetwork(new() { IsTwoWay = _ => true });
        var cancelled = new CancellationToken(canceled: true);

        Assert.ThrowsAny<OperationCanceledException>(() => network.Search<Contracted>(cancellationToken: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => network.Search<Contracted>().FindRoute("A", "B", cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => network.Search<OnInt>().FindTable(["A"], ["A", "B"], cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => network.FindCenters(cancellationToken: cancelled));
    }

    [Fact]
    public void Distances_and_arcs_allocate_nothing()
    {
        var search = Ways.Chain(1.5, 2.25).ToNetwork().Search<OnInt>();
        List<Way<double>> arcs = [];
        search.FindArcs("A", "C", arcs);
        search.FindDistance("A", "C");

        long before = GC.GetAllocatedBytesForCurrentThread();
        double? distance = search.FindDistance("A", "C");
        search.FindArcs("A", "C", arcs);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((0, 3.75, 2), (allocated, distance, arcs.Count));
    }

    private static void AssertRefused(string words, Func<object> call) =>
        Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);
}
