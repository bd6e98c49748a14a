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

    /// <summary>What messages call the refused hooks. Naming one here also keeps a trimmer from removing it.</summary>
    private static readonly Dictionary<Type, string> RefusedHooks = new()
    {
        [typeof(ITimedArcPenalty<>)] = "a timed penalty",
        [typeof(IArcWeight<>)] = "a weight hook",
        [typeof(IWalkState<>)] = "a walk state",
        [typeof(IStopRule<>)] = "a stop rule",
        [typeof(IArcPenalty<>)] = "a penalty for another weight type than int",
        [typeof(IRewritingLayer<>)] = "a rewriting layer",
    };

    /// <summary>Describes a hook of the aspect that cannot be obeyed, or returns null if it has none.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The hooks are kept, because the lists above name them.")]
    public static string? RefusedHookOf(object aspect)
    {
        foreach (var type in aspect.GetType().GetInterfaces())
        {
            var definition = DefinitionOf(type);
            bool isOurs = definition.Assembly == typeof(IArcFilter).Assembly;

            // An aspect may offer its penalty for several weight types, if int is among them.
            bool isSparePenalty = definition == typeof(IArcPenalty<>) && aspect is IArcPenalty<int>;
            if (isOurs && !isSparePenalty && !Accepts(type))
            {
                return RefusedHooks.GetValueOrDefault(definition) ?? $"the hook {TypeNames.Of(type)}";
            }
        }

        return null;
    }

    /// <summary>Whether one of the lists names an interface.</summary>
    public static bool Lists(Type type) => Accepts(type) || RefusedHooks.ContainsKey(DefinitionOf(type));

    private static bool Accepts(Type type)
    {
        var definition = DefinitionOf(type);
        return Obeyed.Contains(type)
            || Obeyed.Contains(definition)
            || ChangeNoRoute.Contains(definition)
            || NoHooks.Contains(definition.Name);
    }

    private static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;
}
