using System.Numerics;

namespace MixinRouting.Tests.Searching;

/// <summary>The test graphs' weights are small integers, which all four types add without rounding.</summary>
public partial class WeightTypeTests
{
    [Fact]
    public void Int_weights() => CheckAll<int>(
        graph => new PlainInt(PlainInt.Prepare(graph)),
        graph => new GoalInt(GoalInt.Prepare(graph)),
        graph => new BothWaysInt(BothWaysInt.Prepare(graph)),
        graph => new GoalBothWaysInt(GoalBothWaysInt.Prepare(graph)),
        graph => new CostsInt(CostsInt.Prepare(graph)));

    [Fact]
    public void Long_weights() => CheckAll<long>(
        graph => new PlainLong(PlainLong.Prepare(graph)),
        graph => new GoalLong(GoalLong.Prepare(graph)),
        graph => new BothWaysLong(BothWaysLong.Prepare(graph)),
        graph => new GoalBothWaysLong(GoalBothWaysLong.Prepare(graph)),
        graph => new CostsLong(CostsLong.Prepare(graph)));

    [Fact]
    public void Float_weights() => CheckAll<float>(
        graph => new PlainFloat(PlainFloat.Prepare(graph)),
        graph => new GoalFloat(GoalFloat.Prepare(graph)),
        graph => new BothWaysFloat(BothWaysFloat.Prepare(graph)),
        graph => new GoalBothWaysFloat(GoalBothWaysFloat.Prepare(graph)),
        graph => new CostsFloat(CostsFloat.Prepare(graph)));

    [Fact]
    public void Double_weights() => CheckAll<double>(
        graph => new PlainDouble(PlainDouble.Prepare(graph)),
        graph => new GoalDouble(GoalDouble.Prepare(graph)),
        graph => new BothWaysDouble(BothWaysDouble.Prepare(graph)),
        graph => new GoalBothWaysDouble(GoalBothWaysDouble.Prepare(graph)),
        graph => new CostsDouble(CostsDouble.Prepare(graph)));

    private static void CheckAll<TWeight>(
        Func<Graph<TWeight>, ISearch<TWeight>> plain,
        Func<Graph<TWeight>, ISearch<TWeight>> goal,
        Func<Graph<TWeight>, ISearch<TWeight>> bothWays,
        Func<Graph<TWeight>, ISearch<TWeight>> goalBothWaysWithCosts,
        Func<Graph<TWeight>, ISearch<TWeight>> allCosts)
        where TWeight : unmanaged, INumber<TWeight> =>
        TestGraphs.Awkward(maxNodes: 9).Check(
            original =>
            {
                var graph = original.WithWeights<TWeight>([.. original.Weights.ToArray().Select(TWeight.CreateChecked)]);
                BellmanFord.AssertAllPairs(graph, plain(graph));
                BellmanFord.AssertAllPairs(graph, goal(graph));
                BellmanFord.AssertAllPairs(graph, bothWays(graph));
                BellmanFord.AssertAllPairs(
                    graph, goalBothWaysWithCosts(graph),
                    (arc, _) => arc % 5 == 4 ? null : original.Weights[arc] + (arc % 3));
                BellmanFord.AssertAllPairs(graph, allCosts(graph), (arc, arrival) =>
                {
                    int weight = original.Weights[arc] / (2 - (arc % 2));
                    return arc % 5 == 4 ? null : weight + (arc % 3) + Lights<TWeight>.Wait(arc, arrival);
                });
            },
            count: 120);

    [Search<Graph<int>, int>]
    private partial struct PlainInt;

    [Search<Graph<int>, int>, Mixin<GoalDirected<Manhattan>>]
    private partial struct GoalInt;

    [Search<Graph<int>, int>, Mixin<Bidirectional>]
    private partial struct BothWaysInt;

    [Search<Graph<int>, int>]
    [Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<CloseEveryFifth>, Mixin<ArcPenalty<int>>]
    private partial struct GoalBothWaysInt;

    [Search<Graph<int>, int>]
    [Mixin<Lights<int>>, Mixin<ArcPenalty<int>>, Mixin<HalveEven<int>>, Mixin<CloseEveryFifth>]
    private partial struct CostsInt;

    [Search<Graph<long>, long>]
    private partial struct PlainLong;

    [Search<Graph<long>, long>, Mixin<GoalDirected<Manhattan>>]
    private partial struct GoalLong;

    [Search<Graph<long>, long>, Mixin<Bidirectional>]
    private partial struct BothWaysLong;

    [Search<Graph<long>, long>]
    [Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<CloseEveryFifth>, Mixin<ArcPenalty<long>>]
    private partial struct GoalBothWaysLong;

    [Search<Graph<long>, long>]
    [Mixin<Lights<long>>, Mixin<ArcPenalty<long>>, Mixin<HalveEven<long>>, Mixin<CloseEveryFifth>]
    private partial struct CostsLong;

    [Search<Graph<float>, float>]
    private partial struct PlainFloat;

    [Search<Graph<float>, float>, Mixin<GoalDirected<Manhattan>>]
    private partial struct GoalFloat;

    [Search<Graph<float>, float>, Mixin<Bidirectional>]
    private partial struct BothWaysFloat;

    [Search<Graph<float>, float>]
    [Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<CloseEveryFifth>, Mixin<ArcPenalty<float>>]
    private partial struct GoalBothWaysFloat;

    [Search<Graph<float>, float>]
    [Mixin<Lights<float>>, Mixin<ArcPenalty<float>>, Mixin<HalveEven<float>>, Mixin<CloseEveryFifth>]
    private partial struct CostsFloat;

    [Search<Graph<double>, double>]
    private partial struct PlainDouble;

    [Search<Graph<double>, double>, Mixin<GoalDirected<Manhattan>>]
    private partial struct GoalDouble;

    [Search<Graph<double>, double>, Mixin<Bidirectional>]
    private partial struct BothWaysDouble;

    [Search<Graph<double>, double>]
    [Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<CloseEveryFifth>, Mixin<ArcPenalty<double>>]
    private partial struct GoalBothWaysDouble;

    [Search<Graph<double>, double>]
    [Mixin<Lights<double>>, Mixin<ArcPenalty<double>>, Mixin<HalveEven<double>>, Mixin<CloseEveryFifth>]
    private partial struct CostsDouble;
}
