using System.Numerics;
using MixinRouting.Primitives;
using static MixinRouting.Primitives.GenericTypes;

namespace MixinRouting.Paths;

/// <summary>
/// Decides whether <see cref="KShortestPaths"/> can obey an aspect. The aspects arrive as values in lists, so the compiler cannot
/// check them as it checks those of a search.
/// </summary>
internal static class PathAspectCheck
{
    /// <summary>Why an aspect cannot be obeyed, as the rest of a sentence that begins with its name, or null if it can.</summary>
    /// <param name="aspect">The aspect to check.</param>
    /// <param name="aspects">All filters and penalties, this one included.</param>
    public static string? RefusalOf<TWeight>(object aspect, List<object> aspects)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (RefusedPartOf<TWeight>(aspect) is { } part)
        {
            return $"has {part}, which KShortestPaths cannot obey. It takes filters and fixed penalties; "
                + "give other weights with WithWeights, and turn rules in PathOptions.Rules.";
        }

        var unknownInput = InputsOfIndex(aspect).FirstOrDefault(input => input != typeof(TurnRules));
        if (unknownInput is not null)
        {
            return $"has an index that is prepared from a {TypeNames.Of(unknownInput)}, which KShortestPaths cannot pass on. "
                + "Build the index with Preparation.Build, and give it to the constructor of an aspect without IUsesIndex.";
        }

        // Of all that an aspect may require, only filters and penalties can be listed, and only they change the routes.
        var required = TypesNamedBy(typeof(RequiresAttribute<>), aspect.GetType()).Where(IsFilterOrPenalty<TWeight>);
        var missing = required.FirstOrDefault(type => !aspects.Exists(type.IsInstanceOfType));
        if (missing is not null)
        {
            return $"requires {TypeNames.Of(missing)}. Add that to the filters or penalties.";
        }

        var others = aspects.FindAll(other => !ReferenceEquals(other, aspect));
        var conflicting = TypesNamedBy(typeof(ConflictsAttribute<>), aspect.GetType());
        var rival = conflicting.FirstOrDefault(type => others.Exists(type.IsInstanceOfType));
        if (rival is not null)
        {
            return $"conflicts with {TypeNames.Of(rival)}. Remove one of them from the filters and penalties.";
        }

        return null;
    }

    /// <summary>The types of the settings that an aspect's index is prepared from.</summary>
    public static IEnumerable<Type> InputsOfIndex(object aspect) =>
        aspect is IUsesIndex ? TypesNamedBy(typeof(PreparedFromAttribute<>), aspect.GetType()) : [];

    private static string? RefusedPartOf<TWeight>(object aspect)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (PathHooks.RefusedHookOf<TWeight>(aspect) is { } hook)
        {
            return hook;
        }

        return AspectInfo.IsBundle(aspect.GetType()) ? "other aspects mixed in" : null;
    }

    private static bool IsFilterOrPenalty<TWeight>(Type type) =>
        type.IsAssignableTo(typeof(IArcFilter)) || type.IsAssignableTo(typeof(IArcPenalty<TWeight>));
}
