using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that work on the graph as it is. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class PlainSearches
{
    public static SearchDefinition[] All =>
    [
        new("dijkstra", "Dijkstra's algorithm", Effort.None,
            () => Recipe<int>.Of(
                Dijkstra.Timed.Prepare, prepared => new(prepared),
                Dijkstra.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                Dijkstra.LongTimed.Prepare, prepared => new(prepared),
                Dijkstra.LongTraced.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("bidirectional", "Dijkstra from both ends", Effort.None,
            () => Recipe<int>.Of(
                BothWays.Timed.Prepare, prepared => new(prepared),
                BothWays.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            WithLongWeights = () => Recipe<long>.Of(
                BothWays.LongTimed.Prepare, prepared => new(prepared),
                BothWays.LongTraced.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("goal", "A* on the straight line", Effort.None,
            () => Recipe<int>.Of(
                Goal.Timed.Prepare, prepared => new(prepared),
                Goal.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            WithLongWeights = () => Recipe<long>.Of(
                Goal.LongTimed.Prepare, prepared => new(prepared),
                Goal.LongTraced.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("goal+bidirectional", "A* from both ends", Effort.None,
            () => Recipe<int>.Of(
                GoalBothWays.Timed.Prepare, prepared => new(prepared),
                GoalBothWays.Traced.Prepare, (prepared, tracing) => new(prepared, tracing)))
        {
            NeedsCoordinates = true,
            WithLongWeights = () => Recipe<long>.Of(
                GoalBothWays.LongTimed.Prepare, prepared => new(prepared),
                GoalBothWays.LongTraced.Prepare, (prepared, tracing) => new(prepared, tracing)),
        },
        new("landmarks", "A* on distances to landmarks (ALT)", Effort.Linear,
            () => Recipe<int>.Of(
                Alt.Timed.Prepare, prepared => new(prepared),
                Alt.Traced.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("ch", "contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(
                Ch.Timed.Prepare, prepared => new(prepared),
                Ch.Traced.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("ch-potential", "A* on exact distances from a contraction hierarchy", Effort.Hierarchy,
            () => Recipe<int>.Of(
                ChGuided.Timed.Prepare, prepared => new(prepared),
                ChGuided.Traced.Prepare, (prepared, tracing) => new(prepared, tracing))),
    ];

    // It has no mixins, so there is nothing to bundle.
    private static partial class Dijkstra
    {
        [Search]
        public partial struct Timed;

        [Search, Mixin<Tracing>]
        public partial struct Traced;

        [Search<Graph<long>, long>]
        public partial struct LongTimed;

        [Search<Graph<long>, long>, Mixin<Tracing>]
        public partial struct LongTraced;
    }

    [Aspect, Mixin<Bidirectional>]
    private readonly partial struct BothWays
    {
        [Search, Mixin<BothWays>]
        public partial struct Timed;

        [Search, Mixin<BothWays>, Mixin<Tracing>]
        public partial struct Traced;

        [Search<Graph<long>, long>, Mixin<BothWays>]
        public partial struct LongTimed;

        [Search<Graph<long>, long>, Mixin<BothWays>, Mixin<Tracing>]
        public partial struct LongTraced;
    }

    [Aspect, Mixin<GoalDirected<StraightLine>>]
    private readonly partial struct Goal
    {
        [Search, Mixin<Goal>]
        public partial struct Timed;

        [Search, Mixin<Goal>, Mixin<Tracing>]
        public partial struct Traced;

        [Search<Graph<long>, long>, Mixin<Goal>]
        public partial struct LongTimed;

        [Search<Graph<long>, long>, Mixin<Goal>, Mixin<Tracing>]
        public partial struct LongTraced;
    }

    [Aspect, Mixin<GoalDirected<StraightLine>>, Mixin<Bidirectional>]
    private readonly partial struct GoalBothWays
    {
        [Search, Mixin<GoalBothWays>]
        public partial struct Timed;

        [Search, Mixin<GoalBothWays>, Mixin<Tracing>]
        public partial struct Traced;

        [Search<Graph<long>, long>, Mixin<GoalBothWays>]
        public partial struct LongTimed;

        [Search<Graph<long>, long>, Mixin<GoalBothWays>, Mixin<Tracing>]
        public partial struct LongTraced;
    }

    [Aspect, Mixin<Landmarks>]
    private readonly partial struct Alt
    {
        [Search, Mixin<Alt>]
        public partial struct Timed;

        [Search, Mixin<Alt>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<BidirectionalCH>]
    private readonly partial struct Ch
    {
        [Search, Mixin<Ch>]
        public partial struct Timed;

        [Search, Mixin<Ch>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<CHPotential>]
    private readonly partial struct ChGuided
    {
        [Search, Mixin<ChGuided>]
        public partial struct Timed;

        [Search, Mixin<ChGuided>, Mixin<Tracing>]
        public partial struct Traced;
    }
}
