using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static MixinRouting.AspectInfo;
using static MixinRouting.Primitives.GenericTypes;

namespace MixinRouting.Paths;

/// <summary>The aspects of <see cref="PathOptions"/>, whose hooks all count, whichever list they came in.</summary>
internal static class PathAspects
{
    /// <summary>The aspects with their indexes attached, ready to be asked. One that is in both lists appears once.</summary>
    public static List<object> Prepare(PathOptions options, Graph<int> graph, CancellationToken cancellationToken)
    {
        var aspects = CopiesOf(options);
        foreach (object aspect in aspects)
        {
            if (RefusalOf(aspect, aspects) is { } refusal)
            {
                throw new ArgumentException($"{TypeNames.Of(aspect.GetType())} {refusal}", nameof(options));
            }
        }

        bool wantsRules = aspects.Exists(aspect => InputsOfIndex(aspect).Contains(typeof(TurnRules)));
        var settings = new PrepareOptions
        {
            Settings = wantsRules ? [options.Rules ?? TurnRules.None(graph)] : [],

            // The paths obey the rules whether or not an aspect's index reads them.
            AllowsUnreadSettings = true,
        };
        return Preparation.Run(
            graph, preparation => Start(aspects, graph, preparation), settings, runsBackward: false, cancellationToken);
    }

    private static List<object> Start(List<object> aspects, Graph<int> graph, Preparation preparation)
    {
        foreach (object aspect in aspects)
        {
            preparation.CancellationToken.ThrowIfCancellationRequested();
            if (aspect is IUsesIndex user)
            {
                preparation.Attach(user, graph);
            }

            (aspect as IStartObserver)?.OnStart();
        }

        return aspects;
    }

    /// <summary>
    /// Each struct is copied, as a search copies it, so that its hooks leave the caller's options as they were. All hooks then
    /// run on that one box, default interface methods included.
    /// </summary>
    private static List<object> CopiesOf(PathOptions options)
    {
        List<object> aspects = [.. options.Filters];
        List<object> unpaired = [.. options.Filters];
        foreach (var penalty in options.Penalties)
        {
            if (!unpaired.Remove(penalty))
            {
                aspects.Add(penalty);
            }
        }

        return aspects.ConvertAll(
            aspect => RuntimeHelpers.GetObjectValue(aspect) ?? throw new ArgumentNullException(nameof(options)));
    }

    /// <summary>Why an aspect cannot be obeyed, as the rest of a sentence that begins with its name, or null if it can.</summary>
    private static string? RefusalOf(object aspect, List<object> aspects)
    {
        var type = aspect.GetType();
        if ((PathHooks.RefusedHookOf(aspect) ?? (IsBundle(type) ? "other aspects mixed in" : null)) is { } part)
        {
            return $"has {part}, which KShortestPaths cannot obey. It takes filters and fixed penalties; "
                + "give other weights with WithWeights, and turn rules in PathOptions.Rules.";
        }

        if (InputsOfIndex(aspect).FirstOrDefault(input => input != typeof(TurnRules)) is { } input)
        {
            return $"has an index that is prepared from a {TypeNames.Of(input)}, which KShortestPaths cannot pass on. "
                + "Build the index with Preparation.Build, and give it to the constructor of an aspect without IUsesIndex.";
        }

        // Of all that an aspect may require, only filters and penalties can be listed, and only they change the routes.
        var others = aspects.FindAll(other => !ReferenceEquals(other, aspect));
        var required = TypesNamedBy(typeof(RequiresAttribute<>), type).Where(IsFilterOrPenalty);
        if (required.FirstOrDefault(other => !aspects.Exists(other.IsInstanceOfType)) is { } missing)
        {
            return $"requires {TypeNames.Of(missing)}. Add that to the filters or penalties.";
        }

        var conflicting = TypesNamedBy(typeof(ConflictsAttribute<>), type);
        return conflicting.FirstOrDefault(other => others.Exists(other.IsInstanceOfType)) is { } rival
            ? $"conflicts with {TypeNames.Of(rival)}. Remove one of them from the filters and penalties."
            : null;
    }

    private static IEnumerable<Type> InputsOfIndex(object aspect) =>
        aspect is IUsesIndex ? TypesNamedBy(typeof(PreparedFromAttribute<>), aspect.GetType()) : [];

    private static bool IsFilterOrPenalty(Type type) =>
        type.IsAssignableTo(typeof(IArcFilter)) || type.IsAssignableTo(typeof(IArcPenalty<int>));
}
