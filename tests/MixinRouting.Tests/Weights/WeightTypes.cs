using System.Numerics;

namespace MixinRouting.Tests.Weights;

/// <summary>Closes every fifth arc, and charges one step on every third.</summary>
[Aspect]
public readonly struct Tolls<TWeight>(TWeight step) : IArcFilter, IArcPenalty<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    public bool Allows(int arc) => arc % 5 != 4;

    public TWeight Penalty(int arc) => arc % 3 == 0 ? step : TWeight.Zero;
}

public sealed partial class LongWeightTests() : AnyWeightTests<long>(step: (1L << 33) + 1)
{
    protected override ISearch<long> Dijkstra(Graph<long> graph) => new Plain(Plain.Prepare(graph));

    protected override ISearch<long>[] Steered(Graph<long> graph) =>
        [new Alt(Alt.Prepare(graph)), new Guided(Guided.Prepare(graph)), new BothWays(BothWays.Prepare(graph))];

    protected override ISearch<long> WithTolls(Graph<long> graph) => new Tolled(Tolled.Prepare(graph), new(Step));

    protected override ISearch<long>[] EachTurnMethod(Graph<long> graph, TurnRules rules) =>
    [
        new Split(Split.Prepare(graph, rules)),
        new Expanded(Expanded.Prepare(graph, rules)),
        new Bridged(Bridged.Prepare(graph, rules, new() { Settings = [new BridgingOptions { SplitsCycles = true }] })),
        new OnArcs(OnArcs.Prepare(graph), rules),
        new Copies(Copies.Prepare(graph), rules),
    ];

    protected override (PreparedSearch, ISearch<long>) WithEverything(Graph<long> graph, TurnRules rules, PrepareOptions options)
    {
        var prepared = Everything.Prepare(graph, rules, options);
        return (prepared, new Everything(prepared, new(Step)));
    }

    [Search<Graph<long>, long>]
    private partial struct Plain;

    [Search<Graph<long>, long>, Mixin<Landmarks>]
    private partial struct Alt;

    [Search<Graph<long>, long>, Mixin<CHPotential>]
    private partial struct Guided;

    [Search<Graph<long>, long>, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<Bidirectional>]
    private partial struct BothWays;

    [Search<Graph<long>, long>, Mixin<Tolls<long>>, Mixin<CHPotential>, Mixin<Landmarks>]
    private partial struct Tolled;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Landmarks>]
    private partial struct Expanded;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<ArcBridging>>, Mixin<Bidirectional>]
    private partial struct Bridged;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct OnArcs;

    [Search<Graph<long>, long>, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct Copies;

    [Search<Graph<long>, long>]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Tolls<long>>, Mixin<CHPotential>, Mixin<GoalDirected<Euclidean>>]
    [Mixin<Bidirectional>]
    private partial struct Everything;
}

public sealed partial class FloatWeightTests() : AnyWeightTests<float>(step: 1f / 64)
{
    protected override ISearch<float> Dijkstra(Graph<float> graph) => new Plain(Plain.Prepare(graph));

    protected override ISearch<float>[] Steered(Graph<float> graph) =>
        [new Alt(Alt.Prepare(graph)), new Guided(Guided.Prepare(graph)), new BothWays(BothWays.Prepare(graph))];

    protected override ISearch<float> WithTolls(Graph<float> graph) => new Tolled(Tolled.Prepare(graph), new(Step));

    protected override ISearch<float>[] EachTurnMethod(Graph<float> graph, TurnRules rules) =>
    [
        new Split(Split.Prepare(graph, rules)),
        new Expanded(Expanded.Prepare(graph, rules)),
        new Bridged(Bridged.Prepare(graph, rules, new() { Settings = [new BridgingOptions { SplitsCycles = true }] })),
        new OnArcs(OnArcs.Prepare(graph), rules),
        new Copies(Copies.Prepare(graph), rules),
    ];

    protected override (PreparedSearch, ISearch<float>) WithEverything(
        Graph<float> graph, TurnRules rules, PrepareOptions options)
    {
        var prepared = Everything.Prepare(graph, rules, options);
        return (prepared, new Everything(prepared, new(Step)));
    }

