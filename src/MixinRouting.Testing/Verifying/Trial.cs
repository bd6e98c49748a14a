using System.Numerics;
using MixinRouting.Testing.Generating;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Runs all checks of one search on one graph. Contracts come before answers, because a broken contract names the cause.
/// </summary>
internal static class Trial
{
    private const int MostEnds = 16;
    private const int MostAskedArcs = 32;
    private const int QueriesWithSeveralEnds = 6;
    private const int OffsetBound = 4;
    private const string LayerHint =
        " The reference cannot see into the search's rewriting layer; describe it with VerifierOptions.ReferenceAspects.";

    public static Finding? Run<TWeight>(
        ArcTable<TWeight> graph, Func<ISearch<TWeight>> createSearch, Func<IEnumerable<object>> referenceAspects, int seed,
        CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        try
        {
            cancellationToken.ThrowIfCancellationRequested();
            var search = createSearch();

            // The aspects come from a second search, so that asking them cannot disturb what the first search has cached.
            var aspects = new SearchAspects(createSearch());
            List<object> extra = [.. referenceAspects()];
            List<object> all = [.. aspects.All, .. extra];
            var costs = new WalkCosts<TWeight>(all);
            var random = new SplitMix(seed);
            int[] ends = Sample([.. graph.OpenNodes], MostEnds, random);
            var answers = new QueryCheck<TWeight>(graph, costs, search, cancellationToken)
            {
                MayGiveUp = aspects.All.OfType<IStopRule<TWeight>>().Any(),
                Hint = aspects.HasRewritingLayer && extra.Count == 0 ? LayerHint : "",
            };
            costs.Start();
            Arc<TWeight>[] arcs = Sample([.. graph.Arcs], MostAskedArcs, random);
            List<object> onInput = [.. aspects.OnInputGraph];
            var openArcs = arcs.Where(arc => costs.FixedCost(arc) is not null);

            // A search written by hand adds a source's offset afterwards, and cannot take it for the time of departure.
            bool usesOffsets = !extra.OfType<ITimedArcPenalty<TWeight>>().Any();
            Func<IEnumerable<Finding>>[] checks =
            [
                () => StateCheck<TWeight>.FindInArcHooks(all, arcs),
                () => StateCheck<TWeight>.FindInSteeringHooks(onInput, arcs, ends, aspects.RunsBackward),
                () => FifoCheck<TWeight>.Find(all, openArcs),
                () => ContractCheck<TWeight>.Find(graph, costs, onInput, ends, aspects.RunsBackward, cancellationToken),
                () => FindInRoundedBounds(graph, all, onInput, ends, aspects.RunsBackward, cancellationToken),
                () => answers.Find(ends),
                () => answers.MayGiveUp || ends.Length == 0 ? [] : FindWithSeveralEnds(answers, ends, usesOffsets, random),
            ];
            return checks.SelectMany(check => check()).FirstOrDefault();
        }
        catch (Exception error) when (!(error is OperationCanceledException && cancellationToken.IsCancellationRequested))
        {
            return new(SearchFault.Threw, $"The search threw {error.GetType().Name}: {error.Message}") { Cause = error };
        }
    }

    /// <summary>Holds the potentials whose indexes are on rounded weights to their contracts on those weights.</summary>
    private static IEnumerable<Finding> FindInRoundedBounds<TWeight>(
        ArcTable<TWeight> graph, List<object> all, List<object> onInput, int[] ends, bool runsBackward,
        CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var potentials = onInput.FindAll(SearchAspects.HasRoundedBounds<TWeight>);
        if (potentials.Count == 0 || graph.StoredGraph is null)
        {
            return [];
        }

        var rounded = RoundedGraph.Of(graph.StoredGraph, cancellationToken);
        var table = new ArcTable<int>(rounded.Graph);
        var filters = new WalkCosts<int>(all.FindAll(aspect => aspect is IArcFilter));
        return StateCheck<int>.FindInSteeringHooks(potentials, table.Arcs, ends, runsBackward)
            .Concat(ContractCheck<int>.Find(table, filters, potentials, ends, runsBackward, cancellationToken))
            .Select(finding => finding with { Text = $"{finding.Text} Weights are rounded down, in units of {rounded.Unit}." });
    }

    private static IEnumerable<Finding> FindWithSeveralEnds<TWeight>(
        QueryCheck<TWeight> answers, int[] ends, bool usesOffsets, SplitMix random)
        where TWeight : unmanaged, INumber<TWeight>
    {
        Endpoint<TWeight>[] Draw(int count, bool withOffsets)
        {
            int[] nodes = [.. ends];
            random.Shuffle<int>(nodes);
            return [.. nodes.Take(count).Select(node => new Endpoint<TWeight>(node, Offset(withOffsets)))];
        }

        TWeight Offset(bool isUsed) => TWeight.CreateTruncating(isUsed ? random.Next(OffsetBound) : 0);

        for (int query = 0; query < QueriesWithSeveralEnds; query++)
        {
            // The six queries have each combination of one or two sources with two to four targets.
            var sources = Draw(1 + (query % 2), usesOffsets);
            var targets = Draw(2 + (query % 3), withOffsets: true);
            if (answers.CheckSeveralEnds(sources, targets) is { } finding)
            {
                yield return finding with { HasSeveralEnds = true };
            }
        }
    }

    private static T[] Sample<T>(T[] items, int count, SplitMix random)
    {
        if (items.Length <= count)
        {
            return items;
        }

        random.Shuffle<T>(items);
        return items[..count];
    }
}
