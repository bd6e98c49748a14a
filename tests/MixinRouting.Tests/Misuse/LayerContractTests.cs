using System.Numerics;

namespace MixinRouting.Tests.Misuse;

public partial class LayerContractTests
{
    // Arcs 0 to 2 are 0→1, 0→2 and 2→3. Each test's layer adds an arc 3.
    private static readonly Graph<int> Input =
        TestGraphs.Of(4, (0, 1, 10), (0, 2, 10), (2, 3, 10)).WithCoordinates([new(0, 0), new(-10, 0), new(10, 0), new(20, 0)]);

    [Fact]
    public void A_made_up_arc_between_two_nodes_is_refused()
    {
        var ferry = Adding(new(1, 3, 1, []));
        AssertRefused("arc 3 leads from node 1 to node 3", () => Plain.Prepare(Input, ferry));
        AssertRefused("arc 3 leads from node 1 to node 3", () => Shortened.Prepare(Input, ferry));
    }

    [Fact]
    public void An_arc_that_unpacks_to_no_walk_is_refused()
    {
        AssertRefused("arc 2, which does not leave node 1", () => Plain.Prepare(Input, Adding(new(0, 3, 20, [0, 2]))));
        AssertRefused("arc 7, which does not leave node 0", () => Plain.Prepare(Input, Adding(new(0, 3, 20, [7]))));
    }

    [Fact]
    public void A_lighter_arc_is_refused_only_where_something_relies_on_the_weights()
    {
        var discount = Adding(new(2, 3, 1, [2]));
        Assert.Equal(11, new Plain(Plain.Prepare(Input, discount)).FindDistance(0, 3));
        AssertRefused("Effects.LowersWeights", () => Guided.Prepare(Input, discount));
        AssertRefused("weighs 1, which is less than the 10", () => Shortened.Prepare(Input, discount));
    }

    [Fact]
    public void An_arc_that_hides_input_arcs_is_refused_only_beside_a_hook_that_must_see_them()
    {
        var bypass = Adding(new(0, 3, 20, [1, 2]));
        Assert.Equal([1, 2], new Guided(Guided.Prepare(Input, bypass)).FindRoute(0, 3).Arcs);
        AssertRefused("Effects.MergesArcs", () => Filtered.Prepare(Input, bypass));
        AssertRefused("LowerArc(3) is -1", () => Filtered.Prepare(Input, Adding(new(2, 3, 10, [2]))));
    }

    [Fact]
    public void Ends_that_are_missing_or_stand_for_another_node_are_refused()
    {
        var loop = new ExtraArc(0, 0, 1, []);
        AssertRefused("SourceNode(0) is 4, but the graph's", () => Plain.Prepare(Input, Adding(loop with { SourceShift = 4 })));
        AssertRefused("TargetNode(0) is 1, but LowerNode(1)", () => Plain.Prepare(Input, Adding(loop with { TargetShift = 1 })));
    }

    [Fact]
    public void A_made_up_arc_that_only_the_backward_search_follows_is_refused()
    {
        var ferry = Adding(new(1, 3, 1, []));
        AssertRefused("arc 3 leads from node 1 to node 3", () => Lopsided.Prepare(Input, ferry));
    }

    private static PrepareOptions Adding(ExtraArc arc) => new() { Settings = [arc] };

    private static void AssertRefused(string cause, Func<PreparedSearch> prepare) =>
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(prepare).Message);

    private sealed record ExtraArc(int Tail, int Head, int Weight, int[] Walk, int SourceShift = 0, int TargetShift = 0);

    private sealed class ExtraLayer(Graph<int> below, ExtraArc extra) : IGraphLayer, IIndex<ExtraLayer, Graph<int>>
    {
        public Graph<int> Graph { get; } = MixinRouting.Graph.FromArcs<int>(
            below.NodeCount, [.. below.Tails, extra.Tail], [.. below.Heads, extra.Head], [.. below.Weights, extra.Weight]);

        public long SizeInBytes => 0;

        public static ExtraLayer Build(Graph<int> graph, Preparation preparation) => new(graph, preparation.Setting<ExtraArc>());

        public bool Fits(Graph<int> graph, Preparation preparation) => graph == below;

        public int SourceNode(int lowerNode) => lowerNode + extra.SourceShift;

        public int TargetNode(int lowerNode) => lowerNode + extra.TargetShift;

        public int LowerNode(int node) => node;

        public int LowerArc(int arc) => arc < below.ArcCount ? arc : -1;

        public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
        {
            foreach (int arc in arcs)
            {
                lowerArcs.AddRange(arc < below.ArcCount ? [arc] : extra.Walk);
            }
        }
    }

    /// <summary>Gives the forward search the input's arcs alone.</summary>
    private sealed class BackwardOnly(Graph<int> below, ExtraLayer inner) : IGraphLayer, IIndex<BackwardOnly, Graph<int>>
    {
        public Graph<int> Graph => inner.Graph;

        public Adjacency<int> Forward => below.Outgoing;

        public long SizeInBytes => 0;

        public static BackwardOnly Build(Graph<int> graph, Preparation preparation) =>
            new(graph, ExtraLayer.Build(graph, preparation));

        public bool Fits(Graph<int> graph, Preparation preparation) => graph == below;

        public int SourceNode(int lowerNode) => lowerNode;

        public int TargetNode(int lowerNode) => lowerNode;

        public int LowerNode(int node) => node;

        public int LowerArc(int arc) => inner.LowerArc(arc);

        public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs) => inner.Unpack(arcs, lowerArcs);
    }

    [Aspect]
    private struct Meeting : IShortcutLayer<BackwardOnly>, IMeetingRule
    {
        private Bidirectional _rule;

        public readonly bool AveragesPotentials => true;

        public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
            where TWeight : unmanaged, INumber<TWeight> =>
            _rule.TryChooseSide(forwardKey, backwardKey, shortest, out side);
    }

    [Search, Mixin<Meeting>]
    private partial struct Lopsided;

    [Aspect]
    private readonly struct Rewriting : IRewritingLayer<ExtraLayer>;

    [Aspect]
    private readonly struct Shortening : IShortcutLayer<ExtraLayer>;

    [Aspect]
    private readonly struct CloseLast : IArcFilter
    {
        public bool Allows(int arc) => arc != 2;
    }

    [Search, Mixin<Rewriting>]
    private partial struct Plain;

    [Search, Mixin<Rewriting>, Mixin<GoalDirected<Euclidean>>]
    private partial struct Guided;

    [Search, Mixin<Rewriting>, Mixin<CloseLast>]
    private partial struct Filtered;

    [Search, Mixin<Shortening>]
    private partial struct Shortened;
}
