using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using MixinRouting.Searching;

namespace MixinRouting.Runtime;

// This part splits a query into runs of the loop. A query needs several runs if it has several sources or targets and an aspect
// can handle only one at a time. State is cleared before a run and never after, so a query that an exception cut short cannot
// disturb the next one.
public abstract partial class SearchEngine<TWeight>
{
    private bool _hasRunInQuery;

    private protected void StartQuery(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _hasRunInQuery = false;
        if (_storedGraph is null)
        {
            // A user's own graph may have lost nodes since the last query.
            _knownNodeCount = Math.Min(_knownNodeCount, NodeCount);
        }

        OnStart();
    }

    private TWeight? Solve(int source, int target, bool tracesRoute, CancellationToken cancellationToken)
    {
        AdmitNode(source, nameof(source));
        AdmitNode(target, nameof(target));
        StartQuery(cancellationToken);
        if (!AreOpenEnds(source, target))
        {
            return null;
        }

        var distance = Run([new(source)], [new(target)], Infinity, tracesRoute, cancellationToken);
        return ToAnswer(distance, source, target, tracesRoute);
    }

    /// <summary>On a layer, the search may have found a cycle of zero weight. The empty route is as short and simpler.</summary>
    private static bool TakesEmptyRoute(int source, int target, TWeight distance) => source == target && distance == TWeight.Zero;

    private TWeight? ToAnswer(TWeight distance, int source, int target, bool tracesRoute)
    {
        if (tracesRoute && TakesEmptyRoute(source, target, distance))
        {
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
        sources = OpenEnds(sources, ref _openSources);
        targets = OpenEnds(targets, ref _openTargets);
        var shortest = SolveInRuns(sources, targets, tracesRoute, cancellationToken);
        if (shortest == Distances.Overflow<TWeight>())
        {
            // The message names the source and the target of the shortest route, and only tracing that route finds them.
            if (!tracesRoute)
            {
                SolveInRuns(sources, targets, tracesRoute: true, cancellationToken);
            }

            throw Distances.OverflowBetween<TWeight>(_route.Source, _route.Target);
        }

        return shortest == Infinity ? null : shortest;
    }

    /// <summary>Returns the shortest total over all pairs, in as few runs as the aspects allow.</summary>
    private TWeight SolveInRuns(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, bool tracesRoute,
        CancellationToken cancellationToken)
    {
        if (Has(SearchTraits.Trees) && targets.Length > 1)
        {
            GrowTree(sources, Infinity, targets, cancellationToken);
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
                var runSources = sources.Slice(source, sourcesInRun);
                var runTargets = targets.Slice(target, targetsInRun);
                shortest = Run(runSources, runTargets, shortest, tracesRoute, cancellationToken);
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
        if (!TryStartLoop(sources, targets, limit, tracesRoute, mayBlock: !cancellationToken.CanBeCanceled, out var earlyTotal))
        {
            return TWeight.Min(earlyTotal, limit);
        }

        var (total, endLabel) = SearchBetween(sources, targets, limit, cancellationToken);
        return FinishLoop(total, endLabel, limit, tracesRoute);
    }

    /// <summary>Starts a run and clears the loop's memory. Returns false instead if an early answer gives the total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStartLoop(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, TWeight limit, bool tracesRoute,
        bool mayBlock, out TWeight earlyTotal)
    {
        StartRun();
        earlyTotal = Infinity;
        if (Has(SearchTraits.EarlyAnswers) && TryRunWithoutLoop(sources[0], targets[0], limit, tracesRoute, out earlyTotal))
        {
            return false;
        }

        // A successor rule is told how each node was reached, which is kept with its parent.
        ClearLabels(keepsParents: tracesRoute || Has(SearchTraits.Successors), mayBlock);
        if (Has(SearchTraits.RecordsSettledNodes))
        {
            RestartSettled(Infinity, targets: []);
        }

        if (Has(SearchTraits.ProbesTarget))
        {
            ScheduleFirstProbe(sources, targets[0].Node);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TWeight FinishLoop(TWeight total, int endLabel, TWeight limit, bool tracesRoute)
    {
        NoteWorkOfRun();
        if (!tracesRoute || total >= limit)
        {
            return TWeight.Min(total, limit);
        }

        if (Has(SearchTraits.Successors))
        {
            TraceSuccessors(endLabel);
        }
        else
        {
            _route.Trace(ForwardLabels, _backwardLabels, endLabel);
        }

        return total;
    }

    /// <summary>Takes the total and the route of a run from an early answer, or returns false if no aspect gives one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRunWithoutLoop(
        Endpoint<TWeight> source, Endpoint<TWeight> target, TWeight limit, bool tracesRoute, out TWeight total)
    {
        total = Infinity;
        var arcs = tracesRoute ? _route.NewDraft() : null;
        if (!TryAnswerEarly(source.Node, target.Node, arcs, out var distance, out var level))
        {
            return false;
        }

        RequireEarlyDistance(distance, source.Node, target.Node);
        if (distance != Infinity)
        {
            total = Add(Add(source.Offset, distance), target.Offset);
        }

        if (tracesRoute && total < limit)
        {
            _route.AcceptDraft(level, source.Node);
            _route.RequireEnds(target.Node, distance);
        }

        return true;
    }

    private void GrowTree(
        ReadOnlySpan<Endpoint<TWeight>> sources, TWeight radius, ReadOnlySpan<Endpoint<TWeight>> targets,
        CancellationToken cancellationToken)
    {
        StartRun();
        ClearLabels(keepsParents: true, mayBlock: !cancellationToken.CanBeCanceled);
        RestartSettled(radius, targets);
        SearchAround(sources, cancellationToken);
        NoteWorkOfRun();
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

    private protected void StartRun()
    {
        if (_hasRunInQuery)
        {
            OnFurtherRun();
        }

        _hasRunInQuery = true;
    }

    private void ClearLabels(bool keepsParents, bool mayBlock)
    {
        ForwardLabels.Clear(keepsParents);
        _backwardLabels?.Clear(keepsParents);
        if (_localCopySource is { } source)
        {
            ReviewNumbering(source, mayBlock);
        }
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

    /// <summary>Checks a source or target. On a user's own graph, it also makes sure that the node has a label.</summary>
    private void AdmitNode(int node, string name)
    {
        NodeChecks.RequireNode(node, NodeCount, name);
        if (_storedGraph is null)
        {
            MakeRoomFor(HasRoomForAllNodes ? NodeCount - 1 : node);
        }
    }
}
