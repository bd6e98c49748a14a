using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>Reads one aspect from its interfaces and attributes alone, which look the same in source and in a compiled file.</summary>
internal static class AspectReader
{
    public static bool HasAnyHook(ITypeSymbol aspect) => HooksForAnyWeight(aspect) != Hooks.None;

    public static Hooks HooksForAnyWeight(ITypeSymbol aspect) =>
        aspect.KnownInterfaces()
            .Aggregate(Hooks.None, (hooks, type) => hooks | (type.IsInLibrary() ? HookInfo.Named(type.MetadataName) : Hooks.None));

    public static AspectModel Read(ITypeSymbol aspect, MixinModel mixin, ITypeSymbol weight)
    {
        var (hooks, publicHooks, inheritedHooks) = (Hooks.None, Hooks.None, Hooks.None);
        foreach (var info in HookInfo.In(HooksForAnyWeight(aspect)))
        {
            if (InterfaceOf(aspect, info, weight) is { } hookInterface)
            {
                hooks |= info.Hook;
                publicHooks |= hookInterface.GetMembers().All(member => CanBeCalledByName(aspect, member)) ? info.Hook : Hooks.None;
                inheritedHooks |= hookInterface.GetMembers().Any(member => MayInherit(aspect, member)) ? info.Hook : Hooks.None;
            }
        }

        var settings = aspect.AttributesNamed("AspectAttribute").FirstOrDefault();
        int Setting(string name) => settings?.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value as int? ?? 0;

        var (effects, assumes) = ((Effects)Setting("Effects"), (Assumptions)Setting("Assumes"));

        // No loop can run a forward-only hook backward, so that assumption cannot be waived.
        var waived = (Assumptions)Setting("Waives") & ~Assumptions.RunsBackward;
        foreach (var info in HookInfo.In(hooks))
        {
            effects |= info.Effects | (hooks.HasFlag(info.BackwardForm) ? Effects.None : Effects.ForwardOnly);
            assumes |= info.Assumes & ~waived;
        }

        var level = (GraphLevel)Setting("Level");
        bool rewrites = hooks.HasFlag(Hooks.RewritingLayer), addsShortcuts = hooks.HasFlag(Hooks.ShortcutLayer);
        var index = aspect.InterfacesNamed("IUsesIndex`1").FirstOrDefault()?.TypeArguments[0];
        return new()
        {
            Type = aspect.ToTypeName(),
            Mixin = mixin,
            Hooks = hooks,
            PublicHooks = publicHooks,
            InheritedHooks = inheritedHooks,
            Effects = effects,
            Assumes = assumes,
            Level = addsShortcuts ? GraphLevel.Top : level,
            IndexLevel = rewrites ? GraphLevel.Input : addsShortcuts ? GraphLevel.Rewritten : level,
            IsOpen = aspect is ITypeParameterSymbol,
            CarriesData = CarriesData(aspect),
            UsesIndex = aspect is ITypeParameterSymbol || index is not null,
            Index = index?.Code(),
            Settings = index is null ? [] : [.. AspectMembers.SettingsOf(aspect)],
            HasMutators = index is not null && AspectMembers.HasMutators(aspect),
            RewritingLayer = aspect.InterfacesNamed("IRewritingLayer`1").FirstOrDefault()?.TypeArguments[0].Code(),
            ShortcutLayer = aspect.InterfacesNamed("IShortcutLayer`1").FirstOrDefault()?.TypeArguments[0].Code(),
            PreferredQueue = aspect.AttributeArguments("PrefersQueueAttribute`1")
                .FirstOrDefault(queue => IsUsableQueue(queue, weight))?.Code(),
            PrepareInputs = [.. aspect.AttributeArguments("PreparedFromAttribute`1").Select(Symbols.ToTypeName)],
        };
    }

    /// <summary>A hook that the aspect has only for another weight type, and that would therefore be lost.</summary>
    public static INamedTypeSymbol? HookForOtherWeight(ITypeSymbol aspect, ITypeSymbol weight) =>
        HookInfo.In(HooksForAnyWeight(aspect))
            .Where(info => InterfaceOf(aspect, info, weight) is null)
            .SelectMany(info => aspect.InterfacesNamed(info.Interface))
            .FirstOrDefault();

    /// <summary>
    /// Every struct has a parameterless constructor, so the sign of data is one with parameters, unless the author also wrote
    /// one without.
    /// </summary>
    public static bool CarriesData(ITypeSymbol aspect, Func<ISymbol, bool>? isVisible = null)
    {
        var constructors = (aspect as INamedTypeSymbol)?.InstanceConstructors.Where(member => isVisible?.Invoke(member) ?? true)
            .ToList()
            ?? [];
        bool hasOwnDefault = constructors.Exists(
            constructor => constructor is { Parameters.IsEmpty: true, IsImplicitlyDeclared: false });
        return aspect.GetMembers().Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
            || (!hasOwnDefault && constructors.Exists(constructor => !constructor.Parameters.IsEmpty));
    }

    private static bool IsUsableQueue(ITypeSymbol queue, ITypeSymbol weight) =>
        queue.IsValueType && InterfaceOf(queue, HookInfo.Of(Hooks.Queue), weight) is not null
            && AspectShape.FlawOf(queue, null) is null;

    private static INamedTypeSymbol? InterfaceOf(ITypeSymbol aspect, HookInfo info, ITypeSymbol weight) =>
        aspect.InterfacesNamed(info.Interface)
            .FirstOrDefault(type => !info.TakesWeight || SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], weight));

    private static bool MayInherit(ITypeSymbol aspect, ISymbol hookMember) =>
        aspect is ITypeParameterSymbol
        || (!aspect.IsReadOnly
            && aspect.FindImplementationForInterfaceMember(hookMember) is { ContainingType.TypeKind: TypeKind.Interface });

    private static bool CanBeCalledByName(ITypeSymbol aspect, ISymbol hookMember) =>
        aspect is ITypeParameterSymbol
            ? aspect.KnownInterfaces()
                .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
                .Sum(type => type.GetMembers(hookMember.Name).Length) == 1
            : aspect.GetMembers(hookMember.Name) is [{ DeclaredAccessibility: Accessibility.Public } only]
                && SymbolEqualityComparer.Default.Equals(only, aspect.FindImplementationForInterfaceMember(hookMember))
                && !AspectMembers.WarnsWhenUsed(only);
}
