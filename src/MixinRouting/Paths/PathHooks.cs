using System.Diagnostics.CodeAnalysis;

namespace MixinRouting;

/// <summary>
/// The library's interfaces that an aspect of <see cref="KShortestPaths"/> may have. Any other is refused, so a new hook is never
/// ignored.
/// </summary>
internal static class PathHooks
{
    private static readonly HashSet<Type> Obeyed =
    [
        typeof(IArcFilter), typeof(IArcPenalty<int>), typeof(IStartObserver), typeof(IUsesIndex), typeof(IUsesIndex<>),
    ];

    /// <summary>These hooks only speed up or watch a search, so the routes are the same without them.</summary>
    private static readonly HashSet<Type> ChangeNoRoute =
    [
        typeof(IPotential<>), typeof(IBackwardPotential<>), typeof(IArcPruner), typeof(IBackwardArcPruner), typeof(INodePruner),
        typeof(IStallRule<>), typeof(IEarlyAnswer<>), typeof(IMeetingRule), typeof(IQueue<>), typeof(IShortcutLayer<>),
        typeof(ISettleObserver), typeof(ISettleObserver<>), typeof(IScanObserver), typeof(IRelaxObserver),
    ];

    /// <summary>These are no hooks. They are named in text because some belong to other techniques.</summary>
    private static readonly HashSet<string> NoHooks =
    [
        "IGraph`1", "IReversibleGraph`1", "IGraphLayer", "ISearch`1", "ITreeSearch`1", "IIndex", "IIndex`1", "IIndex`2",
        "IStorableIndex", "IStorableIndex`2", "IMetric", "IGeometricContainer`1", "ISeparatorPolicy", "ITurnMethod",
    ];

    /// <summary>
    /// Native AOT may remove an interface from all types unless some code tests for it, and <c>typeof</c> is not enough. So the
    /// known hooks have such tests, for each weight type.
    /// </summary>
    private static readonly RefusedHook[] Refused =
    [
        .. RefusedHooksOf<int>(), .. RefusedHooksOf<long>(), .. RefusedHooksOf<float>(), .. RefusedHooksOf<double>(),
        new(typeof(IRewritingLayer<>), "a rewriting layer", aspect => aspect is IRewritingLayer<SplitGraph>),
    ];

    /// <summary>Describes a hook of the aspect that cannot be obeyed, or returns null if it has none.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The tests above keep the refused hooks.")]
    public static string? RefusedHookOf(object aspect)
    {
        if (Array.Find(Refused, hook => hook.IsOn(aspect)) is { } found)
        {
            return found.Noun;
        }

        foreach (var type in aspect.GetType().GetInterfaces())
        {
            var definition = DefinitionOf(type);
            bool isOurs = definition.Assembly == typeof(IArcFilter).Assembly;

            // An aspect may offer its penalty for several weight types, if int is among them.
            bool isSparePenalty = definition == typeof(IArcPenalty<>) && aspect is IArcPenalty<int>;
            if (isOurs && !isSparePenalty && !Accepts(type))
            {
                return NounOf(definition) ?? $"the hook {TypeNames.Of(type)}";
            }
        }

        return null;
    }

    /// <summary>Whether one of the lists names an interface.</summary>
    public static bool Lists(Type type) => Accepts(type) || NounOf(DefinitionOf(type)) is not null;

    private static RefusedHook[] RefusedHooksOf<TWeight>() =>
    [
        new(typeof(ITimedArcPenalty<>), "a timed penalty", aspect => aspect is ITimedArcPenalty<TWeight>),
        new(typeof(IArcWeight<>), "a weight hook", aspect => aspect is IArcWeight<TWeight>),
        new(typeof(IWalkState<>), "a walk state", aspect => aspect is IWalkState<TWeight>),
        new(typeof(IStopRule<>), "a stop rule", aspect => aspect is IStopRule<TWeight>),
        new(
            typeof(IArcPenalty<>),
            "a penalty for another weight type than int",
            aspect => aspect is IArcPenalty<TWeight> and not IArcPenalty<int>),
    ];

    private static bool Accepts(Type type)
    {
        var definition = DefinitionOf(type);
        return Obeyed.Contains(type)
            || Obeyed.Contains(definition)
            || ChangeNoRoute.Contains(definition)
            || NoHooks.Contains(definition.Name);
    }

    private static string? NounOf(Type definition) => Array.Find(Refused, hook => hook.Definition == definition)?.Noun;

    private static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <param name="Definition">The interface without type arguments.</param>
    /// <param name="Noun">What messages call it.</param>
    /// <param name="IsOn">Tests an aspect for one of its forms.</param>
    private sealed record RefusedHook(Type Definition, string Noun, Func<object, bool> IsOn);
}
