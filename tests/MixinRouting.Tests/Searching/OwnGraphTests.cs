using CsCheck;

namespace MixinRouting.Tests.Searching;

public partial class OwnGraphTests
{
    [Fact]
    public void A_stored_graph_of_ones_own_matches_the_reference() => TestGraphs.Awkward().Check(graph =>
    {
        var own = new ArcScan(graph);
        var plain = new OwnPlain(OwnPlain.Prepare(own));
        BellmanFord.AssertAllPairs(graph, plain);
        BellmanFord.AssertAllPairs(
            graph, new OwnBothWays(OwnBothWays.Prepare(own)), (arc, _) => arc % 5 == 4 ? null : graph.Weights[arc]);
        var tree = plain.FindAll(0);
        Assert.All(
            BellmanFord.From(graph, 0).Index(),
            node => BellmanFord.AssertRoute(graph, 0, node.Index, node.Item, tree.RouteTo(node.Index)));

        var (ownFerry, ferry) = (new OwnFerry(OwnFerry.Prepare(own)), new Ferry(Ferry.Prepare(graph)));
        for (int target = 0; target < graph.NodeCount; target++)
        {
            Assert.Equal(ferry.FindRoute(0, target).ToString(), ownFerry.FindRoute(0, target).ToString());
        }
    });

    [Fact]
    public void A_node_of_ones_own_may_have_many_arcs() =>
        Gen.Select(Gen.Int[0, 1], Gen.Int[0, 11], Gen.Int[0, 50]).Array[60, 200].Check(arcs =>
        {
            var graph = TestGraphs.Of(12, arcs);
            BellmanFord.AssertAllPairs(graph, new OwnPlain(OwnPlain.Prepare(new ArcScan(graph))));
        }, count: 40);

    [Fact]
    public void A_state_space_may_number_its_states_as_it_meets_them()
    {
        var space = new DoubleOrIncrement();
        var route = new Arithmetic(Arithmetic.Prepare(space)).FindRoute(space.IdOf(1), space.IdOf(0b1_0110_1001_1101));

        // One doubling for each binary digit after the first, and one increment for each further 1.
        Assert.Equal(12 + 7, route.Distance);
        Assert.Equal([1, 2, 4, 5, 10, 11], route.Nodes.Take(6).Select(space.ValueOf));
    }

    [Theory]
    [InlineData(9, 1f, "Arc 4 joins node 0 and node 9")]
    [InlineData(1, float.NaN, "Arc 4 has the weight NaN")]
    public void A_bad_arc_is_named(int head, float weight, string message) =>
        Assert.Contains(
            message,
            Assert.ThrowsAny<SystemException>(
                () => new OnOneArc(OnOneArc.Prepare(new(head, weight))).FindDistance(0, 1)).Message);

    private readonly struct ArcScan(Graph<int> graph) : IReversibleGraph<int>
    {
        int IGraph<int>.NodeCount => graph.NodeCount;

        void IGraph<int>.AddOutgoingArcs(int node, ArcList<int> arcs) => Add(graph.Tails, graph.Heads, node, arcs);

        void IReversibleGraph<int>.AddIncomingArcs(int node, ArcList<int> arcs) => Add(graph.Heads, graph.Tails, node, arcs);

        private void Add(ReadOnlySpan<int> near, ReadOnlySpan<int> far, int node, ArcList<int> arcs)
        {
            for (int arc = 0; arc < near.Length; arc++)
            {
                if (near[arc] == node)
                {
                    arcs.Add(far[arc], arc, graph.Weights[arc]);
                }
            }
        }
    }

    private sealed class DoubleOrIncrement : IGraph<long>
    {
        private readonly OrderedDictionary<long, bool> _values = [];

        public int NodeCount => _values.Count;

        public int IdOf(long value)
        {
            _values.TryAdd(value, true);
            return _values.IndexOf(value);
        }

        public long ValueOf(int node) => _values.GetAt(node).Key;

        public void AddOutgoingArcs(int node, ArcList<long> arcs)
        {
            arcs.Add(IdOf(2 * ValueOf(node)), id: 0, 1);
            arcs.Add(IdOf(ValueOf(node) + 1), id: 1, 1);
        }
    }

    private readonly record struct OneArc(int Head, float Weight) : IGraph<float>
    {
        public int NodeCount => 2;

        public void AddOutgoingArcs(int node, ArcList<float> arcs) => arcs.Add(Head, 4, Weight);
    }

    [Search<ArcScan, int>]
    private partial struct OwnPlain;

    [Search<ArcScan, int>, Mixin<Bidirectional>, Mixin<CloseEveryFifth>]
    private partial struct OwnBothWays;

    [Search<ArcScan, int>, Mixin<OneFerry>]
    private partial struct OwnFerry;

    [Search<DoubleOrIncrement, long>]
    private partial struct Arithmetic;

    [Search<OneArc, float>]
    private partial struct OnOneArc;
}
