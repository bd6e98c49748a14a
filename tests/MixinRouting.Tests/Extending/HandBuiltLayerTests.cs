using System.Numerics;
using CsCheck;

namespace MixinRouting.Tests.Extending;

public partial class HandBuiltLayerTests
{
    // Arc 0 and arc 1 are parallel, and arc 1 is the lighter.
    private static readonly Graph<int> Input = TestGraphs.Of(4, (0, 1, 9), (0, 1, 2), (1, 2, 3), (2, 3, 4), (0, 3, 20))
        .WithCoordinates([new(0, 0), new(1, 0), new(2, 0), new(3, 0)]);

    private static readonly Dictionary<string, Func<Graph<int>, PrepareOptions, ISearch<int>>> Searches = new()
    {
        ["rewriting"] = (graph, options) => new Rewritten(Rewritten.Prepare(graph, options)),
        ["rewriting, both ways"] = (graph, options) => new RewrittenBothWays(RewrittenBothWays.Prepare(graph, options)),
        ["rewriting, hierarchy"] = (graph, options) => new Contracted(Contracted.Prepare(graph, options)),
        ["rewriting, containers"] = (graph, options) => new RewrittenPruned(RewrittenPruned.Prepare(graph, options)),
        ["shortcuts"] = (graph, options) => new Shortened(Shortened.Prepare(graph, options)),
        ["shortcuts, containers"] = (graph, options) => new ShortenedPruned(ShortenedPruned.Prepare(graph, options)),
        ["trusted"] = (graph, options) => new Trusted(Trusted.Prepare(graph, options)),
    };

    public static TheoryData<string> EachSearch => [.. Searches.Keys];

    [Theory]
    [MemberData(nameof(EachSearch))]
    public void A_correct_layer_gives_shortest_routes(string search) =>
        TestGraphs.Awkward().Check(graph => BellmanFord.AssertAllPairs(graph, Searches[search](graph, null)), count: 50);

    [Theory]
    [MemberData(nameof(EachSearch))]
    public void A_default_adjacency_is_refused(string search) =>
        AssertRefused("Forward is a default value", search, new() { Forward = _ => null });

    [Theory]
    [InlineData("rewriting, both ways")]
    [InlineData("shortcuts")]
    [InlineData("trusted")]
    public void Adjacencies_with_different_node_counts_are_refused(string search)
    {
        AssertRefused("Forward has 4 nodes, but Backward has 5", search, new() { Backward = WithExtraNode });
        AssertRefused("Forward has 5 nodes, but Backward has 4", search, new() { Forward = WithExtraNode });
        AssertRefused("Forward has 4 nodes, but Backward has 3", search, new() { Backward = _ => new(3, []) });
        AssertRefused("Backward is a default value", search, new() { Backward = _ => null });
    }

    [Theory]
    [InlineData("rewriting")]
    [InlineData("shortcuts")]
    public void Too_few_nodes_for_the_graph_below_are_refused(string search) =>
        AssertRefused("SourceNode(3) is 3", search, new() { Forward = _ => new(3, []), Backward = _ => new(3, []) });

    [Theory]
    [InlineData("rewriting, hierarchy")]
    [InlineData("rewriting, containers")]
    [InlineData("shortcuts, containers")]
    public void A_graph_that_differs_from_the_adjacencies_is_refused_before_an_index_is_built_on_it(string search)
    {
        AssertRefused(
            "Forward has 5 nodes, but Graph has 4", search, new() { Forward = WithExtraNode, Backward = WithExtraNode });
        AssertRefused(
            "Forward has arc 0 from node 0 to node 1 with the weight 9, but Graph has it from node 0 to node 1 with the weight 1",
            search,
            new() { Graph = graph => graph.WithWeights<int>([1, 2, 3, 4, 20]) });
        AssertRefused("but Graph has it from node 1 to node 0", search, new() { Graph = graph => graph.Reversed() });
    }

    [Theory]
    [InlineData("rewriting, both ways")]
    [InlineData("shortcuts")]
    public void An_id_beyond_the_arc_count_is_refused(string search)
    {
        // The loop stands for no lower arc, so unpacking it shows no fault.
        static ArcListing WithLoop(ArcListing listing) => listing with { Arcs = [.. listing.Arcs, new(1, 1, Id: 5, Weight: 0)] };

        AssertRefused("Forward has an arc with the id 5, but ArcCount is 5", search, new() { Forward = WithLoop });
        AssertRefused("Backward has an arc with the id 5, but ArcCount is 5", search, new() { Backward = WithLoop });
    }

