using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace MixinRouting.Composition.Hooks;

/// <summary>The hooks of an aspect as seen at run time. A test keeps the list equal to the generator's.</summary>
internal static class HookInterfaces
{
    /// <summary>Every hook, as a generic definition where it is generic.</summary>
    public static IReadOnlySet<Type> All { get; } = new HashSet<Type>
    {
        typeof(IArcFilter), typeof(IArcPenalty<>), typeof(ITimedArcPenalty<>), typeof(IArcWeight<>), typeof(IWalkState<>),
        typeof(IPotential<>), typeof(IBackwardPotential<>), typeof(IArcPruner), typeof(IBackwardArcPruner), typeof(INodePruner),
        typeof(IStallRule<>), typeof(IStopRule<>), typeof(IEarlyAnswer<>), typeof(IMeetingRule), typeof(IQueue<>),
        typeof(IStartObserver), typeof(ISettleObserver), typeof(ISettleObserver<>), typeof(IScanObserver), typeof(IRelaxObserver),
        typeof(IRewritingLayer<>), typeof(IShortcutLayer<>),
    };

    /// <summary>The hook interfaces that an aspect implements.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The type tests keep the hooks.")]
    public static IEnumerable<Type> Of(object aspect)
    {
        // Native AOT removes an interface from all types unless some code tests for it. A layer's hook has too many forms.
        (Type Hook, bool IsOn)[] tests =
        [
            Test<IArcFilter>(aspect), Test<IArcPruner>(aspect), Test<IBackwardArcPruner>(aspect), Test<INodePruner>(aspect),
            Test<IMeetingRule>(aspect), Test<IStartObserver>(aspect), Test<ISettleObserver>(aspect), Test<IScanObserver>(aspect),
            Test<IRelaxObserver>(aspect),
            .. TestsFor<int>(aspect), .. TestsFor<long>(aspect), .. TestsFor<float>(aspect), .. TestsFor<double>(aspect),
        ];
        var reflected = aspect.GetType().GetInterfaces().Where(type => All.Contains(DefinitionOf(type)));
        return tests.Where(test => test.IsOn).Select(test => test.Hook).Union(reflected);
    }

    public static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>Whether an aspect brings others along, by an attribute or by a type parameter.</summary>
    public static bool IsBundle(Type aspect)
    {
        bool listsMixin = TypesNamedBy(typeof(MixinAttribute<>), aspect).Any();
        var typeParameters = DefinitionOf(aspect).GetGenericArguments();
        return listsMixin || typeParameters.Any(parameter => parameter.IsDefined(typeof(MixinAttribute), inherit: false));
    }

    /// <summary>The type argument of each use of a generic attribute on an aspect.</summary>
    public static IEnumerable<Type> TypesNamedBy(Type attribute, Type aspect) =>
        from use in aspect.CustomAttributes
        where DefinitionOf(use.AttributeType) == attribute
        select use.AttributeType.GenericTypeArguments[0];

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
