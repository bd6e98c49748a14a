using MixinRouting.Turns.Layers;

namespace MixinRouting.Tests;

public sealed class TurnStorageTests : IDisposable
{
    private static readonly TurnRules Rules = TurnExamples.ThreeOverlappingPaths;

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void A_file_saved_earlier_gives_the_same_routes()
    {
        string saved = Path.Combine(SharedData.RepositoryRoot, "tests", "MixinRouting.Tests", "Turns", "turn-layers.mxr");
        using var file = IndexFile.Open(saved);
        var options = new PrepareOptions { Settings = [file] };
        ISearch<int>[] searches =
        [
            new TurnSearches.Split(TurnSearches.Split.Prepare(Rules.Graph, Rules, options)),
            new TurnSearches.Expanded(TurnSearches.Expanded.Prepare(Rules.Graph, Rules, options)),
            new TurnSearches.Bridged(TurnSearches.Bridged.Prepare(Rules.Graph, Rules, options)),
            new TurnSearches.Copies(TurnSearches.Copies.Prepare(Rules.Graph, options), Rules),
        ];
        Assert.All(searches, search => Assert.Equal([1, 2, 3, 4, 6, 8, 10], search.FindRoute(1, 10).Nodes));
        Assert.All(searches, search => Assert.Null(search.FindDistance(1, 9)));
    }

    [Fact]
    public void Layers_come_back_as_they_were_saved()
    {
        var layers = Layers();
        IndexFile.Save(_path, Rules.Graph, layers);
        TurnLayer[] loaded = [Load<SplitGraph>(Rules), Load<ExpandedGraph>(Rules), Load<BridgedGraph>(Rules)];
        Assert.Equal(layers.Select(Describe), loaded.Select(Describe));

        static string Describe(TurnLayer layer)
        {
            List<int> inputArcs = [];
            layer.Unpack([.. Enumerable.Range(0, layer.Graph.ArcCount)], inputArcs);
            string unpacked = string.Join(' ', inputArcs);
            return $"{TestGraphs.Print(layer.Graph)}; {unpacked}; {layer.SourceNode(4)}; {layer.TargetNode(4)}";
        }
    }

    [Fact]
    public void A_layer_for_other_rules_or_weights_is_refused()
    {
        var split = SplitGraph.Build(Rules.Graph, Rules);
        var offer = new PrepareOptions { Indexes = [split] };
        var otherRules = Rules.ToBuilder().AddTurnCost(0, 1, 1).Build();
        var otherWeights = Rules.Graph.WithWeights<int>(new int[Rules.Graph.ArcCount]);
        Assert.Same(split, SplitGraph.Build(Rules.Graph, Rules.ToBuilder().Build(), offer));
        Assert.Throws<IndexMismatchException>(() => SplitGraph.Build(Rules.Graph, otherRules, offer));
        Assert.Throws<IndexMismatchException>(() => SplitGraph.Build(otherWeights, Rules, offer));
        IndexFile.Save(_path, Rules.Graph, [split]);
        Assert.Throws<IndexMismatchException>(() => Load<SplitGraph>(otherRules));
    }

    [Fact]
    public void Rules_that_differ_only_in_their_u_turns_have_different_fingerprints()
    {
        var banned = TurnRules.None(Sketch.Of("1-2 1-2 2-3")).WithUTurns(UTurnPolicy.Banned);
        TurnRules[] all =
        [
            banned,
            banned.WithUTurns(UTurnPolicy.Free),
            banned.WithUTurns(UTurnPolicy.OnlyAtDeadEnds),
            banned.WithUTurns(UTurnPolicy.Charged(1)),
            banned.ToBuilder().SetOppositeArcs([1, 0, 3, 2, 5, 4]).Build(),
            banned.ToBuilder().SetOppositeArcs([3, 2, 1, 0, 5, 4]).Build(),
        ];
        Assert.Distinct(all.Select(rules => rules.Fingerprint));
    }

    [Theory]
    [InlineData(new[] { 0, 1, 2, 3 }, 0, 5, null)]
    [InlineData(new[] { 0, 2, 2, 3 }, 0, 5, "an input node is missing")]
    [InlineData(new[] { 0, 1, 2, 4 }, 0, 5, "the nodes do not add up")]
    [InlineData(new[] { 0, 1, 2, 3 }, -1, 5, "an arc stands for no walk")]
    [InlineData(new[] { 0, 1, 2, 3 }, -2, 5, "the value -2")]
    [InlineData(new[] { 0, 1, 2, 3 }, 0, 4, "an arc weighs less than its walk")]
    public void A_layer_that_does_not_match_its_input_is_refused(int[] firstNodes, int lowerArc, int weight, string? fault)
    {
        var rules = TurnRules.None(Sketch.Of("1>2:5"));
        var tables = new LayerTables(TestGraphs.Of(3, (1, 2, weight)), firstNodes, [lowerArc], [0], []);
        IndexFile.Save(_path, rules.Graph, [new HandMadeLayer(tables, rules)]);
        var error = Record.Exception(() => Load<SplitGraph>(rules));
        Assert.Equal(fault is null ? null : typeof(IndexFileException), error?.GetType());
        Assert.Contains(fault ?? "", error?.Message ?? "");
    }

    private static TurnLayer[] Layers() =>
        [SplitGraph.Build(Rules.Graph, Rules), ExpandedGraph.Build(Rules.Graph, Rules), BridgedGraph.Build(Rules.Graph, Rules)];

    private TLayer Load<TLayer>(TurnRules rules)
        where TLayer : class, IIndex<TLayer>, IStorableIndex =>
        IndexFile.Load<TLayer>(_path, rules.Graph, new() { Settings = [rules] });

    /// <summary>Writes any tables under the split graph's name, with valid checksums.</summary>
    private sealed class HandMadeLayer(LayerTables tables, TurnRules rules) : IStorableIndex
    {
        public long SizeInBytes => 0;

        (string Kind, int Version) IStorableIndex.Layout => ("split-graph", 1);

        public bool IsValidFor(Graph graph, Preparation preparation) => true;

        public void Write(IndexWriter writer)
        {
            tables.Write(writer);
            writer.Write(rules.Fingerprint);
        }
    }
}
