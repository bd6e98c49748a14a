using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Paths;

/// <summary>
/// Asks the filters and penalties of <see cref="PathOptions"/> about each arc. All hooks of an aspect count, whichever of the two
/// lists it is in.
/// </summary>
internal static class PathAspects<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>For each arc, the sum of its penalties, or null if a filter closes it.</summary>
    /// <exception cref="ArgumentException">An aspect cannot be obeyed, or gives a penalty that is not valid.</exception>
    public static TWeight?[] PenaltiesByArc(
        PathOptions<TWeight> options, Graph<TWeight> graph, CancellationToken cancellationToken)
    {
        var aspects = Prepare(options, graph, cancellationToken);
        var sums = new TWeight?[graph.ArcCount];
        Array.Fill(sums, TWeight.Zero);
        foreach (var filter in aspects.OfType<IArcFilter>())
        {
            ApplyFilter(filter, sums, cancellationToken);
        }

        foreach (var penalty in aspects.OfType<IArcPenalty<TWeight>>())
        {
            ApplyPenalty(penalty, sums, cancellationToken);
        }

        return sums;
    }

    private static void ApplyFilter(IArcFilter filter, TWeight?[] sums, CancellationToken cancellationToken)
    {
        for (int arc = 0; arc < sums.Length; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (sums[arc] is not null && !filter.Allows(arc))
            {
                sums[arc] = null;
            }
        }
    }

    private static void ApplyPenalty(IArcPenalty<TWeight> penalty, TWeight?[] sums, CancellationToken cancellationToken)
    {
        for (int arc = 0; arc < sums.Length; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (sums[arc] is not { } sum)
            {
                continue;
            }

            var cost = penalty.Penalty(arc);
            if (!(cost >= TWeight.Zero && TWeight.IsFinite(cost)))
            {
                string demand = cost < TWeight.Zero ? "not be negative" : "be finite";
                throw new ArgumentException(Invariant(
                    $"{TypeNames.Of(penalty.GetType())} gave the cost {cost} for arc {arc}. Costs must {demand}."));
            }

            sums[arc] = Distances.Add(sum, cost);
        }
    }

    /// <summary>Copies and checks the aspects, and attaches their indexes, so that they are ready to be asked.</summary>
    private static List<object> Prepare(PathOptions<TWeight> options, Graph<TWeight> graph, CancellationToken cancellationToken)
    {
        var aspects = CopiesOf(options);
        foreach (object aspect in aspects)
        {
            if (PathAspectCheck.RefusalOf<TWeight>(aspect, aspects) is { } refusal)
            {
                throw new ArgumentException($"{TypeNames.Of(aspect.GetType())} {refusal}", nameof(options));
            }
        }

        bool wantsRules = aspects.SelectMany(PathAspectCheck.InputsOfIndex).Contains(typeof(TurnRules));
        var settings = new PrepareOptions
        {
            Settings = wantsRules ? [options.Rules ?? TurnRules.None(graph)] : [],

            // The paths obey the rules whether or not an aspect's index reads them.
            AllowsUnreadSettings = true,
        };
        return Preparation.Run(
            graph, preparation => Start(aspects, graph, preparation), settings, runsBackward: false, cancellationToken);
    }

    private static List<object> Start(List<object> aspects, Graph<TWeight> graph, Preparation preparation)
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
    /// Lists the aspects of both lists, of which one that is in both appears once. Each struct is copied, as a search copies it,
    /// so that its hooks leave the caller's options as they were. All hooks then run on that one boxed copy, default interface
    /// methods included.
    /// </summary>
    private static List<object> CopiesOf(PathOptions<TWeight> options)
    {
        List<object> aspects = [.. options.Filters];
        List<object> unpairedFilters = [.. options.Filters];
        foreach (var penalty in options.Penalties)
        {
            bool isAlsoFilter = unpairedFilters.Remove(penalty);
            if (!isAlsoFilter)
            {
                aspects.Add(penalty);
            }
        }

        // GetObjectValue copies a boxed struct, and returns an instance of a class as it is.
        return aspects.ConvertAll(
            aspect => RuntimeHelpers.GetObjectValue(aspect) ?? throw new ArgumentNullException(nameof(options)));
    }
}
