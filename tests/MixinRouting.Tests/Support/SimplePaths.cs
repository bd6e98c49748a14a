namespace MixinRouting.Tests;

/// <summary>The reference for tied routes. It tries every path that repeats no node, so its graphs must be tiny.</summary>
internal static class SimplePaths
{
    /// <summary>The arcs of each shortest path to the first goal on its way, as sorted lines.</summary>
    public static string[] Shortest(Graph<int> graph, int source, Func<int, bool> isGoal, Func<int, long, long?> costOf = null)
    {
        costOf ??= (arc, _) => graph.Weights[arc];
        var paths = new List<(long Length, int[] Arcs)>();
        Follow([source], [], 0);
        long? least = paths.Min(path => (long?)path.Length);
        return Lines(paths.Where(path => path.Length == least).Select(path => path.Arcs));

        void Follow(int[] nodes, int[] arcs, long length)
        {
            if (isGoal(nodes[^1]))
            {
                paths.Add((length, arcs));
                return;
            }

            foreach (var arc in graph.Outgoing[nodes[^1]])
            {
                if (!nodes.Contains(arc.Neighbor) && costOf(arc.Id, length) is { } cost)
                {
                    Follow([.. nodes, arc.Neighbor], [.. arcs, arc.Id], length + cost);
                }
            }
        }
    }

    public static string[] Lines(IEnumerable<int[]> paths) =>
        [.. paths.Select(arcs => string.Join(" ", arcs)).Order(StringComparer.Ordinal)];
}
