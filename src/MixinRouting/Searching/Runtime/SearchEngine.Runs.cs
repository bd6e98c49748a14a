using MixinRouting.Primitives;
using MixinRouting.Searching;

namespace MixinRouting.Runtime;

// This part splits a query into runs of the loop. State is cleared before a run and never after, so a query that an
// exception cut short leaves nothing behind for the next one.
public abstract partial class SearchEngine<TWeight>
{
    private bool _hasRunInQuery;

    private void StartQuery(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _hasRunInQuery = false;
        OnStart();
    }

    private TWeight? Solve(int source, int target, bool tracesRoute, CancellationToken cancellationToken)
    {
        AdmitNode(source, nameof(source));
        AdmitNode(target, nameof(target));
        StartQuery(cancellationToken);
        var distance = Run([new(source)], [new(target)], Infinity, tracesRoute, cancellationToken);
        if (tracesRoute && source == target && distance == TWeight.Zero)
        {
            // Under a layer, a cycle of zero weight can tie with staying put.
            _route.StayAt(source);
        }

        return Distances.ToAnswer(distance, source, target);
    }

    private TWeight? Solve(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, bool tracesRoute,
        CancellationToken cancellationToken)
    {
        Admit(sources, nameof(sources));
        Admit(targets, nameof(targets));
        StartQuery(cancellationToken);
        var shortest = Shortest(sources, targets, tracesRoute, cancellationToken);
        if (shortest == Distances.Overflow<TWeight>())
        {
            // Only the route tells which pair to name.
            if (!tracesRoute)
            {
                Shortest(sources, targets, tracesRoute: true, cancellationToken);
            }

            throw Distances.OverflowBetween<TWeight>(_route.Source, _route.Target);
        }

        return shortest == Infinity ? null : shortest;
    }

    private TWeight Shortest(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, bool tracesRoute,
        CancellationToken cancellationToken)
    {
        if (Has(SearchTraits.Trees) && targets.Length > 1)
        {
            Grow(sources, Infinity, targets, cancellationToken);
            if (tracesRoute && Settled.NearestTargetLabel >= 0)
            {
                _route.Trace(ForwardLabels, null, Settled.NearestTargetLabel);
            }

            return Settled.Limit;
        }

        int sourcesInRun = Has(SearchTraits.OneSource) ? 1 : sources.Length;
        int targetsInRun = Has(SearchTraits.OneTarget) ? 1 : targets.Length;
        var shortest = Infinity;
        for (int target = 0; target < targets.Length; target += targetsInRun)
        {
            for (int source = 0; source < sources.Length; source += sourcesInRun)
            {
                // The loop checks the token too, but an early answer never enters the loop.
                cancellationToken.ThrowIfCancellationRequested();
                shortest = Run(
                    sources.Slice(source, sourcesInRun), targets.Slice(target, targetsInRun), shortest, tracesRoute,
                    cancellationToken);
            }
        }

        return shortest;
    }

    /// <summary>
    /// Returns the lesser of the limit and the shortest total. Only a total below the limit replaces the traced route.
    /// </summary>
    private TWeight Run(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, TWeight limit, bool tracesRoute,
        CancellationToken cancellationToken)
    {
        StartRun();
        TWeight total;
        if (Has(SearchTraits.EarlyAnswers)
            && TryAnswerEarly(
                sources[0].Node, targets[0].Node, tracesRoute ? _route.NewDraft() : null, out var distance, out var level))
        {
            RequireEarlyDistance(distance, sources[0].Node, targets[0].Node);
            total = distance == Infinity ? Infinity : Add(Add(sources[0].Offset, distance), targets[0].Offset);
            if (tracesRoute && total < limit)
            {
                _route.AcceptDraft(level, sources[0].Node);
                _route.RequireEnds(targets[0].Node, distance);
            }
        }
        else
        {
            ClearLabels(tracesRoute);
            if (Has(SearchTraits.RecordsSettledNodes))
            {
                RestartSettled(Infinity, targets: []);
            }

            (total, int endLabel) = SearchBetween(sources, targets, limit, cancellationToken);
            if (tracesRoute && total < limit)
            {
                _route.Trace(ForwardLabels, _backwardLabels, endLabel);
            }
        }

        return TWeight.Min(total, limit);
    }

    private void Grow(
        ReadOnlySpan<Endpoint<TWeight>> sources, TWeight radius, ReadOnlySpan<Endpoint<TWeight>> targets,
        CancellationToken cancellationToken)
    {
        StartRun();
        ClearLabels(keepsParents: true);
        RestartSettled(radius, targets);
        SearchAround(sources, cancellationToken);
    }

    private static void RequireEarlyDistance(TWeight distance, int source, int target)
    {
        if (!(distance >= TWeight.Zero))
        {
            throw InvalidEarlyDistance(distance, source, target);
        }
    }

    private static InvalidOperationException InvalidEarlyDistance(TWeight distance, int source, int target) =>
        new(FormattableString.Invariant($"An early answer gave the distance {distance} from node {source} to node {target}. ")
            + "Distances must be zero or more. Where there is no route, give Distances.Infinity.");

    private void StartRun()
    {
        if (_hasRunInQuery)
        {
            OnFurtherRun();
        }

        _hasRunInQuery = true;
    }

    private void ClearLabels(bool keepsParents)
    {
        ForwardLabels.Clear(keepsParents);
        _backwardLabels?.Clear(keepsParents);
    }

    private void RestartSettled(TWeight radius, ReadOnlySpan<Endpoint<TWeight>> targets)
    {
        // On a stored graph this memory is taken only now, since most searches are never asked for a tree.
        Settled.EnsureCapacity(_storedGraph?.NodeCount ?? 0);
        Settled.Restart(radius, targets);
    }

    private void Admit(ReadOnlySpan<Endpoint<TWeight>> endpoints, string name)
    {
        Endpoints.RequireOffsets(endpoints, name);
        foreach (var endpoint in endpoints)
        {
            AdmitNode(endpoint.Node, name);
        }
    }

    private void AdmitNode(int node, string name)
    {
        NodeChecks.RequireNode(node, NodeCount, name);
        if (_storedGraph is null)
        {
            MakeRoomFor(node);
        }
    }
}
