using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Asks hooks the same questions several times and in both orders. A search may ask any number of times, so a hook whose answer
/// depends on earlier calls gives routes that depend on the other aspects and on ties.
/// </summary>
internal static class StateCheck<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int Repetitions = 3;

    private static readonly TWeight[] Times = [TWeight.Zero, TWeight.One, TWeight.CreateTruncating(1000)];

    /// <summary>Checks filters, weights, penalties and walk states.</summary>
    public static IEnumerable<Finding> FindInArcHooks(IReadOnlyList<object> aspects, Arc<TWeight>[] arcs)
    {
        foreach (var filter in aspects.OfType<IArcFilter>())
        {
            var questions = arcs.Select(arc => new Question($"Allows({arc.Id})", () => filter.Allows(arc.Id)) { Arc = arc.Id });
            if (Repeat(filter, questions) is { } finding)
            {
                yield return finding;
            }

            // No later hook is asked about a closed arc.
            arcs = Array.FindAll(arcs, arc => filter.Allows(arc.Id));
        }

        foreach (object aspect in aspects)
        {
            var questions =
                from arc in arcs
                from question in QuestionsAbout(arc, aspect)
                select question with { Arc = arc.Id };
            if (Repeat(aspect, questions) is { } finding)
            {
                yield return finding;
            }
        }
    }

    /// <summary>Checks potentials and pruners, which must take the input graph's ids, one end at a time.</summary>
    public static IEnumerable<Finding> FindInSteeringHooks(
        IReadOnlyList<object> aspects, Arc<TWeight>[] arcs, int[] ends, bool runsBackward) =>
        from aspect in aspects
        from end in ends
        let forward = ForwardQuestions(aspect, arcs, ends, end)
        let finding = Repeat(aspect, runsBackward ? forward.Concat(BackwardQuestions(aspect, arcs, ends, end)) : forward)
        where finding is not null
        select finding;

    /// <summary>
    /// Walk states and pruners may learn during a run, but only an aspect that hears of the next run can forget again.
    /// </summary>
    private static bool MayLearn(object aspect) => aspect is IStartObserver;

    private static IEnumerable<Question> QuestionsAbout(Arc<TWeight> arc, object aspect)
    {
        if (aspect is IArcWeight<TWeight> weight)
        {
            yield return new($"Weight({arc.Id}, {arc.Weight})", () => weight.Weight(arc.Id, arc.Weight));
        }

        if (aspect is IArcPenalty<TWeight> penalty)
        {
            yield return new($"Penalty({arc.Id})", () => penalty.Penalty(arc.Id));
        }

        if (aspect is ITimedArcPenalty<TWeight> timed)
        {
            foreach (var time in Times)
            {
                yield return new($"Penalty({arc.Id}, {time})", () => timed.Penalty(arc.Id, time));
            }
        }

        if (aspect is IWalkState<TWeight> walk && !MayLearn(aspect))
        {
            yield return new($"TryAdvance from state 0 by arc {arc.Id}", () => Advance(walk, arc.Id));
        }
    }

    private static string Advance(IWalkState<TWeight> walk, int arc)
    {
        int state = 0;
        bool isAllowed = walk.TryAdvance(ref state, arc, out var cost);
        return isAllowed ? FormattableString.Invariant($"state {state} at the cost {cost}") : "a ban";
    }

    private static IEnumerable<Question> ForwardQuestions(object aspect, Arc<TWeight>[] arcs, int[] nodes, int target)
    {
        foreach (int node in nodes)
        {
            if (aspect is IPotential<TWeight> potential)
            {
                yield return new($"LowerBound({node}, {target})", () => potential.LowerBound(node, target));
            }

            if (aspect is INodePruner pruner && !MayLearn(aspect))
            {
                yield return new($"PrunesNode({node}, {nodes[0]}, {target})", () => pruner.PrunesNode(node, nodes[0], target));
            }
        }

        if (aspect is IArcPruner arcPruner && !MayLearn(aspect))
        {
            foreach (var (arc, tail, _, _) in arcs)
            {
                FormattableString call = $"PrunesArc({arc}, {tail}, {target})";
                yield return new(call, () => arcPruner.PrunesArc(arc, tail, target)) { Arc = arc };
            }
        }
    }

    private static IEnumerable<Question> BackwardQuestions(object aspect, Arc<TWeight>[] arcs, int[] nodes, int source)
    {
        if (aspect is IBackwardPotential<TWeight> potential)
        {
            foreach (int node in nodes)
            {
                yield return new($"LowerBoundFromSource({node}, {source})", () => potential.LowerBoundFromSource(node, source));
            }
        }

        if (aspect is IBackwardArcPruner pruner && !MayLearn(aspect))
        {
            foreach (var (arc, _, head, _) in arcs)
            {
                FormattableString call = $"PrunesArcFromSource({arc}, {head}, {source})";
                yield return new(call, () => pruner.PrunesArcFromSource(arc, head, source)) { Arc = arc };
            }
        }
    }

    private static Finding? Repeat(object aspect, IEnumerable<Question> questions)
    {
        (aspect as IStartObserver)?.OnStart();
        var answers = questions.Select(question => (Question: question, First: question.Ask())).ToList();
        for (int round = 0; round < Repetitions; round++)
        {
            answers.Reverse();
            foreach (var (question, first) in answers)
            {
                object again = question.Ask();
                if (!again.Equals(first))
                {
                    return Blame(aspect, question, first, again);
                }
            }
        }

        return null;
    }

    private static Finding Blame(object aspect, Question question, object first, object again)
    {
        const string Rule =
            "A search may ask any number of times and in any order, so the answer must not depend on earlier calls. "
            + "A walk state or pruner may remember one run, if it implements IStartObserver and forgets there.";
        FormattableString change = $"{question.Call} gave {first} and then {again}";
        return new(SearchFault.ChangedAnswer, $"{Finding.NameOf(aspect)} changes its answer during a query: {change}. {Rule}")
        {
            Aspect = aspect.GetType(),
            Arc = question.Arc,
        };
    }

    private sealed record Question(FormattableString Call, Func<object> Ask)
    {
        public int? Arc { get; init; }
    }
}
