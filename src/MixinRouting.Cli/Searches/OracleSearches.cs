using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>The searches that look distances up, each with a twin that is traced.</summary>
internal static partial class OracleSearches
{
    public static SearchDefinition[] All =>
    [
        new("tnr", "transit-node routing, with a hierarchy for local queries", Effort.Tables,
            () => Recipe<int>.Of(Transit.Prepare, p => new(p), TracedTransit.Prepare, (p, t) => new(p, t))),
        new("separators", "separator hierarchy with true distances", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.TrueDistances)),
        new("separators-regional", "separator hierarchy with distances within regions", Effort.Tables,
            () => SeparatorsOf(SeparatorVariant.Regional)),
    ];

    private static Recipe<int> SeparatorsOf(SeparatorVariant variant) =>
        Recipe<int>.OfOracle<Separated, TracedSeparated, SeparatorHierarchy>(
            Separated.Prepare, TracedSeparated.Prepare, (p, t) => new(p, t), options => options with
            {
                Settings = [.. options.Settings.Select(
                    setting => setting is SeparatorOptions own ? own with { Variant = variant } : setting)],
            });

    [Search, Mixin<TransitNodes>, Mixin<BidirectionalCH>]
    private partial struct Transit;

    [Search, Mixin<TransitNodes>, Mixin<BidirectionalCH>, Mixin<Tracing>]
    private partial struct TracedTransit;

    [Search, Mixin<Separators>]
    private partial struct Separated;

    [Search, Mixin<Separators>, Mixin<Tracing>]
    private partial struct TracedSeparated;
}
