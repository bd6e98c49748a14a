using System.Diagnostics.CodeAnalysis;

namespace MixinRouting;

/// <summary>The aspects of <see cref="PathOptions"/>, whose hooks all count, whichever list they came in.</summary>
internal static class PathAspects
{
    /// <summary>The aspects with their indexes attached, ready to be asked. One that is in both lists appears once.</summary>
    public static List<object> Prepare(PathOptions options, Graph<int> graph, CancellationToken cancellationToken)
    {
        List<object> aspects = [.. options.Filters], unpaired = [.. options.Filters];
        foreach (var penalty in options.Penalties)
        {
            if (!unpaired.Remove(penalty))
            {
                aspects.Add(penalty);
            }
        }

        var preparation = new Preparation(null, runsBackward: false, cancellationToken);
        foreach (object aspect in aspects)
        {
            ArgumentNullException.ThrowIfNull(aspect, nameof(options));
            cancellationToken.ThrowIfCancellationRequested();
            if (UnsupportedPartOf(aspect) is { } part)
            {
                throw new ArgumentException(
                    $"{TypeNames.Of(aspect.GetType())} has {part}, which KShortestPaths cannot obey. "
                    + "It takes filters and fixed penalties; "
                    + "give other weights with WithWeights, and turn rules in PathOptions.Rules.", nameof(options));
            }

            if (aspect is IUsesIndex user)
            {
                user.AttachIndex(user.RequireIndex(graph, preparation));
            }

            (aspect as IStartObserver)?.OnStart();
        }

        return aspects;
    }

    /// <summary>Potentials, pruners and the like are missing here because they change no answer.</summary>
    private static string? UnsupportedPartOf(object aspect) => aspect switch
    {
        ITimedArcPenalty<int> => "a timed penalty",
        IArcWeight<int> => "a weight hook",
        IWalkState<int> => "a walk state",
        IStopRule<int> => "a stop rule",
        not IArcPenalty<int> when Implements(aspect, typeof(IArcPenalty<>)) => "a penalty for another weight type than int",
        _ when Implements(aspect, typeof(IRewritingLayer<>)) => "a rewriting layer",
        _ when IsBundle(aspect.GetType()) => "other aspects mixed in",
        _ => null,
    };

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "It only compares with interfaces that typeof keeps.")]
    private static bool Implements(object aspect, Type hook) => aspect.GetType().GetInterfaces().Any(type => Closes(type, hook));

    private static bool IsBundle(Type type) =>
        type.CustomAttributes.Any(attribute => Closes(attribute.AttributeType, typeof(MixinAttribute<>)))
        || (type.IsGenericType
            && type.GetGenericTypeDefinition().GetGenericArguments()
                .Any(parameter => parameter.IsDefined(typeof(MixinAttribute), false)));

    private static bool Closes(Type type, Type definition) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;
}
