using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>Chooses what a clash's message offers. An alternative is offered only after the rules have accepted it.</summary>
internal static class Remedies
{
    public static Problem Explain(Clash clash, SearchModel search)
    {
        var (offender, other) = (clash.First.Mixin, clash.Second.Mixin);
        var alternative = SoundAlternative(offender, search, clash);
        if (alternative is null && SoundAlternative(other, search, clash) is { } forOther)
        {
            (offender, other, alternative) = (other, offender, forOther);
        }

        string remedy = alternative is null ? clash.Remedy : $"use '{alternative.Display}' in place of '{offender.Type.Display}'";
        return new(clash.Descriptor, offender.Position, [clash.First.Name, clash.Second.Name, remedy])
        {
            Suggestion = alternative?.Code,
            OtherPosition = other.Position,
            Removable = clash.Descriptor == Descriptors.SecondOfAKind
                ? [.. new[] { offender.Position, other.Position }.Where(position => !BringsSeveral(search.Mixins[position]))]
                : [],
        };
    }

    /// <summary>Removing or swapping a whole bundle on account of one of its aspects would drop the others.</summary>
    private static bool BringsSeveral(ListedMixin listed) => listed.Content.Aspects.Count > 1;

    private static TypeName? SoundAlternative(MixinModel replaced, SearchModel search, Clash clash)
    {
        if (clash.Descriptor == Descriptors.SecondOfAKind || clash.Descriptor == Descriptors.StallRuleBelowLayer)
        {
            return null;
        }

        var listed = search.Mixins[replaced.Position];
        return BringsSeveral(listed) ? null : listed.Alternatives.FirstOrDefault(IsSound)?.Mixin.Type;

        bool IsSound(ListedMixin alternative)
        {
            var swapped = Composition.Of(search.Mixins.Select(mixin => mixin.Mixin == replaced ? alternative.Content : mixin.Content));
            return swapped.Problems.Count == 0
                && (search.Graph.HasIncomingArcs || !alternative.Content.Has(Hooks.MeetingRule))
                && SearchRules.MissingRequirements(swapped).Count() <= SearchRules.MissingRequirements(search.Compose()).Count()
                && !ClashRules.Find(swapped)
                    .Any(left => left.First.Mixin == alternative.Mixin || left.Second.Mixin == alternative.Mixin);
        }
    }
}
