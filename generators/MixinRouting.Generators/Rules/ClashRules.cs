using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>
/// Finds pairs of aspects that cannot be combined, above all where an effect of one breaks an assumption of the other. The rules
/// look only at hooks and attributes, so they also cover the aspects that users write.
/// </summary>
internal static class ClashRules
{
    private const Hooks NeedsArcIds = Hooks.Filter | Hooks.Penalty | Hooks.TimedPenalty | Hooks.Weight | Hooks.WalkState
        | Hooks.ArcPruner | Hooks.RewritingLayer | Hooks.ShortcutLayer;

    private static readonly AssumptionRule[] AssumptionRules =
    [
        new(Assumptions.ArcsAsPrepared, Descriptors.ArcsChanged, "make the change in the graph before preparing"),
        new(
            Assumptions.NoLowerWeights, Descriptors.WeightsLowered,
            "prepare the graph with the lowest weights and add the rest as a penalty (IArcPenalty)"),
        new(Assumptions.RunsBackward, Descriptors.CannotRunBackward, "search in one direction"),
        new(
            Assumptions.SeesEveryArc, Descriptors.ArcsMerged,
            "use a layer that keeps each arc, or make the change in the graph before preparing"),
        new(
            Assumptions.SettlesInOrder, Descriptors.NodesSkipped,
            "remove one of them, or ask for the nearest of several targets"),
    ];

    /// <summary>Finds at most one clash for each pair of mixins, because the first broken rule explains enough.</summary>
    public static IEnumerable<Clash> Find(Composition composition) =>
        SecondsOfAKind(composition)
            .Concat(BrokenAssumptions(composition))
            .Concat(MisplacedStallRules(composition))
            .Concat(ReplacedArcs(composition))
            .Concat(DeclaredConflicts(composition))
            .FirstOfEach(clash => clash.Positions);

    /// <summary>The assumptions that the effects break. Each effect has the same bit as the assumption that it breaks.</summary>
    public static Assumptions BrokenBy(Effects effects) => (Assumptions)effects;

    /// <summary>The effects of one aspect that count against the assumptions of another aspect, or against its own.</summary>
    public static Effects EffectsOn(AspectModel holder, AspectModel breaker)
    {
        // An author knows how their own aspect changes arcs, and can prepare for that.
        if (ReferenceEquals(holder, breaker))
        {
            return breaker.Effects & ~HookInfo.OnWeights;
        }

        // An index above a rewriting layer is built with the layer's changes, but without those of that aspect's other hooks.
        if (breaker.Has(Hooks.RewritingLayer) && holder.IndexLevel != GraphLevel.Input)
        {
            var duringQueries = HookInfo.EffectsOf(breaker.Hooks & ~Hooks.RewritingLayer);
            return breaker.Effects & (duringQueries | ~HookInfo.OnWeights);
        }

        return breaker.Effects;
    }

    /// <summary>
    /// What the aspects assume about each arc of a rewriting layer. Only the built layer can show whether these assumptions
    /// hold, so <c>Prepare</c> checks them.
    /// </summary>
    public static Assumptions AssumedOfLayer(AspectModel layer, Composition composition)
    {
        var assumed = Assumptions.None;
        foreach (var aspect in composition.Aspects)
        {
            assumed |= aspect.Assumes & Assumptions.SeesEveryArc;
            bool isBelowLayer = aspect != layer && aspect.IndexLevel == GraphLevel.Input;
            if (isBelowLayer)
            {
                assumed |= aspect.Assumes & Assumptions.NoLowerWeights;
            }
        }

        // An effect that the layer declares has already been judged at compile time.
        return assumed & ~BrokenBy(layer.Effects);
    }

    private static IEnumerable<Clash> SecondsOfAKind(Composition composition) =>
        from info in HookInfo.All
        where info.IsUnique
        let aspects = composition.With(info.Hook)
        from second in aspects.Skip(1)
        select new Clash(Descriptors.SecondOfAKind, PartyOf(second), PartyOf(aspects.First()), info.Noun);

    private static IEnumerable<Clash> BrokenAssumptions(Composition composition) =>
        from rule in AssumptionRules
        from holder in composition.Aspects
        where holder.Assumes.HasFlag(rule.Assumption)
        from breaker in composition.Aspects
        where BrokenBy(EffectsOn(holder, breaker)).HasFlag(rule.Assumption)
        let remedy = rule.Remedy + FurtherRemedy(holder, breaker, rule.Assumption)
        select new Clash(rule.Descriptor, PartyOf(holder), PartyOf(breaker), remedy);

    /// <summary>A second piece of advice that suits this particular pair, or an empty string.</summary>
    private static string FurtherRemedy(AspectModel holder, AspectModel breaker, Assumptions broken) => broken switch
    {
        Assumptions.ArcsAsPrepared when breaker.Has(Hooks.RewritingLayer) && holder.IndexLevel == GraphLevel.Input =>
            ", or prepare the first aspect above the layer with [Aspect(Level = GraphLevel.Rewritten)]",
        Assumptions.ArcsAsPrepared when !breaker.Effects.HasFlag(Effects.LowersWeights) =>
            ", or guide the search with a potential instead",
        Assumptions.RunsBackward when HookInfo.FirstWithoutBackwardForm(breaker.Hooks) is { } lacking =>
            $", or let the second aspect implement {HookInfo.Of(lacking.BackwardForm).InterfaceName} too",
        _ => "",
    };

    /// <summary>A stall rule reads the loop's labels by node id, so it must work on the graph that the loop runs on.</summary>
    private static IEnumerable<Clash> MisplacedStallRules(Composition composition) =>
        from rule in composition.With(Hooks.StallRule)
        where !composition.IsSameGraph(rule.Level, GraphLevel.Top)
        let topLayer = composition.With(Hooks.ShortcutLayer).Concat(composition.With(Hooks.RewritingLayer)).First()
        select new Clash(Descriptors.StallRuleBelowLayer, PartyOf(rule), PartyOf(topLayer), "");

    /// <summary>
    /// A successor rule replaces the arcs that the loop sees, and numbers its successors as it likes. No hook that takes an arc's
    /// id can decide about them, whatever it waives, and no layer can unpack them.
    /// </summary>
    private static IEnumerable<Clash> ReplacedArcs(Composition composition) =>
        from rule in composition.With(Hooks.SuccessorRule)
        from holder in composition.With(NeedsArcIds)
        select new Clash(Descriptors.ArcsMerged, PartyOf(holder), PartyOf(rule), "remove one of them");

    private static IEnumerable<Clash> DeclaredConflicts(Composition composition) =>
        from member in composition.Members
        from conflict in member.Conflicts
        from other in composition.Members
        where other.Type != member.Type && other.Kinds.Contains(conflict.Type.Code)
        select new Clash(Descriptors.DeclaredConflict, PartyOf(member), PartyOf(other), "remove one of them");

    private static Party PartyOf(AspectModel aspect) => new(aspect.Description, aspect.Mixin);

    private static Party PartyOf(MemberModel member) => new(member.Type.Display, member.Mixin);

    /// <summary>The error to report and the advice to give when an assumption is broken.</summary>
    private sealed record AssumptionRule(Assumptions Assumption, DiagnosticDescriptor Descriptor, string Remedy);
}
