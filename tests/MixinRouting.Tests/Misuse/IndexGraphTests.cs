using CsCheck;

namespace MixinRouting.Tests.Misuse;

public sealed partial class IndexGraphTests : IDisposable
{
    private static readonly Graph<int> Night = TestGraphs.Of(3, (0, 2, 10), (0, 1, 6), (1, 2, 6));
    private static readonly Graph<int> Rush = Night.WithWeights<int>([100, 6, 6]);

    private readonly string _path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.mxr");

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void An_index_is_not_saved_for_another_graph()
    {
        var separators = SeparatorHierarchy.Build(Rush);
        IIndex[] indexes =
        [
            ContractionHierarchy.Build(Night),
            LandmarkIndex.Build(Night),
            TransitNodeIndex.Build(Night),
            separators.Update(Night),
            SplitGraph.Build(Night, TurnRules.None(Night)),
            Preparation.Build<Tolls>(Night, new() { Settings = ["summer"] }),
        ];
        foreach (var index in indexes)
        {
            var error = Assert.Throws<IndexMismatchException>(() => IndexFile.Save(_path, Rush, [index]));
            Assert.Contains("cannot be saved for this graph", error.Message);
            Assert.False(File.Exists(_path));
        }

        IndexFile.Save(_path, Night.WithWeights(Night.Weights), indexes);
        Assert.Equal(10, IndexFile.Load<SeparatorHierarchy>(_path, Night).FindDistance(0, 2));
    }

    [Fact]
    public void An_index_that_does_not_depend_on_the_weights_is_saved_for_other_weights()
    {
        IndexFile.Save(_path, Rush, [Preparation.Build<ArcTotal>(Night)]);
        Assert.Equal(3, IndexFile.Load<ArcTotal>(_path, Rush).Count);
    }

    [Fact]
    public void Indexes_on_a_layer_are_saved_with_their_layer_or_not_at_all()
    {
        var rules = new TurnRulesBuilder(Rush).BanTurn(1, 2).Build();
        var prepared = FastLegal.Prepare(Rush, rules);
        Assert.Throws<IndexMismatchException>(() => IndexFile.Save(_path, Rush, [prepared.Index<ContractionHierarchy>()]));

        IndexFile.Save(_path, Rush, prepared.Indexes);
        using var file = IndexFile.Open(_path);
        Assert.Equal([0], new FastLegal(FastLegal.Prepare(Rush, rules, new() { Settings = [file] })).FindRoute(0, 2).Arcs);
    }

    [Fact]
    public void Oracles_and_sweeps_of_a_prepared_search_take_the_input_s_ids()
    {
        Gen.Select(TestGraphs.Awkward(8), Gen.Bool).Check(
            sample =>
            {
                var (graph, bansUTurns) = sample;
                var rules = TurnRules.None(graph).WithUTurns(bansUTurns ? UTurnPolicy.Banned : UTurnPolicy.Charged(3));
                var reference = new ByArc(ByArc.Prepare(graph), rules);
                var oracle = LegalOracle.Prepare(graph, rules).Oracle<SeparatorHierarchy>();
                var sweep = FastLegal.Prepare(graph, rules).CreateSweep();
                int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
                var row = new int[nodes.Length];
                foreach (int source in nodes)
                {
                    int?[] expected = Array.ConvertAll(nodes, target => reference.FindDistance(source, target));
                    sweep.SweepFrom(source);
                    sweep.CopyDistancesTo(0, row);
                    Assert.Equal(expected.Select(distance => distance ?? int.MaxValue), row);
                    foreach (int target in nodes)
                    {
                        sweep.SweepTo(target);
                        Assert.Equal(expected[target], sweep.Distance(0, source));
                        Assert.Equal(expected[target], oracle.FindDistance(source, target));
                        var route = oracle.FindRoute(source, target);
                        long? cost =
                            route.Found ? rules.TurnCostOf(route.Arcs) + route.Arcs.Sum(arc => graph.Weights[arc]) : null;
                        Assert.Equal(expected[target], cost);
                        Assert.True(!route.Found || (route.Nodes[0], route.Nodes[^1]) == (source, target));
                    }
                }

                Assert.Throws<ArgumentOutOfRangeException>(() => oracle.FindDistance(0, graph.NodeCount));
            },
            count: 40);
    }

