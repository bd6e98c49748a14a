using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>What is wrong with an aspect's declaration, whichever search it will join.</summary>
internal static class AspectShape
{
    public static Problem? WrongKind(ITypeSymbol type, int? position) => type switch
    {
        { TypeKind: TypeKind.Struct, IsRefLikeType: false }
            or ITypeParameterSymbol { IsValueType: true, AllowsRefLikeType: false } => null,
        ITypeParameterSymbol => new(Descriptors.NotAnAspect, position, [type.Display(), "constrain it to 'struct'"]),
        _ => new(Descriptors.NotAnAspect, position, [type.Display(), "an aspect is a plain struct marked [Aspect]"]),
    };

    public static Problem? FlawOf(ITypeSymbol aspect, int? position)
    {
        // The compiler reports a name that does not resolve. Until it does, nothing can be said about the aspect.
        var related = aspect.AttributeArguments("RequiresAttribute`1").Concat(aspect.AttributeArguments("ConflictsAttribute`1"));
        if (aspect.KnownInterfaces().Concat(related).Any(Symbols.IsUnresolved))
        {
            return new(null, position, []);
        }

        var hooks = AspectReader.HooksForAnyWeight(aspect);
        if (hooks == Hooks.None && (aspect as INamedTypeSymbol)?.ListedMixins().Any() != true)
        {
            return new(Descriptors.NoHook, position, [aspect.Display()]);
        }

        return IgnoredPartOf(aspect, hooks) is { } reason ? new(Descriptors.PartIgnored, position, [aspect.Display(), reason]) : null;
    }

    /// <summary>
    /// Other projects see only public constructors. Without one they would take the aspect for one that needs no data.
    /// </summary>
    public static Problem? HiddenData(INamedTypeSymbol aspect) =>
        aspect.ToTypeName().Visibility == Visibility.Public
        && AspectReader.HasAnyHook(aspect)
        && AspectReader.CarriesData(aspect)
        && !AspectReader.CarriesData(aspect, member => member.DeclaredAccessibility == Accessibility.Public)
            ? new(
                Descriptors.PartIgnored,
                null,
                [aspect.Display(),
                    "searches in other projects cannot see its constructor and would leave it empty; make a constructor public"])
            : null;

    private static string? IgnoredPartOf(ITypeSymbol aspect, Hooks hooks)
    {
        bool needsIndex = aspect.InterfacesNamed("IUsesIndex`1").Any() || aspect.AttributesNamed("PreparedFromAttribute`1").Any();
        if (hooks == Hooks.None)
        {
            bool hasSettings = aspect.AttributesNamed("AspectAttribute").Any(attribute => !attribute.NamedArguments.IsEmpty)
                || aspect.AttributesNamed("PrefersQueueAttribute`1").Any();
            return needsIndex || hasSettings
                ? "it has no hook that its settings or index could apply to; move them to the aspect that they describe"
                : null;
        }

        if (hooks.HasFlag(Hooks.Queue) && (hooks != Hooks.Queue || needsIndex || AspectReader.CarriesData(aspect)))
        {
            return "each side of a search creates its queue with new(), without data, index or other hooks; "
                + "move those to a second aspect";
        }

        if (!hooks.HasFlag(Hooks.MeetingRule)
            && aspect.InterfacesNamed("IShortcutLayer`1").Any(hook => SplitsArcsBetweenSides(hook.TypeArguments[0])))
        {
            return "its layer gives each side only some of the arcs, so an ordinary search would miss routes; "
                + "implement IMeetingRule in the same aspect";
        }

        return HookInfo.In(hooks)
            .FirstOrDefault(info => info.IsLayer && aspect.InterfacesNamed(info.Interface).Count() > 1) is { } layer
            ? $"a search builds only one {layer.Noun}; remove the others"
            : null;
    }

    /// <summary>
    /// Whether a layer chooses the forward or backward arcs itself, as a hierarchy does, and does not leave them to its graph.
    /// </summary>
    private static bool SplitsArcsBetweenSides(ITypeSymbol layer) =>
        layer.InterfacesNamed("IGraphLayer")
            .SelectMany(face => face.GetMembers("Forward").Concat(face.GetMembers("Backward")))
            .Any(
                arcs => layer.FindImplementationForInterfaceMember(arcs) is { } chosen
                    && !chosen.ContainingType.IsLibraryType("IGraphLayer"));
}
