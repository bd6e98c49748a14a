using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that work on the graph as it is. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class PlainSearches
{
    public static SearchDefinition[] All =>
    [
        new("dijkstra", "Dijkstra's algorithm", Effort.None,
            () => Recipe<int>.Of(
                Dijkstra<NoTracing>.Prepare, prepared => new(prepared, default),
                Dijkstra<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                LongDijkstra<NoTracing>.Prepare, prepared => new(prepared, default),
                LongDijkstra<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("bidirectional", "Dijkstra from both ends", Effort.None,
            () => Recipe<int>.Of(
                BothWays<NoTracing>.Prepare, prepared => new(prepared, default),
                BothWays<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                LongBothWays<NoTracing>.Prepare, prepared => new(prepared, default),
                LongBothWays<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("goal", "A* on the straight line", Effort.None,
            () => Recipe<int>.Of(
                Goal<NoTracing>.Prepare, prepared => new(prepared, default),
                Goal<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            WithLongWeights = () => Recipe<long>.Of(
                LongGoal<NoTracing>.Prepare, prepared => new(prepared, default),
                LongGoal<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("goal+bidirectional", "A* from both ends", Effort.None,
            () => Recipe<int>.Of(
                GoalBothWays<NoTracing>.Prepare, prepared => new(prepared, default),
                GoalBothWays<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            WithLongWeights = () => Recipe<long>.Of(
                LongGoalBothWays<NoTracing>.Prepare, prepared => new(prepared, default),
                LongGoalBothWays<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("landmarks", "A* on distances to landmarks (ALT)", Effort.Linear,
            () => Recipe<int>.Of(
                Alt<NoTracing>.Prepare, prepared => new(prepared, default),
                Alt<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                LongAlt<NoTracing>.Prepare, prepared => new(prepared, default),
                LongAlt<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("ch", "contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(
                Ch<NoTracing>.Prepare, prepared => new(prepared, default),
                Ch<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("ch-potential", "A* on exact distances from a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(
                ChGuided<NoTracing>.Prepare, prepared => new(prepared, default),
                ChGuided<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                LongChGuided<NoTracing>.Prepare, prepared => new(prepared, default),
                LongChGuided<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
    ];

    [Search]
    private partial struct Dijkstra<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>]
    private partial struct LongDijkstra<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<Bidirectional>]
    private partial struct BothWays<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<Bidirectional>]
    private partial struct LongBothWays<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<GoalDirected<StraightLine>>]
    private partial struct Goal<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>]
    private partial struct LongGoal<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>]
    private partial struct GoalBothWays<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>]
    private partial struct LongGoalBothWays<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<Landmarks>]
    private partial struct Alt<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<Landmarks>]
    private partial struct LongAlt<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<BidirectionalCH>]
    private partial struct Ch<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<CHPotential>]
    private partial struct ChGuided<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<Graph<long>, long>, Mixin<CHPotential>]
    private partial struct LongChGuided<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;
}
