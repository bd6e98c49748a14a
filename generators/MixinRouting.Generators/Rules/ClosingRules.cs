using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>The limits that an open mixin's type argument must keep to. <c>Prepare</c> checks them again at run time.</summary>
/// <param name="Hooks">The hooks that the argument may have.</param>
/// <param name="HighestLevel">The highest level that it may declare.</param>
/// <param name="OwnEffects">The effects of those of its hooks that the loop calls.</param>
/// <param name="ListedEffects">The effects that the search's other aspects have on it.</param>
/// <param name="ListedAssumptions">The assumptions that its effects must not break.</param>
internal sealed record ArgumentLimits(
    Hooks Hooks, GraphLevel HighestLevel, Effects OwnEffects, Effects ListedEffects, Assumptions ListedAssumptions);

/// <summary>
/// Checks the type arguments of an open search, which is a search with type parameters marked <c>[Mixin]</c>. To close the search
/// is to give it type arguments. Its loop was generated from the constraints alone, so an argument must not need anything that
/// this loop does not do. The argument must also pass every rule, like a listed aspect.
/// </summary>
internal static class ClosingRules
{
    /// <summary>Finds the problems that the type arguments cause. Each one has the position of an open mixin.</summary>
    public static IReadOnlyList<Problem> Check(SearchModel open, SearchModel closed)
    {
        // A search that is refused whatever its type arguments are is reported at its declaration.
        if (SearchRules.Check(open).Any(problem => problem.RefusesSearch))
        {
            return [];
        }

        var positions = open.Mixins
            .Where(listed => listed.Content.Aspects is [{ IsOpen: true }])
            .Select(listed => listed.Mixin.Position)
            .ToList();
        var problems = positions.Select(position => ProblemOfArgument(open, closed, position)).OfType<Problem>().ToList();
        if (problems.Count > 0)
        {
            return problems;
        }

        // No alternative is offered. It might not meet the constraints, and the caller cannot replace the listed mixins.
        var withoutAlternatives = closed.Mixins.Select(listed => listed with { Alternatives = [] });
        var refusals = SearchRules.Check(closed with { Mixins = [.. withoutAlternatives] }).Where(each => each.RefusesSearch);
        return [.. refusals.Select(refusal => MovedToOpenMixin(refusal, positions))];
    }

    /// <summary>The limits for the type argument of one open mixin.</summary>
    /// <param name="parameter">The open mixin, as its constraints describe it.</param>
    /// <param name="loop">The composition that the search's loop is generated from.</param>
    public static ArgumentLimits LimitsOf(AspectModel parameter, Composition loop)
    {
        // A search that skips no nodes offers FindAll, which relies on all nodes being settled in order.
        var listedAssumptions = loop.SkipsNodes ? Assumptions.None : Assumptions.SettlesInOrder;
        var listedEffects = Effects.None;
        var withEveryEffect = parameter with { Effects = ~Effects.None };
        foreach (var listed in loop.Aspects.Where(aspect => !aspect.IsOpen))
        {
            var breakable = ClashRules.BrokenBy(ClashRules.EffectsOn(listed, withEveryEffect));
            listedAssumptions |= listed.Assumes & breakable;
            listedEffects |= ClashRules.EffectsOn(parameter, listed);
        }

        GraphLevel[] highestFirst = [GraphLevel.Top, GraphLevel.Rewritten, GraphLevel.Input];
        var highestLevel = highestFirst.First(level => loop.IsSameGraph(level, parameter.Level));
        var ownEffects = HookInfo.EffectsOf(parameter.Hooks);
        return new(AllowedHooks(parameter, loop), highestLevel, ownEffects, listedEffects, listedAssumptions);
    }

    /// <summary>Places a problem at the first open mixin that it involves, or else at the first open mixin of all.</summary>
    private static Problem MovedToOpenMixin(Problem problem, List<int> openPositions)
    {
        var involved = openPositions.Where(position => position == problem.MixinPosition || position == problem.OtherPosition);
        return new(problem.Descriptor, involved.DefaultIfEmpty(openPositions[0]).First(), problem.Arguments);
    }

    /// <summary>The hooks in the constraints, and those that the loop can leave out without changing an answer.</summary>
    private static Hooks AllowedHooks(AspectModel parameter, Composition loop)
    {
        var unneeded = loop.Has(Hooks.MeetingRule) ? Hooks.None : Hooks.BackwardPotential | Hooks.BackwardArcPruner;
        return parameter.Hooks | unneeded;
    }

    private static Problem? ProblemOfArgument(SearchModel open, SearchModel closed, int position)
    {
        var parameter = open.Mixins[position];
        var argument = closed.Mixins[position];
        if (argument.Content.Problems is [var first, ..])
        {
            return first;
        }

        if (LossOf(argument, parameter.Content.Aspects[0], open.Compose(), closed) is not { } loss)
        {
            return null;
        }

        return new(
            Descriptors.ArgumentLosesPart,
            position,
            [argument.Mixin.Type.Display, parameter.Mixin.Type.Display, open.Declaration.Type.Display, loss]);
    }

    /// <summary>Says which part of a type argument the loop would lose and what to do about it, or returns null.</summary>
    private static string? LossOf(ListedMixin argument, AspectModel parameter, Composition loop, SearchModel closed)
    {
        const string Instead = "list it as a mixin on a search of your own";
        if (argument.Content is not { Members: [_], Aspects: [var aspect] })
        {
            return $"the aspects that it bundles would be left out; {Instead}";
        }

        if (HookInfo.In(aspect.Hooks & ~AllowedHooks(parameter, loop)).FirstOrDefault() is { } dropped)
        {
            return $"its {dropped.Noun} would never be called; add {dropped.InterfaceName} to the constraint, or {Instead}";
        }

        if (!loop.IsSameGraph(aspect.Level, parameter.Level) || !loop.IsSameGraph(aspect.IndexLevel, parameter.IndexLevel))
        {
            return $"it works on the {aspect.Level} level, but would be given the input graph; {Instead}";
        }

        var askedFor = loop.Aspects.SelectMany(other => other.PrepareInputs);
        if (aspect.PrepareInputs.Except(askedFor).FirstOrDefault() is { } input)
        {
            return $"Prepare would not ask for its {input.Display}; {Instead}";
        }

        if (aspect.Effects.HasFlag(Effects.SkipsNodes) && !loop.SkipsNodes)
        {
            return $"it skips nodes, but the search offers FindAll, which must reach them all; {Instead}";
        }

        // Of two open mixins with the same argument, only the later one is at fault.
        var earlierAspects = closed.Mixins.Take(argument.Mixin.Position).SelectMany(earlier => earlier.Content.Aspects);
        return earlierAspects.Any(earlier => earlier.Type == aspect.Type)
            ? "the search has that aspect already, and would apply it twice; use another type argument"
            : null;
    }
}
