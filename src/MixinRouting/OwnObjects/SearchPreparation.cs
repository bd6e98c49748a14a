using System.Numerics;
using MixinRouting.OwnObjects.Units;
using MixinRouting.Primitives;
using MixinRouting.Turns.Dynamic;

namespace MixinRouting.OwnObjects;

/// <summary>
/// Prepares a search on a network: converts the weights and the turn rules to the search's type, and builds its indexes.
/// </summary>
internal static class SearchPreparation<TKey, TArc, TWeight, TSearch>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
    where TSearch : struct, IPreparableSearch<TSearch>
{
    // C# cannot infer a search's weight type from its interfaces, and the user should not have to repeat it.
    public static NetworkSearch<TKey, TArc, TWeight, TSearch> Run(
        Network<TKey, TArc, TWeight> network, Func<PreparedSearch<TSearch>, TSearch> construct, PrepareOptions options,
        CancellationToken cancellationToken) =>
        default(TSearch) switch
        {
            ISearch<int> => Run<int>(network, construct, options, cancellationToken),
            ISearch<long> => Run<long>(network, construct, options, cancellationToken),
            ISearch<float> => Run<float>(network, construct, options, cancellationToken),
            ISearch<double> => Run<double>(network, construct, options, cancellationToken),
            _ => throw new NotSupportedException($"{TypeNames.Of(typeof(TSearch))} is no ISearch. Mark it with [Search]."),
        };

    private static KeyedSearch<TKey, TArc, TWeight, TSearch, TInner> Run<TInner>(
        Network<TKey, TArc, TWeight> network, Func<PreparedSearch<TSearch>, TSearch> construct, PrepareOptions options,
        CancellationToken cancellationToken)
        where TInner : unmanaged, INumber<TInner>
    {
        cancellationToken.ThrowIfCancellationRequested();
        var rules = options.Settings.OfType<TurnRules>().Select(network.RequireOwn).ToList();
        var converted = new ConvertedGraph<TWeight, TInner>(
            network.Graph, network.AskedDecimals, rules, network.Names, cancellationToken);
        UnitCheck.RequireFit(typeof(TSearch), TSearch.Aspects, converted.Unit);

        var answers = new AnswerMap<TKey, TArc, TWeight, TInner>(network, converted, TypeNames.Of(typeof(TSearch)));
        try
        {
            var withRules = WithConvertedRules(options, network, converted);
            var prepared = TSearch.Prepare(converted.Graph, withRules, cancellationToken);
            return new(answers, prepared, construct);
        }
        catch (Exception error) when (answers.Translate(error) is { } translated)
        {
            throw translated;
        }
    }

    private static PrepareOptions WithConvertedRules<TInner>(
        PrepareOptions options, Network<TKey, TArc, TWeight> network, ConvertedGraph<TWeight, TInner> converted)
        where TInner : unmanaged, INumber<TInner>
    {
        TurnRules Convert(TurnRules rules) => ConvertedGraph<TWeight, TInner>.ConvertsCosts ? converted.Convert(rules) : rules;

        List<object> settings = [.. options.Settings.Select(setting => setting is TurnRules rules ? Convert(rules) : setting)];
        if (TSearch.Aspects.Any(UnitCheck.IsDynamicTurnMethod))
        {
            settings.Add(new RuleConversion(rules => Convert(network.RequireOwn(rules))));
        }

        // Another search's RuledGraph would convert rules to that search's unit. A new one costs nothing.
        return options with { Settings = settings, Indexes = [.. options.Indexes.Where(index => index is not RuledGraph)] };
    }
}
