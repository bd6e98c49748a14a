using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>Makes a failing graph smaller, one change at a time, for as long as it fails in the same way.</summary>
internal sealed class Shrinker<TWeight>(Graph<TWeight> graph, Finding finding, Func<Graph<TWeight>, Finding?> examine)
    where TWeight : unmanaged, INumber<TWeight>
{
    // Each attempt prepares the search anew, so a large graph gets few of them. The budget is in nodes and arcs examined.
    private long _budget = 2_000_000;

    public Graph<TWeight> Graph { get; private set; } = graph;

    public Finding Finding { get; private set; } = finding;

    public void Shrink(bool mayChangeWeights)
    {
        bool improved;
        do
        {
            Arc<TWeight>[] arcs = new ArcTable<TWeight>(Graph).Arcs;
            Point[] points = Graph.Coordinates.IsEmpty ? new Point[Graph.NodeCount] : [.. Graph.Coordinates];
            var candidates = WithFewerNodes(arcs, points).Concat(WithFewerArcs(arcs).Select(fewer => (fewer, points)));
            if (mayChangeWeights)
            {
                var lighter = WithLowerWeight(arcs).Select(changed => (changed, points));
                candidates = candidates.Concat(lighter).Concat(WithContractedArc(arcs, points));
            }

            // The candidates are lazy, so the first that still fails ends the round.
            improved = candidates.TakeWhile(_ => _budget > 0).Any(TryAdopt);
        }
        while (improved);
    }

    /// <summary>Runs of half the items, then of a quarter, and so on down to single ones.</summary>
    private static IEnumerable<(int Start, int End)> Runs(int count)
    {
        for (int length = (count + 1) / 2; length > 0; length /= 2)
        {
            for (int end = count; end > 0; end -= length)
            {
                yield return (Math.Max(0, end - length), end);
            }
        }
    }

    private static IEnumerable<(Arc<TWeight>[] Arcs, Point[] Points)> WithFewerNodes(Arc<TWeight>[] arcs, Point[] points)
    {
        foreach (var (start, end) in points.Length > 1 ? Runs(points.Length) : [])
        {
            bool Stays(int node) => node < start || node >= end;
            int Renumber(int node) => node < start ? node : node - (end - start);

            var kept = arcs.Where(arc => Stays(arc.Tail) && Stays(arc.Head));
            yield return (
                [.. kept.Select(arc => arc with { Tail = Renumber(arc.Tail), Head = Renumber(arc.Head) })],
                [.. points[..start], .. points[end..]]);
        }
    }

    /// <summary>Shortens a chain, which the removal of an arc or a node would only cut.</summary>
    private static IEnumerable<(Arc<TWeight>[] Arcs, Point[] Points)> WithContractedArc(Arc<TWeight>[] arcs, Point[] points)
    {
        foreach (var (id, kept, merged, _) in arcs.Where(arc => arc.Tail != arc.Head))
        {
            int CloseGap(int node) => node > merged ? node - 1 : node;
            int Renumber(int node) => CloseGap(node == merged ? kept : node);

            var others = arcs.Where(arc => arc.Id != id)
                .Select(arc => arc with { Tail = Renumber(arc.Tail), Head = Renumber(arc.Head) });
            yield return ([.. others], [.. points[..merged], .. points[(merged + 1)..]]);
        }
    }

    private static IEnumerable<Arc<TWeight>[]> WithFewerArcs(Arc<TWeight>[] arcs)
    {
        foreach (var (start, end) in Runs(arcs.Length))
        {
            yield return [.. arcs[..start], .. arcs[end..]];
        }

        // An aspect's data may depend on arc ids. Filling the gap with another arc changes that one's id and no other before it.
        for (int gap = 0; gap < arcs.Length - 2; gap++)
        {
            yield return [.. arcs[..gap], arcs[^1], .. arcs[(gap + 1)..^1]];
        }
    }

    private static IEnumerable<Arc<TWeight>[]> WithLowerWeight(Arc<TWeight>[] arcs) =>
        from arc in arcs
        let half = double.CreateTruncating(arc.Weight) / 2
        let values = (double[])[0, 1, 2, Math.Floor(Math.Sqrt(half)), Math.Floor(half)]
        from lower in values.Select(TWeight.CreateTruncating).Distinct()
        where lower < arc.Weight
        select (Arc<TWeight>[])[.. arcs[..arc.Id], arc with { Weight = lower }, .. arcs[(arc.Id + 1)..]];

    private bool TryAdopt((Arc<TWeight>[] Arcs, Point[] Points) candidate)
    {
        const int FixedEffort = 100;
        var smaller = AwkwardGraphs.Assemble(candidate.Arcs, candidate.Points, Graph.CoordinateSystem);
        _budget -= FixedEffort + smaller.NodeCount + smaller.ArcCount;
        if (examine(smaller) is not { } again || !again.IsLike(Finding))
        {
            return false;
        }

        Graph = smaller;
        Finding = again;
        return true;
    }
}
