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
        };
    }

    private static TypeName? SoundAlternative(MixinModel replaced, SearchModel search, Clash clash)
    {
        if (clash.Descriptor == Descriptors.SecondOfAKind || clash.Descriptor == Descriptors.StallRuleBelowLayer)
        {
            return null;
        }

        // Swapping a whole bundle for the alternative of one of its aspects would drop the others.
        var listed = search.Mixins[replaced.Position];
        return listed.Content.Aspects.Count > 1 ? null : listed.Alternatives.FirstOrDefault(IsSound)?.Mixin.Type;

        bool IsSound(ListedMixin alternative)
        {
            var swapped = Composition.Of(search.Mixins.Select(mixin => mixin.Mixin == replaced ? alternative.Content : mixin.Content));
            return swapped.Problems.Count == 0
                && !ClashRules.Find(swapped).Any(left => left.First.Mixin == alternative.Mixin || left.Second.Mixin == alternative.Mixin);
        }
    }
}
