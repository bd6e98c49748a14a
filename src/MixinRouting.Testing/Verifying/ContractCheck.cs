using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Holds potentials and pruners to their contracts for one end of a query. The backward hooks are the forward ones on the
/// reversed graph, so one instance serves either side.
/// </summary>
internal sealed class ContractCheck<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly ArcTable<TWeight> _graph;
    private readonly int _end;
    private readonly Side _side;

    /// <summary>The true distance between each node and the end, which is the rest of the way for this side.</summary>
    private readonly ReferenceTree<TWeight> _rest;

    private ContractCheck(ArcTable<TWeight> graph, int end, Side side, CancellationToken cancellationToken)
    {
        _graph = graph;
        _end = end;
        _side = side;
        _rest = new(side == Side.Forward ? graph.Reversed() : graph, new([]), end, target: null, cancellationToken);
    }

    private FormattableString Query => _side == Side.Forward ? $"towards node {_end}" : (FormattableString)$"from node {_end}";

    public static IEnumerable<Finding> Find(
        ArcTable<TWeight> graph, WalkCosts<TWeight> costs, IReadOnlyList<object> aspects, int[] ends,
        bool runsBackward, CancellationToken cancellationToken)
    {
        if (!aspects.Any(aspect =>
            aspect is IPotential<TWeight> or IBackwardPotential<TWeight> or IArcPruner or IBackwardArcPruner or INodePruner))
        {
            return [];
        }

        var openArcs =
            from arc in graph.Arcs
            let cost = costs.FixedCost(arc)
            where cost is not null
            select arc with { Weight = cost.Value };
        var open = new ArcTable<TWeight>(graph.NodeCount, [.. openArcs]);
        var toTargets = ends.Select(end => new ContractCheck<TWeight>(open, end, Side.Forward, cancellationToken)).ToList();
        var fromSources = ends.Select(end => new ContractCheck<TWeight>(open, end, Side.Backward, cancellationToken)).ToList();

        // A search in one direction never calls the backward hooks, and does not prepare what they need.
        var sides = runsBackward ? toTargets.Concat(fromSources) : toTargets;
        return aspects.SelectMany(aspect => FindOnEachSide(aspect).Concat(FindForEachPair(aspect)));

        IEnumerable<Finding> FindOnEachSide(object aspect) =>
            sides.SelectMany(check => check.CheckPotential(Started(aspect)).Concat(check.CheckArcPruner(aspect)));

        IEnumerable<Finding> FindForEachPair(object aspect) =>
            from toTarget in toTargets
            from fromSource in fromSources
            from finding in CheckNodePruner(Started(aspect), fromSource, toTarget)
            select finding;
    }

    /// <summary>A search starts an aspect again before it asks about other ends.</summary>
    private static object Started(object aspect)
    {
        (aspect as IStartObserver)?.OnStart();
        return aspect;
    }

    /// <summary>A walk round a cycle of zero weight is as short as a path, but a pruner may drop it.</summary>
    private static bool IsPath(int[] nodes) => nodes.Distinct().Count() == nodes.Length;

    private static bool IsTied(TWeight length, TWeight shortest) =>
        length <= shortest && shortest < Distances.Overflow<TWeight>();

    private static IEnumerable<Finding> CheckNodePruner(
        object aspect, ContractCheck<TWeight> fromSource, ContractCheck<TWeight> toTarget)
    {
        int source = fromSource._end;
        int target = toTarget._end;
        if (aspect is not INodePruner pruner || source == target)
        {
            return [];
        }

        return
            from node in Enumerable.Range(0, fromSource._graph.NodeCount)
            where IsTied(Distances.Add(fromSource._rest[node], toTarget._rest[node]), fromSource._rest[target])
            where pruner.PrunesNode(node, source, target)
            let path = (int[])[.. fromSource._rest.RouteTo(node).Nodes, .. toTarget._rest.RouteTo(node).Nodes.Reverse().Skip(1)]
            where IsPath(path)
            select new Finding(
                SearchFault.PrunedShortestPath,
                $"{Finding.NameOf(aspect)} prunes node {node}, which lies on the shortest path {string.Join(" → ", path)}.")
            {
                Aspect = aspect.GetType(),
                Source = source,
                Target = target,
            };
    }

    /// <summary>The arc's ends: the one that this side reaches first, and the one that is nearer to its goal.</summary>
    private (int From, int To) EndsOf(Arc<TWeight> arc) => _side == Side.Forward ? (arc.Tail, arc.Head) : (arc.Head, arc.Tail);

    private IEnumerable<Finding> CheckPotential(object aspect)
    {
        Func<int, TWeight>? boundOf = (aspect, _side) switch
        {
            (IPotential<TWeight> forward, Side.Forward) => node => forward.LowerBound(node, _end),
            (IBackwardPotential<TWeight> backward, Side.Backward) => node => backward.LowerBoundFromSource(node, _end),
            _ => null,
        };
        if (boundOf is null)
        {
            yield break;
        }

        string name = Finding.NameOf(aspect);
        TWeight[] bounds = [.. Enumerable.Range(0, _graph.NodeCount).Select(boundOf)];
        if (bounds[_end] != TWeight.Zero)
        {
            yield return Blame(
                aspect, SearchFault.InconsistentPotential, null,
                $"{name} is not consistent: {Query}, its bound at that node is {bounds[_end]}, not 0.");
        }

        foreach (var arc in _graph.Arcs)
        {
            var (from, to) = EndsOf(arc);
            if (FallsTooFar(bounds[from], bounds[to], arc.Weight, _rest[to]))
            {
                FormattableString fall = $"its bound falls from {bounds[from]} at node {from} to {bounds[to]} at node {to}";
                yield return Blame(
                    aspect, SearchFault.InconsistentPotential, arc.Id,
                    $"{name} is not consistent on {arc}: {Query}, {fall}, but the arc costs only {arc.Weight}.");
            }
        }
    }

    /// <summary>Whether a bound falls by more than an arc costs, given the true distance that is left after the arc.</summary>
    private static bool FallsTooFar(TWeight before, TWeight after, TWeight cost, TWeight rest)
    {
        // An infinite bound says that there is no way to the end, so it is wrong only if the arc leads to one.
        var infinity = Distances.Infinity<TWeight>();
        if (before == infinity)
        {
            return after != infinity && rest != infinity;
        }

        // The search itself throws on a negative bound, and the check of its answers reports that.
        bool areValid = before >= TWeight.Zero && after >= TWeight.Zero;
        return areValid && Rounding.Exceeds(before, Distances.Add(cost, after));
    }

    private IEnumerable<Finding> CheckArcPruner(object aspect) =>
        from arc in _graph.Arcs
        let ends = EndsOf(arc)
        where IsTied(Distances.Add(arc.Weight, _rest[ends.To]), _rest[ends.From])
        where (aspect, _side) switch
        {
            (IArcPruner forward, Side.Forward) => forward.PrunesArc(arc.Id, arc.Tail, _end),
            (IBackwardArcPruner backward, Side.Backward) => backward.PrunesArcFromSource(arc.Id, arc.Head, _end),
            _ => false,
        }
        let path = (int[])[.. _rest.RouteTo(ends.To).Nodes, ends.From]
        where IsPath(path)
        let nodes = string.Join(" → ", _side == Side.Forward ? path.Reverse() : path)
        select Blame(
            aspect, SearchFault.PrunedShortestPath, arc.Id,
            $"{Finding.NameOf(aspect)} prunes {arc} {Query}, and so drops the shortest path {nodes}.");

    private Finding Blame(object aspect, SearchFault fault, int? arc, FormattableString text) => new(fault, text)
    {
        Aspect = aspect.GetType(),
        Arc = arc,
        Source = _side == Side.Backward ? _end : null,
        Target = _side == Side.Forward ? _end : null,
    };
}
