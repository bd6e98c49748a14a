using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Finds what is wrong with an aspect's own declaration, whichever search uses the aspect.</summary>
internal static class AspectShape
{
    /// <summary>Refuses a type that is not a struct, or that is a ref struct and so cannot be kept in a field.</summary>
    public static Problem? WrongKind(ITypeSymbol type, int? position) => type switch
    {
        { TypeKind: TypeKind.Struct, IsRefLikeType: false } => null,
        ITypeParameterSymbol { IsValueType: true, AllowsRefLikeType: false } => null,
        ITypeParameterSymbol => new(Descriptors.NotAnAspect, position, [type.Display(), "constrain it to 'struct'"]),
        _ => new(Descriptors.NotAnAspect, position, [type.Display(), "an aspect is a plain struct marked [Aspect]"]),
    };

    /// <summary>Refuses an aspect that would do nothing, or that has a part which a search would ignore.</summary>
    public static Problem? FlawOf(ITypeSymbol aspect, int? position)
    {
        // Nothing can be said about an aspect while one of the names in its declaration does not resolve.
        var required = aspect.AttributeArguments("RequiresAttribute`1");
        var conflicting = aspect.AttributeArguments("ConflictsAttribute`1");
        if (aspect.KnownInterfaces().Concat(required).Concat(conflicting).Any(Symbols.IsUnresolved))
        {
            return Problem.LeftToCompiler(position);
        }

        var hooks = AspectReader.HooksForAnyWeight(aspect);
        bool isBundle = aspect is INamedTypeSymbol named && named.ListedMixins().Any();
        if (hooks == Hooks.None && !isBundle)
        {
            return new(Descriptors.NoHook, position, [aspect.Display()]);
        }

        string? reason = IgnoredPartOf(aspect, hooks);
        return reason is null ? null : new(Descriptors.PartIgnored, position, [aspect.Display(), reason]);
    }

    /// <summary>
    /// Refuses a public aspect that takes its data only through constructors that are not public. Other projects do not see
    /// those constructors, so they would take the aspect for one that needs no data.
    /// </summary>
    public static Problem? HiddenData(INamedTypeSymbol aspect)
    {
        if (aspect.ToTypeName().Visibility != Visibility.Public || !AspectReader.HasAnyHook(aspect))
        {
            return null;
        }

        const string Reason =
            "searches in other projects cannot see its constructor and would create it without its data; "
            + "make a constructor public";
        bool showsData = AspectReader.CarriesData(aspect, member => member.DeclaredAccessibility == Accessibility.Public);
        bool hidesData = AspectReader.CarriesData(aspect) && !showsData;
        return hidesData ? new(Descriptors.PartIgnored, null, [aspect.Display(), Reason]) : null;
    }

    /// <summary>Says which part of the aspect a search would ignore and what to do about it, or returns null.</summary>
    private static string? IgnoredPartOf(ITypeSymbol aspect, Hooks hooks)
    {
        bool needsIndex = aspect.InterfacesNamed("IUsesIndex`1").Any() || aspect.AttributesNamed("PreparedFromAttribute`1").Any();
        if (hooks == Hooks.None)
        {
            bool hasSettings = aspect.AttributesNamed("AspectAttribute").Any(attribute => !attribute.NamedArguments.IsEmpty);
            bool prefersQueue = aspect.AttributesNamed("PrefersQueueAttribute`1").Any();
            return needsIndex || hasSettings || prefersQueue
                ? "it has no hook that its settings or index could apply to; move them to the aspect that they describe"
                : null;
        }

        if (FlawOfIndexWeights(aspect, hooks) is { } flaw)
        {
            return flaw;
        }

        bool isPlainQueue = hooks == Hooks.Queue && !needsIndex && !AspectReader.CarriesData(aspect);
        if (hooks.HasFlag(Hooks.Queue) && !isPlainQueue)
        {
            return "each side of a search creates its own queue with new(), so a queue cannot have data, an index or other "
                + "hooks; move those to a second aspect";
        }

        if (!hooks.HasFlag(Hooks.MeetingRule) && aspect.InterfaceArguments("IShortcutLayer`1").Any(SplitsArcsBetweenSides))
        {
            return "its layer gives each direction only some of the arcs, so a search in one direction would miss routes; "
                + "implement IMeetingRule in the same aspect";
        }

        var layers = HookInfo.In(hooks).Where(info => info.IsLayer);
        var repeated = layers.FirstOrDefault(layer => aspect.InterfacesNamed(layer.Interface).Count() > 1);
        return repeated is null ? null : $"a search builds only one {repeated.Noun}; remove the others";
    }

    private static string? FlawOfIndexWeights(ITypeSymbol aspect, Hooks hooks)
    {
        var weights = AspectReader.DeclaredIndexWeights(aspect);
        if (weights != IndexWeights.Exact && !aspect.InterfacesNamed("IUsesIndex`1").Any())
        {
            return "it has no index that IndexWeights could apply to; implement IUsesIndex, or remove that setting";
        }

        var needsTrueDistances = HookInfo.In(hooks).FirstOrDefault(info => info.Assumes.HasFlag(Assumptions.ArcsAsPrepared));
        return weights == IndexWeights.RoundedDown && needsTrueDistances is not null
            ? $"its {needsTrueDistances.Noun} needs true distances, but weights that are rounded down give only lower bounds; "
                + "remove IndexWeights, or move that hook to another aspect"
            : null;
    }

    /// <summary>
    /// Whether a layer chooses the forward or backward arcs itself, as a hierarchy does, and does not leave them to its graph.
    /// </summary>
    private static bool SplitsArcsBetweenSides(ITypeSymbol layer) =>
        layer.InterfacesNamed("IGraphLayer")
            .SelectMany(graphLayer => graphLayer.GetMembers("Forward").Concat(graphLayer.GetMembers("Backward")))
            .Select(layer.FindImplementationForInterfaceMember)
            .Any(implementation => implementation is not null && !implementation.ContainingType.IsLibraryType("IGraphLayer"));
}
