using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>
/// Chooses the advice in the message of a clash or a misfit. An aspect's <c>[Alternative]</c> is offered only if the rules
/// accept it in that aspect's place.
/// </summary>
internal static class Remedies
{
    public static Problem Explain(Clash clash, SearchModel search)
    {
        // The error goes to the first mixin, unless only the second has an alternative that helps.
        var offender = clash.First.Mixin;
        var other = clash.Second.Mixin;
        var alternative = SoundAlternative(offender, search, clash);
        if (alternative is null && SoundAlternative(other, search, clash) is { } forOther)
        {
            (offender, other) = (other, offender);
            alternative = forOther;
        }

        string detail = clash.Detail;
        int[] candidates = [];
        if (alternative is not null)
        {
            detail = $"use '{alternative.Display}' in place of '{offender.Type.Display}'";
        }
        else if (clash.Descriptor == Descriptors.SecondOfAKind)
        {
            candidates = [offender.Position, other.Position];
        }
        else if (DispensableMixin(clash, search) is { } dispensable)
        {
            detail = $"remove '{dispensable.Type.Display}', which changes no distance";
            candidates = [dispensable.Position];
        }

        return new(clash.Descriptor, offender.Position, [clash.First.Name, clash.Second.Name, detail])
        {
            Suggestion = alternative?.Code,
            OtherPosition = other.Position,
            Removable = [.. candidates.Where(position => !BringsSeveral(search.Mixins[position]))],
        };
    }

    /// <summary>Where a mixin does not suit the graph or its weights, puts an alternative that does before the advice.</summary>
    public static Problem Explain(Problem problem, SearchModel search)
    {
        bool isMisfit = problem.Descriptor == Descriptors.GraphDoesNotFit || problem.Descriptor == Descriptors.WeightDoesNotFit;
        if (!isMisfit || problem.MixinPosition is not { } position)
        {
            return problem;
        }

        var offender = search.Mixins[position].Mixin;
        if (SoundAlternative(offender, search) is not { } alternative)
        {
            return problem;
        }

        int last = problem.Arguments.Count - 1;
        string advice = $"use '{alternative.Display}' in place of '{offender.Type.Display}', or {problem.Arguments[last]}";
        return problem with { Arguments = [.. problem.Arguments.Take(last), advice], Suggestion = alternative.Code };
    }

    /// <summary>
    /// A successor rule only saves time, so the search is as exact without it. It is the one to go in any clash.
    /// </summary>
    private static MixinModel? DispensableMixin(Clash clash, SearchModel search) =>
        search.Mixins
            .Where(listed => clash.Involves(listed.Mixin))
            .FirstOrDefault(listed => listed.Content.Aspects is [{ OnlySavesTime: true } only] && only.Has(Hooks.SuccessorRule))
            ?.Mixin;

    /// <summary>Removing or swapping a whole bundle on account of one of its aspects would drop the others.</summary>
    private static bool BringsSeveral(ListedMixin listed) => listed.Content.Aspects.Count > 1;

    private static TypeName? SoundAlternative(MixinModel replaced, SearchModel search, Clash clash)
    {
        // The messages of these two rules have fixed advice, and no place to name an alternative.
        bool isFixed = clash.Descriptor == Descriptors.SecondOfAKind || clash.Descriptor == Descriptors.StallRuleBelowLayer;
        return isFixed ? null : SoundAlternative(replaced, search);
    }

    private static TypeName? SoundAlternative(MixinModel replaced, SearchModel search)
    {
        var listed = search.Mixins[replaced.Position];
        if (BringsSeveral(listed))
        {
            return null;
        }

        return listed.Alternatives.FirstOrDefault(alternative => CanReplace(alternative, replaced, search))?.Mixin.Type;
    }

    /// <summary>Whether the alternative causes no error of its own when it takes the mixin's place.</summary>
    private static bool CanReplace(ListedMixin alternative, MixinModel replaced, SearchModel search)
    {
        var contents = search.Mixins.Select(listed => listed.Mixin == replaced ? alternative.Content : listed.Content);
        var swapped = Composition.Of(contents);
        bool lacksIncomingArcs = alternative.Content.Has(Hooks.MeetingRule) && !search.Graph.HasIncomingArcs;
        if (swapped.Problems.Count > 0 || lacksIncomingArcs)
        {
            return false;
        }

        int missingBefore = SearchRules.MissingRequirements(search.Compose()).Count();
        int missingAfter = SearchRules.MissingRequirements(swapped).Count();
        return missingAfter <= missingBefore && !ClashRules.Find(swapped).Any(clash => clash.Involves(alternative.Mixin));
    }
}
