using MixinRouting.Testing;

namespace MixinRouting.Tests;

/// <summary>Searches that between them use every kind of index, on one small graph.</summary>
internal static partial class SavedSearches
{
    public static Graph<int> Graph { get; } = GraphGenerator.Planar(40, meanDegree: 3);

    public static Dictionary<string, Func<IndexFile, (PreparedSearch Prepared, ISearch<int> Search)>> ByName { get; } = new()
    {
        ["hierarchy"] = file => Pair(Hierarchy.Prepare(Graph, From(file)), prepared => new Hierarchy(prepared)),
        ["potentials"] = file => Pair(Potentials.Prepare(Graph, From(file)), prepared => new Potentials(prepared)),
        ["containers"] = file => Pair(
            Containers.Prepare(Graph, From(file, new ContainerOptions { NodeBudget = 30 })),
            prepared => new Containers(prepared)),
        ["stack"] = file => Pair(Stack.Prepare(Graph, Rules, From(file)), prepared => new Stack(prepared)),
        ["expanded"] = file => Pair(Expanded.Prepare(Graph, Rules, From(file)), prepared => new Expanded(prepared)),
        ["bridged"] = file => Pair(Bridged.Prepare(Graph, Rules, From(file)), prepared => new Bridged(prepared)),
        ["dynamic"] = file => Pair(Dynamic.Prepare(Graph, From(file)), prepared => new Dynamic(prepared, new(Rules))),
        ["transit"] = file => Pair(
            Transit.Prepare(Graph, From(file, new TransitNodeOptions { LevelSizes = [4, 12] })),
            prepared => new Transit(prepared)),
        ["separators"] = file => Pair(Separated.Prepare(Graph, From(file)), prepared => new Separated(prepared)),
        ["regions"] = file => Pair(
            Separated.Prepare(Graph, From(file, new SeparatorOptions { Variant = SeparatorVariant.Regional })),
            prepared => new Separated(prepared)),
    };

    /// <summary>Bans the last way on from every twentieth arc.</summary>
    public static TurnRules Rules { get; } = Enumerable.Range(0, Graph.ArcCount / 20)
        .Aggregate(new TurnRulesBuilder(Graph), (rules, i) => rules.BanTurn(20 * i, Graph.Outgoing[Graph.Heads[20 * i]][^1].Id))
        .Build();

    private static PrepareOptions From(IndexFile file, params object[] settings) =>
        new() { Settings = file is null ? settings : [file] };

    private static (PreparedSearch, ISearch<int>) Pair<TSearch>(
        PreparedSearch<TSearch> prepared, Func<PreparedSearch<TSearch>, TSearch> create)
        where TSearch : struct, ISearch<int> =>
        (prepared, create(prepared));

    [Search, Mixin<BidirectionalCH>]
    internal partial struct Hierarchy;

    [Search, Mixin<Landmarks>, Mixin<CHPotential>, Mixin<GoalDirected<Euclidean>>]
    internal partial struct Potentials;

    [Search, Mixin<Bidirectional>, Mixin<Landmarks>,
        Mixin<ContainerPruning<SectorDisk>>, Mixin<ContainerPruning<EnclosingEllipse>>]
    internal partial struct Containers;

    [Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<GoalDirected<Euclidean>>,
        Mixin<ContainerPruning<BoundingBox>>, Mixin<BidirectionalCH>]
    internal partial struct Stack;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>, Mixin<Landmarks>, Mixin<InputLandmarks>]
    internal partial struct Expanded;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    internal partial struct Bridged;

    [Search, Mixin<TurnRestrictions<ArcLabels>>]
    internal partial struct Dynamic;

    [Search, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
    internal partial struct Transit;

    [Search, Mixin<Separators>]
    internal partial struct Separated;

    /// <summary>Landmarks below the layers, so that one search has the same kind of index on two graphs.</summary>
    [Aspect]
    internal struct InputLandmarks : IUsesIndex<LandmarkIndex>, IPotential<int>
    {
        private Landmarks _landmarks;

        public void Attach(LandmarkIndex index) => _landmarks.Attach(index);

        public readonly int LowerBound(int node, int target) => _landmarks.LowerBound(node, target);
    }
}
