using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>
/// Reads one aspect from its interfaces, attributes and member signatures, which look the same in source code and in a compiled
/// assembly.
/// </summary>
internal static class AspectReader
{
    private const Hooks Potentials = Hooks.Potential | Hooks.BackwardPotential;

    public static bool HasAnyHook(ITypeSymbol aspect) => HooksForAnyWeight(aspect) != Hooks.None;

    public static Hooks HooksForAnyWeight(ITypeSymbol aspect) =>
        aspect.KnownInterfaces()
            .Where(Symbols.IsInLibrary)
            .Aggregate(Hooks.None, (hooks, type) => hooks | HookInfo.Named(type.MetadataName));

    public static AspectModel Read(ITypeSymbol aspect, MixinModel mixin, ITypeSymbol weight)
    {
        var (hooks, publicHooks, inheritedHooks) = ReadHooks(aspect, weight);
        var attribute = aspect.AttributesNamed("AspectAttribute").FirstOrDefault();
        var declaredLevel = (GraphLevel)EnumValueOf(attribute, "Level");
        var index = aspect.InterfaceArguments("IUsesIndex`1").FirstOrDefault();
        var preferredQueues = aspect.AttributeArguments("PrefersQueueAttribute`1");
        return new()
        {
            Type = aspect.ToTypeName(),
            Mixin = mixin,
            Hooks = hooks,
            RoundedHooks = RoundedHooksOf(aspect, weight),
            PublicHooks = publicHooks,
            InheritedHooks = inheritedHooks,
            Effects = EffectsOf(hooks, attribute),
            Assumes = AssumptionsOf(hooks, attribute),
            Level = hooks.HasFlag(Hooks.ShortcutLayer) ? GraphLevel.Top : declaredLevel,
            IndexLevel = IndexLevelOf(hooks, declaredLevel),
            IsOpen = aspect is ITypeParameterSymbol,
            CarriesData = CarriesData(aspect),
            UsesIndex = aspect is ITypeParameterSymbol || index is not null,
            Index = index?.Code(),
            Settings = index is null ? [] : [.. AspectMembers.SettingsOf(aspect)],
            HasMutators = index is not null && AspectMembers.HasMutators(aspect),
            RewritingLayer = aspect.InterfaceArguments("IRewritingLayer`1").FirstOrDefault()?.Code(),
            ShortcutLayer = aspect.InterfaceArguments("IShortcutLayer`1").FirstOrDefault()?.Code(),
            PreferredQueue = preferredQueues.FirstOrDefault(queue => IsUsableQueue(queue, weight))?.Code(),
            PrepareInputs = [.. aspect.AttributeArguments("PreparedFromAttribute`1").Select(Symbols.ToTypeName)],
        };
    }

    /// <summary>A hook that the aspect has only for another weight type, so that the search would never call it.</summary>
    public static INamedTypeSymbol? HookForOtherWeight(ITypeSymbol aspect, ITypeSymbol weight) =>
        HookInfo.In(HooksForAnyWeight(aspect))
            .Where(info => InterfaceOf(aspect, info, weight) is null)
            .SelectMany(info => aspect.InterfacesNamed(info.Interface))
            .FirstOrDefault();

    /// <summary>The weights that the aspect asks its index to be built on.</summary>
    public static IndexWeights DeclaredIndexWeights(ITypeSymbol aspect) =>
        (IndexWeights)EnumValueOf(aspect.AttributesNamed("AspectAttribute").FirstOrDefault(), "IndexWeights");

    /// <summary>
    /// Whether <c>new()</c> would leave the aspect without data that it needs. Every struct has a parameterless constructor, so
    /// the signs are a required member, or a constructor with parameters when the author wrote none without.
    /// </summary>
    /// <param name="aspect">The aspect.</param>
    /// <param name="isVisible">Chooses the constructors that count. By default all of them do.</param>
    public static bool CarriesData(ITypeSymbol aspect, Func<ISymbol, bool>? isVisible = null)
    {
        if (aspect.GetMembers().Any(IsRequired))
        {
            return true;
        }

        var allConstructors = (aspect as INamedTypeSymbol)?.InstanceConstructors ?? [];
        var constructors = allConstructors.Where(constructor => isVisible is null || isVisible(constructor)).ToList();
        bool hasOwnDefault = constructors.Exists(each => each is { Parameters.IsEmpty: true, IsImplicitlyDeclared: false });
        return !hasOwnDefault && constructors.Exists(constructor => !constructor.Parameters.IsEmpty);
    }

