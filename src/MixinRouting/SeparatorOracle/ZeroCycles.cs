namespace MixinRouting.SeparatorOracle;

/// <summary>A shortest route that is joined from parts may go round a cycle of zero weight.</summary>
internal static class ZeroCycles
{
    /// <summary>Cuts such cycles out, in time proportional to the number of arcs.</summary>
    public static void Remove(Graph<int> graph, List<int> arcs)
    {
        // The step at which the route leaves each node, kept only for arcs of zero weight.
        Dictionary<int, int>? departures = null;
        int kept = 0;
        for (int step = 0; step < arcs.Count; step++)
        {
            int arc = arcs[step];
            arcs[kept++] = arc;
            if (graph.Weights[arc] != 0)
            {
                continue;
            }

            departures ??= [];
            departures[graph.Tails[arc]] = kept - 1;
            if (departures.TryGetValue(graph.Heads[arc], out int cycleStart))
            {
                while (kept > cycleStart)
                {
                    departures.Remove(graph.Tails[arcs[--kept]]);
                }
            }
        }

        arcs.RemoveRange(kept, arcs.Count - kept);
    }
}
