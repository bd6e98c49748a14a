using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

/// <summary>A user's successor rule that breaks its contract. The matrix and the grids have those that keep it.</summary>
public partial class SuccessorRuleTests
{
    private static readonly Graph<int> Line = TestGraphs.Of(3, (0, 1, 1), (1, 2, 1));

    private enum Fault
    {
        None,
        UnknownNode,
        ForgetsToUnpack,
        LosesAnArc,
    }

    [Fact]
    public void A_successor_outside_the_graph_is_named()
    {
        var search = On(Line, Fault.UnknownNode);

        Assert.Contains("node 101", Assert.Throws<InvalidOperationException>(() => search.FindRoute(0, 2)).Message);
    }

    [Fact]
    public void A_successor_that_is_not_unpacked_gives_no_route_with_a_gap()
    {
        var search = On(Line, Fault.ForgetsToUnpack);

        Assert.Contains("Unpack must", Assert.Throws<InvalidOperationException>(() => search.FindRoute(0, 2)).Message);
        Assert.Equal(2, search.FindDistance(0, 2));
    }

    [Fact]
    public void The_verifier_tells_a_sound_rule_from_one_that_loses_routes()
    {
        SearchVerifier.Verify<int>(graph => On(graph, Fault.None), new() { GraphCount = 40 });
        Assert.Throws<VerificationException>(() => SearchVerifier.Verify<int>(graph => On(graph, Fault.LosesAnArc)));
    }

    private static Stepping On(Graph<int> graph, Fault fault) => new(Stepping.Prepare(graph), new SingleArcs(graph, fault));

    [Aspect]
    private readonly struct SingleArcs(Graph<int> graph, Fault fault) : ISuccessorRule<int>
    {
        public void AddSuccessors(int node, int arrival, int target, ArcList<int> successors)
        {
            foreach (var arc in graph.Outgoing[node])
            {
                if (fault != Fault.LosesAnArc || arc.Id != 0)
                {
                    successors.Add(arc.Neighbor + (fault == Fault.UnknownNode ? 100 : 0), arc.Id, arc.Weight);
                }
            }
        }

        public void Unpack(int node, int successor, int head, ArcList<int> arcs)
        {
            if (fault != Fault.ForgetsToUnpack)
            {
                arcs.Add(head, successor, graph.Weights[successor]);
            }
        }
    }

    [Search, Mixin<SingleArcs>]
    private partial struct Stepping;
}
