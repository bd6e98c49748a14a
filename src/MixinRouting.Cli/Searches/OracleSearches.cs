using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that look distances up. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class OracleSearches
{
    public static SearchDefinition[] All =>
    [
        new("tnr", "transit-node routing, with a hierarchy for local queries", Effort.Tables,
            () => Recipe<int>.Of(
                Transit<NoTracing>.Prepare, prepared => new(prepared, default),
                Transit<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("separators", "separator hierarchy with true distances", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.TrueDistances)),
        new("separators-regional", "separator hierarchy with distances within regions", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.Regional)),
    ];

    private static Recipe<int> SeparatorsOf(SeparatorVariant variant)
    {
        return Recipe<int>.OfOracle<Separated<NoTracing>, Separated<Tracing>, SeparatorHierarchy>(
            Separated<NoTracing>.Prepare,
            Separated<Tracing>.Prepare, (prepared, tracing) => new(prepared, tracing),
            options => options with { Settings = [.. options.Settings.Select(WithVariant)] });

        object WithVariant(object setting) => setting is SeparatorOptions own ? own with { Variant = variant } : setting;
    }

    [Search, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
    private partial struct Transit<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;

    [Search, Mixin<Separators>]
    private partial struct Separated<[Mixin] TTracing>
        where TTracing : struct, IStartObserver, ISettleObserver, IScanObserver;
}
