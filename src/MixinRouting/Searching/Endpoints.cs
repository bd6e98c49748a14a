using System.Numerics;

namespace MixinRouting.Searching;

/// <summary>Helpers for queries with several sources or targets.</summary>
internal static class Endpoints
{
    public static void RequireOffsets<TWeight>(ReadOnlySpan<Endpoint<TWeight>> endpoints, string name)
        where TWeight : unmanaged, INumber<TWeight>
    {
        foreach (var (node, offset) in endpoints)
        {
            if (!Distances.IsValidWeight(offset))
            {
                throw new ArgumentOutOfRangeException(
                    name,
                    FormattableString.Invariant(
                        $"Node {node} has the offset {offset}. Offsets must be finite and not negative."));
            }
        }
    }

    /// <summary>
    /// Finds the nearest pair of source and target by one query for each pair. Returns null if no pair has a route.
    /// </summary>
    public static (int Source, int Target, TWeight Total)? NearestPair<TWeight>(
        ISearch<TWeight> search,
        ReadOnlySpan<Endpoint<TWeight>> sources,
        ReadOnlySpan<Endpoint<TWeight>> targets,
        CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        RequireOffsets(sources, nameof(sources));
        RequireOffsets(targets, nameof(targets));
        var nearest = (Source: 0, Target: 0, Total: Distances.Infinity<TWeight>());
        foreach (var source in sources)
        {
            foreach (var target in targets)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (SaturatedDistance(search, source.Node, target.Node, cancellationToken) is not { } distance)
                {
                    continue;
                }

                var total = Distances.Add(Distances.Add(source.Offset, distance), target.Offset);
                if (total < nearest.Total)
                {
                    nearest = (source.Node, target.Node, total);
                }
            }
        }

        return Distances.ToAnswer(nearest.Total, nearest.Source, nearest.Target) is null ? null : nearest;
    }

    /// <summary>
    /// Returns an overflow as a value, because a pair that is too far apart must not fail a query that has a nearer pair.
    /// </summary>
    private static TWeight? SaturatedDistance<TWeight>(
        ISearch<TWeight> search, int source, int target, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        try
        {
            return search.FindDistance(source, target, cancellationToken);
        }
        catch (OverflowException)
        {
            return Distances.Overflow<TWeight>();
        }
    }
}