    private static bool IsRequired(ISymbol member) =>
        member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    /// <summary>The hooks for the weight type, and the two subsets that <see cref="AspectModel"/> describes.</summary>
    private static (Hooks All, Hooks Public, Hooks Inherited) ReadHooks(ITypeSymbol aspect, ITypeSymbol weight)
    {
        var hooks = Hooks.None;
        var publicHooks = Hooks.None;
        var inheritedHooks = Hooks.None;
        foreach (var info in HookInfo.In(HooksForAnyWeight(aspect)))
        {
            if (InterfaceOf(aspect, info, weight) is not { } hookInterface)
            {
                continue;
            }

            hooks |= info.Hook;
            var members = hookInterface.GetMembers();
            if (members.All(member => CanBeCalledByName(aspect, member)))
            {
                publicHooks |= info.Hook;
            }

            if (members.Any(member => MayInherit(aspect, member)))
            {
                inheritedHooks |= info.Hook;
            }
        }

        return (hooks, publicHooks, inheritedHooks);
    }

    /// <summary>The value of an enum property of <c>[Aspect]</c>, or the default if the property is not set.</summary>
    private static int EnumValueOf(AttributeData? attribute, string property) => attribute?.NamedArgument(property) as int? ?? 0;

    private static Effects EffectsOf(Hooks hooks, AttributeData? attribute)
    {
        var declared = (Effects)EnumValueOf(attribute, "Effects");
        var effects = declared | HookInfo.EffectsOf(hooks);
        return HookInfo.FirstWithoutBackwardForm(hooks) is null ? effects : effects | Effects.ForwardOnly;
    }

    private static Assumptions AssumptionsOf(Hooks hooks, AttributeData? attribute)
    {
        var declared = (Assumptions)EnumValueOf(attribute, "Assumes");
        var ofHooks = HookInfo.In(hooks).Aggregate(Assumptions.None, (all, info) => all | info.Assumes);

        // No loop can run a forward-only hook backward, so that assumption cannot be waived.
        var waived = (Assumptions)EnumValueOf(attribute, "Waives") & ~Assumptions.RunsBackward;
        return declared | (ofHooks & ~waived);
    }

    /// <summary>A layer is built on the level below its own, whichever level its aspect declares.</summary>
    private static GraphLevel IndexLevelOf(Hooks hooks, GraphLevel declaredLevel)
    {
        if (hooks.HasFlag(Hooks.RewritingLayer))
        {
            return GraphLevel.Input;
        }

        return hooks.HasFlag(Hooks.ShortcutLayer) ? GraphLevel.Rewritten : declaredLevel;
    }

    private static bool IsUsableQueue(ITypeSymbol queue, ITypeSymbol weight) =>
        queue.IsValueType
        && InterfaceOf(queue, HookInfo.Of(Hooks.Queue), weight) is not null
        && AspectShape.FlawOf(queue, position: null) is null;

    /// <summary>The interface through which a search with this weight type calls a hook, or null if there is none.</summary>
    private static INamedTypeSymbol? InterfaceOf(ITypeSymbol aspect, HookInfo info, ITypeSymbol weight)
    {
        var interfaces = aspect.InterfacesNamed(info.Interface);
        var own = interfaces.FirstOrDefault(type => !info.TakesWeight || type.TypeArguments.Last().IsSameAs(weight));
        bool canBeScaled = Potentials.HasFlag(info.Hook) && DeclaredIndexWeights(aspect) == IndexWeights.RoundedDown;
        return own is null && canBeScaled
            ? interfaces.FirstOrDefault(type => type.TypeArguments[0].SpecialType == SpecialType.System_Int32)
            : own;
    }

    private static Hooks RoundedHooksOf(ITypeSymbol aspect, ITypeSymbol weight) =>
        HookInfo.In(Potentials)
            .Where(info => InterfaceOf(aspect, info, weight) is { } hook && !hook.TypeArguments[0].IsSameAs(weight))
            .Aggregate(Hooks.None, (hooks, info) => hooks | info.Hook);

    /// <summary>Whether a call may reach a default implementation in an interface, and change only a boxed copy.</summary>
    private static bool MayInherit(ITypeSymbol aspect, ISymbol hookMember)
    {
        if (aspect is ITypeParameterSymbol)
        {
            return true;
        }

        var implementation = aspect.FindImplementationForInterfaceMember(hookMember);
        return !aspect.IsReadOnly && implementation is { ContainingType.TypeKind: TypeKind.Interface };
    }

    /// <summary>Whether <c>aspect.Member</c> is sure to mean the hook's member, and compiles without a warning.</summary>
    private static bool CanBeCalledByName(ITypeSymbol aspect, ISymbol hookMember)
    {
        if (aspect is ITypeParameterSymbol)
        {
            var constraints = aspect.KnownInterfaces().Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default);
            return constraints.Sum(type => type.GetMembers(hookMember.Name).Length) == 1;
        }

        if (aspect.GetMembers(hookMember.Name) is not [{ DeclaredAccessibility: Accessibility.Public } only])
        {
            return false;
        }

        var implementation = aspect.FindImplementationForInterfaceMember(hookMember);
        return only.IsSameAs(implementation) && !AspectMembers.WarnsWhenUsed(only);
    }
}
