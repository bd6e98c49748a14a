using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using static MixinRouting.Primitives.GenericTypes;

namespace MixinRouting;

/// <summary>
/// Tells at run time what an aspect consists of. Code that calls hooks without a generated search needs this to refuse an aspect
/// that it cannot obey, instead of ignoring a part of it.
/// </summary>
public static class AspectInfo
{
    /// <summary>Every hook, without type arguments. A test keeps this list equal to the generator's.</summary>
    internal static IReadOnlySet<Type> AllHooks { get; } = new HashSet<Type>
    {
        typeof(IArcFilter), typeof(IArcPenalty<>), typeof(ITimedArcPenalty<>), typeof(IArcWeight<>), typeof(IWalkState<>),
        typeof(IPotential<>), typeof(IBackwardPotential<>), typeof(IArcPruner), typeof(IBackwardArcPruner), typeof(INodePruner),
        typeof(IStallRule<>), typeof(IStopRule<>), typeof(IEarlyAnswer<>), typeof(IMeetingRule), typeof(IQueue<>),
        typeof(IStartObserver), typeof(ISettleObserver), typeof(ISettleObserver<>), typeof(IScanObserver), typeof(IRelaxObserver),
        typeof(IRewritingLayer<>), typeof(IShortcutLayer<>),
    };

    /// <summary>The hook interfaces that an aspect implements, such as <see cref="IArcFilter"/>.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The type tests keep the hooks.")]
    public static IEnumerable<Type> HooksOf(object aspect)
    {
        ArgumentNullException.ThrowIfNull(aspect);

        // Native AOT removes an interface from all types unless some code tests for it. A layer's hook has too many forms.
        (Type Hook, bool IsOn)[] tests =
        [
            Test<IArcFilter>(aspect), Test<IArcPruner>(aspect), Test<IBackwardArcPruner>(aspect), Test<INodePruner>(aspect),
            Test<IMeetingRule>(aspect), Test<IStartObserver>(aspect), Test<ISettleObserver>(aspect), Test<IScanObserver>(aspect),
            Test<IRelaxObserver>(aspect),
            .. TestsFor<int>(aspect), .. TestsFor<long>(aspect), .. TestsFor<float>(aspect), .. TestsFor<double>(aspect),
        ];
        var reflected = aspect.GetType().GetInterfaces().Where(type => AllHooks.Contains(DefinitionOf(type)));
        return tests.Where(test => test.IsOn).Select(test => test.Hook).Union(reflected);
    }

    /// <summary>Whether an aspect brings others along, by an attribute or by a type parameter.</summary>
    public static bool IsBundle(Type aspect)
    {
        ArgumentNullException.ThrowIfNull(aspect);
        bool listsMixin = TypesNamedBy(typeof(MixinAttribute<>), aspect).Any();
        var typeParameters = DefinitionOf(aspect).GetGenericArguments();
        return listsMixin || typeParameters.Any(parameter => parameter.IsDefined(typeof(MixinAttribute), inherit: false));
    }

    private static (Type Hook, bool IsOn) Test<THook>(object aspect) => (typeof(THook), aspect is THook);

    private static (Type Hook, bool IsOn)[] TestsFor<TWeight>(object aspect)
        where TWeight : unmanaged, INumber<TWeight> =>
    [
        Test<IArcPenalty<TWeight>>(aspect), Test<ITimedArcPenalty<TWeight>>(aspect), Test<IArcWeight<TWeight>>(aspect),
        Test<IWalkState<TWeight>>(aspect), Test<IPotential<TWeight>>(aspect), Test<IBackwardPotential<TWeight>>(aspect),
        Test<IStallRule<TWeight>>(aspect), Test<IStopRule<TWeight>>(aspect), Test<IEarlyAnswer<TWeight>>(aspect),
        Test<IQueue<TWeight>>(aspect), Test<ISettleObserver<TWeight>>(aspect),
    ];
}