    [Search<Graph<float>, float>]
    private partial struct Plain;

    [Search<Graph<float>, float>, Mixin<Landmarks>]
    private partial struct Alt;

    [Search<Graph<float>, float>, Mixin<CHPotential>]
    private partial struct Guided;

    [Search<Graph<float>, float>, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<Bidirectional>]
    private partial struct BothWays;

    [Search<Graph<float>, float>, Mixin<Tolls<float>>, Mixin<CHPotential>, Mixin<Landmarks>]
    private partial struct Tolled;

    [Search<Graph<float>, float>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search<Graph<float>, float>, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Landmarks>]
    private partial struct Expanded;

    [Search<Graph<float>, float>, Mixin<TurnRestrictions<ArcBridging>>, Mixin<Bidirectional>]
    private partial struct Bridged;

    [Search<Graph<float>, float>, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct OnArcs;

    [Search<Graph<float>, float>, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct Copies;

    [Search<Graph<float>, float>]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Tolls<float>>, Mixin<CHPotential>, Mixin<GoalDirected<Euclidean>>]
    [Mixin<Bidirectional>]
    private partial struct Everything;
}

public sealed partial class DoubleWeightTests() : AnyWeightTests<double>(step: 1.0 / 1024)
{
    protected override ISearch<double> Dijkstra(Graph<double> graph) => new Plain(Plain.Prepare(graph));

    protected override ISearch<double>[] Steered(Graph<double> graph) =>
        [new Alt(Alt.Prepare(graph)), new Guided(Guided.Prepare(graph)), new BothWays(BothWays.Prepare(graph))];

    protected override ISearch<double> WithTolls(Graph<double> graph) => new Tolled(Tolled.Prepare(graph), new(Step));

    protected override ISearch<double>[] EachTurnMethod(Graph<double> graph, TurnRules rules) =>
    [
        new Split(Split.Prepare(graph, rules)),
        new Expanded(Expanded.Prepare(graph, rules)),
        new Bridged(Bridged.Prepare(graph, rules, new() { Settings = [new BridgingOptions { SplitsCycles = true }] })),
        new OnArcs(OnArcs.Prepare(graph), rules),
        new Copies(Copies.Prepare(graph), rules),
    ];

    protected override (PreparedSearch, ISearch<double>) WithEverything(
        Graph<double> graph, TurnRules rules, PrepareOptions options)
    {
        var prepared = Everything.Prepare(graph, rules, options);
        return (prepared, new Everything(prepared, new(Step)));
    }

    [Search<Graph<double>, double>]
    private partial struct Plain;

    [Search<Graph<double>, double>, Mixin<Landmarks>]
    private partial struct Alt;

    [Search<Graph<double>, double>, Mixin<CHPotential>]
    private partial struct Guided;

    [Search<Graph<double>, double>, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<Bidirectional>]
    private partial struct BothWays;

    [Search<Graph<double>, double>, Mixin<Tolls<double>>, Mixin<CHPotential>, Mixin<Landmarks>]
    private partial struct Tolled;

    [Search<Graph<double>, double>, Mixin<TurnRestrictions<NodeSplitting>>]
    private partial struct Split;

    [Search<Graph<double>, double>, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Landmarks>]
    private partial struct Expanded;

    [Search<Graph<double>, double>, Mixin<TurnRestrictions<ArcBridging>>, Mixin<Bidirectional>]
    private partial struct Bridged;

    [Search<Graph<double>, double>, Mixin<TurnRestrictions<ArcLabels>>]
    private partial struct OnArcs;

    [Search<Graph<double>, double>, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
    private partial struct Copies;

    [Search<Graph<double>, double>]
    [Mixin<TurnRestrictions<NodeSplitting>>, Mixin<Tolls<double>>, Mixin<CHPotential>, Mixin<GoalDirected<Euclidean>>]
    [Mixin<Bidirectional>]
    private partial struct Everything;
}
