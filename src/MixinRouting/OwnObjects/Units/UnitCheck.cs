using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting.OwnObjects.Units;

/// <summary>Refuses the aspects that would take a search's scaled weights for the user's own.</summary>
internal static class UnitCheck
{
    // These hooks give back what the aspect's index has measured on the scaled graph, so they are in the right unit.
    private static readonly Type[] RightIfIndexed =
        [typeof(IPotential<>), typeof(IBackwardPotential<>), typeof(IStallRule<>), typeof(IEarlyAnswer<>)];

    /// <exception cref="InvalidOperationException">The weights are scaled, and an aspect deals in weights.</exception>
    public static void RequireFit<TWeight, TInner>(Type search, IEnumerable<object> aspects, WeightUnit<TWeight, TInner> unit)
        where TWeight : unmanaged, INumber<TWeight>
        where TInner : unmanaged, INumber<TInner>
    {
        if (unit.Decimals == 0)
        {
            return;
        }

        foreach (object aspect in aspects.Where(aspect => !TakesConvertedRules(aspect)))
        {
            if (AspectInfo.HooksOf(aspect).FirstOrDefault(hook => DependsOnUnit<TInner>(hook, aspect)) is { } hook)
            {
                string weight = WeightTypes.NameOf<TWeight>();
                string culprit = $"{TypeNames.WithoutArguments(hook)} of {TypeNames.Of(aspect.GetType())}";
                throw new InvalidOperationException(
                    $"{TypeNames.Of(search)} runs on {WeightTypes.NameOf<TInner>()}, so it counts the network's weights in "
                    + $"steps of {unit.Step}. The {culprit} would count in those steps too, and not in your unit. "
                    + $"Declare the search as [Search<Graph<{weight}>, {weight}>] and write the aspect for {weight}, "
                    + "or give the network whole weights in the unit that the aspect expects.");
            }
        }
    }

    public static bool IsDynamicTurnMethod(object aspect) => aspect is RepeatedAdmission or ArcLabels;

    private static bool TakesConvertedRules(object aspect) =>
        IsDynamicTurnMethod(aspect) || aspect is NodeSplitting or JunctionExpansion or ArcBridging;

    /// <summary>Every hook with weights in its methods counts, unless it is known to be harmless. So does a future one.</summary>
    private static bool DependsOnUnit<TInner>(Type hook, object aspect)
    {
        var definition = GenericTypes.DefinitionOf(hook);
        if (definition == typeof(IQueue<>) || (aspect is IUsesIndex && RightIfIndexed.Contains(definition)))
        {
            return false;
        }

        // A rewriting layer may add costs of its own.
        return definition == typeof(IRewritingLayer<>) || hook.GenericTypeArguments.Contains(typeof(TInner));
    }
}
