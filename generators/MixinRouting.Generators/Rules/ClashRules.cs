using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>Two aspects that cannot be in one search.</summary>
/// <param name="Descriptor">The rule that they break.</param>
/// <param name="First">The one that holds the assumption, or that the message names first.</param>
/// <param name="Second">The one that breaks it.</param>
/// <param name="Remedy">What to do if neither names an alternative that helps.</param>
internal sealed record Clash(DiagnosticDescriptor Descriptor, Party First, Party Second, string Remedy);

internal sealed record Party(string Name, MixinModel Mixin);

/// <summary>The effects-and-assumptions model. It speaks of hooks only, so it covers aspects that it has never seen.</summary>
internal static class ClashRules
{
    private static readonly (Assumptions Assumption, Effects BrokenBy, DiagnosticDescriptor Descriptor, string Remedy)[] Soundness =
    [
        (Assumptions.ArcsAsPrepared, Effects.ChangesArcs, Descriptors.ArcsChanged, "make the change in the graph before preparing"),
        (Assumptions.NoLowerWeights, Effects.LowersWeights, Descriptors.WeightsLowered,
            "prepare the graph with the lowest weights and add the rest as a penalty (IArcPenalty)"),
        (Assumptions.RunsBackward, Effects.ForwardOnly, Descriptors.CannotRunBackward, "search in one direction"),
        (Assumptions.SeesEveryArc, Effects.MergesArcs, Descriptors.ArcsMerged,
            "use a layer that keeps each arc, or make the change in the graph before preparing"),
        (Assumptions.SettlesInOrder, Effects.SkipsNodes, Descriptors.NodesSkipped,
            "remove one of them, or ask for the nearest of several targets"),
    ];

    /// <summary>At most one clash for each pair of mixins: the first rule that they break explains enough.</summary>
    public static IEnumerable<Clash> Find(Composition composition) =>
        SecondsOfAKind(composition)
            .Concat(BrokenAssumptions(composition))
            .Concat(MisplacedStallRules(composition))
            .Concat(DeclaredConflicts(composition))
            .GroupBy(
                clash => (
                    Math.Min(clash.First.Mixin.Position, clash.Second.Mixin.Position),
                    Math.Max(clash.First.Mixin.Position, clash.Second.Mixin.Position)),
                (_, same) => same.First());

    /// <summary>
    /// What the aspects assume of a rewriting layer's single arcs. Only the built layer can show whether it holds.
    /// </summary>
    public static Assumptions AssumedOfLayer(AspectModel layer, Composition composition)
    {
        bool hasBoundBelow = composition.Aspects.Any(aspect =>
            aspect != layer && aspect.IndexLevel == GraphLevel.Input && aspect.Assumes.HasFlag(Assumptions.NoLowerWeights));
        bool needsEveryArc = composition.Aspects.Any(aspect => aspect.Assumes.HasFlag(Assumptions.SeesEveryArc));
        var assumed = (hasBoundBelow ? Assumptions.NoLowerWeights : Assumptions.None)
            | (needsEveryArc ? Assumptions.SeesEveryArc : Assumptions.None);

        // What the layer declares is for the rules to judge. Each effect has the same bit as the assumption that it breaks.
        return assumed & ~(Assumptions)layer.Effects;
    }

    private static IEnumerable<Clash> SecondsOfAKind(Composition composition) =>
        from info in HookInfo.All
        where info.IsUnique
        from second in composition.With(info.Hook).Skip(1)
        select new Clash(Descriptors.SecondOfAKind, PartyOf(second), PartyOf(composition.With(info.Hook).First()), info.Noun);

    private static IEnumerable<Clash> BrokenAssumptions(Composition composition) =>
        from rule in Soundness
        from holder in composition.Aspects
        where holder.Assumes.HasFlag(rule.Assumption)
        from breaker in composition.Aspects
        where EffectsOn(holder, breaker).HasFlag(rule.BrokenBy)
        select new Clash(
            rule.Descriptor, PartyOf(holder), PartyOf(breaker), rule.Remedy + FurtherRemedy(holder, breaker, rule.BrokenBy));

    public static Effects EffectsOn(AspectModel holder, AspectModel breaker)
    {
        const Effects OnWeights = Effects.ChangesArcs | Effects.LowersWeights;

        // An author knows how their own aspect changes arcs, and can prepare for that.
        if (ReferenceEquals(holder, breaker))
        {
            return breaker.Effects & ~OnWeights;
        }

        // What is prepared above a rewriting layer has seen the layer's changes, though not those that its other hooks make.
        if (breaker.Has(Hooks.RewritingLayer) && holder.IndexLevel != GraphLevel.Input)
        {
            var duringQueries = HookInfo.EffectsOf(breaker.Hooks & ~Hooks.RewritingLayer);
            return breaker.Effects & (duringQueries | ~OnWeights);
        }

        return breaker.Effects;
    }

    private static string FurtherRemedy(AspectModel holder, AspectModel breaker, Effects effect) => effect switch
    {
        Effects.ChangesArcs when breaker.Has(Hooks.RewritingLayer) && holder.IndexLevel == GraphLevel.Input =>
            ", or prepare the first above the layer with [Aspect(Level = GraphLevel.Rewritten)]",
        Effects.ChangesArcs when !breaker.Effects.HasFlag(Effects.LowersWeights) => ", or steer with a potential instead",
        Effects.ForwardOnly when HookInfo.In(breaker.Hooks)
            .FirstOrDefault(info => !breaker.Hooks.HasFlag(info.BackwardForm)) is { } lacking =>
            $", or let it implement {HookInfo.Of(lacking.BackwardForm).InterfaceName} too",
        _ => "",
    };

    private static IEnumerable<Clash> MisplacedStallRules(Composition composition) =>
        from rule in composition.With(Hooks.StallRule)
        where composition.Lowest(rule.Level) != composition.Lowest(GraphLevel.Top)
        let layer = composition.With(Hooks.ShortcutLayer).Concat(composition.With(Hooks.RewritingLayer)).First()
        select new Clash(Descriptors.StallRuleBelowLayer, PartyOf(rule), PartyOf(layer), "");

    private static IEnumerable<Clash> DeclaredConflicts(Composition composition) =>
        from member in composition.Members
        from conflict in member.Conflicts
        from other in composition.Members
        where other.Type != member.Type && other.Kinds.Contains(conflict.Type.Code)
        select new Clash(
            Descriptors.DeclaredConflict, new(member.Type.Display, member.Mixin), new(other.Type.Display, other.Mixin),
            "remove one of them");

    private static Party PartyOf(AspectModel aspect) => new(aspect.Description, aspect.Mixin);
}