    [Fact]
    public void A_rewriting_layer_must_have_the_same_arcs_in_both_directions()
    {
        const string Search = "rewriting, both ways";
        AssertRefused("Backward has arc 0 from", Search, new() { Backward = WithIdOfParallelArc });
        AssertRefused("Backward lacks arc 2", Search, new() { Backward = arcs => Without(2, arcs) });
        AssertRefused("Forward lacks arc 2", Search, new() { Forward = arcs => Without(2, arcs) });
        AssertRefused("Backward lacks arc 2", Search, new() { Backward = arcs => arcs.Changing(2, _ => arcs.Arcs[0]) });

        static ArcListing WithIdOfParallelArc(ArcListing listing) => listing.Changing(1, arc => arc with { Id = 0 });
    }

    [Fact]
    public void An_arc_that_only_an_index_on_a_shortcut_layer_would_see_is_checked()
    {
        var ferry = new Mistake
        {
            Graph = graph => Graph.FromArcs<int>(4, [.. graph.Tails, 0], [.. graph.Heads, 3], [.. graph.Weights, 1])
                .WithCoordinates(graph.Coordinates),
        };

        BellmanFord.AssertAllPairs(Input, Searches["shortcuts"](Input, new() { Settings = [ferry] }));
        AssertRefused("arc 5 leads from node 0 to node 3", "shortcuts, containers", ferry);
    }

    [Fact]
    public void A_graph_with_fewer_arcs_than_the_adjacencies_is_refused() =>
        AssertRefused(
            "an arc with the id 1, but Graph has 1 arcs",
            "rewriting, hierarchy",
            new() { Graph = _ => TestGraphs.Of(4, (0, 1, 9)), ArcCount = 5 });

    [Fact]
    public void A_connection_through_nodes_that_only_the_backward_search_reaches_is_checked()
    {
        // The input has no route from 3 to 0. The layer adds 3 → 6 → 5 → 4 → 0, whose arcs stand for no lower arcs.
        ListedArc[] ferry = [new(6, 3, 5, 0), new(5, 6, 6, 0), new(4, 5, 7, 0), new(0, 4, 8, 0)];
        var mistake = new Mistake
        {
            Forward = listing => listing with { NodeCount = 7 },
            Backward = listing => new(7, [.. listing.Arcs, .. ferry]),
            Graph = graph => Graph.FromArcs<int>(
                7, [.. graph.Tails, 3, 6, 5, 4], [.. graph.Heads, 6, 5, 4, 0], [.. graph.Weights, 0, 0, 0, 0]),
            InnerLowerNode = 3,
        };

        AssertRefused("arc 8 leads from node 3 to node 0", "shortcuts", mistake);
    }

    /// <summary>
    /// A mistake in a shortcut layer can hide a shortest route, which no check short of a search would notice. So this test adds
    /// the faulty arc beside the correct one there, and replaces the correct one only in a rewriting layer.
    /// </summary>
    [Theory]
    [InlineData("rewriting, both ways", false)]
    [InlineData("rewriting, hierarchy", false)]
    [InlineData("rewriting, containers", false)]
    [InlineData("shortcuts", true)]
    [InlineData("shortcuts, containers", true)]
    public void Any_one_faulty_arc_is_refused_or_harmless(string search, bool keepsCorrectArc)
    {
        int refusalCount = 0;
        FaultyArcs(keepsCorrectArc).Check(
            sample =>
            {
                ISearch<int> accepted;
                try
                {
                    accepted = Searches[search](sample.Graph, new() { Settings = [sample.Mistake] });
                }
                catch (InvalidOperationException refusal) when (refusal.Message.Contains("would give wrong routes"))
                {
                    refusalCount++;
                    return;
                }

                BellmanFord.AssertAllPairs(sample.Graph, accepted);
            },
            count: 400);
        Assert.InRange(refusalCount, 1, 399);
    }

    [Fact]
    public void A_trusted_shortcut_layer_is_not_unpacked_by_Prepare()
    {
        Assert.False(Trusted.Prepare(Input).Index<TrustedLayer>().WasAskedToUnpack);
        Assert.True(Shortened.Prepare(Input).Index<CheckedLayer>().WasAskedToUnpack);
        Assert.True(TrustedRewriting.Prepare(Input).Index<TrustedLayer>().WasAskedToUnpack);
    }

    [Fact]
    public void A_huge_id_in_a_trusted_layer_is_not_used_as_an_address()
    {
        var mistake = new Mistake { Forward = arcs => arcs.Changing(1, arc => arc with { Id = int.MaxValue }) };
        var options = new PrepareOptions { Settings = [mistake] };

        var refusal = Record.Exception(() => new TrustedPruned(TrustedPruned.Prepare(Input, options)).FindRoute(0, 1));

        Assert.True(refusal is IndexOutOfRangeException or ArgumentOutOfRangeException, refusal?.ToString());
    }

    [Fact]
    public void A_layer_is_not_asked_for_its_graph_unless_something_needs_it()
    {
        Assert.False(Shortened.Prepare(Input).Index<CheckedLayer>().WasAskedForGraph);
        Assert.False(Rewritten.Prepare(Input).Index<CheckedLayer>().WasAskedForGraph);
        Assert.True(ShortenedPruned.Prepare(Input).Index<CheckedLayer>().WasAskedForGraph);
    }

