using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that run on a grid itself. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class GridSearches
{
    public static SearchDefinition[] All =>
    [
        new("grid", "A* on the octile distance",
            () => Recipe<double>.OfGrid(
                Octile<NoTracing>.Prepare, prepared => new(prepared, default),
                Octile<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("jps", "jump point search",
            () => Recipe<double>.OfGrid(
                Jumping<NoTracing>.Prepare, prepared => new(prepared, default),
                Jumping<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing))),
    ];

    [Search<GridMap, double>, Mixin<OctileDistance>]
    private partial struct Octile<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
    private partial struct Jumping<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;
}
