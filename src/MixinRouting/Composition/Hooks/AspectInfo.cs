using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using static MixinRouting.Primitives.GenericTypes;

namespace MixinRouting;

/// <summary>
/// Tells at run time which hooks an aspect implements and whether it is a bundle. Code that calls hooks without a generated
/// search needs this to refuse an aspect that it cannot obey, instead of ignoring a part of it.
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
        typeof(IRewritingLayer<>), typeof(IShortcutLayer<>), typeof(ISuccessorRule<>),
        typeof(IMoveFilter<,>), typeof(IMovePenalty<,,>), typeof(IGoalPotential<,>), typeof(IStatePotential<,>),
        typeof(IStateObserver<,>), typeof(IMoveObserver<,>),
    };

    /// <summary>The hook interfaces that an aspect implements, such as <see cref="IArcFilter"/>.</summary>
    /// <exception cref="ArgumentException">The argument is a <see cref="Type"/> instead of a value of that type.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The type tests keep the hooks.")]
    public static IEnumerable<Type> HooksOf(object aspect)
    {
        ArgumentNullException.ThrowIfNull(aspect);
        if (aspect is Type)
        {
            throw new ArgumentException("Pass a value of the aspect, such as its default value, not its type.", nameof(aspect));
        }

        // Native AOT removes an interface from all types unless some code tests for it, so reflection alone would miss hooks.
        // The hooks for layers and states cannot be tested for, because their type arguments are not known here.
        (Type Hook, bool IsImplemented)[] tests =
        [
            Test<IArcFilter>(aspect), Test<IArcPruner>(aspect), Test<IBackwardArcPruner>(aspect), Test<INodePruner>(aspect),
            Test<IMeetingRule>(aspect), Test<IStartObserver>(aspect), Test<ISettleObserver>(aspect), Test<IScanObserver>(aspect),
            Test<IRelaxObserver>(aspect),
            .. TestsFor<int>(aspect), .. TestsFor<long>(aspect), .. TestsFor<float>(aspect), .. TestsFor<double>(aspect),
        ];
        var reflected = aspect.GetType().GetInterfaces().Where(type => AllHooks.Contains(DefinitionOf(type)));
        return tests.Where(test => test.IsImplemented).Select(test => test.Hook).Union(reflected);
    }

    /// <summary>
    /// Whether an aspect is a bundle: one that brings other aspects along, by a <c>[Mixin]</c> on itself or on a type parameter.
    /// </summary>
    public static bool IsBundle(Type aspect)
    {
        ArgumentNullException.ThrowIfNull(aspect);
        bool listsMixin = TypesNamedBy(typeof(MixinAttribute<>), aspect).Any();
        var typeParameters = DefinitionOf(aspect).GetGenericArguments();
        return listsMixin || typeParameters.Any(parameter => parameter.IsDefined(typeof(MixinAttribute), inherit: false));
    }

    private static (Type Hook, bool IsImplemented) Test<THook>(object aspect) => (typeof(THook), aspect is THook);

    private static (Type Hook, bool IsImplemented)[] TestsFor<TWeight>(object aspect)
        where TWeight : unmanaged, INumber<TWeight> =>
    [
        Test<IArcPenalty<TWeight>>(aspect), Test<ITimedArcPenalty<TWeight>>(aspect), Test<IArcWeight<TWeight>>(aspect),
        Test<IWalkState<TWeight>>(aspect), Test<IPotential<TWeight>>(aspect), Test<IBackwardPotential<TWeight>>(aspect),
        Test<IStallRule<TWeight>>(aspect), Test<IStopRule<TWeight>>(aspect), Test<IEarlyAnswer<TWeight>>(aspect),
        Test<IQueue<TWeight>>(aspect), Test<ISettleObserver<TWeight>>(aspect), Test<ISuccessorRule<TWeight>>(aspect),
    ];
}
