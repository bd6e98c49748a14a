using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting.Paths;

/// <summary>
/// The hooks that an aspect of <see cref="KShortestPaths"/> may have. Any other is refused, so a new hook is never ignored.
/// </summary>
internal static class PathHooks
{
    private static readonly HashSet<Type> Obeyed = [typeof(IArcFilter), typeof(IArcPenalty<>), typeof(IStartObserver)];

    /// <summary>These hooks only speed up or watch a search, so the routes are the same without them.</summary>
    private static readonly HashSet<Type> ChangeNoRoute =
    [
        typeof(IPotential<>), typeof(IBackwardPotential<>), typeof(IArcPruner), typeof(IBackwardArcPruner), typeof(INodePruner),
        typeof(IStallRule<>), typeof(IEarlyAnswer<>), typeof(IMeetingRule), typeof(IQueue<>), typeof(IShortcutLayer<>),
        typeof(ISettleObserver), typeof(ISettleObserver<>), typeof(IScanObserver), typeof(IRelaxObserver),
        typeof(ISuccessorRule<>), typeof(IGoalPotential<,>), typeof(IStatePotential<,>), typeof(IStateObserver<,>),
        typeof(IMoveObserver<,>),
    ];

    /// <summary>What messages call the hooks that are known to be refused.</summary>
    private static readonly Dictionary<Type, string> Nouns = new()
    {
        [typeof(ITimedArcPenalty<>)] = "a timed penalty",
        [typeof(IArcWeight<>)] = "a weight hook",
        [typeof(IWalkState<>)] = "a walk state",
        [typeof(IStopRule<>)] = "a stop rule",
        [typeof(IRewritingLayer<>)] = "a rewriting layer",
        [typeof(IMoveFilter<,>)] = "a filter for a state space",
        [typeof(IMovePenalty<,,>)] = "a penalty for a state space",
    };

    /// <summary>Describes a hook of the aspect that cannot be obeyed, or returns null if it has none.</summary>
    public static string? RefusedHookOf<TWeight>(object aspect)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // Native AOT drops an interface that no code tests for, and HooksOf would then miss it. AspectInfo belongs to the core
        // and cannot name the turn methods' layer, so the test for that hook stands here.
        if (aspect is IRewritingLayer<SplitGraph>)
        {
            return Nouns[typeof(IRewritingLayer<>)];
        }

        foreach (var hook in AspectInfo.HooksOf(aspect))
        {
            var definition = GenericTypes.DefinitionOf(hook);

            // An aspect may offer its penalty for several weight types, if the graph's is among them.
            if (definition == typeof(IArcPenalty<>) && aspect is not IArcPenalty<TWeight>)
            {
                return $"a penalty for another weight type than {PathNetwork<TWeight>.WeightName}";
            }

            if (!Obeyed.Contains(definition) && !ChangeNoRoute.Contains(definition))
            {
                return Nouns.GetValueOrDefault(definition) ?? $"the hook {TypeNames.Of(hook)}";
            }
        }

        return null;
    }

    /// <summary>Whether one of the lists names a hook. A test uses this to find hooks that nobody has classified.</summary>
    public static bool Lists(Type hook) => Obeyed.Contains(hook) || ChangeNoRoute.Contains(hook) || Nouns.ContainsKey(hook);
}
