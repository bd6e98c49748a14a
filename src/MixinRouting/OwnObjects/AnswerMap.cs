using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.OwnObjects.Units;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.OwnObjects;

/// <summary>
/// Turns the user's endpoints into a search's ids and unit, and its answers and failures back. All searches of one preparation
/// share it.
/// </summary>
internal sealed class AnswerMap<TKey, TArc, TWeight, TInner>(
    Network<TKey, TArc, TWeight> network, ConvertedGraph<TWeight, TInner> converted, string searchName)
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
    where TInner : unmanaged, INumber<TInner>
{
    private readonly WeightUnit<TWeight, TInner> _unit = converted.Unit;

    public Network<TKey, TArc, TWeight> Network => network;

    public ConvertedGraph<TWeight, TInner> Converted => converted;

    private static string WeightName => WeightTypes.NameOf<TWeight>();

    private static string InnerName => WeightTypes.NameOf<TInner>();

    private string TooLargeForSearch
    {
        get
        {
            if (typeof(TWeight) == typeof(TInner))
            {
                return $"{WeightName} weights. Give the network a wider weight type or a coarser unit.";
            }

            string steps = _unit.Decimals == 0 ? "" : $", which count in steps of {_unit.Step}";
            string rounding = WeightTypes.IsWhole<TInner>() ? ", or set fewer NetworkOptions.Decimals" : "";
            return $"the {InnerName} weights of {searchName}{steps}. Declare the search with a wider weight type{rounding}.";
        }
    }

    public Endpoint<TInner>[] ToEndpoints(
        IEnumerable<(TKey Node, TWeight Offset)> endpoints, [CallerArgumentExpression(nameof(endpoints))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints, name);
        return [.. endpoints.Select(endpoint => ToEndpoint(endpoint.Node, endpoint.Offset, name))];
    }

    public TInner ToRadius(TWeight radius)
    {
        RadiusCheck.Require(radius);
        return radius == Distances.Infinity<TWeight>() ? Distances.Infinity<TInner>() : _unit.Within(radius);
    }

    /// <summary>A distance in the user's unit, or null if there is no route or their type cannot give it.</summary>
    public TWeight? TryRestore(TInner? distance) => distance is { } found ? _unit.Restore(found) : null;

    /// <summary>A distance in the user's unit. The two nodes only go into an exception's message.</summary>
    public TWeight? ToDistance(TInner? distance, int source, int target) =>
        distance is { } found ? _unit.Restore(found) ?? throw CannotRestore(found, source, target) : null;

    public Route<TKey, TArc, TWeight> ToRoute(Route<TInner> route)
    {
        if (!route.Found)
        {
            return default;
        }

        var distance = ToDistance(route.Distance, route.Nodes[0], route.Nodes[^1]);
        return new Route<TWeight>(distance.GetValueOrDefault(), route.Nodes, route.Arcs).WithKeys(network);
    }

    /// <inheritdoc cref="NetworkNames.Translate"/>
    public Exception? Translate(Exception error) => network.Names.Translate(error, TooLargeForSearch);

    /// <inheritdoc cref="NetworkNames.Translating"/>
    public IEnumerable<T> Translating<T>(IEnumerable<T> items) => network.Names.Translating(items, TooLargeForSearch);

    /// <summary>Calls a search, and translates its failure. A static function with its state apart allocates nothing.</summary>
    public TResult Translating<TState, TResult>(TState state, Func<TState, TResult> query)
    {
        try
        {
            return query(state);
        }
        catch (Exception error) when (Translate(error) is { } translated)
        {
            throw translated;
        }
    }

    private Endpoint<TInner> ToEndpoint(TKey key, TWeight offset, string? name)
    {
        int node = network.Find(key, name);
        if (!WeightTypes.IsValid(offset))
        {
            throw new ArgumentOutOfRangeException(
                name, Invariant($"'{key}' has the offset {offset}. Offsets must be finite and not negative."));
        }

        return _unit.Accepts(offset)
            ? new(node, _unit.Nearest(offset))
            : throw _unit.TooFine(Invariant($"The offset {offset} of '{key}'"));
    }

    private Exception CannotRestore(TInner distance, int source, int target)
    {
        var names = network.Names;
        if (!TInner.IsInteger(distance))
        {
            return new InvalidOperationException(
                Invariant($"The distance from {names.Node(source)} to {names.Node(target)} is {distance}, but the network's ")
                + $"weights are {WeightName}. Select them as double, so that distances can have the fractions of your costs.");
        }

        bool hasLostDigits = WeightTypes.IsWhole<TWeight>() && !WeightTypes.IsWhole<TInner>()
            && double.CreateTruncating(distance) < double.CreateTruncating(Distances.Overflow<TWeight>());
        string tooLargeFor = hasLostDigits
            ? $"the {InnerName} weights of {searchName} to keep all its digits. Declare the search with {WeightName} weights."
            : $"the network's {WeightName} weights. Select them as a wider type.";
        return names.Overflow(source, target, tooLargeFor);
    }
}
