using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that look distances up. <see cref="SearchCatalog"/> explains their form.</summary>
internal static partial class OracleSearches
{
    public static SearchDefinition[] All =>
    [
        new("tnr", "transit-node routing, with a hierarchy for local queries", Effort.Tables,
            () => Recipe<int>.Of(
                Transit.Timed.Prepare, prepared => new(prepared),
                Transit.Traced.Prepare, (prepared, tracing) => new(prepared, tracing))),
        new("separators", "separator hierarchy with true distances", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.TrueDistances)),
        new("separators-regional", "separator hierarchy with distances within regions", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.Regional)),
    ];

    private static Recipe<int> SeparatorsOf(SeparatorVariant variant)
    {
        return Recipe<int>.OfOracle<Separated.Timed, Separated.Traced, SeparatorHierarchy>(
            Separated.Timed.Prepare,
            Separated.Traced.Prepare, (prepared, tracing) => new(prepared, tracing),
            options => options with { Settings = [.. options.Settings.Select(WithVariant)] });

        object WithVariant(object setting) => setting is SeparatorOptions own ? own with { Variant = variant } : setting;
    }

    [Aspect, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
    private readonly partial struct Transit
    {
        [Search, Mixin<Transit>]
        public partial struct Timed;

        [Search, Mixin<Transit>, Mixin<Tracing>]
        public partial struct Traced;
    }

    [Aspect, Mixin<Separators>]
    private readonly partial struct Separated
    {
        [Search, Mixin<Separated>]
        public partial struct Timed;

        [Search, Mixin<Separated>, Mixin<Tracing>]
        public partial struct Traced;
    }
}