    [Fact]
    public void An_oracle_on_a_layer_names_the_input_s_nodes_in_an_overflow()
    {
        var graph = TestGraphs.Of(4, (0, 1, 2_000_000_000), (1, 2, 1), (1, 3, 2_000_000_000));
        var rules = new TurnRulesBuilder(graph).BanTurn(0, 1).Build();
        var oracle = LegalOracle.Prepare(graph, rules).Oracle<SeparatorHierarchy>();
        Assert.Contains("from node 0 to node 3", Assert.Throws<OverflowException>(() => oracle.FindRoute(0, 3)).Message);
    }

    [Fact]
    public void A_hierarchy_that_only_steers_gives_no_sweep() =>
        Assert.Contains(
            "CreateSweep needs", Assert.Throws<InvalidOperationException>(Steered.Prepare(Night).CreateSweep).Message);

    [Fact]
    public void The_potential_s_copy_of_the_arcs_counts_from_the_start()
    {
        var graph = Testing.GraphGenerator.Roads(500);
        var alone = ContractionHierarchy.Build(graph);
        var prepared = Steered.Prepare(graph);
        long size = prepared.SizeInBytes;
        new Steered(prepared).FindDistance(0, 400);

        // The copy has a position for each node and 32 bytes for every four of its arcs. The cells add a few bytes a node.
        long quads = Enumerable.Range(0, alone.NodeCount).Sum(rank => Math.Max(1, (alone.Upward[rank].Length + 3) / 4));
        long cellBytes = size - alone.SizeInBytes - (32 * quads) - (4 * graph.NodeCount);
        Assert.InRange(cellBytes, 1, 4 * graph.NodeCount);
        Assert.Equal(size, prepared.SizeInBytes);
    }

    [Fact]
    public void A_layer_s_incoming_arcs_count_in_a_search_from_both_ends()
    {
        var rules = TurnRules.None(Night);
        var alone = SplitGraph.Build(Night, rules);
        long incomingBytes = (12 * alone.Graph.ArcCount) + (4 * (alone.Graph.NodeCount + 1));
        Assert.Equal(alone.SizeInBytes + incomingBytes, BothWays.Prepare(Night, rules).SizeInBytes);
    }

    [Fact]
    public void An_index_that_requires_itself_is_named()
    {
        var error = Assert.Throws<InvalidOperationException>(() => Preparation.Build<Circular>(Night));
        Assert.Contains("Circular requires itself", error.Message);
    }

    private sealed class Tolls(string season, ulong fingerprint) : IStorableIndex<Tolls, Graph<int>>
    {
        public static string Kind => "tolls";

        public long SizeInBytes => 0;

        public static Tolls Build(Graph<int> graph, Preparation preparation) =>
            new(preparation.Setting<string>(), graph.Fingerprint);

        public static Tolls Read(IndexReader reader, Graph<int> graph, Preparation preparation) => Build(graph, preparation);

        public bool Fits(Graph<int> graph, Preparation preparation) =>
            preparation.Setting<string>() == season && graph.Fingerprint == fingerprint;

        public void Write(IndexWriter writer)
        {
        }
    }

    private sealed record ArcTotal(int Count) : IStorableIndex<ArcTotal, Graph<int>>
    {
        public static string Kind => "arc-total";

        public long SizeInBytes => 4;

        public static ArcTotal Build(Graph<int> graph, Preparation preparation) => new(graph.ArcCount);

        public static ArcTotal Read(IndexReader reader, Graph<int> graph, Preparation preparation) => new(reader.Read<int>());

        public bool Fits(Graph<int> graph, Preparation preparation) => graph.ArcCount == Count;

        public void Write(IndexWriter writer) => writer.Write(Count);
    }

    private sealed class Circular : IIndex<Circular, Graph<int>>
    {
        public long SizeInBytes => 0;

        public static Circular Build(Graph<int> graph, Preparation preparation) => preparation.Require<Circular>(graph);

        public bool Fits(Graph<int> graph, Preparation preparation) => true;
    }

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
    private partial struct FastLegal;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Separators>]
    private partial struct LegalOracle;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct ByArc;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Bidirectional>]
    private partial struct BothWays;

    [Search, Mixin<CHPotential>]
    private partial struct Steered;
}
