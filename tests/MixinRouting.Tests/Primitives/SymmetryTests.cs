using CsCheck;
using MixinRouting.Primitives;

namespace MixinRouting.Tests.Primitives;

public class SymmetryTests
{
    // Most arcs get a reverse, so that symmetric graphs and graphs with a single one-way arc are both common.
    private static readonly Gen<Graph<int>> NearlySymmetric =
        from nodeCount in Gen.Int[1, 6]
        let anyWeight = Gen.OneOf(0, 1, 2, int.MaxValue - 1, int.MaxValue)
        let anyArc = Gen.Select(Gen.Int[0, nodeCount - 1], Gen.Int[0, nodeCount - 1], anyWeight)
        from edges in anyArc.Array[0, 30]
        from oneWayArcs in anyArc.Array[0, 2]
        from arcs in Gen.Shuffle(edges.Concat(edges.Select(Reverse)).Concat(oneWayArcs).ToArray())
        select TestGraphs.Of(nodeCount, arcs);

    [Fact]
    public void A_one_way_arc_is_found_exactly_if_there_is_one()
    {
        var outcomes = new HashSet<bool>();
        NearlySymmetric.Check(
            graph =>
            {
                var arcs = ArcsOf(graph);
                int? found = Symmetry.FindOneWayArc(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);

                Assert.Equal(arcs.TrueForAll(arc => arcs.Contains(Reverse(arc))), found is null);
                if (found is { } oneWayArc)
                {
                    Assert.DoesNotContain(Reverse(arcs[oneWayArc]), arcs);
                }

                outcomes.Add(found is null);
            },
            count: 1000);
        Assert.Equal(2, outcomes.Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_lightest_arcs_are_symmetric_exactly_if_their_matrix_is(bool leavesOutNodes)
    {
        Func<int, bool> includesNode = leavesOutNodes ? node => node % 3 != 1 : null;
        var outcomes = new HashSet<bool>();
        NearlySymmetric.Check(
            graph =>
            {
                var arcs = ArcsOf(graph);
                var nodes = Enumerable.Range(0, graph.NodeCount).Where(includesNode ?? (_ => true)).ToList();
                bool expected = nodes.TrueForAll(
                    first => nodes.TrueForAll(second => Lightest(arcs, first, second) == Lightest(arcs, second, first)));

                Assert.Equal(
                    expected,
                    Symmetry.HoldsForLightestArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights, includesNode));
                outcomes.Add(expected);
            },
            count: 1000);
        Assert.Equal(2, outcomes.Count);
    }

    private static (int Tail, int Head, int Weight) Reverse((int Tail, int Head, int Weight) arc) =>
        (arc.Head, arc.Tail, arc.Weight);

    private static List<(int Tail, int Head, int Weight)> ArcsOf(Graph<int> graph) =>
        [.. Enumerable.Range(0, graph.ArcCount).Select(arc => (graph.Tails[arc], graph.Heads[arc], graph.Weights[arc]))];

    // Both of the two largest weights give a distance that overflows, so they count as equal.
    private static int? Lightest(List<(int Tail, int Head, int Weight)> arcs, int tail, int head) =>
        arcs.Where(arc => arc.Tail == tail && arc.Head == head).Min(arc => (int?)Math.Min(arc.Weight, int.MaxValue - 1));
}
