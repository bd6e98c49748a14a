using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>What an open mixin's type argument has to fit into. <c>Prepare</c> checks it again at run time.</summary>
/// <param name="Hooks">The hooks that the argument may have.</param>
/// <param name="HighestLevel">The highest level that it may declare.</param>
/// <param name="OwnEffects">The effects of the hooks that the loop calls on it.</param>
/// <param name="ListedEffects">The effects of the listed aspects on it.</param>
/// <param name="ListedAssumptions">The assumptions that its effects must not break.</param>
internal sealed record ArgumentLimits(
    Hooks Hooks, GraphLevel HighestLevel, Effects OwnEffects, Effects ListedEffects, Assumptions ListedAssumptions);

/// <summary>
/// Checks an open search where it is closed. Its loop was generated from the constraints alone, so a type argument must ask
/// for nothing that this loop does not do, and must then pass every rule like a listed aspect.
/// </summary>
internal static class ClosingRules
{
    /// <summary>Each problem's position is that of an open mixin.</summary>
    public static IReadOnlyList<Problem> Check(SearchModel open, SearchModel closed)
    {
        if (SearchRules.Check(open).Any(problem => problem.RefusesSearch))
        {
            return [];
        }

        var positions = open.Mixins.Where(listed => listed.Content.Aspects is [{ IsOpen: true }])
            .Select(listed => listed.Mixin.Position)
            .ToList();
        var problems = positions.Select(position => ProblemOfArgument(open, closed, position)).OfType<Problem>().ToList();
        if (problems.Count > 0)
        {
            return problems;
        }

        // An alternative need not meet the constraints, and the listed mixins are not for the one who closes the search to change.
        var withoutAlternatives = closed with { Mixins = [.. closed.Mixins.Select(listed => listed with { Alternatives = [] })] };
        return
        [
            .. from problem in SearchRules.Check(withoutAlternatives)
               where problem.RefusesSearch
               let involved = positions.Where(position => position == problem.MixinPosition || position == problem.OtherPosition)
               select new Problem(problem.Descriptor, involved.DefaultIfEmpty(positions[0]).First(), problem.Arguments),
        ];
    }

    public static ArgumentLimits LimitsOf(AspectModel parameter, Composition loop)
    {
        var listedEffects = Effects.None;
        var listedAssumptions = loop.SkipsNodes ? Assumptions.None : Assumptions.SettlesInOrder;
        var withEveryEffect = parameter with { Effects = ~Effects.None };
        foreach (var listed in loop.Aspects.Where(aspect => !aspect.IsOpen))
        {
            // Each effect has the same bit as the assumption that it breaks.
            listedEffects |= ClashRules.EffectsOn(parameter, listed);
            listedAssumptions |= listed.Assumes & (Assumptions)ClashRules.EffectsOn(listed, withEveryEffect);
        }

        var highestLevel = new[] { GraphLevel.Top, GraphLevel.Rewritten, GraphLevel.Input }
            .First(level => loop.Lowest(level) == loop.Lowest(parameter.Level));
        var ownEffects = HookInfo.EffectsOf(parameter.Hooks);
        return new(parameter.Hooks | UnneededHooks(loop), highestLevel, ownEffects, listedEffects, listedAssumptions);
    }

    /// <summary>The hooks that a loop can leave out without changing an answer.</summary>
    private static Hooks UnneededHooks(Composition loop) =>
        loop.Has(Hooks.MeetingRule) ? Hooks.None : Hooks.BackwardPotential | Hooks.BackwardArcPruner;

    private static Problem? ProblemOfArgument(SearchModel open, SearchModel closed, int position)
    {
        var (parameter, argument) = (open.Mixins[position], closed.Mixins[position]);
        string name = argument.Mixin.Type.Display, search = open.Declaration.Type.Display;
        if (argument.Content.Problems is [var first, ..])
        {
            return first;
        }

        return LossOf(argument, parameter.Content.Aspects[0], open.Compose(), closed) is { } loss
            ? new(Descriptors.ArgumentLosesPart, position, [name, parameter.Mixin.Type.Display, search, loss])
            : null;
    }

    private static string? LossOf(ListedMixin argument, AspectModel parameter, Composition loop, SearchModel closed)
    {
        const string Instead = "list it as a mixin on a search of your own";
        if (argument.Content is not { Members: [_], Aspects: [var aspect] })
        {
            return $"the aspects that it bundles would be left out; {Instead}";
        }

        if (HookInfo.In(aspect.Hooks & ~parameter.Hooks & ~UnneededHooks(loop)).FirstOrDefault() is { } dropped)
        {
            return $"its {dropped.Noun} would never be called; add {dropped.InterfaceName} to the constraint, or {Instead}";
        }

        if (loop.Lowest(aspect.Level) != loop.Lowest(parameter.Level)
            || loop.Lowest(aspect.IndexLevel) != loop.Lowest(parameter.IndexLevel))
        {
            return $"it works on the {aspect.Level} level, but would be given the input graph; {Instead}";
        }

        if (aspect.PrepareInputs.Except(loop.Aspects.SelectMany(other => other.PrepareInputs)).FirstOrDefault() is { } input)
        {
            return $"Prepare would not ask for its {input.Display}; {Instead}";
        }

        if (aspect.Effects.HasFlag(Effects.SkipsNodes) && !loop.SkipsNodes)
        {
            return $"it skips nodes, but the search offers FindAll; {Instead}";
        }

        // Of two open mixins with the same argument, only the later one is at fault.
        return closed.Mixins.Take(argument.Mixin.Position)
            .Any(earlier => earlier.Content.Aspects.Any(other => other.Type == aspect.Type))
            ? "the search has that aspect already, and would apply it twice; close it with another"
            : null;
    }
}
