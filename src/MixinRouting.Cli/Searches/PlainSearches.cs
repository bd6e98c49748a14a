using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that work on the graph as it is, each with a twin that is traced.</summary>
internal static partial class PlainSearches
{
    public static SearchDefinition[] All =>
    [
        new("dijkstra", "Dijkstra's algorithm", Effort.None,
            () => Recipe<int>.Of(Dijkstra.Prepare, p => new(p), TracedDijkstra.Prepare, (p, t) => new(p, t)))
        {
            WithLongWeights = () =>
                Recipe<long>.Of(LongDijkstra.Prepare, p => new(p), TracedLongDijkstra.Prepare, (p, t) => new(p, t)),
        },
        new("bidirectional", "Dijkstra from both ends", Effort.None,
            () => Recipe<int>.Of(BothWays.Prepare, p => new(p), TracedBothWays.Prepare, (p, t) => new(p, t)))
        {
            WithLongWeights = () =>
                Recipe<long>.Of(LongBothWays.Prepare, p => new(p), TracedLongBothWays.Prepare, (p, t) => new(p, t)),
        },
        new("goal", "A* on the straight line; needs coordinates", Effort.None,
            () => Recipe<int>.Of(Goal.Prepare, p => new(p), TracedGoal.Prepare, (p, t) => new(p, t)))
        {
            WithLongWeights = () =>
                Recipe<long>.Of(LongGoal.Prepare, p => new(p), TracedLongGoal.Prepare, (p, t) => new(p, t)),
        },
        new("goal+bidirectional", "A* from both ends; needs coordinates", Effort.None,
            () => Recipe<int>.Of(GoalBothWays.Prepare, p => new(p), TracedGoalBothWays.Prepare, (p, t) => new(p, t)))
        {
            WithLongWeights = () =>
                Recipe<long>.Of(LongGoalBothWays.Prepare, p => new(p), TracedLongGoalBothWays.Prepare, (p, t) => new(p, t)),
        },
        new("landmarks", "A* on distances to landmarks (ALT)", Effort.Linear,
            () => Recipe<int>.Of(Alt.Prepare, p => new(p), TracedAlt.Prepare, (p, t) => new(p, t))),
        new("ch", "contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(Ch.Prepare, p => new(p), TracedCh.Prepare, (p, t) => new(p, t))),
        new("ch-potential", "A* on exact distances from a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(ChGuided.Prepare, p => new(p), TracedChGuided.Prepare, (p, t) => new(p, t))),
    ];

    [Search]
    private partial struct Dijkstra;

    [Search, Mixin<Tracing>]
    private partial struct TracedDijkstra;

    [Search<Graph<long>, long>]
    private partial struct LongDijkstra;

    [Search<Graph<long>, long>, Mixin<Tracing>]
    private partial struct TracedLongDijkstra;

    [Search, Mixin<Bidirectional>]
    private partial struct BothWays;

    [Search, Mixin<Bidirectional>, Mixin<Tracing>]
    private partial struct TracedBothWays;

    [Search<Graph<long>, long>, Mixin<Bidirectional>]
    private partial struct LongBothWays;

    [Search<Graph<long>, long>, Mixin<Bidirectional>, Mixin<Tracing>]
    private partial struct TracedLongBothWays;

    [Search, Mixin<GoalDirected<StraightLine>>]
    private partial struct Goal;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<Tracing>]
    private partial struct TracedGoal;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>]
    private partial struct LongGoal;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>, Mixin<Tracing>]
    private partial struct TracedLongGoal;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>]
    private partial struct GoalBothWays;

    [Search, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>, Mixin<Tracing>]
    private partial struct TracedGoalBothWays;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>]
    private partial struct LongGoalBothWays;

    [Search<Graph<long>, long>, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>, Mixin<Tracing>]
    private partial struct TracedLongGoalBothWays;

    [Search, Mixin<Landmarks>]
    private partial struct Alt;

    [Search, Mixin<Landmarks>, Mixin<Tracing>]
    private partial struct TracedAlt;

    [Search, Mixin<BidirectionalCH>]
    private partial struct Ch;

    [Search, Mixin<BidirectionalCH>, Mixin<Tracing>]
    private partial struct TracedCh;

    [Search, Mixin<CHPotential>]
    private partial struct ChGuided;

    [Search, Mixin<CHPotential>, Mixin<Tracing>]
    private partial struct TracedChGuided;
}
