namespace MixinRouting.SeparatorOracle;

/// <summary>A shortest route that is joined from parts may go round a cycle of zero weight.</summary>
internal static class ZeroCycles
{
    /// <summary>Cuts such cycles out, in time proportional to the number of arcs.</summary>
    public static void Remove(Graph<int> graph, List<int> arcs)
    {
        // By node, the index of the kept arc that leaves it. Only arcs of zero weight are noted, since no other is on such a
        // cycle.
        Dictionary<int, int>? departures = null;
        int kept = 0;
        for (int step = 0; step < arcs.Count; step++)
        {
            int arc = arcs[step];
            arcs[kept] = arc;
            kept++;
            if (graph.Weights[arc] != 0)
            {
                continue;
            }

            departures ??= [];
            departures[graph.Tails[arc]] = kept - 1;
            if (departures.TryGetValue(graph.Heads[arc], out int cycleStart))
            {
                // The route is back at a node that it has left before. Take back all arcs since then.
                while (kept > cycleStart)
                {
                    kept--;
                    departures.Remove(graph.Tails[arcs[kept]]);
                }
            }
        }

        arcs.RemoveRange(kept, arcs.Count - kept);
    }
}