    [Fact]
    public void A_prepared_search_gives_its_layers_and_the_graphs_below_them()
    {
        var prepared = Contracted.Prepare(Input);

        Assert.Same(prepared.Index<CheckedLayer>(), prepared.RewritingLayer);
        Assert.Same(prepared.Index<ContractionHierarchy>(), prepared.ShortcutLayer);
        Assert.Same(Input, prepared.GraphBelow(prepared.RewritingLayer));
        Assert.Same(prepared.RewritingLayer.Graph, prepared.GraphBelow(prepared.ShortcutLayer));
    }

    [Fact]
    public void A_layer_that_the_search_does_not_have_has_no_graph_below()
    {
        var rewritten = Rewritten.Prepare(Input);
        var shortened = Shortened.Prepare(Input);

        Assert.Null(rewritten.ShortcutLayer);
        Assert.Null(shortened.RewritingLayer);
        Assert.Same(Input, shortened.GraphBelow(shortened.ShortcutLayer));
        Assert.Throws<ArgumentNullException>("layer", () => rewritten.GraphBelow(rewritten.ShortcutLayer));
        Assert.Throws<ArgumentException>("layer", () => rewritten.GraphBelow(shortened.ShortcutLayer));
        Assert.Throws<ArgumentException>(
            "layer", () => Preparation.Run(Input, preparation => preparation.GraphBelow(shortened.ShortcutLayer)));
    }

    private static Gen<(Graph<int> Graph, Mistake Mistake)> FaultyArcs(bool keepsCorrectArc) =>
        from graph in TestGraphs.Awkward(maxNodes: 5).Where(graph => graph.ArcCount > 0)
        from id in Gen.Int[0, graph.ArcCount - 1]
        from node in Gen.Int[0, graph.NodeCount - 1]
        from number in Gen.Int[0, graph.ArcCount + 1]
        from change in Gen.OneOf<Func<ListedArc, ListedArc>>(
            arc => arc with { Node = node },
            arc => arc with { Neighbor = node },
            arc => arc with { Id = number },
            arc => arc with { Weight = number })
        from isForward in Gen.Bool
        let spoil = Spoiling(id, change, keepsCorrectArc)
        select (graph, isForward ? new Mistake { Forward = spoil } : new Mistake { Backward = spoil });

    private static Func<ArcListing, ArcListing> Spoiling(int id, Func<ListedArc, ListedArc> change, bool keepsCorrectArc) =>
        listing => keepsCorrectArc
            ? listing with { Arcs = [change(listing.Arcs[id]), .. listing.Arcs] }
            : listing.Changing(id, change);

    private static ArcListing WithExtraNode(ArcListing listing) => listing with { NodeCount = listing.NodeCount + 1 };

    private static ArcListing Without(int id, ArcListing listing) =>
        listing with { Arcs = listing.Arcs.FindAll(arc => arc.Id != id) };

    private static void AssertRefused(string cause, string search, Mistake mistake)
    {
        var refusal = Assert.Throws<InvalidOperationException>(() => Searches[search](Input, new() { Settings = [mistake] }));
        Assert.Contains(cause, refusal.Message);
    }

    [Aspect]
    private readonly struct Rewriting<TLayer> : IRewritingLayer<TLayer>
        where TLayer : class, IGraphLayer, IIndex<TLayer>;

    [Aspect]
    private struct Meeting<TLayer> : IShortcutLayer<TLayer>, IMeetingRule
        where TLayer : class, IGraphLayer, IIndex<TLayer>
    {
        private Bidirectional _rule;

        public readonly bool AveragesPotentials => true;

        public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
            where TWeight : unmanaged, INumber<TWeight> =>
            _rule.TryChooseSide(forwardKey, backwardKey, shortest, out side);
    }

    [Search, Mixin<Rewriting<CheckedLayer>>]
    private partial struct Rewritten;

    [Search, Mixin<Rewriting<CheckedLayer>>, Mixin<Bidirectional>]
    private partial struct RewrittenBothWays;

    [Search, Mixin<Rewriting<CheckedLayer>>, Mixin<BidirectionalCH>]
    private partial struct Contracted;

    [Search, Mixin<Rewriting<CheckedLayer>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct RewrittenPruned;

    [Search, Mixin<Rewriting<TrustedLayer>>]
    private partial struct TrustedRewriting;

    [Search, Mixin<Meeting<CheckedLayer>>]
    private partial struct Shortened;

    [Search, Mixin<Meeting<CheckedLayer>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct ShortenedPruned;

    [Search, Mixin<Meeting<TrustedLayer>>]
    private partial struct Trusted;

    [Search, Mixin<Meeting<TrustedLayer>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct TrustedPruned;
}
