using System.Runtime.CompilerServices;

namespace MixinRouting;

// Turn rules hold arc ids, and accept any graph with the same shape. This part remembers which objects those ids stood for.
public sealed partial class Network<TKey, TArc, TWeight>
{
    private static readonly ConditionalWeakTable<TurnRules, IReadOnlyList<TArc>> ObjectsOfRules = [];

    internal TurnRules Adopt(TurnRules rules)
    {
        ObjectsOfRules.AddOrUpdate(rules, Arcs);
        return rules;
    }

    /// <exception cref="ArgumentException">The rules were stated on a network in which the ids mean other objects.</exception>
    internal TurnRules RequireOwn(TurnRules rules) =>
        !ObjectsOfRules.TryGetValue(rules, out var objects) || objects.Equals(Arcs) || objects.SequenceEqual(Arcs)
            ? rules
            : throw new ArgumentException(
                "The turn rules were built on another network, which has other objects or has them in another order. "
                + "State them again with this network's BuildTurnRules.",
                nameof(rules));
}
