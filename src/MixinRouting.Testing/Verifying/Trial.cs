using System.Numerics;

namespace MixinRouting.Testing;

/// <summary>All checks of one search on one graph. Contracts come before answers, because a broken contract names the cause.</summary>
internal static class Trial
{
    private const int MostEnds = 16;
    private const int MostTimedArcs = 32;

    public static Finding? Run<TWeight>(
        ArcTable<TWeight> graph, Func<ISearch<TWeight>> createSearch, Func<IEnumerable<object>> referenceAspects, int seed,
        CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        try
        {
            cancellationToken.ThrowIfCancellationRequested();
            var search = createSearch();

            // From a second search, so that asking an aspect cannot disturb what the first one's has cached.
            var aspects = new SearchAspects(createSearch());
            List<object> extra = [.. referenceAspects()];
            var costs = new WalkCosts<TWeight>([.. aspects.All, .. extra]);
            var random = new SplitMix(seed);
            int[] ends = Sample([.. Enumerable.Range(0, graph.NodeCount)], MostEnds, random);
            var answers = new QueryCheck<TWeight>(graph, costs, search, cancellationToken)
            {
                MayGiveUp = aspects.All.OfType<IStopRule<TWeight>>().Any(),
                Hint = aspects.HasRewritingLayer && extra.Count == 0
                    ? " The reference cannot see into the search's rewriting layer; describe it with VerifierOptions.ReferenceAspects."
                    : "",
            };
            return FifoCheck<TWeight>.Find(
                [.. aspects.All, .. extra],
                Sample([.. graph.Arcs], MostTimedArcs, random).Where(arc => costs.FixedCost(arc) is not null))
                .Concat(ContractCheck<TWeight>.Find(
                    graph, costs, [.. aspects.OnInputGraph], ends, aspects.RunsBackward, cancellationToken))
                .Concat(answers.Find(ends))
                .FirstOrDefault();
        }
        catch (Exception error) when (!(error is OperationCanceledException && cancellationToken.IsCancellationRequested))
        {
            return new(SearchFault.Threw, $"The search threw {error.GetType().Name}: {error.Message}") { Cause = error };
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
